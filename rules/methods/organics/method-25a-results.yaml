# Method 25A reads hot, wet gas, and makes no correction for bias.
quantities:
  methane_ppm: {says: methane to take off a VOC reading, unit: ppmvd, non_detect: zero, group: Analyzer, sign: CH4}
  methane_ppm_wet: {says: wet methane to take off a VOC reading, written_as: methane_ppm, unit: ppmvw, non_detect: zero, group: Analyzer, sign: CH4(w)}
  ethane_ppm: {says: ethane to take off a VOC reading, unit: ppmvd, non_detect: zero, group: Analyzer, sign: Ceth}
  ethane_ppm_wet: {says: wet ethane to take off a VOC reading, written_as: ethane_ppm, unit: ppmvw, non_detect: zero, group: Analyzer, sign: Ceth(w)}
  exempt_ppm: {says: "methane and ethane, on the reading's basis", unit: ppm, internal: true, sign: Cex}

ranges:
  exempt-organics: {of: [methane_ppm, methane_ppm_wet, ethane_ppm, ethane_ppm_wet], possible: [0, 100 %]}

templates:
  hydrocarbons:
    methods: {25A: VOC}
    source: [facility, unit, type, commenced, modified, manufactured, power_capacity, emergency, certified, lean_burn, notice_date]
    test: [expressed_as]
    runs: [date, start, end, duration, analyzer_reading_wet, methane_ppm_wet, ethane_ppm_wet, span, low_level_gas, upscale_gas, other_gas,
      zero_direct, low_level_direct, upscale_direct, other_direct, zero_before, upscale_before, zero_after, upscale_after,
      gas_expiry, line_temperature, detector_temperature, o2, moisture, flow, fuel_flow, heating_value, load, power, production, ppm, mass_rate, rate_per_work]

examples_start_from: {type: other, pollutant: VOC, method: 25A, expressed_as: propane}

equations:
  - id: m25a.exempt
    cite: 40 CFR 51.100(s); Table 2 to Subpart JJJJ
    says: Methane and ethane are not VOC. Each is given as itself, and is stated as the reading's compound by its atoms of carbon.
    gives: exempt_ppm
    pollutant: VOC
    method: 25A
    where:
      wet: known(analyzer_reading_wet)
      methane: if(wet, first_known(methane_ppm_wet, methane_ppm * (1 - moisture)), first_known(methane_ppm, methane_ppm_wet / (1 - moisture)))
      ethane: if(wet, first_known(ethane_ppm_wet, ethane_ppm * (1 - moisture)), first_known(ethane_ppm, ethane_ppm_wet / (1 - moisture)))
      has_methane: given(methane_ppm) or given(methane_ppm_wet)
      has_ethane: given(ethane_ppm) or given(ethane_ppm_wet)
    when: has_methane or has_ethane
    formula: (if(has_methane, methane, 0) + 2 * if(has_ethane, ethane, 0)) / compound_facts.carbons[expressed_as]
    examples:
      # (900 + 2 × 30) / 3
      - {given: {analyzer_reading: 350 ppmvw, methane_ppm: 900 ppmvw, ethane_ppm: 30 ppmvw}, expect: 320.0 ppm}
      - {given: {analyzer_reading: 350 ppmvw, methane_ppm: 1000 ppmvd, moisture: 10 %}, expect: 300.0 ppm}
      - {given: {analyzer_reading: 350 ppmvd, ethane_ppm: 27 ppmvw, moisture: 10 %}, expect: 20.00 ppm}
      - {given: {analyzer_reading: 350 ppmvw, methane_ppm: 900 ppmvw, ethane_ppm: <30 ppmvw}, expect: 300.0 ppm}

  - id: m25a.result.wet
    cite: Method 25A, section 12.1
    says: The result is the mean reading, less any methane and ethane, with no correction for bias.
    gives: ppm_wet
    method: 25A
    when: known(method)
    formula: max(if(known(exempt_ppm), analyzer_reading_wet - exempt_ppm, analyzer_reading_wet), 0)
    overrides: m7e.corrected.wet
    examples:
      - {given: {analyzer_reading: 40 ppmvw, upscale_gas: 50 ppm, zero_before: 1 ppm, zero_after: 2 ppm, upscale_before: 50 ppm, upscale_after: 49 ppm}, expect: 40.00 ppmvw}
      - {given: {analyzer_reading: 350 ppmvw, methane_ppm: 900 ppmvw}, expect: 50.00 ppmvw}

  - id: m25a.result
    cite: Method 25A, section 12.1
    says: A reading that was already made dry is taken in the same way.
    gives: ppm
    per: run
    method: 25A
    when: known(method)
    formula: max(if(known(exempt_ppm), analyzer_reading - exempt_ppm, analyzer_reading), 0)
    overrides: m7e.corrected
    examples: [{given: {analyzer_reading: 350 ppmvd, methane_ppm: 900 ppmvd}, expect: 50.00 ppmvd}]

checks:
  - id: m25a.remainder
    cite: Review practice, not law
    says: A reading of all hydrocarbons is more than the methane and ethane in it.
    kind: validity
    method: 25A
    where: {reading: "first_known(analyzer_reading_wet, analyzer_reading)"}
    when: known(exempt_ppm) and known(reading)
    require: reading > exempt_ppm
    otherwise: INCONCLUSIVE
    problem: "The methane and ethane make {exempt_ppm} as {expressed_as}, which leaves nothing of the reading of {reading}."
    fix: If a cutter had already taken them out of the reading, leave them out of the report.
    examples:
      - {given: {analyzer_reading: 301 ppmvw, methane_ppm: 900 ppmvw}, expect: PASS}
      - {given: {analyzer_reading: 300 ppmvw, methane_ppm: 900 ppmvw}, expect: INCONCLUSIVE}
      - given: {analyzer_reading: 350 ppmvw, methane_ppm: 900 ppmvw, moisture: 10 %, permit_limits: [{pollutant: VOC, limit: 60 ppmvd}]}
        expect: {status: PASS, verdict: PASS}

  - id: m25a.exempt-unused
    cite: Review practice, not law
    says: Methane and ethane are taken off a reading on the same basis, wet or dry.
    kind: validity
    pollutant: VOC
    method: 25A
    when: >-
      known(method) and known(expressed_as) and (known(analyzer_reading) or known(analyzer_reading_wet)) and not known(exempt_ppm) and
      (given(methane_ppm) or given(methane_ppm_wet) or given(ethane_ppm) or given(ethane_ppm_wet))
    require: known(exempt_ppm)
    otherwise: INCONCLUSIVE
    problem: The methane or ethane cannot be taken off the reading, since one is wet and the other dry.
    fix: Give the run's `moisture`.
    examples:
      - given: {analyzer_reading: 90 ppmvw, methane_ppm: 240 ppmvd, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: INCONCLUSIVE, verdict: INCONCLUSIVE}

  - id: m25a.exempt-beside-result
    cite: Review practice, not law
    says: A reported result is taken as VOC, with its methane and ethane already out.
    kind: audit
    pollutant: VOC
    when: >-
      (given(ppm) or given(ppm_wet)) and
      (given(methane_ppm) or given(methane_ppm_wet) or given(ethane_ppm) or given(ethane_ppm_wet))
    require: known(analyzer_reading) or known(analyzer_reading_wet)
    problem: The methane and ethane were not taken off the reported `ppm`.
    fix: If that figure still holds them, give it as Method 25A's `analyzer_reading`.
    examples:
      - {given: {ppm: 350 ppmvw, methane_ppm: 1000 ppmvw}, expect: WARNING}
      - {given: {ppm: 50 ppmvw, analyzer_reading: 350 ppmvw, methane_ppm: 900 ppmvw}, expect: PASS}

  - id: m25a.wet-reading
    cite: Method 25A, section 6.1
    says: The sample is kept hot, so a reading that is not marked as wet passes only if it would pass as a wet one.
    kind: audit
    method: 25A
    when: known(method) and known(analyzer_reading)
    quantity: analyzer_reading
    require: not known(analyzer_reading)
    other_reading: {ppm: "analyzer_reading / (1 - first_known(moisture, 20%)) - first_known(exempt_ppm, 0)"}
    fail_stays: true
    quiet_when: true
    problem: "Method 25A reads wet gas, and the reading of {analyzer_reading} was taken as dry."
    fix: Write a wet reading in `ppmvw`. Give a result that was already made dry as `ppm`, without the reading.
    examples:
      - {given: {analyzer_reading: 19 ppmvd, moisture: 10 %, permit_limits: [{pollutant: VOC, limit: 20 ppmvd}]}, expect: {status: WARNING, verdict: INCONCLUSIVE}}
      - {given: {analyzer_reading: 18 ppmvd, moisture: 10 %, permit_limits: [{pollutant: VOC, limit: 20 ppmvd}]}, expect: {verdict: PASS}}

  - id: m25a.reading-as-carbon
    cite: Method 25A, sections 7.1 and 12.1
    says: An analyzer reads as its calibration gas, so a reading that is said to be as carbon passes only if it would as propane.
    kind: audit
    method: 25A
    when: expressed_as = "carbon" and (known(analyzer_reading) or known(analyzer_reading_wet))
    require: expressed_as != "carbon"
    other_reading: {analyzer_reading: 3 * analyzer_reading, analyzer_reading_wet: 3 * analyzer_reading_wet, span: 3 * span}
    fail_stays: true
    quiet_when: true
    problem: The test is stated as carbon, and an analyzer reads as its calibration gas, which is usually propane.
    fix: "Give the test the calibration gas as its `expressed_as`, and the limit `expressed_as: carbon`."
    examples:
      - given: {expressed_as: carbon, analyzer_reading: 10 ppmvw, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

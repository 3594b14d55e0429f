# A permit's limit is held against the first result here that takes its unit.
permit_results:
  per-heat-input: {result: emission_rate}
  per-hour: {result: mass_rate}
  per-ton: {result: permit_rate_per_ton}
  by-mass: {result: concentration, corrected: permit_concentration}
  by-volume: {result: ppm, corrected: permit_ppm}
  by-wet-mass: {result: concentration_wet}
  by-wet-volume: {result: ppm_wet}
  per-work: {result: rate_per_work}
  per-output: {result: rate_per_output}
  per-fuel: {result: rate_per_fuel}
  per-year: {result: annual_rate}
  total-per-heat-input: {pollutant: PM-total, tested_as: PM, result: total_emission_rate}
  total-per-hour: {pollutant: PM-total, tested_as: PM, result: total_mass_rate}
  total-per-ton: {pollutant: PM-total, tested_as: PM, result: permit_total_per_ton}
  total-by-mass: {pollutant: PM-total, tested_as: PM, result: total_concentration, corrected: permit_total_concentration}
  opacity: {pollutant: opacity, result: readings, readings: {set: {1971: run, current: 24}}}

quantities:
  reference_o2: {says: O2 level of the limit, unit: "%", most: 20 %, per: permit, internal: true, sign: O2(ref)}
  reference_co2: {says: CO2 level of the limit, unit: "%", positive: true, most: 100 %, per: permit, internal: true, sign: CO2(ref)}
  per: {says: basis of a limit per ton, choices: [product, clinker, feed], per: permit, internal: true}
  correction: {says: correction to the limit's gas level, per: permit, internal: true, sign: k}
  permit_throughput: {says: rate of what the limit is per ton of, unit: [ton/hr, Mg/hr], per: permit, internal: true, sign: P}
  permit_ppm: {says: corrected concentration by volume, unit: ppmvd, per: permit, internal: true, sign: Ccorr}
  permit_concentration: {says: corrected concentration, unit: [lb/dscf, mg/dscm], per: permit, internal: true, sign: Ccorr}
  permit_total_concentration: {says: corrected concentration with condensables, unit: [lb/dscf, mg/dscm], per: permit, internal: true, sign: Ctcorr}
  permit_rate_per_ton: {says: emission rate on the permit's basis, shown_as: emission_rate, unit: [lb/ton, kg/Mg], per: permit, internal: true, sign: E}
  permit_total_per_ton: {says: emission rate with condensables on the permit's basis, shown_as: total_emission_rate, unit: [lb/ton, kg/Mg], per: permit, internal: true, sign: Et}

constants:
  o2_in_air: {value: 20.9 %, cite: "Method 19, section 12.2", says: The oxygen in dry air.}

examples_start_from:
  o2: 9 %
  permit_limits: [{pollutant: PM, limit: 40 mg/dscm, corrected_to: 3 % O2}]

equations:
  - id: permit.o2-correction
    cite: Method 19, Eq. 19-1; Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: A concentration is corrected to an O2 level by the ratio of the oxygen used up at each.
    gives: correction
    formula: (o2_in_air - reference_o2) / (o2_in_air - o2)
    overrides: permit.co2-correction
    examples: [{expect: 1.50420}]

  - id: permit.co2-correction
    cite: Method 19, Eq. 19-6
    says: A concentration is corrected to a CO2 level by the ratio of that level to the one measured.
    gives: correction
    formula: reference_co2 / co2
    examples:
      - {given: {co2: 8 %, permit_limits: [{pollutant: PM, limit: 40 mg/dscm, corrected_to: 12 % CO2}]}, expect: 1.5}

  - id: permit.ppm
    cite: The permit
    says: A limit in ppm at a gas level takes the corrected ppm.
    gives: permit_ppm
    formula: ppm * correction
    examples: [{given: {pollutant: NOx, ppm: 30 ppmvd}, expect: 45.126 ppmvd}]

  - id: permit.concentration
    cite: The permit
    says: A limit on concentration at a gas level takes the corrected concentration.
    gives: permit_concentration
    formula: concentration * correction
    examples: [{given: {concentration: 30 mg/dscm}, expect: 45.126 mg/dscm}]

  - id: permit.total-concentration
    cite: The permit
    says: A limit on total PM at a gas level takes the corrected concentration with condensables.
    gives: permit_total_concentration
    formula: total_concentration * correction
    examples: [{given: {total_concentration: 30 mg/dscm}, expect: 45.126 mg/dscm}]

  - id: permit.throughput
    cite: The permit
    says: "A limit per ton is per ton of product, which at a cement plant is clinker, unless it says `per: feed`."
    gives: permit_throughput
    formula: if(given(per) and per = "feed", kiln_feed, production)
    examples:
      - {given: {production: 100 ton/hr, kiln_feed: 165 ton/hr}, expect: 100 ton/hr}
      - {given: {production: 100 ton/hr, kiln_feed: 165 ton/hr, permit_limits: [{pollutant: PM, limit: 1 lb/ton, per: feed}]}, expect: 165 ton/hr}

  - id: permit.rate-per-ton
    cite: The permit
    says: The rate per ton is the mass rate over the throughput that the limit names.
    gives: permit_rate_per_ton
    formula: mass_rate / permit_throughput
    examples: [{given: {mass_rate: 30 lb/hr, production: 100 ton/hr}, expect: 0.30 lb/ton}]

  - id: permit.rate-per-ton.as-given
    cite: The permit
    says: A rate per ton that cannot be recomputed is taken to be on its limit's basis.
    gives: permit_rate_per_ton
    role: stand-in
    when: given(emission_rate_per_ton) or not known(mass_rate)
    formula: emission_rate_per_ton
    examples: [{given: {emission_rate: 0.25 lb/ton}, expect: 0.25 lb/ton}]

  - id: permit.total-per-ton
    cite: The permit
    says: The total rate per ton is the mass rate with condensables over the throughput that the limit names.
    gives: permit_total_per_ton
    formula: total_mass_rate / permit_throughput
    examples: [{given: {total_mass_rate: 30 lb/hr, production: 100 ton/hr}, expect: 0.30 lb/ton}]

  - id: permit.total-per-ton.as-given
    cite: The permit
    says: A total rate per ton that cannot be recomputed is taken to be on its limit's basis.
    gives: permit_total_per_ton
    role: stand-in
    when: given(total_emission_rate_per_ton)
    formula: total_emission_rate_per_ton
    examples: [{given: {total_emission_rate: 0.25 lb/ton}, expect: 0.25 lb/ton}]

# Results that are stated per unit of work, output, fuel or year, and results that are given on two bases.
quantities:
  operating_hours: {says: hours of operation in a year, unit: hr/yr, positive: true, per: source, group: Source, sign: ty}

ranges:
  operating_hours: {possible: [over 0 hr/yr, 8784 hr/yr]}

examples_start_from: {type: other, pollutant: NOx}

equations:
  - id: gas.rate-per-work
    cite: 40 CFR 60.4244(d)
    says: The rate per work done is the mass rate over the shaft power.
    gives: rate_per_work
    formula: mass_rate / power
    examples: [{given: {mass_rate: 900 g/hr, power: 1200 hp}, expect: 0.7500 g/hp-hr}]

  - id: gas.mass-rate.from-work
    cite: 40 CFR 60.4244(d)
    says: A reported rate per work done gives the mass rate back.
    gives: mass_rate
    role: fallback
    for: [engine, gas-turbine]
    formula: reported(rate_per_work) * power
    examples: [{given: {type: engine, rate_per_work: 0.45 g/hp-hr, power: 1320 hp}, expect: 594.0 g/hr}]

  - id: gas.rate-per-output
    cite: 40 CFR 60.4400(a)(1)(i)
    says: The rate per electrical output is the mass rate over the gross output.
    note: A reported rate may count steam or heat as output too, so it is kept, and `audit.rate-per-output` compares the two.
    gives: rate_per_output
    when: not given(rate_per_output)
    where:
      per_megawatt: 1 MWh/hr/MW
      per_kilowatt: 0.001 MWh/hr/kW
    formula: mass_rate / first_known(electrical_output * per_megawatt, electrical_output_kw * per_kilowatt)
    examples:
      - {given: {mass_rate: 60 lb/hr, electrical_output: 100 MW}, expect: 0.6000 lb/MWh}
      - {given: {mass_rate: 4 lb/hr, electrical_output: 10000 kW}, expect: 0.4000 lb/MWh}

  - id: gas.rate-per-fuel
    cite: The permit
    says: The rate per fuel gas burned is the mass rate over the flow of that gas.
    gives: rate_per_fuel
    where: {million: 1000000 scf/MMscf}
    formula: mass_rate / first_known(fuel_gas_flow, fuel_flow / million)
    examples:
      - {given: {mass_rate: 5 lb/hr, fuel_flow: 0.1 MMscf/hr}, expect: 50.00 lb/MMscf}
      - {given: {mass_rate: 5 lb/hr, fuel_flow: 100000 scfh}, expect: 50.00 lb/MMscf}

  - id: gas.rate-per-fuel.from-heat-input
    cite: The permit
    says: Without a flow of fuel, the rate per fuel gas burned is the rate per heat input times the gas's heating value.
    gives: rate_per_fuel
    role: stand-in
    where: {million: 1000000 scf/MMscf}
    formula: emission_rate * heating_value * million
    examples: [{given: {emission_rate: 0.05 lb/MMBtu, heating_value: 1020 Btu/scf}, expect: 51.00 lb/MMscf}]

  - id: gas.annual-rate
    cite: The permit
    says: The yearly emissions are the mass rate times the hours of operation in a year.
    gives: annual_rate
    formula: mass_rate * operating_hours
    examples: [{given: {mass_rate: 5 lb/hr, operating_hours: 8000 hr/yr}, expect: 20.00 ton/yr}]

checks:
  - id: audit.annual-rate
    cite: Review practice, not law
    says: A reported yearly total is no more than the mass rate gives in every hour of a year.
    kind: audit
    where: {all_year: 8784 hr/yr}
    when: given(annual_rate) and not known(operating_hours)
    quantity: annual_rate
    at_most: mass_rate * all_year * (1 + ordinary_disagreement)
    other_reading: [{annual_rate: mass_rate * all_year}, {mass_rate: annual_rate / all_year}]
    problem: "A year has too few hours for {mass_rate} to make {annual_rate}."
    fix: Correct the one that is wrong.
    examples:
      - {given: {mass_rate: 1.27 lb/hr, annual_rate: 5.56 ton/yr}, expect: PASS}
      - given: {type: other, pollutant: NOx, mass_rate: 1.27 lb/hr, annual_rate: 55.6 ton/yr, permit_limits: [{pollutant: NOx, limit: 6.0 ton/yr}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: audit.rate-per-output
    cite: Review practice, not law
    says: A reported rate per electrical output passes only if the one that the mass rate and the output imply passes too.
    kind: audit
    where:
      per_megawatt: 1 MWh/hr/MW
      per_kilowatt: 0.001 MWh/hr/kW
      implied: mass_rate / first_known(electrical_output * per_megawatt, electrical_output_kw * per_kilowatt)
    when: given(rate_per_output)
    quantity: rate_per_output
    at_least: implied
    quiet_when: rate_per_output >= implied * (1 - agreement_tolerance)
    other_reading: {rate_per_output: implied}
    fail_stays: true
    problem: "The mass rate and the electrical output imply {implied}, more than the reported {rate_per_output}."
    fix: Correct one of them. If the rate counts steam or heat as output too, add that to `electrical_output`.
    examples:
      # 32.42 / 47 is 0.690, which is only 4% more and fails.
      - given: {type: other, pollutant: NOx, mass_rate: 32.42 lb/hr, electrical_output: 47 MW, rate_per_output: 0.66 lb/MWh, permit_limits: [{pollutant: NOx, limit: 0.67 lb/MWh}]}
        expect: {verdict: INCONCLUSIVE}
      - given: {rate_per_output: 0.4 lb/MWh, mass_rate: 60 lb/hr, electrical_output: 100 MW, permit_limits: [{pollutant: NOx, limit: 0.5 lb/MWh}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {rate_per_output: 0.4 lb/MWh, mass_rate: 4 lb/hr, electrical_output: 10000 kW, permit_limits: [{pollutant: NOx, limit: 0.5 lb/MWh}]}
        expect: {status: PASS, verdict: PASS}

  - id: audit.rate-per-fuel
    cite: Review practice, not law
    says: A reported rate per fuel gas burned is no less than the rate per heat input times the gas's heating value.
    note: Natural gas with no heating value is taken to have at least 950 Btu/scf, and as a rule 1,020.
    kind: audit
    where:
      million: 1000000 scf/MMscf
      least: 950 Btu/scf
      usual: 1020 Btu/scf
    when: given(rate_per_fuel) and (known(heating_value) or (count(fuels) > 0 and all(fuel = "natural-gas" of fuels)))
    quantity: rate_per_fuel
    at_least: emission_rate * first_known(heating_value, least) * million * (1 - agreement_tolerance)
    other_reading: {rate_per_fuel: "emission_rate * first_known(heating_value, usual) * million"}
    fail_stays: true
    problem: "A rate of {rate_per_fuel} is too low for the run's {emission_rate}."
    fix: Correct one of them, or give `fuel_flow` and `heating_value`.
    examples:
      - given: {fuels: [natural-gas], rate_per_fuel: 50 lb/MMscf, emission_rate: 0.1 lb/MMBtu, permit_limits: [{pollutant: NOx, limit: 60 lb/MMscf}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {heating_value: 1020 Btu/scf, rate_per_fuel: 50 lb/MMscf, emission_rate: 0.1 lb/MMBtu, permit_limits: [{pollutant: NOx, limit: 60 lb/MMscf}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {given: {fuels: [natural-gas], rate_per_fuel: 96 lb/MMscf, emission_rate: 0.1 lb/MMBtu}, expect: PASS}

  - id: audit.corrected-and-plain-ppm
    cite: Review practice, not law
    says: A reported ppm passes only if the one that the reported corrected ppm implies passes too.
    kind: audit
    where: {implied: reported(ppm_at_level) / level_correction}
    when: >-
      given(ppm_at_level) and (given(ppm) or given(ppm_wet)) and
      not (known(lab_concentration) or known(analyzer_reading) or known(analyzer_reading_wet))
    quantity: ppm
    at_least: implied * (1 - agreement_tolerance)
    other_reading: {ppm: implied}
    fail_stays: true
    quiet_when: true
    problem: "The corrected result and the run's gas imply {implied}, more than the reported {ppm}."
    fix: Correct one of them. A wet ppm is written `ppmvw`.
    examples:
      - given: {ppm: 3 ppmvd, ppm_at_level: 30 ppm@15%O2, o2: 15 %, permit_limits: [{pollutant: NOx, limit: 25 ppm@15%O2}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {ppm: 20 ppmvd, ppm_at_level: 20 ppm@15%O2, o2: 15 %, permit_limits: [{pollutant: NOx, limit: 25 ppm@15%O2}]}
        expect: {verdict: PASS}

  - id: audit.corrected-and-plain-concentration
    cite: Review practice, not law
    says: A reported concentration passes only if the one that the reported corrected concentration implies passes too.
    kind: audit
    where: {implied: reported(concentration_at_level) / level_correction}
    when: given(concentration_at_level) and given(concentration) and not known(lab_concentration)
    quantity: concentration
    at_least: implied * (1 - agreement_tolerance)
    other_reading: {concentration: implied}
    fail_stays: true
    quiet_when: true
    problem: "The corrected result and the run's gas imply {implied}, more than the reported {concentration}."
    fix: Correct one of them.
    examples:
      - given:
          {pollutant: PM, concentration: 3 mg/dscm, concentration_at_level: 30 mg/dscm@7%O2, o2: 7 %,
           permit_limits: [{pollutant: PM, limit: 25 mg/dscm@7%O2}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

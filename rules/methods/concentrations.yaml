# From a sample or an analyzer to a concentration and a mass rate, and back where only a result is reported.
examples_start_from: {pollutant: HCl}

equations:
  - id: gas.ppm.from-sample
    cite: {1971: 40 CFR 60.2, current: 40 CFR 60.45(f)(2)}
    says: A gas's concentration by mass is turned into ppm.
    gives: ppm
    per: [run, sample]
    formula: lab_concentration / ppm_factor
    overrides: gas.ppm.from-wet
    examples:
      - {given: {catch: 3.51 mg, sample_volume: 87.84 dscf}, expect: {1971: 0.93464 ppmvd, current: 0.931 ppmvd}}

  - id: gas.ppm.from-wet
    cite: Method 19, Eq. 19-4
    says: A dry concentration is the wet one without the water.
    gives: ppm
    per: run
    formula: ppm_wet / (1 - moisture)
    examples: [{given: {ppm: 360 ppmvw, moisture: 10 %}, expect: 400.0 ppmvd}]

  - id: gas.ppm.from-reported
    cite: {1971: 40 CFR 60.2, current: 40 CFR 60.45(f)(2)}
    says: A reported concentration by mass is turned into ppm.
    gives: ppm
    per: run
    role: fallback
    formula: reported(concentration) / ppm_factor
    overrides: gas.ppm.from-mass-rate
    examples: [{given: {concentration: 8.81e-8 lb/dscf}, expect: {1971: 0.93469 ppmvd, current: 0.931 ppmvd}}]

  - id: gas.ppm.from-mass-rate
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: A reported mass rate is turned into ppm by the flow.
    gives: ppm
    per: run
    role: fallback
    formula: reported(mass_rate) / flow / ppm_factor
    examples: [{given: {mass_rate: 1.97 lb/hr, flow: 372370 dscfm}, expect: {1971: 0.93548 ppmvd, current: about 0.931 ppmvd}}]

  - id: gas.concentration.from-sample
    cite: The test method
    says: The concentration is the one found in the sample.
    gives: concentration
    per: [run, sample]
    formula: lab_concentration
    overrides: gas.concentration.from-ppm
    examples: [{given: {catch: 3.51 mg, sample_volume: 87.84 dscf}, expect: 8.81e-8 lb/dscf}]

  - id: gas.concentration.from-ppm
    cite: {1971: 40 CFR 60.2, current: "Method 19, Table 19-1; 40 CFR 60.45(f)(2)"}
    says: A gas's ppm is turned into its concentration by mass.
    gives: concentration
    per: [run, sample]
    formula: ppm * ppm_factor
    overrides: gas.concentration.from-wet
    examples: [{given: {pollutant: CO, ppm: 100 ppmvd}, expect: {1971: 7.2415e-6 lb/dscf, current: 7.2697e-6 lb/dscf}}]

  - id: gas.concentration.wet
    cite: {1971: 40 CFR 60.2, current: "Method 19, Table 19-1; 40 CFR 60.45(f)(2)"}
    says: A gas's wet ppm is turned into its wet concentration by mass.
    gives: concentration_wet
    formula: ppm_wet * ppm_factor
    examples: [{given: {pollutant: CO, ppm: 100 ppmvw}, expect: {1971: 7.2415e-6 lb/wscf, current: 7.2697e-6 lb/wscf}}]

  - id: gas.concentration.from-wet
    cite: Method 19, Eq. 19-4
    says: A dry concentration is the wet one without the water.
    gives: concentration
    per: run
    formula: concentration_wet / (1 - moisture)
    examples: [{given: {pollutant: PM, concentration: 90 mg/wscm, moisture: 10 %}, expect: 100.0 mg/dscm}]

  - id: gas.concentration.from-mass-rate
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: Where only the mass rate is reported, the concentration is that over the flow.
    gives: concentration
    per: run
    role: fallback
    formula: reported(mass_rate) / flow
    examples: [{given: {pollutant: Hg, mass_rate: 0.00483 lb/hr, flow: 1000 dscfm}, expect: about 1289 µg/dscm}]

  - id: gas.concentration.from-feed
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: What is fed and not removed leaves in the stack gas.
    note: The appendix's mercury example holds only with 90% removal, which it does not state. So removal is never assumed.
    gives: concentration
    per: run
    role: estimate
    formula: feed_rate * (1 - removal) / flow
    examples: [{given: {pollutant: Hg, feed_rate: 0.00483 lb/hr, removal: 90 %, flow: 1000 dscfm}, expect: about 128.9 µg/dscm}]

  - id: gas.mass-rate
    cite: {1971: 40 CFR 60.46(e), current: Concentration times flow}
    says: The mass rate is the concentration times the dry flow.
    gives: mass_rate
    formula: concentration * flow
    overrides: gas.mass-rate.wet
    examples:
      - {given: {concentration: 8.81e-8 lb/dscf, flow: 372370 dscfm}, expect: 1.97 lb/hr}
      - {given: {pollutant: Pb, concentration: 3.71 µg/dscm, flow: 403055 dscfm}, expect: 0.00560 lb/hr}

  - id: gas.mass-rate.wet
    cite: {1971: Method 2, current: 40 CFR 60.64(c)(1)}
    says: A wet concentration takes the wet flow.
    gives: mass_rate
    formula: concentration_wet * wet_flow
    examples: [{given: {concentration: 1e-6 lb/wscf, wet_flow: 100000 scfm}, expect: 6.00 lb/hr}]

checks:
  - id: gas.wet-needs-water
    cite: Method 19, section 12.2.3
    says: A wet reading of gas from burning fuel is made dry with the gas's real moisture, which is never zero.
    kind: validity
    for: [steam-generator, incinerator, cement-kiln, engine, gas-turbine]
    when: known(concentration_wet)
    quantity: moisture
    require: moisture > 0
    otherwise: INCONCLUSIVE
    if_missing: nothing
    problem: The reading is wet and the moisture is given as zero, so the dry result is not known.
    examples:
      - {given: {ppm: 5 ppmvw, moisture: 8 %}, expect: PASS}
      - {given: {ppm: 5 ppmvw, moisture: 0 %}, expect: INCONCLUSIVE}

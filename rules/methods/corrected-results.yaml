# Results that a tester gives at a level of O2 or CO2. `ppm: 1.6 ppm@15%O2` is read as `ppm_at_level` and `o2_level`.
quantities:
  o2_level: {says: O2 level of the corrected results, unit: "%", most: 20 %, group: Gas, sign: O2(lvl)}
  co2_level: {says: CO2 level of the corrected results, unit: "%", positive: true, most: 100 %, group: Gas, sign: CO2(lvl)}
  ppm_at_level: {says: concentration by volume at the stated level, unit: ppmvd, non_detect: true, inherited: false, group: Results, sign: Clvl}
  concentration_at_level: {says: concentration at the stated level, unit: [gr/dscf, mg/dscm], non_detect: true, inherited: false, system_rank: 2, group: Results, sign: Clvl}
  total_concentration_at_level: {says: concentration with condensables at the stated level, unit: [gr/dscf, mg/dscm], non_detect: true, inherited: false, system_rank: 2, group: Results, sign: Ctlvl}
  level_correction: {says: correction to the stated level, internal: true, sign: k}
  level_conversion: {says: conversion from the stated level to the limit's, per: permit, internal: true, sign: k}

examples_start_from: {type: other, pollutant: NOx}

equations:
  - id: level.correction
    cite: Method 19, Eq. 19-1 and 19-6
    says: A result is corrected to an O2 level by the oxygen used up at each, and to a CO2 level by the ratio of the two.
    note: Of a measured and an adjusted CO2 the higher is taken, which gives the higher uncorrected result.
    gives: level_correction
    when: known(o2_level) != known(co2_level)
    formula: if(known(o2_level), (o2_in_air - o2_level) / (o2_in_air - o2), co2_level / max(co2, first_known(adjusted_co2, 0)))
    examples:
      - {given: {o2_level: 15 %, o2: 9.1 %}, expect: 0.500}
      - {given: {co2_level: 12 %, co2: 8 %}, expect: 1.500}
      - {given: {co2_level: 12 %, co2: 8 %, o2_level: 15 %, o2: 9.1 %}, expect: nothing}

  - id: level.ppm
    cite: Method 19, Eq. 19-1 and 19-6
    says: The corrected ppm is recomputed from the measured one.
    gives: ppm_at_level
    when: given(ppm_at_level)
    formula: ppm * level_correction
    examples:
      - {given: {ppm: 10 ppmvd, ppm_at_level: 4 ppm@15%O2, o2: 9.1 %}, expect: 5.00 ppmvd}

  - id: level.concentration
    cite: Method 19, Eq. 19-1 and 19-6
    says: The corrected concentration is recomputed from the measured one.
    gives: concentration_at_level
    when: given(concentration_at_level)
    formula: concentration * level_correction
    examples:
      - {given: {pollutant: PM, concentration: 10 mg/dscm, concentration_at_level: 4 mg/dscm@12%CO2, co2: 8 %}, expect: 15.0 mg/dscm}

  - id: level.total-concentration
    cite: Method 19, Eq. 19-1 and 19-6
    says: The corrected concentration with condensables is recomputed from the measured one.
    gives: total_concentration_at_level
    when: given(total_concentration_at_level)
    formula: total_concentration * level_correction
    examples:
      - {given: {pollutant: PM, total_concentration: 10 mg/dscm, total_concentration_at_level: 4 mg/dscm@12%CO2, co2: 8 %}, expect: 15.0 mg/dscm}

  - id: level.ppm.uncorrected
    cite: Method 19, Eq. 19-1 and 19-6
    says: Where only the corrected ppm is reported, the correction is taken out again.
    gives: ppm
    per: run
    role: fallback
    formula: reported(ppm_at_level) / level_correction
    overrides: gas.ppm.from-reported
    examples:
      - {given: {ppm: 5 ppm@15%O2, o2: 9.1 %}, expect: 10.0 ppmvd}

  - id: level.concentration.uncorrected
    cite: Method 19, Eq. 19-1 and 19-6
    says: Where only the corrected concentration is reported, the correction is taken out again.
    gives: concentration
    per: run
    role: fallback
    formula: reported(concentration_at_level) / level_correction
    overrides: gas.concentration.from-mass-rate
    examples:
      - {given: {pollutant: PM, concentration: 15 mg/dscm@12%CO2, co2: 8 %}, expect: 10.0 mg/dscm}

  - id: level.conversion
    cite: Method 19, Eq. 19-1 and 19-6
    says: A result at one level of a gas is turned into that at another level of the same gas.
    gives: level_conversion
    when: known(o2_level) != known(co2_level)
    formula: if(known(o2_level), (o2_in_air - reference_o2) / (o2_in_air - o2_level), reference_co2 / co2_level)
    examples:
      # 17.9 / 5.9
      - {given: {o2_level: 15 %, permit_limits: [{pollutant: NOx, limit: 9 ppm@3%O2}]}, expect: 3.034}
      - {given: {co2_level: 12 %, permit_limits: [{pollutant: NOx, limit: 9 ppm@6%CO2}]}, expect: 0.500}

  - id: level.permit-ppm
    cite: The permit
    says: A corrected ppm that cannot be recomputed is taken as reported, at the limit's level.
    gives: permit_ppm
    role: stand-in
    formula: ppm_at_level * level_conversion
    examples:
      - {given: {ppm: 2 ppm@15%O2, permit_limits: [{pollutant: NOx, limit: 9 ppm@3%O2}]}, expect: 6.068 ppmvd}

  - id: level.permit-concentration
    cite: The permit
    says: A corrected concentration that cannot be recomputed is taken as reported, at the limit's level.
    gives: permit_concentration
    role: stand-in
    formula: first_known(concentration_at_level, ppm_at_level * ppm_factor) * level_conversion
    examples:
      - {given: {pollutant: PM, concentration: 20 mg/dscm@7%O2, permit_limits: [{pollutant: PM, limit: 25 mg/dscm@7%O2}]}, expect: 20.0 mg/dscm}

  - id: level.permit-total-concentration
    cite: The permit
    says: A corrected concentration with condensables that cannot be recomputed is taken as reported, at the limit's level.
    gives: permit_total_concentration
    role: stand-in
    formula: total_concentration_at_level * level_conversion
    examples:
      - {given: {pollutant: PM, total_concentration: 20 mg/dscm@7%O2, permit_limits: [{pollutant: PM-total, limit: 25 mg/dscm@7%O2}]}, expect: 20.0 mg/dscm}

  - id: level.at-12-percent-co2
    cite: {1971: 40 CFR 60.54(c)(2), current: 40 CFR 60.54(b)(1)}
    says: An incinerator's result that is reported at a CO2 level, and cannot be recomputed, is taken at 12%.
    gives: corrected_concentration
    for: incinerator
    role: stand-in
    when: not known(o2_level)
    formula: concentration_at_level * 12% / co2_level
    examples:
      - {given: {type: incinerator, pollutant: PM, concentration: 0.050 gr/dscf@6%CO2}, expect: 0.100 gr/dscf}

checks:
  - id: level.under-its-floor
    cite: Method 19, Eq. 19-1 and 19-6
    says: A corrected result is no less than the uncorrected one would give in gas with no O2 at all.
    note: Where the run has no O2, it is judged with none and with 15%, which is as much as a turbine's exhaust has.
    kind: audit
    where:
      least: if(known(o2_level), (o2_in_air - o2_level) / o2_in_air, co2_level / (o2_in_air - first_known(o2, 0)))
      stated: first_known(concentration_at_level, ppm_at_level * ppm_factor)
      plain: first_known(concentration, concentration_wet, least_concentration)
      likely: least * o2_in_air / (o2_in_air - 15%)
    when: not known(level_correction) and known(stated) and known(plain)
    require: stated >= plain * least * (1 - agreement_tolerance)
    other_reading:
      - {ppm_at_level: plain * least / ppm_factor, concentration_at_level: plain * least}
      - {ppm_at_level: plain * likely / ppm_factor, concentration_at_level: plain * likely}
    problem: The corrected result is lower than the run's uncorrected one allows at any level of O2.
    fix: Give the run's `o2` or `co2`, so that it is recomputed, or correct the figure that is wrong.
    examples:
      - given: {ppm: 50 ppmvd, ppm_at_level: 1.6 ppm@15%O2, permit_limits: [{pollutant: NOx, limit: 2 ppm@15%O2}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {ppm: 3 ppmvd, ppm_at_level: 1.6 ppm@15%O2, permit_limits: [{pollutant: NOx, limit: 2 ppm@15%O2}]}
        expect: {verdict: PASS}

ranges:
  stated-levels: {of: [o2_level, co2_level], possible: [0, 100 %]}
  results-at-a-level: {of: [ppm_at_level, concentration_at_level, total_concentration_at_level], possible: [0, any]}

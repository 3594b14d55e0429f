examples_start_from: {barometric_pressure: 29.27 inHg, static_pressure: -0.4 inH2O}

constants:
  M_CO2: {value: 44 lb/lbmol, cite: Method 3, says: The molecular weight of CO2.}
  M_O2: {value: 32 lb/lbmol, cite: Method 3, says: The molecular weight of O2.}
  M_N2: {value: 28 lb/lbmol, cite: Method 3, says: The molecular weight of nitrogen and of CO.}

equations:
  - id: m3.dry-weight
    cite: {1971: "Method 3, Eq. 3-2", current: Method 3}
    says: The dry gas is CO2, O2 and, for the rest, nitrogen.
    gives: dry_molecular_weight
    formula: M_CO2 * co2 + M_O2 * o2 + M_N2 * (1 - co2 - o2)
    examples: [{given: {co2: 13.0 %, o2: 5.83 %}, expect: 30.31 lb/lbmol}]

  - id: m3.excess-air
    cite: {1971: "Method 3, Eq. 3-1", current: "Method 3B, Eq. 3B-1"}
    says: Excess air is the oxygen left over as a share of the oxygen that burning took.
    note: It is a balance of oxygen, as Eq. 3-1 of the 1971 text prints it; 0.264 is air's 20.9 of oxygen to 79.1 of nitrogen.
    gives: excess_air
    when: o2 < 20%
    where:
      CO: first_known(carbon_monoxide, 0)
      N2: 1 - o2 - co2 - CO
    formula: (o2 - 0.5 * CO) / (0.264 * N2 - o2 + 0.5 * CO)
    examples:
      - {given: {o2: 6 %, co2: 13 %, carbon_monoxide: 0.2 %}, expect: 38.234 %}

  - id: m3.o2-of-samples
    cite: {1971: Method 3, current: 40 CFR 60.46(b)(4)(ii)}
    says: Where only the samples have an O2, the run's is their mean.
    gives: o2
    role: stand-in
    formula: mean(o2 of samples)
    overrides: m3.dry-o2
    examples: [{given: {samples: [{o2: 5 %}, {o2: 6 %}]}, expect: 5.5 %}]

  - id: m3.dry-o2
    cite: Method 19, Eq. 19-5
    says: Dry O2 is wet O2 without the water.
    gives: o2
    role: stand-in
    formula: o2_wet / (1 - moisture)
    examples: [{given: {o2_wet: 5.4 %, moisture: 10 %}, expect: 6.00 %}]

  - id: m3.co2-of-samples
    cite: {1971: Method 3, current: 40 CFR 60.46(d)(1)(i)}
    says: Where only the samples have a CO2, the run's is their mean.
    gives: co2
    role: stand-in
    formula: mean(co2 of samples)
    overrides: m3.dry-co2
    examples: [{given: {samples: [{co2: 12 %}, {co2: 13 %}]}, expect: 12.5 %}]

  - id: m3.dry-co2
    cite: Method 19, Eq. 19-9
    says: Dry CO2 is wet CO2 without the water.
    gives: co2
    role: stand-in
    formula: co2_wet / (1 - moisture)
    examples: [{given: {co2_wet: 11.7 %, moisture: 10 %}, expect: 13.00 %}]

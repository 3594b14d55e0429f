examples_start_from: {commenced: 1974-03-01, interval: 15 s}

standards:
  - id: h.so2
    cite: {1971: 40 CFR 60.82, current: 40 CFR 60.82(a)}
    says: SO2 may not exceed 4 lb per ton of 100% acid made.
    subpart: H
    pollutant: SO2
    result: emission_rate_per_ton
    limit: [4 lb/ton, 2 kg/Mg]
    examples:
      - {given: {emission_rate: 4.0 lb/ton}, expect: {status: PASS, limit: 4 lb/ton}}
      - {given: {emission_rate: 2.1 kg/Mg}, expect: {status: FAIL, limit: 2 kg/Mg}}

  - id: h.acid-mist
    cite: {1971: 40 CFR 60.83(a), current: 40 CFR 60.83(a)(1)}
    says: Acid mist may not exceed 0.15 lb per ton of 100% acid made.
    subpart: H
    pollutant: acid-mist
    result: emission_rate_per_ton
    limit: [0.15 lb/ton, 0.075 kg/Mg]
    examples:
      - {given: {emission_rate: 0.15 lb/ton}, expect: {status: PASS, limit: 0.15 lb/ton}}
      - {given: {emission_rate: 0.076 kg/Mg}, expect: {status: FAIL, limit: 0.075 kg/Mg}}

  - id: h.opacity
    cite: {1971: 40 CFR 60.83(b), current: 40 CFR 60.83(a)(2)}
    says: Opacity must be under 10%.
    subpart: H
    pollutant: opacity
    result: readings
    limit: 10 %
    fails: at-or-above
    readings: {set: {1971: run, current: 24}}
    examples:
      - {given: {readings: [25 x 10]}, expect: {status: FAIL, limit: 10 %}}
      - {given: {readings: [5, 23 x 10, 5]}, expect: {status: PASS, value: {1971: 9.6 %, current: 9.79167 %}}}

equations:
  - id: h.emission-rate
    cite: {1971: 40 CFR 60.85(e), current: 40 CFR 60.85(b)(1)}
    says: The emission rate is the mass rate over the 100% acid made.
    gives: emission_rate_per_ton
    for: sulfuric-acid-plant
    formula: mass_rate / production
    overrides: {current: h.alternative}
    examples: [{given: {mass_rate: 140 lb/hr, production: 40 ton/hr}, expect: 3.5 lb/ton}]

checks:
  - id: h.methods
    cite: {1971: 40 CFR 60.85(c)(1), current: 40 CFR 60.85(b)(2)}
    says: SO2 and acid mist are measured by Method 8.
    kind: validity
    per: test
    subpart: H
    pollutant: [SO2, acid-mist]
    quantity: method
    require: method = "8"
    problem: "Subpart H does not name Method {method} for {pollutant}."
    fix: If the agency approved it, cite that under `approvals`.
    examples:
      - {given: {method: 8}, expect: PASS}
      - {given: {method: 6C}, expect: FAIL}

  - id: h.duration
    cite: {1971: 40 CFR 60.85(c)(1), current: 40 CFR 60.85(b)(2)}
    says: {1971: A run lasts at least 2 hours., current: A run lasts at least 60 minutes.}
    kind: validity
    subpart: H
    pollutant: [SO2, acid-mist]
    quantity: duration
    at_least: {1971: 120 min, current: 60 min}
    examples:
      - {given: {duration: {1971: 120 min, current: 60 min}}, expect: PASS}
      - {given: {duration: {1971: 119 min, current: 59 min}}, expect: FAIL}

  - id: h.volume
    cite: {1971: 40 CFR 60.85(c)(1), current: 40 CFR 60.85(b)(2)}
    says:
      1971: A run samples at least 40 standard cubic feet.
      current: A run samples at least 40.6 dry standard cubic feet.
    kind: validity
    subpart: H
    pollutant: [SO2, acid-mist]
    quantity: sample_volume
    at_least: {1971: 40 dscf, current: [40.6 dscf, 1.15 dscm]}
    examples:
      - {given: {sample_volume: {1971: 40 dscf, current: 40.6 dscf}}, expect: PASS}
      - {given: {sample_volume: 1.15 dscm}, expect: PASS}
      - {given: {sample_volume: 39.9 dscf}, expect: FAIL}

  - id: h.monitor.so2
    cite: 40 CFR 60.84(a)
    says: The unit must have an SO2 monitor.
    kind: procedure
    per: source
    subpart: H
    quantity: monitors
    require: '"SO2" in monitors'
    examples:
      - {given: {monitors: [SO2]}, expect: PASS}
      - {given: {monitors: [opacity]}, expect: FAIL}

examples_start_from: {commenced: 1974-03-01, acid_strength: 57 %, interval: 15 s}

standards:
  - id: g.nox
    cite: {1971: 40 CFR 60.72(a), current: 40 CFR 60.72(a)(1)}
    says: NOx may not exceed 3.0 lb per ton of 100% acid made.
    subpart: G
    pollutant: NOx
    result: emission_rate_per_ton
    limit: {1971: [3 lb/ton, 1.5 kg/Mg], current: [3.0 lb/ton, 1.5 kg/Mg]}
    examples:
      - {given: {emission_rate: 3.0 lb/ton}, expect: {status: PASS, limit: 3.0 lb/ton}}
      - {given: {emission_rate: 1.6 kg/Mg}, expect: {status: FAIL, limit: 1.5 kg/Mg}}

  - id: g.opacity
    cite: {1971: 40 CFR 60.72(b), current: 40 CFR 60.72(a)(2)}
    says: Opacity must be under 10%.
    subpart: G
    pollutant: opacity
    result: readings
    limit: 10 %
    fails: at-or-above
    readings: {set: {1971: run, current: 24}}
    examples:
      - {given: {readings: [25 x 10]}, expect: {status: FAIL, limit: 10 %}}
      - {given: {readings: [12 x 0, 24 x 10, 12 x 0]}, expect: {1971: PASS, current: FAIL}}

equations:
  - id: g.emission-rate
    cite: {1971: 40 CFR 60.74(e), current: 40 CFR 60.74(b)(1)}
    says: The emission rate is the mass rate over the 100% acid made.
    gives: emission_rate_per_ton
    for: nitric-acid-plant
    formula: mass_rate / production
    examples: [{given: {mass_rate: 58 lb/hr, production: 20 ton/hr}, expect: 2.9 lb/ton}]

checks:
  - id: g.methods
    cite: {1971: 40 CFR 60.74(c)(1), current: 40 CFR 60.74(b)(2) and (c)(1)}
    says: {1971: NOx is measured by Method 7., current: "NOx is measured by Method 7, 7A, 7B, 7C or 7D. Method 7E is not listed."}
    kind: validity
    per: test
    subpart: G
    pollutant: NOx
    quantity: method
    require: {1971: method = "7", current: 'method in ("7", "7A", "7B", "7C", "7D")'}
    problem: "Subpart G does not name Method {method} for NOx."
    fix: If the agency approved it, cite that under `approvals`.
    examples:
      - {given: {method: 7}, expect: PASS}
      - {given: {method: 7B}, expect: {1971: FAIL, current: PASS}}
      - {given: {method: 7E}, expect: FAIL}

  - id: g.nox.samples
    cite: {1971: 40 CFR 60.74(c)(1), current: 40 CFR 60.74(b)(2)}
    says: A run by flasks is four grab samples.
    kind: validity
    subpart: G
    pollutant: NOx
    method: [7, 7A, 7B]
    quantity: sample_count
    at_least: 4
    examples:
      - {given: {samples: [{}, {}, {}, {}]}, expect: PASS}
      - {given: {samples: [{}, {}, {}]}, expect: FAIL}

  - id: g.nox.duration
    cite: {1971: 40 CFR 60.74(c)(1), current: 40 CFR 60.74(c)(1)}
    says: {1971: A run lasts 2 hours., current: A run by Method 7C or 7D lasts at least an hour.}
    kind: validity
    subpart: G
    pollutant: NOx
    method: {current: [7C, 7D]}
    quantity: duration
    at_least: {1971: 120 min, current: 60 min}
    examples:
      - {given: {duration: {1971: 120 min, current: 60 min}}, expect: PASS}
      - {given: {duration: {1971: 119 min, current: 59 min}}, expect: FAIL}

  - id: g.monitor.nox
    cite: 40 CFR 60.73(a)
    says: The unit must have a NOx monitor.
    kind: procedure
    per: source
    subpart: G
    quantity: monitors
    require: '"NOx" in monitors'
    examples:
      - {given: {monitors: [NOx]}, expect: PASS}
      - {given: {monitors: [opacity]}, expect: FAIL}

examples_start_from: {commenced: 1974-03-01, interval: 15 s}

standards:
  - id: f.kiln.pm
    cite: 40 CFR 60.62(a)(1)
    says: Particulate matter from the kiln may not exceed 0.30 lb per ton of dry feed.
    subpart: F
    for: cement-kiln
    pollutant: PM
    result: emission_rate_per_ton
    limit: [0.30 lb/ton, 0.15 kg/Mg]
    examples:
      - {given: {emission_rate: 0.30 lb/ton}, expect: {status: PASS, limit: 0.30 lb/ton}}
      - {given: {emission_rate: 0.16 kg/Mg}, expect: {status: FAIL, limit: 0.15 kg/Mg}}

  - id: f.kiln.opacity
    cite: 40 CFR 60.62(a)(2)
    says: Opacity from the kiln may not be greater than 10%.
    subpart: F
    for: cement-kiln
    pollutant: opacity
    result: readings
    limit: 10 %
    readings: {set: run}
    examples:
      - {given: {readings: [25 x 10]}, expect: {status: PASS, limit: 10 %}}
      - {given: {readings: [24 x 10, 15]}, expect: {status: FAIL, value: 10.2 %}}

  - id: f.cooler.pm
    cite: 40 CFR 60.62(b)(1)
    says: Particulate matter from the clinker cooler may not exceed 0.10 lb per ton of dry feed to the kiln.
    subpart: F
    for: clinker-cooler
    pollutant: PM
    result: emission_rate_per_ton
    limit: [0.10 lb/ton, 0.050 kg/Mg]
    examples:
      - {given: {emission_rate: 0.10 lb/ton}, expect: {status: PASS, limit: 0.10 lb/ton}}
      - {given: {emission_rate: 0.051 kg/Mg}, expect: {status: FAIL, limit: 0.050 kg/Mg}}

  - id: f.cooler.opacity
    cite: 40 CFR 60.62(b)(2)
    says: Opacity from the clinker cooler must be under 10%.
    subpart: F
    for: clinker-cooler
    pollutant: opacity
    result: readings
    limit: 10 %
    fails: at-or-above
    readings: {set: run}
    examples:
      - {given: {readings: [25 x 10]}, expect: {status: FAIL, limit: 10 %}}
      - {given: {readings: [24 x 10, 5]}, expect: PASS}

equations:
  - id: f.rate-per-feed
    cite: 40 CFR 60.64(e)
    says: The emission rate is the mass rate over the dry kiln feed.
    gives: emission_rate_per_ton
    for: [cement-kiln, clinker-cooler]
    formula: mass_rate / kiln_feed
    examples: [{given: {mass_rate: 36 lb/hr, kiln_feed: 100 ton/hr}, expect: 0.36 lb/ton}]

checks:
  - id: f.methods
    cite: 40 CFR 60.64(c)(1)
    says: PM is measured by Method 5.
    kind: validity
    per: test
    subpart: F
    for: [cement-kiln, clinker-cooler]
    pollutant: PM
    quantity: method
    require: method = "5"
    problem: "The 1971 text does not name Method {method} for PM."
    fix: If the agency approved it as equivalent, cite that under `approvals`.
    examples:
      - {given: {method: 5}, expect: PASS}
      - {given: {method: 17}, expect: FAIL}

  - id: f.pm.duration
    cite: 40 CFR 60.64(c)(1)
    says: A run lasts at least 2 hours.
    kind: validity
    subpart: F
    for: [cement-kiln, clinker-cooler]
    pollutant: PM
    quantity: duration
    at_least: 120 min
    examples:
      - {given: {duration: 120 min}, expect: PASS}
      - {given: {duration: 119 min}, expect: FAIL}

  - id: f.pm.volume
    cite: 40 CFR 60.64(c)(1)
    says: A run samples at least 60 dry standard cubic feet.
    kind: validity
    subpart: F
    for: [cement-kiln, clinker-cooler]
    pollutant: PM
    quantity: sample_volume
    at_least: 60 dscf
    examples:
      - {given: {sample_volume: 60 dscf}, expect: PASS}
      - {given: {sample_volume: 59.9 dscf}, expect: FAIL}

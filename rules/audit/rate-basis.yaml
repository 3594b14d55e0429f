# A rate per ton whose report says what it is per ton of. A ton of clinker takes 1.3 to 2 tons of dry feed.
quantities:
  rate_per: {says: what the reported rate per ton is per ton of, choices: [product, clinker, feed], per: test, group: Test}

examples_start_from: {type: cement-kiln, pollutant: PM, emission_rate: 0.015 lb/ton}

checks:
  - id: audit.stated-basis
    cite: 40 CFR 60.62(a) and (b)
    says: A cement plant's reported rate is on the basis of its standard, which is clinker if it was begun after 16 June 2008, and else feed.
    kind: audit
    for: [cement-kiln, clinker-cooler]
    where:
      per_clinker: {1971: "false", current: newer_cement_unit or pollutant != "PM"}
    when: given(rate_per) and given(emission_rate_per_ton) and emission_rate_per_ton = reported(emission_rate_per_ton)
    require: (rate_per = "feed") != per_clinker
    other_reading:
      - {emission_rate_per_ton: "emission_rate_per_ton * if(per_clinker, 2, 1 / 2)"}
      - {emission_rate_per_ton: "emission_rate_per_ton * if(per_clinker, 1.3, 1 / 1.3)"}
    problem: "The rate is reported per ton of {rate_per}, which is not what the federal limit is per ton of."
    fix: Give the run's `mass_rate`, `production` (clinker) and `kiln_feed`, so that the rate is recomputed.
    examples:
      - {edition: current, given: {commenced: 2012-01-01, rate_per: feed}, expect: {status: WARNING, verdict: INCONCLUSIVE}}
      - {edition: current, given: {commenced: 2012-01-01, rate_per: clinker}, expect: PASS}
      - {given: {commenced: 1990-01-01, rate_per: feed}, expect: PASS}

  - id: audit.stated-basis-of-permit
    cite: The permit
    says: A reported rate that is held against a permit's limit per ton is per ton of what that limit names.
    kind: audit
    per: permit
    where:
      per_feed: given(per) and per = "feed"
    when: given(rate_per) and known(permit_rate_per_ton) and not (known(permit_throughput) and known(mass_rate))
    require: (rate_per = "feed") = per_feed
    other_reading:
      - {permit_rate_per_ton: "permit_rate_per_ton * if(per_feed, 1 / 2, 2)"}
      - {permit_rate_per_ton: "permit_rate_per_ton * if(per_feed, 1 / 1.3, 1.3)"}
    problem: "The rate is reported per ton of {rate_per}, which is not what the permit's limit is per ton of."
    fix: Give the run's `mass_rate`, `production` (clinker) and `kiln_feed`, so that the rate is recomputed.
    examples:
      - given: {type: other, rate_per: feed, permit_limits: [{pollutant: PM, limit: 0.02 lb/ton, per: clinker}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {type: other, rate_per: feed, permit_limits: [{pollutant: PM, limit: 0.02 lb/ton, per: feed}]}
        expect: {verdict: PASS}

# A newer kiln with an in-line raw mill is tested with the mill on and with it off, and the two are weighted by time.
edition: current
examples_start_from: {type: cement-kiln, commenced: 2008-06-17, modified: false, pollutant: PM, in_line_raw_mill: true}

quantities:
  raw_mill: {says: state of the in-line raw mill, choices: [on, off], group: Process}
  raw_mill_on_share: {says: share of the kiln's operating time with the raw mill on, unit: "%", most: 100 %, per: source, group: Source, sign: ton}
  mill_on_runs: {says: number of valid runs with the raw mill on, per: test, internal: true, sign: non}
  mill_off_runs: {says: number of valid runs with the raw mill off, per: test, internal: true, sign: noff}
  run_weight: {says: run's weight in the mean, unit: "%", internal: true, sign: w}

ranges:
  raw_mill_on_share: {possible: [over 1 %, 100 %], or_zero: true, fix: A fraction such as 0.85 is written 85 %.}

equations:
  - id: f.mill-on-runs
    cite: 40 CFR 60.63(c)(7)
    says: The valid runs that say that the raw mill was on are counted.
    gives: mill_on_runs
    for: cement-kiln
    formula: count(runs where counts and known(raw_mill) and raw_mill = "on")
    examples: [{given: {runs: [{raw_mill: on}, {raw_mill: on}, {raw_mill: on, excluded: Upset}, {raw_mill: off}, {}]}, expect: 2}]

  - id: f.mill-off-runs
    cite: 40 CFR 60.63(c)(7)
    says: The valid runs that say that the raw mill was off are counted.
    gives: mill_off_runs
    for: cement-kiln
    formula: count(runs where counts and known(raw_mill) and raw_mill = "off")
    examples: [{given: {runs: [{raw_mill: on}, {raw_mill: on}, {raw_mill: off, excluded: Upset}, {raw_mill: off}, {}]}, expect: 1}]

  - id: f.mill-weight
    cite: 40 CFR 60.63(c)(7)
    says: The runs with the mill on share the time that it is on, and those with it off share the rest.
    note: The paragraph asks for a time-weighted average and prints no formula. The time is taken as the kiln's operating time.
    gives: run_weight
    for: cement-kiln
    pollutant: PM
    when: newer_cement_unit and mill_on_runs > 0 and mill_off_runs > 0
    formula: if(raw_mill = "on", raw_mill_on_share / mill_on_runs, (1 - raw_mill_on_share) / mill_off_runs)
    examples:
      - {given: {raw_mill_on_share: 90 %, runs: [{raw_mill: on}, {raw_mill: on}, {raw_mill: on}, {raw_mill: off}]}, expect: 30.0 %}
      - {given: {raw_mill_on_share: 90 %, runs: [{raw_mill: off}, {raw_mill: off}, {raw_mill: on}]}, expect: 5.00 %}
      - {given: {raw_mill_on_share: 90 %, raw_mill: on}, expect: nothing}
      - {given: {raw_mill_on_share: 90 %, raw_mill: off}, expect: nothing}

checks:
  - id: f.mill-on-and-off
    cite: 40 CFR 60.63(c)(7)
    says: A kiln with an in-line raw mill is tested with three runs with the mill on and three with it off, weighted by time.
    note: >-
      Six runs of which even the lowest is over the limit fail under any weighting, so their states are not asked for.
      Over means by more than the 2.5% that rounding can forgive. Where the limit is open, the modified kiln's is taken.
    kind: validity
    per: test
    subpart: F
    for: cement-kiln
    pollutant: PM
    when: newer_cement_unit and not (counted_runs >= 6 and max(mill_on_runs, mill_off_runs) < counted_runs and known(over) and over)
    where:
      modified_limit: 0.07 lb/ton
      lowest: min(emission_rate_per_ton of runs where counts)
      limit: first_known(mean(emission_rate_per_ton of runs where counts) / share_of_limit, modified_limit)
      over: lowest > 102.5% * limit
      has_mill: any(known(raw_mill) of runs) or in_line_raw_mill
    quantity: raw_mill
    require: not has_mill or (mill_on_runs >= 3 and mill_off_runs >= 3 and mill_on_runs + mill_off_runs = counted_runs)
    otherwise: INCONCLUSIVE
    problem: >-
      A kiln with an in-line raw mill needs three valid runs with the mill on and three with it off, and each run must say
      which in `raw_mill`. Of {counted_runs} valid runs, {mill_on_runs} say on and {mill_off_runs} say off.
    fix: "Put all the runs in one test. Give each `raw_mill: on` or `raw_mill: off`, and the source `raw_mill_on_share`."
    examples:
      - {expect: INCONCLUSIVE}
      - {given: {in_line_raw_mill: false}, expect: PASS}
      - {given: {in_line_raw_mill: "", raw_mill: on}, expect: INCONCLUSIVE}
      - {given: {runs: [3 x: {raw_mill: on}, 3 x: {raw_mill: off}]}, expect: PASS}
      - {given: {runs: [4 x: {raw_mill: on}, 2 x: {raw_mill: off}]}, expect: INCONCLUSIVE}
      - {given: {runs: [3 x: {raw_mill: on}, 3 x: {raw_mill: off}, {}]}, expect: INCONCLUSIVE}
      - {given: {runs: [6 x: {emission_rate: 0.0205 lb/ton}]}, expect: INCONCLUSIVE}
      - {given: {runs: [6 x: {emission_rate: 0.0206 lb/ton}]}, expect: nothing}
      - {given: {runs: [5 x: {emission_rate: 0.5 lb/ton}, {emission_rate: 0.01 lb/ton}]}, expect: INCONCLUSIVE}
      - {given: {modified: "", runs: [6 x: {emission_rate: 0.07 lb/ton}]}, expect: INCONCLUSIVE}
      - {given: {modified: "", runs: [6 x: {emission_rate: 0.072 lb/ton}]}, expect: nothing}

  - id: f.mill-share
    cite: 40 CFR 60.63(c)(7)
    says: The weighting needs the share of the time that the raw mill is on, unless both states pass or both fail.
    kind: validity
    per: test
    subpart: F
    for: cement-kiln
    pollutant: PM
    when: newer_cement_unit and mill_on_runs >= 3 and mill_off_runs >= 3 and not (known(settled) and settled)
    where:
      limit: mean(emission_rate_per_ton of runs where counts) / share_of_limit
      with_mill: mean(emission_rate_per_ton of runs where counts and raw_mill = "on")
      without_mill: mean(emission_rate_per_ton of runs where counts and raw_mill = "off")
      settled: max(with_mill, without_mill) <= limit or min(with_mill, without_mill) > 102.5% * limit
    quantity: raw_mill_on_share
    at_least: 0 %
    if_missing: INCONCLUSIVE
    examples:
      - given: {runs: [3 x: {raw_mill: on, emission_rate: 0.01 lb/ton}, 3 x: {raw_mill: off, emission_rate: 0.021 lb/ton}]}
        expect: {status: INCONCLUSIVE, missing: [raw_mill_on_share]}
      - given: {raw_mill_on_share: 0 %, runs: [3 x: {raw_mill: on, emission_rate: 0.0205 lb/ton}, 3 x: {raw_mill: off, emission_rate: 0.03 lb/ton}]}
        expect: PASS
      - given: {runs: [3 x: {raw_mill: on, emission_rate: 0.01 lb/ton}, 3 x: {raw_mill: off, emission_rate: 0.02 lb/ton}]}
        expect: nothing

# A run whose gas is unlike the others' may not have sampled the stack, and would pull the mean down.
examples_start_from: {type: other}

quantities:
  median_o2: {says: median of the runs' O2, unit: "%", per: test, internal: true}
  median_flow: {says: median of the runs' flows, unit: [dscfm, dscm/min], per: test, internal: true}

equations:
  - id: audit.median-o2
    cite: Review practice, not law
    says: The runs' O2 readings are compared with their median.
    gives: median_o2
    formula: median(o2 of runs where known(o2))
    examples: [{given: {runs: [{o2: 5 %}, {o2: 20.8 %}, {o2: 5.1 %}]}, expect: 5.10 %}]

  - id: audit.median-flow
    cite: Review practice, not law
    says: The runs' flows are compared with their median.
    gives: median_flow
    formula: median(flow of runs where known(flow))
    examples: [{given: {runs: [{flow: 100 dscfm}, {flow: 6000 dscfm}, {flow: 110 dscfm}]}, expect: 110 dscfm}]

checks:
  - id: audit.air-run
    cite: Review practice, not law
    says: No run's O2 is that of air while the other runs' is well under it.
    kind: audit
    where: {airlike: 20.3 %, unlike_air: 18.8 %}
    when: median_o2 < unlike_air
    quantity: o2
    require: o2 < airlike
    blocks_pass: true
    problem: "The O2 of {o2} is nearly that of air, and the runs' median is {median_o2}, so the run may not have sampled the stack."
    fix: Correct `o2`. If the train drew air, give the reason under `excluded`, and repeat the run.
    examples:
      - {given: {runs: [{o2: 18.7 %}, {o2: 20.3 %}, {o2: 18.7 %}]}, expect: WARNING}
      - {given: {runs: [{o2: 5 %}, {o2: 20.2 %}, {o2: 5.1 %}]}, expect: PASS}
      - {given: {runs: [{o2: 18.8 %}, {o2: 20.8 %}, {o2: 18.8 %}]}, expect: nothing}

  - id: audit.flow-outlier
    cite: Review practice, not law
    says: A run's flow is within a factor of two of the other runs'.
    kind: audit
    quantity: flow
    at_least: median_flow / 2
    at_most: median_flow * 2
    # Half the others' flow is a low load. A tenth of it is a slipped digit or a blocked pitot.
    other_reading:
      flow: if(flow < median_flow / 10, median_flow, flow)
      mass_rate: if(flow < median_flow / 10 and given(mass_rate) and mass_rate = reported(mass_rate), mass_rate * median_flow / flow, mass_rate)
    fail_stays: true
    problem: "The flow of {flow} is far from the runs' median of {median_flow}."
    fix: Check its unit. A flow per hour typed as per minute is 60 times too large.
    examples:
      - {given: {runs: [{flow: 200 dscfm}, {flow: 100 dscfm}, {flow: 50 dscfm}]}, expect: PASS}
      - {given: {runs: [{flow: 6000 dscfm}, {flow: 100 dscfm}, {flow: 110 dscfm}]}, expect: WARNING}

  - id: audit.older-runs
    cite: Review practice, not law
    says: A test with runs to spare has none from more than 30 days before its last, which would be another test's.
    kind: audit
    per: test
    where: {longest: 30 day}
    when: counted_runs > runs_needed and last_day > first_day + longest
    require: count(runs where counts and known(date) and date + longest < last_day) = 0
    blocks_pass: true
    problem: "The mean takes in runs from {first_day} to {last_day}, so an earlier test may hide a later one."
    fix: Give each test's runs under a test of their own.
    examples:
      - {given: {runs: [{date: 2025-05-01}, 3 x: {date: 2025-06-01}]}, expect: WARNING}
      - {given: {runs: [{date: 2025-05-01}, 3 x: {date: 2025-05-31}]}, expect: nothing}

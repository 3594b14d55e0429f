edition: current
examples_start_from: {type: cement-kiln, commenced: 2008-06-17, modified: false, pollutant: PM}

equations:
  - id: f.next-test.pm
    cite: 40 CFR 60.63(c)
    says: A kiln or cooler with a PM limit per ton of clinker is tested each year.
    gives: months_to_next_test
    subpart: F
    for: [cement-kiln, clinker-cooler]
    pollutant: PM
    when: newer_cement_unit
    formula: 12
    examples:
      - {expect: 12}
      - {given: {commenced: 2008-06-16}, expect: nothing}

  - id: f.days-to-report
    cite: 40 CFR 60.64(d)
    says: A test's results are filed within 60 days of its end.
    gives: days_to_report
    subpart: F
    where: {allowed: 60 day}
    formula: allowed
    examples: [{expect: 60 day}]

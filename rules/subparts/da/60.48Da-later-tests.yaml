# An equation's note is shown beside its due date.
edition: current
examples_start_from: {heat_input_capacity: 5000 MMBtu/hr, electric_utility: true, commenced: 2008-04-01, modified: false, fuels: {bituminous: 100 %}}

equations:
  - id: da.next-test.pm
    cite: 40 CFR 60.48Da(o)(1)
    says: A unit begun from 1 March 2005 to 3 May 2011, or modified since, that has no PM monitor is tested for PM every 12 calendar months.
    note: The rule counts from the day that the last test was due. This date counts from the day that it was made. A unit that meets only the limit per MWh of 60.42Da(c)(1) is free of this.
    gives: months_to_next_test
    subpart: Da
    pollutant: PM
    when: (da_period = "2005-to-2011" or (da_period = "from-2011" and da_change = "modified")) and not ("PM" in monitors)
    formula: 12
    examples:
      - {given: {monitors: [opacity]}, expect: 12}
      - {given: {monitors: [PM]}, expect: nothing}
      - {given: {monitors: [opacity], commenced: 2005-02-28}, expect: nothing}
      - {given: {monitors: [opacity], commenced: 2011-05-04}, expect: nothing}
      - {given: {monitors: [opacity], commenced: 2011-05-04, modified: true}, expect: 12}

# An equation's note is shown beside its due date.
edition: current
examples_start_from:
  {type: engine, commenced: 2015-07-01, modified: false, manufactured: 2015-06-01, power_capacity: 501 hp, emergency: false,
   certified: false, source_fuels: [natural-gas]}

equations:
  - id: jjjj.next-test
    cite: 40 CFR 60.4243(b)(2)(ii)
    says: An engine of over 500 hp that is not certified is tested every 8,760 hours or 3 years, whichever comes first.
    note: The test is due sooner if the engine runs 8,760 hours first, which takes one year if it never stops.
    gives: months_to_next_test
    subpart: JJJJ
    pollutant: [NOx, CO, VOC]
    where: {large: 500 hp}
    when: power_capacity > large and not certified
    formula: 36
    examples:
      - {expect: 36}
      - {given: {power_capacity: 500 hp}, expect: nothing}
      - {given: {certified: true}, expect: nothing}

  - id: jjjj.next-test.by-hours
    cite: 40 CFR 60.4243(b)(2)(ii)
    says: Such an engine's 8,760 hours run out at the rate of its yearly hours of operation.
    note: This is when 8,760 hours run out if the engine runs evenly at its `operating_hours`. Its hour meter decides.
    gives: days_to_next_test
    subpart: JJJJ
    pollutant: [NOx, CO, VOC]
    where: {large: 500 hp, nonstop: 8760 hr/yr, whole_year: 365 day}
    when: power_capacity > large and not certified and known(operating_hours)
    formula: whole_year * (nonstop / operating_hours)
    examples:
      - {given: {operating_hours: 8760 hr/yr}, expect: 365 day}
      - {given: {operating_hours: 4380 hr/yr}, expect: 730 day}
      - {expect: nothing}
      - {given: {operating_hours: 8760 hr/yr, power_capacity: 500 hp}, expect: nothing}
      - {given: {operating_hours: 8760 hr/yr, certified: true}, expect: nothing}

  - id: jjjj.days-to-report
    cite: 40 CFR 60.4245(d)
    says: A test's report is due within 60 days of the test, unless the engine is certified.
    gives: days_to_report
    subpart: JJJJ
    pollutant: [NOx, CO, VOC]
    where: {allowed: 60 day}
    when: not (given(certified) and certified)
    formula: allowed
    examples:
      - {expect: 60 day}
      - {given: {certified: true}, expect: nothing}

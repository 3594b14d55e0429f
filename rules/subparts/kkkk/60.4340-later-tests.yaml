# An equation's note is shown beside its due date.
edition: current
examples_start_from: {commenced: 2012-05-01, heat_input_capacity: 45 MMBtu/hr, fuels: [natural-gas], monitors: [O2]}

quantities:
  nox_parameters_monitored: {says: "turbine's water or steam injection, or other NOx parameters, are monitored in place of yearly tests", kind: flag, per: source, group: Source}

equations:
  - id: kkkk.next-test.nox
    cite: 40 CFR 60.4340(a) and 60.4400(a)
    says: Without monitoring, NOx is tested within 14 calendar months of the last test, or 26 if that found no more than 75% of the limit.
    note: A turbine with a NOx monitor or with `nox_parameters_monitored` is free of this, and an idle one may have more time.
    gives: months_to_next_test
    subpart: KKKK
    pollutant: NOx
    when: not ("NOx" in monitors) and not (known(nox_parameters_monitored) and nox_parameters_monitored)
    formula: if(known(judged_share) and judged_share <= 75%, 26, 14)
    examples:
      - {expect: 14}
      - {given: {judged_share: 75 %}, expect: 26}
      - {given: {judged_share: 75.1 %}, expect: 14}
      - {given: {monitors: [NOx, O2]}, expect: nothing}
      - {given: {nox_parameters_monitored: true}, expect: nothing}

  - id: kkkk.next-test.so2
    cite: 40 CFR 60.4415(a)
    says: SO2 is tested within 14 calendar months of the last test, unless the fuel's sulfur is monitored.
    note: A sample of the fuel, or the sulfur in its contract, counts as a test.
    unverified: that monitoring the fuel's sulfur takes the place of the yearly test of 60.4415(a)
    gives: months_to_next_test
    subpart: KKKK
    pollutant: SO2
    when: not fuel_sulfur_monitored
    formula: 14
    examples:
      - {given: {fuel_sulfur_monitored: false}, expect: 14}
      - {given: {fuel_sulfur_monitored: true}, expect: nothing}

  - id: kkkk.days-to-report
    cite: 40 CFR 60.4375(b)
    says: Where NOx is tested each year for want of monitoring, the report is due within 60 days of the test.
    gives: days_to_report
    subpart: KKKK
    pollutant: NOx
    where: {allowed: 60 day}
    when: not (known(monitors) and "NOx" in monitors) and not (known(nox_parameters_monitored) and nox_parameters_monitored)
    formula: allowed
    examples:
      - {expect: 60 day}
      - {given: {monitors: [NOx, O2]}, expect: nothing}
      - {given: {nox_parameters_monitored: true}, expect: nothing}

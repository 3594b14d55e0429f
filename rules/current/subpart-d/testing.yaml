examples_start_from: {commenced: 1974-03-01, heat_input_capacity: 1800 MMBtu/hr, fuels: {bituminous: 100 %}}

checks:
  - id: d.methods
    cite: 40 CFR 60.46(b) and (d)
    says: PM is measured by Method 5, 5B or 17; SO2 by 6, 6A, 6C or the Method 8 train; NOx by 7, 7A, 7C, 7D or 7E.
    kind: validity
    per: test
    subpart: D
    pollutant: [PM, SO2, NOx]
    quantity: method
    require: >-
      if(pollutant = "PM", method in ("5", "5B", "17"),
      if(pollutant = "SO2", method in ("6", "6A", "6C", "8"), method in ("7", "7A", "7C", "7D", "7E")))
    problem: "Subpart D does not name Method {method} for {pollutant}."
    fix: If the agency approved it, cite that under `approvals`.
    examples:
      - {given: {pollutant: PM, method: 17}, expect: PASS}
      - {given: {pollutant: SO2, method: 6C}, expect: PASS}
      - {given: {pollutant: NOx, method: 7E}, expect: PASS}
      - {given: {pollutant: NOx, method: 7B}, expect: FAIL}

  - id: d.pm.method-5b
    cite: 40 CFR 60.46(b)(2)
    says: Method 5B, which leaves out sulfuric acid, is for use after a wet scrubber.
    kind: validity
    per: test
    subpart: D
    pollutant: PM
    when: known(method) and method = "5B"
    quantity: method
    require: wet_scrubber
    problem: Method 5B is for use after a wet scrubber, and this unit has none.
    examples:
      - {given: {method: 5B, wet_scrubber: true}, expect: PASS}
      - {given: {method: 5B, wet_scrubber: false}, expect: FAIL}

  - id: d.pm.method-17
    cite: 40 CFR 60.46(d)(2)
    says: Method 17 may be used only where the stack is at 320 °F or less.
    kind: validity
    subpart: D
    pollutant: PM
    when: known(method) and method = "17"
    quantity: stack_temperature
    at_most: [320 °F, 160 °C]
    examples:
      - {given: {method: 17, stack_temperature: 320 °F}, expect: PASS}
      - {given: {method: 17, stack_temperature: 321 °F}, expect: FAIL}
      - {given: {method: 17, stack_temperature: 161 °C}, expect: FAIL}

  - id: d.pm.method-17.saturated
    cite: 40 CFR 60.46(d)(2)
    says: Method 17 may not be used after a wet scrubber where the gas is saturated.
    kind: validity
    subpart: D
    pollutant: PM
    when: known(method) and method = "17" and known(saturation_moisture)
    quantity: moisture
    require: moisture < saturation_moisture or not wet_scrubber
    problem: The gas is saturated after a wet scrubber, where Method 17 may not be used.
    examples:
      - {given: {method: 17, wet_scrubber: true, moisture: 18 %, stack_temperature: 130 °F, stack_pressure: 29.24 inHg}, expect: FAIL}
      - {given: {method: 17, wet_scrubber: true, moisture: 12 %, stack_temperature: 130 °F, stack_pressure: 29.24 inHg}, expect: PASS}

  - id: d.pm.duration
    cite: 40 CFR 60.46(b)(2)(i)
    says: A PM run, or an SO2 run on its train, lasts at least 60 minutes.
    kind: validity
    subpart: D
    pollutant: [PM, SO2]
    when: pollutant = "PM" or (known(method) and method = "8")
    quantity: duration
    at_least: 60 min
    examples:
      - {given: {duration: 60 min}, expect: PASS}
      - {given: {duration: 59 min}, expect: FAIL}

  - id: d.pm.volume
    cite: 40 CFR 60.46(b)(2)(i)
    says: A PM run, or an SO2 run on its train, samples at least 30 dry standard cubic feet.
    kind: validity
    subpart: D
    pollutant: [PM, SO2]
    when: pollutant = "PM" or (known(method) and method = "8")
    quantity: sample_volume
    at_least: [30 dscf, 0.85 dscm]
    examples:
      - {given: {sample_volume: 30 dscf}, expect: PASS}
      - {given: {sample_volume: 0.85 dscm}, expect: PASS}
      - {given: {sample_volume: 29.9 dscf}, expect: FAIL}

  - id: d.pm.filter-temperature
    cite: 40 CFR 60.46(b)(2)(i)
    says: The probe and filter are held at 320 ± 25 °F, not at Method 5's usual 248 °F.
    kind: validity
    subpart: D
    pollutant: PM
    when: not (known(method) and method = "17")
    quantity: filter_temperature
    at_least: [295 °F, 146 °C]
    at_most: [345 °F, 174 °C]
    examples:
      - {given: {filter_temperature: 295 °F}, expect: PASS}
      - {given: {filter_temperature: 146 °C}, expect: PASS}
      - {given: {filter_temperature: 345 °F}, expect: PASS}
      - {given: {filter_temperature: 346 °F}, expect: FAIL}
      - {given: {filter_temperature: 175 °C}, expect: FAIL}

  - id: d.nox.duration
    cite: 40 CFR 60.46(d)(5)
    says: A NOx run by Method 7C, 7D or 7E lasts at least an hour.
    kind: validity
    subpart: D
    pollutant: NOx
    method: [7C, 7D, 7E]
    quantity: duration
    at_least: 60 min
    examples:
      - {given: {duration: 60 min}, expect: PASS}
      - {given: {duration: 59 min}, expect: FAIL}

  - id: d.monitor.opacity
    cite: 40 CFR 60.45(a) and (b)
    says: The unit must have an opacity monitor, unless it burns only clean fuel or uses an alternative of 60.45(b).
    kind: procedure
    per: source
    subpart: D
    where:
      gas_only: count(source_fuels) > 0 and all(fuel = "natural-gas" of source_fuels)
    quantity: monitors
    require: '"opacity" in monitors or "PM" in monitors or "PM-CPMS" in monitors or gas_only or given(opacity_monitor_alternative)'
    fix: If an alternative applies, name its paragraph in `opacity_monitor_alternative`.
    examples:
      - {given: {monitors: [opacity]}, expect: PASS}
      - {given: {monitors: [NOx], source_fuels: [natural-gas]}, expect: PASS}
      - {given: {monitors: [NOx]}, expect: FAIL}
      - {expect: NOT_CHECKED}

  - id: d.monitor.so2
    cite: 40 CFR 60.45(a), (b)(1) and (b)(2)
    says: The unit must have an SO2 monitor, unless it has no scrubber and tracks the sulfur in its fuel.
    kind: procedure
    per: source
    subpart: D
    quantity: monitors
    require: '"SO2" in monitors or (known(fuel_sulfur_monitored) and fuel_sulfur_monitored and not wet_scrubber)'
    fix: If the fuel's sulfur is tracked, give `fuel_sulfur_monitored` and `wet_scrubber`.
    examples:
      - {given: {monitors: [SO2]}, expect: PASS}
      - {given: {monitors: [NOx], fuel_sulfur_monitored: true, wet_scrubber: false}, expect: PASS}
      - {given: {monitors: [NOx], fuel_sulfur_monitored: true, wet_scrubber: true}, expect: FAIL}

  - id: d.monitor.nox
    cite: 40 CFR 60.45(a) and (b)(3)
    says: The unit must have a NOx monitor, unless its initial test was under 70% of the limit.
    kind: procedure
    per: source
    subpart: D
    note: The paragraph does not address exactly 70%. On the initial test itself the year to install one has not run.
    when: count(tests where pollutant = "NOx" and known(initial) and initial) = 0
    quantity: monitors
    require: '"NOx" in monitors or initial_nox_share <= 70%'
    examples:
      - {given: {monitors: [NOx]}, expect: PASS}
      - {given: {monitors: [SO2], initial_nox_share: 70 %}, expect: PASS}
      - {given: {monitors: [SO2], initial_nox_share: 70.1 %}, expect: FAIL}
      - {given: {monitors: [SO2]}, expect: NOT_CHECKED}

  - id: d.monitor.nox.due
    cite: 40 CFR 60.45(b)(3)
    says: A unit whose initial test is not under 70% of the NOx limit has a year to install a NOx monitor.
    kind: procedure
    per: test
    subpart: D
    pollutant: NOx
    when: known(initial) and initial and not (known(monitors) and "NOx" in monitors)
    require: share_of_limit < 70%
    otherwise: WARNING
    problem: "The initial test is at {share_of_limit} of the limit, so a NOx monitor is due within a year."
    examples:
      - {given: {initial: true, emission_rate: 0.489 lb/MMBtu}, expect: PASS}
      - {given: {initial: true, emission_rate: 0.49 lb/MMBtu}, expect: WARNING}

  - id: d.monitor.diluent
    cite: 40 CFR 60.45(a)
    says: A unit with an SO2 or NOx monitor must monitor O2 or CO2 too.
    kind: procedure
    per: source
    subpart: D
    when: '"SO2" in monitors or "NOx" in monitors'
    quantity: monitors
    require: '"O2" in monitors or "CO2" in monitors'
    examples:
      - {given: {monitors: [SO2, CO2]}, expect: PASS}
      - {given: {monitors: [NOx]}, expect: FAIL}

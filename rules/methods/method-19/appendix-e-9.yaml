edition: current
examples_start_from: {pollutant: Hg, f_factor: 9154.46 dscf/MMBtu, heat_input: 10 MMBtu/hr}

equations:
  - id: e9.flow
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: Without a traverse, the flow is estimated from the heat input and the O2.
    gives: flow
    role: estimate
    # A monitor's mass alone needs no flow: `m19.monitored-per-heat-input` gives its rate.
    when: not (given(hourly) and given(mass_rate) and not given(ppm))
    # A duct burner's stack has the turbine's gas in it too.
    formula: first_known(heat_input + turbine_heat_input, heat_input) * f_factor * o2_in_air / (o2_in_air - o2)
    examples:
      - {given: {o2: 10 %}, expect: 2925.5 dscfm}
      - {given: {o2: 10 %, hourly: true, mass_rate: 1 lb/hr}, expect: nothing}
      - {given: {o2: 10 %, turbine_heat_input: 30 MMBtu/hr}, expect: 11702 dscfm}

  - id: e9.flow-at-7
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: The flow at 7% O2 follows from the heat input alone.
    gives: flow_at_7_percent_o2
    formula: heat_input * f_factor * o2_in_air / (o2_in_air - 7%)
    examples: [{expect: about 2294.2 dscfm}]

  - id: e9.concentration-at-7
    cite: Combustion Air Flow as a Surrogate for Stack Gas Flow, Appendix E-9
    says: A concentration is corrected to 7% O2 by the ratio of the oxygen used up.
    gives: concentration_at_7_percent_o2
    when: all_gas_from_fuel and o2 < o2_in_air
    formula: concentration * (o2_in_air - 7%) / (o2_in_air - o2)
    examples: [{given: {concentration: 100 µg/dscm, o2: 10 %}, expect: 127.52 µg/dscm}]

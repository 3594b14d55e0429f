# How long to sample, so that a catch at the detection limit still shows compliance.
planning: true
edition: current

quantities:
  plan_detection_limit: {says: detection limit, unit: mg, positive: true}
  plan_share: {says: share of the limit, unit: "%", positive: true, most: 100 %}
  plan_limit_per_volume: {says: limit as a concentration, unit: [gr/dscf, mg/dscm], positive: true}
  plan_limit_per_heat: {says: limit for heat input, unit: [lb/MMBtu, ng/J], positive: true}
  plan_limit_per_time: {says: limit as a mass rate, unit: [lb/hr, kg/hr], positive: true}
  plan_limit_per_product: {says: limit for production, unit: [lb/ton, kg/Mg], positive: true}
  plan_limit_o2: {says: O2 that the limit is corrected to, unit: "%"}
  plan_limit_co2: {says: CO2 that the limit is corrected to, unit: "%", positive: true, most: 100 %}
  plan_fuel: {says: fuel, choices: fuels}
  plan_f_factor: {says: F factor Fd, unit: [dscf/MMBtu, dscm/MJ], positive: true, sign: Fd}
  plan_flow: {says: dry standard flow, unit: [dscfm, dscm/min], positive: true, sign: Qsd}
  plan_dry_flow: {says: dry standard flow, unit: [dscfm, dscm/min], positive: true}
  plan_wet_flow: {says: wet standard flow, unit: [scfm, scm/min], positive: true}
  plan_actual_flow: {says: actual flow, unit: [acfm, m3/min], positive: true}
  plan_stated_velocity: {says: velocity, unit: [ft/s, m/s], positive: true}
  plan_stated_flow: {says: flow given as a dry standard flow, unit: [dscfm, dscm/min], internal: true}
  plan_duct_flow: {says: flow from the duct and its gas, unit: [dscfm, dscm/min], internal: true}
  plan_production: {says: production rate, unit: [ton/hr, Mg/hr], positive: true}
  plan_min_time: {says: least sampling time, unit: min, positive: true}
  plan_min_volume: {says: least sample volume, unit: [dscf, dscm], positive: true}
  plan_allowed: {says: limit as a concentration in the stack, unit: [gr/dscf, mg/dscm], internal: true}
  plan_detection_volume: {says: volume that the detection limit needs, unit: [dscf, dscm], internal: true}
  plan_least_volume: {says: least volume of a run, unit: [dscf, dscm], internal: true}
  plan_rate: {says: sampling rate, unit: [dscfm, dscm/min], internal: true}
  plan_least_time: {says: least time of a run, unit: min, internal: true}
  plan_point_time: {says: time at each point, unit: min, internal: true}
  plan_time: {says: planned time of a run, unit: min, internal: true}
  plan_volume: {says: planned volume of a run, unit: [dscf, dscm], internal: true}
  plan_detection_share: {says: share of the limit at the detection limit, unit: "%", internal: true}

ranges:
  plan_detection_limit: {possible: [0, 100 g], usual: [any, 50 mg]}
  plan_share: {possible: [0, 100 %], usual: [over 1 %, any], fix: A fraction such as 0.5 is written 50 %.}
  plan_f_factor: {possible: [1000 dscf/MMBtu, 100000 dscf/MMBtu], usual: [7000 dscf/MMBtu, 20000 dscf/MMBtu]}
  plan_actual_flow: {possible: [0, 40000000 acfm], usual: [any, 10000000 acfm]}
  plan_stated_velocity: {possible: [0, 1000 ft/s]}
  plan_wet_flow: {possible: [0, 20000000 scfm], usual: [any, 5000000 scfm]}
  plan_dry_flow: {possible: [0, 20000000 scfm], usual: [any, 5000000 scfm]}
  plan_min_time: {possible: [0, 30 day]}
  plan_min_volume: {possible: [0, 100000 dscf]}

constants:
  assumed_plan_share: {value: 50 %, cite: "Planning practice, not law", says: It leaves room for a short run and for blanks.}
  plan_agreement: {value: 10 %, cite: "Planning practice, not law", says: Two inputs that give one figure agree within this share.}
  plan_air_o2: {value: 20.9 %, cite: "Method 19, Eq. 19-1", says: The O2 in dry air.}

examples_start_from: {plan_detection_limit: 5 mg, plan_share: 50 %, plan_target_rate: 0.75 dscfm}

equations:
  - id: plan.allowed.concentration
    cite: The limit
    says: A limit with no correction is the concentration in the stack.
    gives: plan_allowed
    when: given(plan_limit_per_volume) and not given(plan_limit_o2) and not given(plan_limit_co2)
    formula: plan_limit_per_volume
    examples: [{given: {plan_limit_per_volume: 0.03 gr/dscf}, expect: 0.030 gr/dscf}]

  - id: plan.allowed.at-o2
    cite: Method 19, Eq. 19-1
    says: A limit at a stated O2 is brought to the stack's O2.
    gives: plan_allowed
    when: given(plan_limit_per_volume) and given(plan_limit_o2)
    formula: plan_limit_per_volume * (plan_air_o2 - o2) / (plan_air_o2 - plan_limit_o2)
    # 0.03 × 10.9 / 13.9
    examples: [{given: {plan_limit_per_volume: 0.03 gr/dscf, plan_limit_o2: 7 %, o2: 10 %}, expect: 0.023525 gr/dscf}]

  - id: plan.allowed.at-co2
    cite: 40 CFR 60.54(b)(1)
    says: A limit at a stated CO2 is brought to the stack's CO2.
    gives: plan_allowed
    when: given(plan_limit_per_volume) and given(plan_limit_co2) and not given(plan_limit_o2)
    formula: plan_limit_per_volume * co2 / plan_limit_co2
    examples: [{given: {plan_limit_per_volume: 0.08 gr/dscf, plan_limit_co2: 12 %, co2: 9 %}, expect: 0.0600 gr/dscf}]

  - id: plan.f-factor
    cite: Method 19, Table 19-2
    says: The F factor is the table's for the fuel.
    gives: plan_f_factor
    role: stand-in
    formula: table_19_2.fd[plan_fuel]
    examples: [{given: {plan_fuel: bituminous}, expect: 9780 dscf/MMBtu}]

  - id: plan.allowed.heat
    cite: Method 19, Eq. 19-1
    says: A limit for heat input is spread over the dry gas that the heat makes.
    gives: plan_allowed
    when: not given(plan_limit_per_volume) and given(plan_limit_per_heat)
    formula: plan_limit_per_heat / plan_f_factor * (plan_air_o2 - o2) / plan_air_o2
    # 0.03 / 9780 × 14.9 / 20.9 × 7000
    examples: [{given: {plan_limit_per_heat: 0.03 lb/MMBtu, plan_fuel: bituminous, o2: 6 %}, expect: 0.015308 gr/dscf}]

  - id: plan.stated-flow
    cite: Method 2
    says: A wet or an actual flow is brought to dry gas at standard conditions.
    gives: plan_stated_flow
    formula: first_known(plan_dry_flow, first_known(plan_wet_flow, K1 * plan_actual_flow * stack_pressure / stack_temperature) * (1 - moisture))
    examples:
      - {given: {plan_dry_flow: 50000 dscfm}, expect: 50000 dscfm}
      - {given: {plan_wet_flow: 50000 scfm, moisture: 10 %}, expect: 45000 dscfm}
      # 1000 × 527.67 / 759.67 × 0.9
      - {given: {plan_actual_flow: 1000 acfm, stack_pressure: 29.92 inHg, stack_temperature: 300 °F, moisture: 10 %}, expect: 625 dscfm}

  - id: plan.duct-flow
    cite: Method 2
    says: The duct's flow is at the higher velocity, where one is given beside a velocity head.
    gives: plan_duct_flow
    when: known(plan_target_rate)
    formula: flow * max(1, first_known(plan_stated_velocity / velocity, 1))
    examples:
      - {given: {flow: 1000 dscfm, velocity: 50 ft/s, plan_stated_velocity: 60 ft/s}, expect: 1200 dscfm}
      - {given: {flow: 1000 dscfm, velocity: 50 ft/s, plan_stated_velocity: 40 ft/s}, expect: 1000 dscfm}

  - id: plan.flow
    cite: Method 2
    says: The flow is the one given or the duct's. Of the two, the larger needs the larger sample.
    gives: plan_flow
    role: stand-in
    when: known(plan_detection_limit)
    formula: first_known(max(plan_stated_flow, plan_duct_flow), plan_stated_flow, plan_duct_flow)
    examples:
      - {given: {wet_flow: 50000 scfm, moisture: 10 %}, expect: 45000 dscfm}
      - {given: {flow: 45000 dscfm, plan_dry_flow: 5000 dscfm}, expect: 45000 dscfm}
      - {given: {flow: 45000 dscfm, plan_dry_flow: 60000 dscfm}, expect: 60000 dscfm}

  - id: plan.allowed.mass-rate
    cite: The limit, over the flow
    says: A limit on the mass rate, or for production, is spread over the stack's dry flow.
    gives: plan_allowed
    when: not given(plan_limit_per_volume) and not given(plan_limit_per_heat)
    formula: first_known(plan_limit_per_time, plan_limit_per_product * plan_production) / plan_flow
    examples:
      # 5 / 60 / 50000 × 7000, and the same for 2 lb/hr
      - {given: {plan_limit_per_time: 5 lb/hr, plan_flow: 50000 dscfm}, expect: 0.011667 gr/dscf}
      - {given: {plan_limit_per_product: 0.02 lb/ton, plan_production: 100 ton/hr, plan_flow: 50000 dscfm}, expect: 0.0046667 gr/dscf}

  - id: plan.detection-volume
    cite: Method 29, section 13.3
    says: The sample is large enough that a catch at the detection limit gives no more than the stated share of the limit.
    unverified: Method 29's section on in-stack detection limits
    gives: plan_detection_volume
    formula: plan_detection_limit / (plan_share * plan_allowed)
    # 0.01 gr is 0.64799 mg.
    examples: [{given: {plan_limit_per_volume: 0.01 gr/dscf}, expect: 15.432 dscf}]

  - id: plan.least-volume
    cite: The larger of the volumes needed
    says: A run collects what the detection limit needs, and any least volume that is required.
    gives: plan_least_volume
    formula: max(plan_detection_volume, first_known(plan_min_volume, 0))
    examples:
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_volume: 30 dscf}, expect: 30.000 dscf}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_volume: 15 dscf}, expect: 15.432 dscf}

  - id: plan.rate
    cite: The nozzle's rate, or else the target
    says: The train samples at its nozzle's rate, or at the target where the nozzle is not planned.
    gives: plan_rate
    note: A velocity that is given beside a velocity head, and is the lower, slows the nozzle's rate.
    when: known(plan_nozzle_rate) or not given(nozzle_diameter)
    formula: first_known(plan_nozzle_rate * min(1, first_known(plan_stated_velocity / velocity, 1)), plan_target_rate)
    examples: [{expect: 0.750 dscfm}]

  - id: plan.least-time
    cite: The longer of the times needed
    says: A run lasts until it has its volume, and for any least time that is required.
    gives: plan_least_time
    formula: max(plan_least_volume / plan_rate, first_known(plan_min_time, 0))
    examples:
      - {given: {plan_limit_per_volume: 0.01 gr/dscf}, expect: 20.576 min}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_time: 60 min}, expect: 60.000 min}

  - id: plan.point-time
    cite: Method 5, sections 8.2.4 and 8.2.5
    says: Each point gets the same time, of at least 2 minutes, rounded up to a half minute.
    gives: plan_point_time
    where: {least: 2 min, step: 0.5 min}
    formula: max(least, -floor(-plan_least_time / traverse_points / step) * step)
    examples:
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 24}, expect: 2.00 min}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 12, plan_min_volume: 45 dscf}, expect: 5.00 min}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 12, plan_min_volume: 45.01 dscf}, expect: 5.50 min}

  - id: plan.time
    cite: Method 5, section 8.2.5
    says: A run's time is that of all its points. Where they are not known, the least time is rounded up to a minute.
    gives: plan_time
    where: {step: 1 min}
    formula: first_known(plan_point_time * traverse_points, -floor(-plan_least_time / step) * step)
    examples:
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 24}, expect: 48.0 min}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf}, expect: 21.0 min}

  - id: plan.volume
    cite: The rate times the time
    says: A run's volume is its rate times its time.
    gives: plan_volume
    formula: plan_rate * plan_time
    examples: [{given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 24}, expect: 36.0 dscf}]

  - id: plan.detection-share
    cite: Method 29, section 13.3
    says: A catch at the detection limit, over the planned volume, is held against the limit.
    unverified: Method 29's section on in-stack detection limits
    gives: plan_detection_share
    formula: plan_detection_limit / plan_volume / plan_allowed
    # 5 / 36 / 0.64799
    examples: [{given: {plan_limit_per_volume: 0.01 gr/dscf, traverse_points: 24}, expect: 21.434 %}]

checks:
  - id: plan.flows-agree
    cite: Planning practice, not law
    says: The flow given agrees with the duct's size and its gas.
    kind: procedure
    require: abs(plan_stated_flow / plan_duct_flow - 1) <= plan_agreement
    otherwise: WARNING
    if_missing: nothing
    problem: "The flow given is {plan_stated_flow}, but the duct and its gas give {plan_duct_flow}."
    fix: Check both. A sample that depends on the flow is planned for the larger.
    examples:
      - {given: {flow: 1000 dscfm, plan_dry_flow: 900 dscfm}, expect: PASS}
      - {given: {flow: 1000 dscfm, plan_dry_flow: 899 dscfm}, expect: WARNING}
      - {given: {flow: 1000 dscfm, plan_dry_flow: 1101 dscfm}, expect: WARNING}

  - id: plan.velocities-agree
    cite: Planning practice, not law
    says: The velocity given agrees with the velocity head.
    kind: procedure
    require: abs(plan_stated_velocity / velocity - 1) <= plan_agreement
    otherwise: WARNING
    if_missing: nothing
    problem: "The velocity given is {plan_stated_velocity}, but the velocity head gives {velocity}."
    fix: Check both. The nozzle follows the velocity head, and the time allows for either.
    examples:
      - {given: {velocity: 50 ft/s, plan_stated_velocity: 54.9 ft/s}, expect: PASS}
      - {given: {velocity: 50 ft/s, plan_stated_velocity: 55.1 ft/s}, expect: WARNING}
      - {given: {velocity: 50 ft/s, plan_stated_velocity: 44.9 ft/s}, expect: WARNING}

  - id: plan.stack-o2
    cite: Method 19, Eq. 19-1
    says: A result can be corrected only from gas with less O2 than air.
    kind: procedure
    when: given(plan_limit_o2) or given(plan_limit_per_heat)
    quantity: o2
    require: o2 < plan_air_o2
    if_missing: nothing
    problem: This limit cannot be applied to gas with as much O2 as air.
    fix: Give the stack's O2, under 20.9 %.
    examples: [{given: {plan_limit_o2: 7 %, o2: 20.8 %}, expect: PASS}, {given: {plan_limit_o2: 7 %, o2: 20.9 %}, expect: FAIL}]

  - id: plan.stack-co2
    cite: 40 CFR 60.54(b)(1)
    says: A result can be corrected to a CO2 only from gas that has some.
    kind: procedure
    when: given(plan_limit_co2)
    quantity: co2
    require: co2 > 0%
    if_missing: nothing
    problem: This limit cannot be applied to gas with no CO2.
    fix: Give the stack's CO2.
    examples: [{given: {plan_limit_co2: 12 %, co2: 1 %}, expect: PASS}, {given: {plan_limit_co2: 12 %, co2: 0 %}, expect: FAIL}]

  - id: plan.limit-o2
    cite: Method 19, Eq. 19-1
    says: A limit is corrected to less O2 than air has.
    kind: procedure
    quantity: plan_limit_o2
    require: plan_limit_o2 < plan_air_o2
    if_missing: nothing
    problem: No limit is corrected to as much O2 as air has.
    fix: Give a level under 20.9 %.
    examples: [{given: {plan_limit_o2: 20.8 %}, expect: PASS}, {given: {plan_limit_o2: 20.9 %}, expect: FAIL}]

  - id: plan.slow-run
    cite: Method 5, section 12.11.3
    says: A run at the lowest valid isokinetic rate still collects its least volume.
    kind: procedure
    require: 90% * plan_volume >= plan_least_volume
    otherwise: WARNING
    if_missing: nothing
    problem: A run at 90 % isokinetic, which is still valid, would fall short of the least volume.
    fix: Add time, or watch the meter and sample on.
    examples:
      # 60 minutes give 45 dscf, and 90% of that is 40.5.
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_time: 60 min, plan_min_volume: 40.5 dscf}, expect: PASS}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_time: 60 min, plan_min_volume: 40.6 dscf}, expect: WARNING}

  - id: plan.long-run
    cite: Planning practice, not law
    says: A run fits into a working day.
    kind: procedure
    where: {longest: 8 hr}
    require: plan_time <= longest
    otherwise: WARNING
    if_missing: nothing
    problem: "A run would last over {longest}."
    fix: Check the units of the limit, or look for a lower detection limit or a higher sampling rate.
    examples:
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_time: 480 min}, expect: PASS}
      - {given: {plan_limit_per_volume: 0.01 gr/dscf, plan_min_time: 481 min}, expect: WARNING}

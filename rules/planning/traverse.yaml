# What `plan` and `points` add to Method 1. A check of a report never loads a file that says `planning: true`.
planning: true

quantities:
  plan_port_depth: {says: port depth, unit: [in, cm]}
  plan_probe_mark: {says: probe mark, unit: [in, cm], per: point, internal: true}
  plan_small_duct: {says: duct is too small for Method 1, kind: flag, internal: true}

ranges:
  plan_port_depth: {possible: [0, 20 ft], usual: [any, 4 ft]}

equations:
  - id: plan.probe-mark
    cite: Planning practice, not law
    says: The probe is marked at each point's distance from the inside wall, plus the depth of the port.
    gives: plan_probe_mark
    formula: point_distance + plan_port_depth
    examples:
      # The second of six points is 14.645% of the way across.
      - {given: {stack_diameter: 120 in, traverse_points: 12, plan_port_depth: 6 in, points: [{point_number: 2}]}, expect: 23.574 in}

  - id: plan.small-duct
    cite: Method 1, section 1.2
    says: Method 1 is not for a duct under 12 inches across, or under 113 square inches.
    gives: plan_small_duct
    where: {narrowest: [12 in, 0.30 m], least_area: [113 in2, 0.071 m2]}
    formula: equivalent_diameter < narrowest or (not given(stack_diameter) and stack_length * stack_width < least_area)
    examples:
      - {given: {stack_diameter: 11.9 in}, expect: true}
      - {given: {stack_diameter: 12 in}, expect: false}
      - {given: {stack_diameter: 0.30 m}, expect: false}
      - {given: {stack_length: 10 in, stack_width: 11.3 in}, expect: true}
      - {given: {stack_length: 12 in, stack_width: 12 in}, expect: false}

checks:
  - id: plan.enough-points
    cite: {1971: "Method 1, section 2.1", current: "Method 1, section 11.2"}
    says: A traverse is planned with the points that its site needs, or at least those of the best site.
    kind: procedure
    when: known(plan_small_duct)
    where:
      least: first_known(points_needed, fewest_points)
    require: traverse_points >= least
    otherwise: WARNING
    if_missing: nothing
    problem: "{traverse_points} points are too few; this site needs at least {least}."
    fix: Plan more points.
    examples:
      - {given: {stack_diameter: 60 in, traverse_points: 12}, expect: PASS}
      - {given: {stack_diameter: 60 in, traverse_points: 11}, expect: WARNING}

  - id: plan.method-1a
    cite: Method 1A, section 1.2
    says: A duct that is too small for Method 1 is traversed by Method 1A, down to 4 inches across or 12.57 square inches.
    unverified: where Method 1A puts the pitot and the nozzle
    kind: procedure
    when: known(plan_small_duct) and plan_small_duct
    where: {narrowest: [4 in, 0.10 m], least_area: [12.57 in2, 0.0081 m2]}
    require: if(given(stack_diameter), stack_diameter < narrowest, stack_length * stack_width < least_area)
    otherwise: WARNING
    if_missing: nothing
    problem: This duct is under 12 inches (0.30 m) across, so use Method 1A.
    fix: >-
      It takes a standard pitot that is apart from the probe, at its own site downstream unless the flow is steady.
      The points here are Method 1's for one site; read Method 1A for their number.
    examples:
      - {given: {stack_diameter: 4 in}, expect: WARNING}
      - {given: {stack_length: 3 in, stack_width: 4.19 in}, expect: WARNING}
      - {given: {stack_diameter: 12 in}, expect: nothing}

  - id: plan.smallest-duct
    cite: Method 1A, section 1.2
    says: Method 1A is not for a duct under 4 inches across, or under 12.57 square inches.
    kind: procedure
    when: known(plan_small_duct) and plan_small_duct
    where: {narrowest: [4 in, 0.10 m], least_area: [12.57 in2, 0.0081 m2]}
    require: if(given(stack_diameter), stack_diameter >= narrowest, stack_length * stack_width >= least_area)
    otherwise: WARNING
    if_missing: nothing
    problem: This duct is too small for Method 1, and for Method 1A too, which stops at 4 inches (0.10 m).
    fix: Agree on a procedure with the agency.
    examples:
      - {given: {stack_diameter: 4 in}, expect: PASS}
      - {given: {stack_diameter: 3.9 in}, expect: WARNING}
      - {given: {stack_length: 3 in, stack_width: 4.19 in}, expect: PASS}
      - {given: {stack_length: 4 in, stack_width: 3.1 in}, expect: WARNING}

  - id: plan.ports
    edition: current
    cite: Method 1, section 11.1.1
    says: The ports are at least 2 diameters after a disturbance and half a diameter before the next.
    kind: procedure
    require: distance_after_disturbance >= 2 * equivalent_diameter and distance_before_disturbance >= 0.5 * equivalent_diameter
    otherwise: WARNING
    if_missing: nothing
    problem: The ports are too near a disturbance; they need 2 diameters after one and half a diameter before the next.
    fix: Move them, or qualify the site with the directional probe of section 11.5.
    examples:
      - {given: {stack_diameter: 60 in, distance_after_disturbance: 10 ft, distance_before_disturbance: 30 in}, expect: PASS}
      - {given: {stack_diameter: 60 in, distance_after_disturbance: 9.9 ft, distance_before_disturbance: 30 in}, expect: WARNING}
      - {given: {stack_diameter: 60 in, distance_after_disturbance: 10 ft, distance_before_disturbance: 29 in}, expect: WARNING}

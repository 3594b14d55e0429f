quantities:
  equivalent_diameter: {says: stack's diameter or equivalent diameter, unit: [in, m], internal: true, sign: De}
  fewest_points: {says: fewest points at any site, internal: true}
  grid_rows: {says: number of ports, internal: true}
  points_per_line: {says: number of points on each line, internal: true, sign: m}
  point_number: {says: point's number on its line, positive: true, per: point, group: Train, sign: i, also: [point]}
  point_share: {says: point's place as a share of the line, unit: "%", per: point, internal: true}
  point_distance: {says: point's distance from the inside wall, unit: [in, cm], per: point, internal: true}
  port_offset: {says: port's distance from the side wall, unit: [in, cm], per: point, internal: true}

constants:
  small_stack: {value: [24 in, 0.61 m], cite: "Method 1, section 11.2.1.1", says: A stack of this diameter or less needs fewer points.}

examples_start_from: {stack_diameter: 120 in}

equations:
  - id: m1.diameter
    cite: {1971: "Method 1, section 2.1.1", current: "Method 1, section 11.1.1"}
    says: Distances to disturbances are counted in stack diameters.
    gives: equivalent_diameter
    formula: stack_diameter
    overrides: m1.equivalent-diameter
    examples: [{expect: 120 in}]

  - id: m1.equivalent-diameter
    cite: {1971: "Method 1, Eq. 1-1", current: "Method 1, section 12.2"}
    says: A rectangular duct counts as a round one of twice its area over the sum of its sides.
    note: It is four times the area over the perimeter, as the 1971 text prints it.
    gives: equivalent_diameter
    formula: 2 * stack_length * stack_width / (stack_length + stack_width)
    examples: [{given: {stack_diameter: "", stack_length: 60 in, stack_width: 40 in}, expect: 48 in}]

  - id: m1.fewest-points
    cite: {1971: "Method 1, section 2.1.2", current: "Method 1, section 11.2.1.1"}
    says:
      1971: The best site needs 12 points.
      current: The best site needs 12 points; a stack of 24 inches or less needs 8 if round and 9 if rectangular.
    gives: fewest_points
    formula:
      1971: 12
      current: if(equivalent_diameter > small_stack, 12, if(given(stack_diameter), 8, 9))
    examples:
      - {expect: 12}
      - {given: {stack_diameter: 24 in}, expect: {1971: 12, current: 8}}
      - {given: {stack_diameter: "", stack_length: 20 in, stack_width: 20 in}, expect: {1971: 12, current: 9}}

  - id: m1.points.good-site
    cite: {1971: "Method 1, section 2.1.2", current: "Method 1, section 11.2.1.1"}
    says: A site 8 diameters after a disturbance and 2 before the next needs the fewest points.
    gives: points_needed
    when: distance_after_disturbance >= 8 * equivalent_diameter and distance_before_disturbance >= 2 * equivalent_diameter
    formula: fewest_points
    overrides: m1.points.figure
    examples:
      - {given: {distance_after_disturbance: 80 ft, distance_before_disturbance: 20 ft}, expect: 12}

  - id: m1.points.figure
    cite: Method 1, Figures 1-1 and 1-2
    says: Nearer a disturbance more points are needed, and the larger count of the two distances holds.
    note: {1971: "The 1971 figure is lost in the scan, so today's counts stand in. They are advisory.", current: The count is advisory.}
    unverified: the numbers of traverse points in Method 1's Figures 1-1 and 1-2
    gives: points_needed
    where:
      room: min(distance_after_disturbance / equivalent_diameter, 4 * distance_before_disturbance / equivalent_diameter)
      most: if(given(stack_diameter), 24, 25)
    formula: if(room >= 7, 12, if(is_isokinetic, if(room >= 6, 16, if(room >= 5, 20, most)), if(room >= 6, 12, 16)))
    examples:
      - {given: {distance_after_disturbance: 70 ft, distance_before_disturbance: 20 ft}, expect: 12}
      - {given: {distance_after_disturbance: 80 ft, distance_before_disturbance: 15 ft}, expect: 16}
      - {given: {distance_after_disturbance: 50 ft, distance_before_disturbance: 20 ft}, expect: 20}
      - {given: {distance_after_disturbance: 49 ft, distance_before_disturbance: 20 ft}, expect: 24}
      - {given: {stack_diameter: "", stack_length: 10 ft, stack_width: 10 ft, distance_after_disturbance: 30 ft, distance_before_disturbance: 20 ft}, expect: 25}
      - {given: {pollutant: NOx, method: 7, distance_after_disturbance: 60 ft, distance_before_disturbance: 20 ft}, expect: 12}
      - {given: {pollutant: NOx, method: 7, distance_after_disturbance: 30 ft, distance_before_disturbance: 20 ft}, expect: 16}

  - id: m1.point-count
    cite: Method 1
    says: The points are counted where the report lists them and gives no count.
    gives: traverse_points
    role: stand-in
    formula: sum(1 of points)
    examples: [{given: {points: [{}, {}, {}]}, expect: 3}]

  - id: m1.lines
    cite: {1971: "Method 1, section 2.2", current: "Method 1, Table 1-1"}
    says: A round stack is traversed on two diameters, and a rectangular duct on a grid as near to square as can be.
    unverified: {current: the grids for rectangular ducts in Method 1's Table 1-1}
    gives: grid_rows
    when: any(known(point_number) of points) or given(traverse_points)
    formula: if(given(stack_diameter), 2, floor(sqrt(traverse_points)))
    examples:
      - {given: {traverse_points: 12}, expect: 2}
      - {given: {stack_diameter: "", traverse_points: 20}, expect: 4}

  - id: m1.points-per-line
    cite: {1971: "Method 1, section 2.2", current: "Method 1, section 11.3"}
    says: The points are shared equally among the lines.
    gives: points_per_line
    formula: traverse_points / grid_rows
    examples: [{given: {traverse_points: 12}, expect: 6}]

  - id: m1.place.round
    cite: {1971: "Method 1, Table 1-1", current: "Method 1, section 11.3.1"}
    says: On a diameter, each point stands for an equal area of the stack.
    note: Computed, because the scanned table has slips; with 12 points on a diameter, no. 8 is at 75.0%.
    gives: point_share
    when: given(stack_diameter)
    where:
      reach: sqrt(abs(points_per_line - 2 * point_number + 1) / points_per_line)
    formula: 50% * (1 + if(2 * point_number <= points_per_line, -reach, reach))
    examples:
      - {given: {traverse_points: 12, points: [{point_number: 1}]}, expect: 4.4 %}
      - {given: {traverse_points: 12, points: [{point_number: 3}]}, expect: 29.588 %}
      - {given: {traverse_points: 24, points: [{point_number: 8}]}, expect: 75.0 %}

  - id: m1.place.rectangular
    cite: {1971: "Method 1, section 2.2.2", current: "Method 1, section 11.3.4"}
    says: In a rectangular duct, each point is at the centre of an equal rectangle.
    gives: point_share
    when: not given(stack_diameter)
    formula: (point_number - 0.5) / points_per_line
    examples:
      - {given: {stack_diameter: "", traverse_points: 12, points: [{point_number: 2}]}, expect: 37.5 %}

  - id: m1.distance
    cite: {1971: "Method 1, section 2.1.3", current: "Method 1, section 11.3"}
    says: A point that would be too near the wall is moved out to the least distance allowed.
    gives: point_distance
    where:
      line: first_known(stack_diameter, max(stack_length, stack_width))
      inch: 1.00 in
      clearance:
        1971: inch
        current: max(if(equivalent_diameter > small_stack, inch, inch / 2), first_known(nozzle_diameter, 0))
    formula: min(max(point_share * line, clearance), line - clearance)
    examples:
      - {given: {traverse_points: 12, points: [{point_number: 2}]}, expect: 17.574 in}
      - {given: {stack_diameter: 20 in, traverse_points: 24, points: [{point_number: 12}]}, expect: {1971: 19.00 in, current: 19.50 in}}

  - id: m1.port-offset
    cite: {1971: "Method 1, section 2.2.2", current: "Method 1, section 11.3.4"}
    says: A rectangular duct's ports are at the centres of equal parts of its shorter side.
    gives: port_offset
    when: point_number <= grid_rows
    formula: (point_number - 0.5) * min(stack_length, stack_width) / grid_rows
    examples:
      - {given: {stack_diameter: "", stack_length: 80 in, stack_width: 60 in, traverse_points: 12, points: [{point_number: 3}]}, expect: 50 in}

  - id: m1.yaw
    edition: current
    cite: Method 1, section 11.4.2
    says: The yaw angles are averaged without their signs, zeros included.
    gives: yaw_angle
    formula: mean(abs(yaw_angle) of points)
    examples: [{given: {points: [{yaw_angle: -10 deg}, {yaw_angle: 20 deg}, {yaw_angle: 0 deg}]}, expect: 10 deg}]

checks:
  - id: m1.fewest
    cite: {1971: "Method 1, section 2.1.2", current: "Method 1, section 11.2.1.1"}
    says: A traverse has at least the points that the best site needs.
    kind: validity
    when: is_isokinetic
    quantity: traverse_points
    at_least: first_known(fewest_points, 8)
    examples:
      - {given: {traverse_points: 12}, expect: PASS}
      - {given: {traverse_points: 11}, expect: FAIL}

  - id: m1.round-count
    cite: {1971: "Method 1, section 2.1.4", current: "Method 1, section 11.2.1.2"}
    says: A round stack's points are a multiple of 4.
    kind: validity
    when: given(stack_diameter) and is_isokinetic
    quantity: traverse_points
    require: traverse_points = 4 * floor(traverse_points / 4)
    otherwise: WARNING
    if_missing: nothing
    problem: "{traverse_points} points cannot be spread evenly over two diameters."
    examples:
      - {given: {traverse_points: 12}, expect: PASS}
      - {given: {traverse_points: 13}, expect: WARNING}

  - id: m1.enough-for-site
    cite: Method 1, Figures 1-1 and 1-2
    says: A traverse has the points that its distance from disturbances calls for.
    unverified: the numbers of traverse points in Method 1's Figures 1-1 and 1-2
    note: Method 201A takes 12 points at any site to size particles (its section 8.3.1).
    kind: validity
    when: not (known(method) and method = "201A" and pollutant in ("PM10", "PM2.5"))
    quantity: traverse_points
    at_least: points_needed
    otherwise: WARNING
    if_missing: nothing
    examples:
      - {given: {traverse_points: 20, distance_after_disturbance: 50 ft, distance_before_disturbance: 20 ft}, expect: PASS}
      - {given: {traverse_points: 16, distance_after_disturbance: 50 ft, distance_before_disturbance: 20 ft}, expect: WARNING}

  - id: m1.site
    edition: current
    cite: Method 1, sections 1.2 and 11.1.1
    says: The stack is at least 12 inches across, with ports 2 diameters after a disturbance and half a diameter before the next.
    kind: validity
    when: is_isokinetic
    where:
      smallest: [12 in, 0.30 m]
    require: >-
      equivalent_diameter >= smallest and distance_after_disturbance >= 2 * equivalent_diameter and
      distance_before_disturbance >= 0.5 * equivalent_diameter
    problem: The stack is too small for Method 1, or its ports are too near a disturbance.
    fix: If the site passed the directional probe test of section 11.5, cite that under `approvals`.
    examples:
      - {given: {stack_diameter: 12 in, distance_after_disturbance: 24 in, distance_before_disturbance: 6 in}, expect: PASS}
      - {given: {distance_after_disturbance: 19.9 ft}, expect: FAIL}
      - {given: {stack_diameter: 11.9 in}, expect: FAIL}

  - id: m1.cyclonic-flow
    edition: current
    cite: Method 1, section 11.4.2
    says: The flow is not cyclonic, with a mean yaw angle of at most 20 degrees.
    kind: validity
    when: is_isokinetic or known(yaw_angle)
    quantity: yaw_angle
    value: abs(yaw_angle)
    at_most: 20 deg
    examples:
      - {given: {yaw_angle: 20 deg}, expect: PASS}
      - {given: {yaw_angle: 20.1 deg}, expect: FAIL}

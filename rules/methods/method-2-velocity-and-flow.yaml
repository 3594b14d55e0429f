constants:
  pi: {value: 3.14159265358979, cite: Geometry, says: A circle's circumference over its diameter.}
  Kp: {value: 85.49 ft/s·√(lb/lbmol·inHg/°R/inH2O), cite: Method 2, says: The pitot tube constant.}
  M_H2O: {value: 18 lb/lbmol, cite: Method 2, says: The molecular weight of water.}
  K1:
    value: {1971: 17.71 scf·°R/ft3/inHg, current: 17.636 scf·°R/ft3/inHg}
    cite: {1971: "Method 8, Eq. 8-1", current: "Method 5, Eq. 5-1 and section 12.1"}
    says: Standard temperature over standard pressure, at 70 °F in the 1971 text and 68 °F today.
    note: {current: Worked out from the two standard values; the printed constant was not seen.}

examples_start_from: {barometric_pressure: 29.27 inHg, static_pressure: -0.4 inH2O}

equations:
  - id: m2.area.round
    cite: {1971: "Method 2, Eq. 2-3", current: Method 2}
    says: A round stack's area follows from its diameter.
    gives: stack_area
    formula: pi * (stack_diameter / 2)^2
    overrides: m2.area.rectangular
    examples: [{given: {stack_diameter: 192.0 in}, expect: 201.06 ft2}]

  - id: m2.area.rectangular
    cite: {1971: "Method 2, Eq. 2-3", current: Method 2}
    says: A rectangular duct's area is its length times its width.
    gives: stack_area
    formula: stack_length * stack_width
    examples: [{given: {stack_length: 72 in, stack_width: 48 in}, expect: 24 ft2}]

  - id: m2.stack-pressure
    cite: {1971: "Method 2, Eq. 2-2", current: Method 2}
    says: The stack's absolute pressure is the barometric pressure plus the static pressure.
    gives: stack_pressure
    formula: barometric_pressure + static_pressure
    examples: [{expect: 29.24 inHg}]

  - id: m2.mean-root
    cite: {1971: "Method 2, Eq. 2-2", current: Method 2}
    says: Velocity takes the mean of the roots of the velocity heads, not the root of their mean.
    gives: sqrt_velocity_head
    formula: mean(sqrt(velocity_head) of points)
    examples: [{given: {points: [{velocity_head: 0.25 inH2O}, {velocity_head: 1.00 inH2O}]}, expect: 0.750 √inH2O}]

  - id: m2.mean-stack-temperature
    cite: {1971: "Method 2, Eq. 2-2", current: Method 2}
    says: The stack temperature is the mean of the points'.
    gives: stack_temperature
    formula: mean(stack_temperature of points)
    examples: [{given: {points: [{stack_temperature: 300 °F}, {stack_temperature: 310 °F}]}, expect: 305.0 °F}]

  - id: m2.velocity
    cite: {1971: "Method 2, Eq. 2-2", current: Method 2}
    says: The gas velocity follows from the pitot's head and the gas's density.
    note: The 1971 print has 85.43 for the constant, a misprint.
    gives: velocity
    formula: Kp * pitot_coefficient * sqrt_velocity_head * sqrt(stack_temperature / (stack_pressure * wet_molecular_weight))
    examples:
      - given: {pitot_coefficient: 0.84, sqrt_velocity_head: 0.740 √inH2O, stack_temperature: 130 °F, wet_molecular_weight: 28.42 lb/lbmol}
        expect: 44.764 ft/s

  - id: m2.actual-flow
    cite: {1971: "Method 2, Eq. 2-3", current: Method 2}
    says: The actual flow is the velocity times the area.
    gives: actual_flow
    formula: velocity * stack_area
    examples: [{given: {velocity: 44.8 ft/s, stack_area: 201 ft2}, expect: 540288 acfm}]

  - id: m2.wet-flow
    cite: {1971: "Method 2, Eq. 2-3", current: Method 2}
    says: The flow is brought to standard temperature and pressure.
    gives: wet_flow
    formula: K1 * actual_flow * stack_pressure / stack_temperature
    examples:
      - given: {actual_flow: 540076 acfm, stack_temperature: 130 °F}
        expect: {1971: 474297 scfm, current: about 472358 scfm}

  - id: m2.flow
    cite: {1971: "Method 2, Eq. 2-3", current: Method 2}
    says: The dry flow leaves out the water.
    gives: flow
    formula: wet_flow * (1 - moisture)
    examples: [{given: {wet_flow: 472358 scfm, moisture: 15.4 %}, expect: about 399908 dscfm}]

  - id: m2.wet-weight
    cite: {1971: "Method 2, Eq. 2-2", current: Method 2}
    says: The wet gas is the dry gas and its water.
    note: The 1971 print swaps Md and Ms.
    gives: wet_molecular_weight
    formula: dry_molecular_weight * (1 - moisture) + M_H2O * moisture
    examples: [{given: {dry_molecular_weight: 30.31 lb/lbmol, moisture: 15.4 %}, expect: 28.414 lb/lbmol}]

checks:
  - id: m2.pitot-leak-check
    edition: current
    cite: Method 2, sections 8.1 and 8.3
    says: The pitot passes a leak check after the run.
    kind: validity
    when: is_isokinetic or known(sqrt_velocity_head)
    quantity: pitot_leak_check
    require: pitot_leak_check
    problem: The pitot failed its leak check.
    examples:
      - {given: {pitot_leak_check: true}, expect: PASS}
      - {given: {pitot_leak_check: false}, expect: FAIL}

  - id: m2.pitot-coefficient
    edition: current
    cite: Method 2, sections 6.7 and 10.1
    says: A pitot's coefficient is the baseline 0.84 for Type S or 0.99 for a standard tube, unless it was calibrated.
    kind: audit
    when: not (known(pitot_calibrated) and pitot_calibrated)
    where: {baseline: 0.84}
    quantity: pitot_coefficient
    at_least: baseline
    at_most: 1.00
    other_reading: {pitot_coefficient: "max(pitot_coefficient, baseline)"}
    fix: "Look for the wind tunnel calibration that gives this coefficient, and then give `pitot_calibrated: true`."
    examples:
      - {given: {pitot_coefficient: 0.78, pitot_calibrated: true}, expect: nothing}
      # The velocity is 41.6 ft/s, and 44.8 at the baseline: 9.7 lb/hr, and 10.5.
      - given:
          {permit_limits: [{pollutant: PM, limit: 10.0 lb/hr}], pitot_coefficient: 0.78, sqrt_velocity_head: 0.740 √inH2O, stack_temperature: 130 °F,
           wet_molecular_weight: 28.42 lb/lbmol, stack_area: 201 ft2, moisture: 15.4 %, concentration: 4.37e-7 lb/dscf}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {given: {pitot_coefficient: 0.84}, expect: PASS}
      - {given: {pitot_coefficient: 1.00}, expect: PASS}
      - {given: {pitot_coefficient: 0.835}, expect: WARNING}

  - id: m2.low-head
    edition: current
    cite: Method 2, section 6.2
    says: A mean velocity head under 0.05 inches of water needs a finer gauge.
    kind: audit
    quantity: velocity_head
    value: mean(velocity_head of points)
    at_least: [0.05 inH2O, 1.27 mmH2O]
    fix: Confirm that a finer gauge was used.
    examples:
      - {given: {points: [{velocity_head: 0.05 inH2O}]}, expect: PASS}
      - {given: {points: [{velocity_head: 0.0499 inH2O}]}, expect: WARNING}

# Where a train with a sizing head departs from Method 5.
quantities:
  points_outside: {says: number of points outside the isokinetic range, group: Train, sign: nout}
  leak_holds: {says: leak check passes, kind: flag, internal: true}

ranges:
  points_outside: {possible: [0, 10000]}

examples_start_from: {pollutant: PM10, method: 201A}

equations:
  - id: m5.leak.holds
    cite: Method 5, section 8.4.4; Method 201A, section 8.7.5.2; Method 202, section 8.5.2
    says: A leak check passes at 0.020 cfm or 4% of the sampling rate, whichever is less.
    gives: leak_holds
    formula: leak_rate <= highest_leak and (leak_rate = 0 or leak_rate <= 4% * meter_volume / duration)
    examples:
      - {given: {leak_rate: 0.020 cfm, meter_volume: 60 ft3, duration: 120 min}, expect: true}
      - {given: {leak_rate: 0.0201 cfm}, expect: false}

checks:
  - id: m201a.isokinetic
    cite: Method 201A, section 8.3.4(b)
    says: The isokinetic rate of a train with a sizing head is from 80% to 120%.
    note: For PM of all sizes, section 1.6 keeps Method 5's range.
    kind: validity
    pollutant: [PM10, PM2.5]
    method: 201A
    quantity: isokinetic
    at_least: 80 %
    at_most: 120 %
    fix: Repeat the run, or cite the agency's acceptance of it under `approvals`.
    examples:
      - {given: {isokinetic: 80 %}, expect: PASS}
      - {given: {isokinetic: 120 %}, expect: PASS}
      - {given: {isokinetic: 79.9 %}, expect: FAIL}
      - {given: {isokinetic: 120.1 %}, expect: FAIL}
      - {given: {pollutant: PM, isokinetic: 85 %}, expect: nothing}

  - id: m201a.points-outside
    cite: Method 201A, section 8.3.4(b)
    says: At most 21% of the points, which is 2 of 12 or 5 of 24, are outside the isokinetic range.
    kind: validity
    method: 201A
    quantity: points_outside
    at_most: floor(21% * first_known(traverse_points, 12))
    examples:
      - {given: {points_outside: 2, traverse_points: 12}, expect: PASS}
      - {given: {points_outside: 3}, expect: FAIL}
      - {given: {points_outside: 5, traverse_points: 24}, expect: PASS}
      - {given: {points_outside: 6, traverse_points: 24}, expect: FAIL}

  - id: m201a.nozzle-range
    cite: Method 201A, section 8.5.5(b)
    says: The nozzle's range of velocity heads misses at most 8% of the points for PM10, and 16% for PM2.5 alone.
    note: It is stricter than section 8.3.4(b) and is about choosing a nozzle, so the run is kept.
    kind: validity
    method: 201A
    quantity: points_outside
    at_most: floor(if(pollutant = "PM2.5", 16%, 8%) * first_known(traverse_points, 12) + 0.5)
    otherwise: WARNING
    if_missing: nothing
    examples:
      - {given: {points_outside: 1}, expect: PASS}
      - {given: {points_outside: 2}, expect: WARNING}
      - {given: {pollutant: PM2.5, points_outside: 2}, expect: PASS}
      - {given: {pollutant: PM2.5, points_outside: 3}, expect: WARNING}

  - id: m201a.leak
    cite: Method 201A, section 8.7.5.2
    says: The train leaks no more than 0.020 cfm or 4% of the sampling rate, whichever is less. A leak cannot be corrected for.
    kind: validity
    method: 201A
    quantity: leak_rate
    require: leak_holds
    problem: "The train leaked {leak_rate}, more than the lesser of 0.020 cfm and 4% of the sampling rate."
    examples:
      - {given: {leak_rate: 0.016 cfm, meter_volume: 48 ft3, duration: 120 min}, expect: PASS}
      - {given: {leak_rate: 0.0161 cfm, meter_volume: 48 ft3, duration: 120 min}, expect: FAIL}

  - id: m201a.droplets
    cite: Method 201A, section 1.5
    says: Particles cannot be sized in gas that carries water droplets.
    kind: validity
    method: 201A
    where: {caught: "first_known(measured_moisture, reported(moisture))"}
    quantity: moisture
    require: caught <= saturation_moisture
    if_missing: nothing
    problem: "The moisture of {caught} is over the {saturation_moisture} of saturation, so the gas carries droplets."
    fix: Test a wet stack by Method 5.
    examples:
      - {given: {moisture: 15 %, stack_temperature: 130 °F, stack_pressure: 29.24 inHg}, expect: PASS}
      - {given: {moisture: 16 %, stack_temperature: 130 °F, stack_pressure: 29.24 inHg}, expect: FAIL}

  - id: m201a.blockage
    cite: Method 201A, sections 8.3.2.2 and 8.7.2.3
    says: A head with both cyclones blocks too much of a stack under 26.5 inches across.
    note: >-
      A duct that is not round is held to the area of that circle. The PM2.5 cyclone alone also has a catch in front of it, so
      in a test of PM2.5 a coarse fraction does not show a second cyclone.
    kind: validity
    method: 201A
    when: >-
      if(pollutant = "PM2.5", given(pm10_cut_size) or (coarse and first_known(oversize_mass, 0) > 0), given(pm25_cut_size) or coarse)
    where: {narrowest: 26.5 in, coarse: "first_known(coarse_mass, 0) > 0"}
    quantity: stack_diameter
    require: stack_area >= pi * (narrowest / 2)^2
    if_missing: nothing
    problem: The stack is under 26.5 inches across, too small for a head with both cyclones.
    examples:
      - {given: {coarse_mass: 3 mg, stack_diameter: 26.5 in}, expect: PASS}
      - {given: {coarse_mass: 3 mg, stack_diameter: 26.4 in}, expect: FAIL}
      - {given: {stack_diameter: 26.4 in}, expect: nothing}
      - {given: {pm25_cut_size: 2.4 µm, stack_diameter: 26.4 in}, expect: FAIL}
      - {given: {pollutant: PM2.5, coarse_mass: 3 mg, stack_diameter: 26.4 in}, expect: nothing}
      - {given: {pollutant: PM2.5, coarse_mass: 3 mg, oversize_mass: 5 mg, stack_diameter: 26.4 in}, expect: FAIL}
      - {given: {pollutant: PM2.5, pm10_cut_size: 10 µm, stack_diameter: 26.4 in}, expect: FAIL}

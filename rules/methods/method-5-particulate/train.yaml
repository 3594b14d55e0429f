# Method 5, and the trains built on it: 5B, 8, 17, 26A, 29, 201A and 202.
quantities:
  allowed_leak_rate: {says: allowed leak rate, unit: [cfm, m3/min], internal: true, sign: La}
  corrected_meter_volume: {says: meter volume less the leak, unit: [ft3, m3], positive: true, internal: true, sign: Vm(corr)}
  lab_concentration: {says: concentration in the sample, unit: [lb/dscf, mg/dscm], per: [run, sample], internal: true, sign: Cs}

constants:
  highest_leak:
    value: {1971: 0.02 cfm, current: [0.020 cfm, 0.00057 m3/min]}
    cite: {1971: "Method 5, section 4.1.2", current: "Method 5, section 8.4.4"}
    says: The most that a train may leak.
  acetone_density:
    value: 0.79 g/ml
    cite: Acetone at room temperature
    says: The density of acetone.
  highest_blank: {value: 0.001 %, cite: "Method 5, section 7.2", says: The most of the acetone's weight that may be taken off as blank.}
  meter_drift: {value: 5 %, cite: "Method 5, section 10.3.3", says: The most that a meter's factor may move during a test.}

examples_start_from: {method: 5}

equations:
  - id: m5.meter-volume
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The meter volume is the sum of the points'.
    gives: meter_volume
    formula: sum(meter_volume of points)
    examples: [{given: {points: [{meter_volume: 3.1 ft3}, {meter_volume: 2.9 ft3}]}, expect: 6.0 ft3}]

  - id: m5.duration
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The sampling time is the sum of the points'.
    gives: duration
    formula: sum(duration of points)
    examples: [{given: {points: [{duration: 5 min}, {duration: 5 min}]}, expect: 10 min}]

  - id: m5.mean-meter-temperature
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The meter temperature is the mean of the points'.
    gives: meter_temperature
    formula: mean(meter_temperature of points)
    examples: [{given: {points: [{meter_temperature: 80 °F}, {meter_temperature: 90 °F}]}, expect: 85.0 °F}]

  - id: m5.mean-orifice-pressure
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The orifice pressure is the mean of the points'.
    gives: orifice_pressure
    formula: mean(orifice_pressure of points)
    examples: [{given: {points: [{orifice_pressure: 1.0 inH2O}, {orifice_pressure: 1.4 inH2O}]}, expect: 1.20 inH2O}]

  - id: m5.mean-filter-temperature
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The filter temperature is the mean of the points'.
    gives: filter_temperature
    formula: mean(filter_temperature of points where known(filter_temperature))
    examples: [{given: {points: [{filter_temperature: 240 °F}, {filter_temperature: 250 °F}]}, expect: 245.0 °F}]

  - id: m5.mean-probe-temperature
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The probe temperature is the mean of the points'.
    gives: probe_temperature
    formula: mean(probe_temperature of points where known(probe_temperature))
    examples: [{given: {points: [{probe_temperature: 240 °F}, {probe_temperature: 250 °F}]}, expect: 245.0 °F}]

  - id: m5.highest-exit-temperature
    cite: {1971: "Method 5, Figure 5-2", current: Method 5}
    says: The exit temperature is the highest of the points'.
    gives: exit_temperature
    role: stand-in
    formula: max(exit_temperature of points where known(exit_temperature))
    examples: [{given: {points: [{exit_temperature: 55 °F}, {exit_temperature: 61 °F}]}, expect: 61.0 °F}]

  - id: m5.allowed-leak
    edition: current
    cite: Method 5, section 8.4.4
    says: A train may leak 0.020 cfm or 4% of the sampling rate, whichever is less.
    gives: allowed_leak_rate
    when: known(leak_rate)
    formula: min(highest_leak, 4% * meter_volume / duration)
    examples:
      - {given: {leak_rate: 0.01 cfm, meter_volume: 72 ft3, duration: 120 min}, expect: 0.0200 cfm}
      - {given: {leak_rate: 0.01 cfm, meter_volume: 48 ft3, duration: 120 min}, expect: 0.0160 cfm}

  - id: m5.leak-correction
    edition: current
    cite: Method 5, section 12.3
    says: What leaked in above the allowed rate is taken off the meter volume.
    unverified: the form of the correction for a leak in Method 5, section 12.3
    gives: corrected_meter_volume
    when: leak_rate > allowed_leak_rate
    formula: meter_volume - (leak_rate - allowed_leak_rate) * duration
    examples: [{given: {leak_rate: 0.045 cfm, meter_volume: 72.35 ft3, duration: 120 min}, expect: 69.35 ft3}]

  - id: m5.sample-volume
    cite: {1971: "Method 8, Eq. 8-1, as Method 5's own is lost in the scan", current: "Method 5, Eq. 5-1"}
    says: The meter volume is brought to standard temperature and pressure.
    note: The meter factor is applied in both editions. Today, a factor that moved over 5% gives way to the smaller of the two.
    gives: sample_volume
    per: run
    where:
      Vm:
        1971: meter_volume
        current: if(known(leak_rate) and leak_rate > 0 and is_isokinetic and leak_rate > allowed_leak_rate, corrected_meter_volume, meter_volume)
      Y:
        1971: meter_factor
        current: >-
          if(known(meter_factor_after) and abs(meter_factor_after / meter_factor - 1) > meter_drift,
          min(meter_factor, meter_factor_after), meter_factor)
    formula: K1 * Vm * Y * (barometric_pressure + orifice_pressure) / meter_temperature
    overrides: m6.sample-volume
    examples:
      - given: {meter_volume: 55.09 ft3, meter_factor: 1.0141, barometric_pressure: 29.27 inHg, orifice_pressure: 1.26 inH2O, meter_temperature: 104 °F}
        expect: {1971: 51.54 dscf, current: about 51.33 dscf}
      - edition: current
        given: {meter_volume: 55.09 ft3, meter_factor: 1.0141, meter_factor_after: 0.95, barometric_pressure: 29.27 inHg, orifice_pressure: 1.26 inH2O, meter_temperature: 104 °F}
        expect: 48.08 dscf

  - id: m5.nozzle-area
    cite: {1971: "Method 5, Eq. 5-6", current: "Method 5, Eq. 5-8"}
    says: The nozzle's area follows from its diameter.
    gives: nozzle_area
    formula: pi * (nozzle_diameter / 2)^2
    examples: [{given: {nozzle_diameter: 0.230 in}, expect: 0.000289 ft2}]

  - id: m5.isokinetic-rate
    cite: {1971: "Method 5, Eq. 5-6", current: "Method 5, Eq. 5-8"}
    says: The isokinetic rate is the gas's speed in the nozzle over its speed in the stack.
    gives: isokinetic
    formula: stack_temperature * sample_volume / (K1 * stack_pressure * velocity * nozzle_area * duration * (1 - moisture))
    examples:
      - given: {stack_temperature: 130 °F, sample_volume: 51.33 dscf, stack_pressure: 29.24 inHg, velocity: 44.8 ft/s, nozzle_area: 0.000289 ft2, duration: 90 min, moisture: 15.4 %}
        expect: {1971: 98.82 %, current: about 99.4 %}

  - id: m5.blank
    cite: {1971: "Method 5, Figure 5-3", current: "Method 5, section 7.2"}
    says:
      1971: The acetone's own residue is taken off the rinse.
      current: The acetone's own residue is taken off the rinse, up to 0.001% of the acetone's weight.
    gives: blank_correction
    where:
      residue: max(blank_mass * rinse_volume / blank_volume, 0)
    formula: {1971: residue, current: "min(residue, highest_blank * acetone_density * rinse_volume)"}
    examples:
      - {given: {blank_mass: 1.0 mg, rinse_volume: 80 ml, blank_volume: 200 ml}, expect: 0.400 mg}
      - {given: {blank_mass: 10 mg, rinse_volume: 80 ml, blank_volume: 200 ml}, expect: {1971: 4.00 mg, current: 0.632 mg}}

  - id: m5.catch
    cite: {1971: "Method 5, Figure 5-3", current: Method 5}
    says: The filterable catch is what the filter and the rinse hold, less the blank if there is one.
    gives: catch
    per: run
    where:
      Wa:
        1971: first_known(blank_correction, 0)
        current: first_known(min(blank_correction, highest_blank * acetone_density * rinse_volume), 0)
    formula: max(filter_mass + rinse_mass - if(first_known(front_less_blank, false), 0, Wa), 0)
    examples:
      - {given: {filter_mass: 20 mg, rinse_mass: 10 mg, blank_correction: 0.4 mg, rinse_volume: 80 ml, front_less_blank: true}, expect: 30.00 mg}
      - {given: {filter_mass: 0.0244 g, rinse_mass: 0.0122 g}, expect: 0.0366 g}
      - {given: {filter_mass: 5.2 mg, rinse_mass: -0.2 mg}, expect: 5.00 mg}
      - {given: {filter_mass: 24.4 mg, rinse_mass: 12.2 mg, rinse_volume: 80 ml, blank_correction: 0.4 mg}, expect: 36.2 mg}
      - {given: {filter_mass: 24.4 mg, rinse_mass: 12.2 mg, rinse_volume: 100 ml, blank_correction: 6 mg}, expect: {1971: 30.60 mg, current: 35.81 mg}}

  - id: m5.concentration
    cite: {1971: "Method 5, Eq. 5-5; Method 7, Eq. 7-2", current: "Method 5, Eq. 5-6; likewise Methods 7, 26 and 29"}
    says: The concentration is the catch over the sample volume.
    note: >-
      The exact conversion of units is used; the 1971 print of Method 7 has 6.2e-10, a misprint of 6.2e-5. It reproduces
      a tester's worked report: 3.51 mg in 87.84 dscf is 8.81e-8 lb/dscf.
    gives: lab_concentration
    per: [run, sample]
    formula: catch / sample_volume
    examples:
      - {given: {pollutant: HCl, method: 26, catch: 3.51 mg, sample_volume: 87.84 dscf}, expect: 8.81e-8 lb/dscf}
      - {given: {pollutant: Pb, method: 29, catch: 7.15 µg, sample_volume: 68.06 dscf}, expect: 3.71 µg/dscm}

checks:
  - id: m5.isokinetic
    cite: {1971: "Method 5, section 6.8", current: "Method 5, section 12.11.3"}
    says: The isokinetic rate is from 90% to 110%.
    kind: validity
    when: is_isokinetic and not (known(method) and method = "201A" and pollutant in ("PM10", "PM2.5"))
    quantity: isokinetic
    at_least: 90 %
    at_most: 110 %
    fix: Repeat the run, or cite the agency's acceptance of it under `approvals`.
    examples:
      - {given: {isokinetic: 90 %}, expect: PASS}
      - {given: {isokinetic: 110 %}, expect: PASS}
      - {given: {isokinetic: 89.9 %}, expect: FAIL}
      - {given: {isokinetic: 110.1 %}, expect: FAIL}

  - id: m5.leak
    edition: 1971
    cite: Methods 5 and 8, section 4.1.2
    says: The train leaks no more than 0.02 cfm.
    kind: validity
    when: is_isokinetic
    quantity: leak_rate
    at_most: highest_leak
    examples:
      - {given: {leak_rate: 0.020 cfm}, expect: PASS}
      - {given: {leak_rate: 0.0201 cfm}, expect: FAIL}

  - id: m5.leak
    edition: current
    cite: Method 5, section 8.4.4
    says: The train leaks no more than 0.020 cfm or 4% of the sampling rate, whichever is less.
    kind: validity
    when: is_isokinetic and not (known(method) and method = "201A") and not condensables_judged
    quantity: leak_rate
    require: leak_holds
    otherwise: WARNING
    problem: >-
      The train leaked {leak_rate}, more than the lesser of 0.020 cfm and 4% of the sampling rate. The run is kept,
      and a recomputed sample volume has the excess taken off.
    examples:
      - {given: {leak_rate: 0.020 cfm, meter_volume: 60 ft3, duration: 120 min}, expect: PASS}
      - {given: {leak_rate: 0.0201 cfm}, expect: WARNING}
      - {given: {leak_rate: 0.0161 cfm, meter_volume: 48 ft3, duration: 120 min}, expect: WARNING}

  - id: m5.filter-temperature
    edition: current
    cite: Method 5, section 8.5
    says: The filter is held at 248 ± 25 °F, unless the subpart sets another temperature.
    kind: validity
    pollutant: [PM, PM-total, PM10, PM2.5]
    method: 5
    when: not filter_held_hot and not (under_da and pollutant = "PM")
    quantity: filter_temperature
    at_least: [223 °F, 106 °C]
    at_most: [273 °F, 134 °C]
    examples:
      - {given: {filter_temperature: 223 °F}, expect: PASS}
      - {given: {filter_temperature: 106 °C}, expect: PASS}
      - {given: {filter_temperature: 274 °F}, expect: FAIL}
      - {given: {filter_temperature: 135 °C}, expect: FAIL}

  - id: m5.filter-temperature
    edition: 1971
    cite: Method 5, section 2.1.4
    says: The filter's heater can hold at least 225 °F.
    note: The text asks this of the equipment, and a cooler filter catches more, so the run is kept.
    kind: validity
    pollutant: [PM, PM-total]
    method: 5
    quantity: filter_temperature
    at_least: 225 °F
    otherwise: WARNING
    examples:
      - {given: {filter_temperature: 225 °F}, expect: PASS}
      - {given: {filter_temperature: 224 °F}, expect: WARNING}

  - id: m5.probe-temperature
    edition: current
    cite: Method 5, section 8.5; 40 CFR 60.46(b)(2)(i)
    says: The probe is held at the filter's temperature, 248 ± 25 °F, or under Subparts D, Db and Dc 320 ± 25 °F.
    kind: validity
    pollutant: [PM, PM-total, PM10, PM2.5]
    method: [5, 5B]
    when: filter_held_hot or method = "5"
    where: {usual: 248 °F, boiler: 320 °F, leeway: 25 °R}
    quantity: probe_temperature
    at_least: if(filter_held_hot, boiler, usual) - leeway
    at_most: if(filter_held_hot or under_da, boiler, usual) + leeway
    otherwise: WARNING
    if_missing: nothing
    examples:
      - {given: {probe_temperature: 273 °F}, expect: PASS}
      - {given: {probe_temperature: 274 °F}, expect: WARNING}
      - {given: {pollutant: PM10, probe_temperature: 222 °F}, expect: WARNING}
      - {given: {type: steam-generator, commenced: 1974-03-01, heat_input_capacity: 1800 MMBtu/hr, probe_temperature: 295 °F}, expect: PASS}

  - id: m5.exit-temperature
    cite: {1971: "Method 5, section 4.1.2", current: "Method 4, section 8.1.4.1"}
    says: The gas leaves the last impinger cold, so that its water is caught.
    kind: validity
    quantity: exit_temperature
    at_most: {1971: 70 °F, current: [68 °F, 20 °C]}
    otherwise: WARNING
    if_missing: nothing
    examples:
      - {given: {exit_temperature: {1971: 70 °F, current: 68 °F}}, expect: PASS}
      - {given: {exit_temperature: {1971: 70.1 °F, current: 68.1 °F}}, expect: WARNING}

  - id: m5.time-per-point
    cite: {1971: "Method 5, section 4.1.3", current: "Method 5, section 8.2.4"}
    says: {1971: Each point is sampled for at least 5 minutes., current: Each point is sampled for at least 2 minutes.}
    kind: validity
    pollutant: {1971: [PM, PM-total]}
    when: is_isokinetic
    where:
      least: {1971: 5 min, current: 2 min}
      shortest: first_known(min(duration of points), duration / traverse_points)
    quantity: traverse_points
    require: shortest >= least
    problem: "A point was sampled for only {shortest}, and each needs {least}."
    examples:
      - {given: {duration: 60 min, traverse_points: {1971: 12, current: 30}}, expect: PASS}
      - {given: {duration: 59.9 min, traverse_points: {1971: 12, current: 30}}, expect: FAIL}

  - id: m5.equal-times
    cite: {1971: "Method 5, section 4.1.3", current: "Method 5, section 8.2.5"}
    says: Every point is sampled for the same time, but for Method 201A, whose times follow the velocity.
    kind: validity
    when: not (known(method) and method = "201A")
    require: min(duration of points) = max(duration of points)
    otherwise: WARNING
    if_missing: nothing
    problem: "The points' times run from {min(duration of points)} to {max(duration of points)}, and should be equal."
    examples:
      - {given: {points: [{duration: 5 min}, {duration: 5 min}]}, expect: PASS}
      - {given: {points: [{duration: 5 min}, {duration: 4 min}]}, expect: WARNING}

  - id: m5.meter-calibration
    edition: current
    cite: Method 5, section 10.3.3; Method 6, section 10.1
    says: The meter's factor after the test is within 5% of the one before.
    kind: validity
    when: is_isokinetic or known(meter_factor)
    quantity: meter_factor_after
    at_least: meter_factor * (1 - meter_drift)
    at_most: meter_factor * (1 + meter_drift)
    otherwise: WARNING
    problem: "The meter's factor moved from {meter_factor} to {meter_factor_after}, more than 5%. A recomputed sample volume takes the smaller."
    examples:
      - {given: {meter_factor: 1.000, meter_factor_after: 0.950}, expect: PASS}
      - {given: {meter_factor: 1.000, meter_factor_after: 1.0501}, expect: WARNING}

  - id: m5.nozzle-calibration
    edition: current
    cite: Method 5, section 10.1
    says: The nozzle's three diameters agree within 0.004 inches.
    kind: validity
    when: is_isokinetic
    quantity: nozzle_spread
    at_most: [0.004 in, 0.1 mm]
    examples:
      - {given: {nozzle_spread: 0.004 in}, expect: PASS}
      - {given: {nozzle_spread: 0.00401 in}, expect: FAIL}
      - {given: {nozzle_spread: 0.1001 mm}, expect: FAIL}

  - id: m5.blank-size
    edition: current
    cite: Method 5, section 7.2
    says: The acetone blank's residue is at most 0.001% of its weight.
    kind: validity
    when: not (known(method) and method = "201A")
    quantity: blank_mass
    value: blank_mass
    at_most: blank_volume * acetone_density * highest_blank
    otherwise: WARNING
    if_missing: nothing
    problem: "The blank's {blank_mass} is over 0.001% of the acetone's weight, so only that much is taken off."
    examples:
      - {given: {blank_mass: 1.58 mg, blank_volume: 200 ml}, expect: PASS}
      - {given: {blank_mass: 1.59 mg, blank_volume: 200 ml}, expect: WARNING}

  - id: m5.uncorrected-volume
    edition: current
    cite: Method 5, sections 8.4.4 and 10.3.3
    says: After a leak or a meter drift over its limit, the sample volume must be worked out again from the meter's readings.
    kind: validity
    when: >-
      known(catch) and given(sample_volume) and is_isokinetic and ((known(leak_rate) and leak_rate > highest_leak) or
      (known(meter_factor_after) and known(meter_factor) and meter_factor_after < meter_factor * (1 - meter_drift)))
    quantity: sample_volume
    require: meter_volume * meter_factor * (barometric_pressure + orifice_pressure) / meter_temperature / duration > 0
    if_missing: INCONCLUSIVE
    examples:
      - {given: {catch: 100 mg, sample_volume: 50 dscf, leak_rate: 0.4 cfm}, expect: INCONCLUSIVE}
      - {given: {catch: 100 mg, sample_volume: 50 dscf, meter_factor: 1.0, meter_factor_after: 0.8}, expect: INCONCLUSIVE}
      - {given: {catch: 100 mg, sample_volume: 50 dscf, leak_rate: 0.020 cfm}, expect: nothing}

  - id: m5.steady-filter
    cite: {1971: "Method 5, section 4.1.2", current: "Method 5, section 8.5"}
    says: The filter's temperature stays within a band of 50 °F through the run, so that its mean hides nothing.
    kind: validity
    where:
      band: 50 °R
      highest: max(filter_temperature of points where known(filter_temperature))
      lowest: min(filter_temperature of points where known(filter_temperature))
    quantity: filter_temperature
    require: highest - lowest <= band
    otherwise: WARNING
    if_missing: nothing
    problem: "The filter's temperature ran from {lowest} to {highest}, which no band of ± 25 °F holds."
    examples:
      - {given: {points: [{filter_temperature: 223 °F}, {filter_temperature: 273 °F}]}, expect: PASS}
      - {given: {points: [{filter_temperature: 223 °F}, {filter_temperature: 273.5 °F}]}, expect: WARNING}

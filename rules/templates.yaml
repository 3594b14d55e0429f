# The fields that `stackcheck template --method N` lays out, and that the page's form opens on.
# Each method names its usual pollutant.
templates:
  isokinetic:
    methods: {5: PM, 5B: PM, 5I: PM, 17: PM}
    source: &source [facility, unit, type, commenced, heat_input_capacity, electric_utility, charging_capacity, acid_strength, notice_date]
    runs: [date, start, end, duration, stack_diameter, barometric_pressure, static_pressure, pitot_coefficient, nozzle_diameter,
      meter_volume, meter_factor, meter_factor_after, leak_rate, pitot_leak_check, filter_temperature, stack_temperature,
      sqrt_velocity_head, meter_temperature, orifice_pressure, o2, co2, impinger_water, silica_gel_water, filter_mass, rinse_mass,
      rinse_volume, blank_mass, blank_volume, condensable_mass, heat_input, production, kiln_feed,
      sample_volume, flow, isokinetic, mass_rate, emission_rate]
    points: &points [velocity_head, stack_temperature, orifice_pressure, meter_temperature]
    rows: 24
  metals:
    methods: {29: Pb, 26A: HCl, 26: HCl}
    source: *source
    runs: [date, start, end, duration, stack_diameter, barometric_pressure, static_pressure, pitot_coefficient, nozzle_diameter,
      meter_volume, meter_factor, leak_rate, stack_temperature, sqrt_velocity_head, meter_temperature, orifice_pressure, o2, co2,
      water_collected, catch, production, sample_volume, flow, isokinetic, mass_rate, emission_rate]
    points: *points
    rows: 24
  mist:
    methods: {8: acid-mist}
    source: *source
    runs: [date, start, end, duration, stack_diameter, barometric_pressure, static_pressure, pitot_coefficient, nozzle_diameter,
      meter_volume, meter_factor, leak_rate, stack_temperature, sqrt_velocity_head, meter_temperature, orifice_pressure, o2, co2,
      titrant_volume, titrant_blank, normality, solution_volume, aliquot_volume, production, sample_volume, flow, isokinetic, mass_rate]
    points: *points
    rows: 24
  titration:
    methods: {6: SO2}
    source: *source
    runs: [date, barometric_pressure, meter_factor, normality, titrant_blank, solution_volume, aliquot_volume, o2, flow, heat_input, emission_rate]
    samples: [duration, meter_volume, meter_temperature, leak_rate, titrant_volume, o2]
    rows: 2
  flasks:
    methods: {7: NOx}
    source: *source
    runs: [date, duration, o2, flow, heat_input, production, mass_rate, emission_rate]
    samples: [flask_volume, initial_pressure, initial_temperature, final_pressure, final_temperature, catch, o2]
    rows: 4
  analyzer:
    methods: {7E: NOx, 6C: SO2, 10: CO}
    source: *source
    runs: [date, start, end, duration, analyzer_reading, span, upscale_gas, zero_direct, upscale_direct, zero_before, upscale_before,
      zero_after, upscale_after, gas_expiry, o2, co2, moisture, flow, heat_input, production, ppm, mass_rate, emission_rate]
  results:
    methods: {6A: SO2, 7A: NOx, 7B: NOx, 7C: NOx, 7D: NOx, 3A: O2, 18: VOC, 20: NOx, 25A: VOC, 30B: Hg, 201A: PM10, 202: PM,
      320: formaldehyde, other: PM}
    source: *source
    runs: [date, start, end, duration, ppm, concentration, o2, co2, flow, heat_input, production, mass_rate, emission_rate]
  opacity:
    methods: {9: opacity}
    source: *source
    runs: [date, start, interval, readings]

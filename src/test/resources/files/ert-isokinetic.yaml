# What ert-isokinetic.xml holds, typed apart from the reader. Invented.
facility: Invented Station
source:
  type: steam-generator
  commenced: 1974-03-01
  heat_input_capacity: 1800 MMBtu/hr
  fuels: [bituminous]
  permit_limits: [{pollutant: PM, limit: 0.08 lb/MMBtu, citation: Permit 12}]
tests:
  - pollutant: PM
    method: 5
    location: Stack
    runs:
      - id: 1
        date: 2025-05-14
        duration: 120 min
        stack_diameter: 144 in
        barometric_pressure: 29.41 inHg
        static_pressure: -0.52 inH2O
        pitot_coefficient: 0.84
        nozzle_diameter: 0.25 in
        meter_volume: 84.62 ft3
        meter_factor: 0.998
        leak_rate: 0.004 cfm
        o2: 6.2 %
        co2: 12.8 %
        water_collected: 152.4 g
        catch: 112.5 mg
        f_factor: 9780 dscf/MMBtu
        heat_input: 1000 MMBtu/hr
        traverse_points: 2
        emission_rate: 0.0426 lb/MMBtu
        points:
          - {velocity_head: 0.64 inH2O, stack_temperature: 301 °F, orifice_pressure: 1.62 inH2O, meter_temperature: 84 °F}
          - {velocity_head: 0.67 inH2O, stack_temperature: 301 °F, orifice_pressure: 1.62 inH2O, meter_temperature: 84 °F}
      - id: 2
        date: 2025-05-14
        duration: 120 min
        stack_diameter: 144 in
        barometric_pressure: 29.38 inHg
        static_pressure: -0.48 inH2O
        pitot_coefficient: 0.84
        nozzle_diameter: 0.25 in
        meter_volume: 85.31 ft3
        meter_factor: 0.998
        leak_rate: 0.002 cfm
        o2: 6.4 %
        co2: 12.6 %
        water_collected: 149.8 g
        catch: 131.2 mg
        f_factor: 9780 dscf/MMBtu
        heat_input: 1000 MMBtu/hr
        traverse_points: 2
        points:
          - {velocity_head: 0.64 inH2O, stack_temperature: 304 °F, orifice_pressure: 1.66 inH2O, meter_temperature: 88 °F}
          - {velocity_head: 0.67 inH2O, stack_temperature: 304 °F, orifice_pressure: 1.66 inH2O, meter_temperature: 88 °F}
      - id: 3
        date: 2025-05-15
        duration: 120 min
        stack_diameter: 144 in
        barometric_pressure: 29.52 inHg
        static_pressure: -0.55 inH2O
        pitot_coefficient: 0.84
        nozzle_diameter: 0.25 in
        meter_volume: 82.95 ft3
        meter_factor: 0.998
        leak_rate: 0.006 cfm
        o2: 6.1 %
        co2: 12.9 %
        water_collected: 155.1 g
        catch: 104.9 mg
        f_factor: 9780 dscf/MMBtu
        heat_input: 1000 MMBtu/hr
        traverse_points: 2
        points:
          - {velocity_head: 0.64 inH2O, stack_temperature: 298 °F, orifice_pressure: 1.55 inH2O, meter_temperature: 81 °F}
          - {velocity_head: 0.67 inH2O, stack_temperature: 298 °F, orifice_pressure: 1.55 inH2O, meter_temperature: 81 °F}

# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. Full field data that passes, even under --strict; one dark spell is within the hourly allowance.
source: unit-1
test_firm: Plumbline Air Testing (invented)
report_date: 2024-06-20
tests:
  - pollutant: PM
    method: 5
    date: 2024-05-14
    notice_date: 2024-04-02
    fuels: {bituminous: 100 %}
    heat_input: 1090 MMBtu/hr
    duration: 120 min
    stack_diameter: 144.0 in
    distance_after_disturbance: 110 ft
    distance_before_disturbance: 60 ft
    yaw_angle: 6 deg
    barometric_pressure: 29.42 inHg
    static_pressure: -0.85 inH2O
    pitot_coefficient: 0.84
    pitot_leak_check: true
    nozzle_diameter: 0.219 in
    nozzle_spread: 0.001 in
    meter_factor: 0.9962
    meter_factor_after: 1.0013
    rinse_volume: 100 ml
    blank_mass: 0.4 mg
    blank_volume: 200 ml
    runs:
      - start: "08:10"
        end: "10:19"
        meter_volume: 74.85 ft3
        impinger_water: 113.3 g
        silica_gel_water: 18.2 g
        o2: 6.2 %
        co2: 12.9 %
        leak_rate: 0.004 cfm
        filter_temperature: 318 °F
        filter_mass: 128.4 mg
        rinse_mass: 11.8 mg
        sample_volume: 71.41 dscf
        emission_rate: 0.0601 lb/MMBtu
        points:
          - {velocity_head: 0.91 inH2O, stack_temperature: 314 °F, orifice_pressure: 1.26 inH2O, meter_temperature: 78 °F}
          - {velocity_head: 0.80 inH2O, stack_temperature: 311 °F, orifice_pressure: 1.11 inH2O, meter_temperature: 79 °F}
          - {velocity_head: 0.97 inH2O, stack_temperature: 310 °F, orifice_pressure: 1.35 inH2O, meter_temperature: 80 °F}
          - {velocity_head: 0.83 inH2O, stack_temperature: 309 °F, orifice_pressure: 1.15 inH2O, meter_temperature: 81 °F}
          - {velocity_head: 0.72 inH2O, stack_temperature: 310 °F, orifice_pressure: 1.00 inH2O, meter_temperature: 82 °F}
          - {velocity_head: 0.80 inH2O, stack_temperature: 310 °F, orifice_pressure: 1.11 inH2O, meter_temperature: 83 °F}
          - {velocity_head: 0.75 inH2O, stack_temperature: 311 °F, orifice_pressure: 1.04 inH2O, meter_temperature: 84 °F}
          - {velocity_head: 0.71 inH2O, stack_temperature: 311 °F, orifice_pressure: 0.99 inH2O, meter_temperature: 85 °F}
          - {velocity_head: 0.81 inH2O, stack_temperature: 308 °F, orifice_pressure: 1.13 inH2O, meter_temperature: 86 °F}
          - {velocity_head: 0.85 inH2O, stack_temperature: 315 °F, orifice_pressure: 1.18 inH2O, meter_temperature: 87 °F}
          - {velocity_head: 0.90 inH2O, stack_temperature: 310 °F, orifice_pressure: 1.25 inH2O, meter_temperature: 88 °F}
          - {velocity_head: 1.00 inH2O, stack_temperature: 312 °F, orifice_pressure: 1.39 inH2O, meter_temperature: 89 °F}
      - start: "11:02"
        end: "13:12"
        meter_volume: 75.31 ft3
        impinger_water: 116.0 g
        silica_gel_water: 18.2 g
        o2: 6.0 %
        co2: 13.1 %
        leak_rate: 0.004 cfm
        filter_temperature: 318 °F
        filter_mass: 141.0 mg
        rinse_mass: 11.8 mg
        sample_volume: 71.85 dscf
        emission_rate: 0.0642 lb/MMBtu
        points:
          - {velocity_head: 0.76 inH2O, stack_temperature: 314 °F, orifice_pressure: 1.06 inH2O, meter_temperature: 78 °F}
          - {velocity_head: 0.71 inH2O, stack_temperature: 314 °F, orifice_pressure: 0.99 inH2O, meter_temperature: 79 °F}
          - {velocity_head: 0.84 inH2O, stack_temperature: 314 °F, orifice_pressure: 1.17 inH2O, meter_temperature: 80 °F}
          - {velocity_head: 0.87 inH2O, stack_temperature: 314 °F, orifice_pressure: 1.21 inH2O, meter_temperature: 81 °F}
          - {velocity_head: 0.77 inH2O, stack_temperature: 309 °F, orifice_pressure: 1.07 inH2O, meter_temperature: 82 °F}
          - {velocity_head: 0.70 inH2O, stack_temperature: 315 °F, orifice_pressure: 0.97 inH2O, meter_temperature: 83 °F}
          - {velocity_head: 0.95 inH2O, stack_temperature: 314 °F, orifice_pressure: 1.32 inH2O, meter_temperature: 84 °F}
          - {velocity_head: 0.98 inH2O, stack_temperature: 308 °F, orifice_pressure: 1.36 inH2O, meter_temperature: 85 °F}
          - {velocity_head: 0.88 inH2O, stack_temperature: 311 °F, orifice_pressure: 1.22 inH2O, meter_temperature: 86 °F}
          - {velocity_head: 0.91 inH2O, stack_temperature: 309 °F, orifice_pressure: 1.26 inH2O, meter_temperature: 87 °F}
          - {velocity_head: 0.82 inH2O, stack_temperature: 311 °F, orifice_pressure: 1.14 inH2O, meter_temperature: 88 °F}
          - {velocity_head: 0.96 inH2O, stack_temperature: 315 °F, orifice_pressure: 1.33 inH2O, meter_temperature: 89 °F}
      - start: "13:55"
        end: "16:04"
        meter_volume: 74.12 ft3
        impinger_water: 111.9 g
        silica_gel_water: 18.2 g
        o2: 6.3 %
        co2: 12.8 %
        leak_rate: 0.004 cfm
        filter_temperature: 318 °F
        filter_mass: 133.7 mg
        rinse_mass: 11.8 mg
        sample_volume: 70.69 dscf
        emission_rate: 0.0634 lb/MMBtu
        points:
          - {velocity_head: 0.72 inH2O, stack_temperature: 313 °F, orifice_pressure: 1.00 inH2O, meter_temperature: 78 °F}
          - {velocity_head: 0.78 inH2O, stack_temperature: 313 °F, orifice_pressure: 1.08 inH2O, meter_temperature: 79 °F}
          - {velocity_head: 0.68 inH2O, stack_temperature: 315 °F, orifice_pressure: 0.95 inH2O, meter_temperature: 80 °F}
          - {velocity_head: 0.66 inH2O, stack_temperature: 309 °F, orifice_pressure: 0.92 inH2O, meter_temperature: 81 °F}
          - {velocity_head: 0.71 inH2O, stack_temperature: 309 °F, orifice_pressure: 0.99 inH2O, meter_temperature: 82 °F}
          - {velocity_head: 0.69 inH2O, stack_temperature: 315 °F, orifice_pressure: 0.96 inH2O, meter_temperature: 83 °F}
          - {velocity_head: 0.78 inH2O, stack_temperature: 315 °F, orifice_pressure: 1.08 inH2O, meter_temperature: 84 °F}
          - {velocity_head: 0.67 inH2O, stack_temperature: 315 °F, orifice_pressure: 0.93 inH2O, meter_temperature: 85 °F}
          - {velocity_head: 0.96 inH2O, stack_temperature: 315 °F, orifice_pressure: 1.33 inH2O, meter_temperature: 86 °F}
          - {velocity_head: 0.87 inH2O, stack_temperature: 312 °F, orifice_pressure: 1.21 inH2O, meter_temperature: 87 °F}
          - {velocity_head: 0.71 inH2O, stack_temperature: 309 °F, orifice_pressure: 0.99 inH2O, meter_temperature: 88 °F}
          - {velocity_head: 0.75 inH2O, stack_temperature: 310 °F, orifice_pressure: 1.04 inH2O, meter_temperature: 89 °F}
  - pollutant: opacity
    method: 9
    date: 2024-05-14
    notice_date: 2024-04-02
    fuels: {bituminous: 100 %}
    runs:
      - start: "08:15"
        interval: 15 s
        readings: [10, 10, 10, 5, 5, 15, 5, 10, 15, 5, 15, 10, 5, 5, 10, 10, 5, 10, 5, 15, 10, 5, 15, 5,
          10, 15, 5, 15, 15, 10, 5, 10, 5, 15, 10, 10, 10, 10, 15, 5, 15, 10, 15, 10, 5, 15, 15, 10,
          10, 5, 25, 25, 30, 25, 25, 20, 25, 30, 25, 25, 20, 25, 25, 25, 20, 20, 25, 20, 20, 15, 10, 15,
          10, 10, 10, 10, 15, 5, 5, 15, 10, 10, 10, 10, 10, 10, 5, 5, 15, 15, 10, 10, 10, 15, 10, 15,
          10, 5, 5, 10, 10, 5, 5, 10, 15, 10, 10, 10, 10, 5, 10, 10, 10, 15, 5, 10, 5, 10, 10, 10]

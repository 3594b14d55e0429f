constants:
  water_density: {value: 0.9982 g/ml, cite: Water at 20 °C, says: The density of water.}
  K2:
    value: {1971: 0.0474 scf/g, current: 0.04716 scf/g}
    cite: {1971: "Method 4, Eq. 4-1", current: "Method 5, Eq. 5-2"}
    says: The volume of a gram of water as vapor at standard conditions.

examples_start_from: {barometric_pressure: 29.27 inHg, static_pressure: -0.4 inH2O}

equations:
  - id: m4.impinger-water
    cite: {1971: "Method 4, Eq. 4-1", current: "Method 4, section 11.1"}
    says: Water measured by volume is turned into its mass.
    gives: impinger_water
    formula: impinger_water_volume * water_density
    examples: [{given: {impinger_water: 100 ml}, expect: 99.82 g}]

  - id: m4.water.by-volume
    cite: {1971: "Method 4, Eq. 4-1", current: "Method 4, section 11.1"}
    says: Water measured by volume is turned into its mass.
    gives: water_collected
    formula: water_collected_volume * water_density
    examples: [{given: {water_collected: 200 ml}, expect: 199.64 g}]

  - id: m4.water
    cite: {1971: "Method 5, Figure 5-3", current: "Method 5, Eq. 5-2"}
    says: The water collected is what the impingers and the silica gel gained.
    gives: water_collected
    formula: impinger_water + silica_gel_water
    overrides: m4.water.by-volume
    examples: [{given: {impinger_water: 173.7 g, silica_gel_water: 33.3 g}, expect: 207.0 g}]

  - id: m4.water-vapor
    cite: {1971: "Method 4, Eq. 4-1", current: "Method 5, Eq. 5-2"}
    says: The water collected is turned into its volume as vapor at standard conditions.
    gives: water_vapor
    formula: K2 * water_collected
    examples: [{given: {water_collected: 207.0 g}, expect: {1971: 9.8118 scf, current: 9.76 scf}}]

  - id: m4.measured-moisture
    cite: {1971: "Method 4, Eq. 4-3", current: "Method 5, Eq. 5-3"}
    says: The moisture is the vapor's share of all the gas sampled.
    note: {1971: "Method 5's own equation is lost in the scan. This is Eq. 4-3 without the 0.025, which is for Method 4's own train."}
    gives: measured_moisture
    formula: water_vapor / (sample_volume + water_vapor)
    examples: [{given: {water_vapor: 9.76 scf, sample_volume: 51.33 dscf}, expect: 16.0 %}]

  - id: m4.saturation
    cite: {1971: "Method 4, footnote; IAPWS 1992", current: "Method 4, section 12.1.7; IAPWS 1992"}
    says: Saturated gas holds the share of water that its vapor pressure is of the stack pressure.
    gives: saturation_moisture
    when: stack_temperature < hot
    where:
      hot: 220 °F
      Tc: 647.096 K
      Pc: 22.064 MPa
      t: 1 - stack_temperature / Tc
      series: -7.85951783 * t + 1.84408259 * t^1.5 - 11.7866497 * t^3 + 22.6807411 * t^3.5 - 15.9618719 * t^4 + 1.80122502 * t^7.5
    formula: Pc * exp(Tc / stack_temperature * series) / stack_pressure
    examples:
      - {given: {stack_temperature: 130 °F}, expect: 15.5 %}
      - {given: {stack_temperature: 99.974 °C, barometric_pressure: 760 mmHg, static_pressure: 0 inH2O}, expect: 100.00 %}

  - id: m4.moisture
    cite: {1971: "Method 4, footnote", current: "Method 4, section 12.1.7"}
    says: Droplets are not vapor, so the lower of the measured and the saturation moisture is used.
    gives: moisture
    formula: if(known(saturation_moisture), min(measured_moisture, saturation_moisture), measured_moisture)
    overrides: m4.moisture.capped
    examples:
      - {given: {measured_moisture: 16.0 %, stack_temperature: 130 °F}, expect: 15.5 %}
      - {given: {measured_moisture: 8.2 %, stack_temperature: 312 °F}, expect: 8.2 %}

  - id: m4.moisture.capped
    cite: {1971: "Method 4, footnote", current: "Method 4, section 12.1.7"}
    says: A reported moisture above saturation gives way to the saturation moisture.
    gives: moisture
    when: reported(moisture) > saturation_moisture
    formula: saturation_moisture
    examples:
      - {given: {moisture: 35 %, stack_temperature: 130 °F}, expect: 15.5 %}
      - {given: {moisture: 15 %, stack_temperature: 130 °F}, expect: nothing}

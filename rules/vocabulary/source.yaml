choices:
  types:
    steam-generator: [boiler]
    incinerator: []
    cement-kiln: []
    clinker-cooler: []
    cement-other: []
    nitric-acid-plant: []
    sulfuric-acid-plant: []
    asphalt-plant: [hot mix asphalt plant, hot mix plant]
    gas-turbine: [combustion turbine, turbine]
    engine: [reciprocating engine]
    other: []
  # The built-in rules treat a type that is not listed here as `other`.
  distinct_types: [steam-generator, incinerator, cement-kiln, clinker-cooler, cement-other, nitric-acid-plant, sulfuric-acid-plant]

quantities:
  facility: {says: facility, kind: text, per: source, top: true, group: Report, also: [facility name, plant]}
  unit: {says: unit, kind: text, per: source, top: true, group: Report}
  permit: {says: permit, kind: text, per: source, top: true, group: Report}
  test_firm: {says: test firm, kind: text, per: source, top: true, group: Report}
  report_date: {says: date of the report, kind: date, per: source, top: true, group: Report}

  type: {says: type of source, choices: types, per: source, group: Source, also: [source type]}
  commenced: {says: date that construction or modification began, kind: date, per: source, group: Source}
  modified: {says: date is a modification's, kind: flag, per: source, group: Source}
  heat_input_capacity: {says: heat input capacity, unit: [MMBtu/hr, MW], positive: true, per: source, group: Source, also: [rated heat input, design heat input]}
  electric_utility: {says: unit is an electric utility's, kind: flag, per: source, group: Source}
  cyclone: {says: unit is cyclone-fired, kind: flag, per: source, group: Source}
  dakota_montana_lignite: {says: "lignite is mined in North Dakota, South Dakota or Montana", kind: flag, per: source, group: Source}
  wet_scrubber: {says: unit has a wet scrubber, kind: flag, per: source, group: Source}
  post_combustion_control: {says: unit has SO2 or PM control after combustion, kind: flag, per: source, group: Source}
  potential_so2: {says: potential SO2 rate of the fuels, unit: [lb/MMBtu, ng/J], per: source, group: Source, sign: Epot}
  capacity_factor: {says: annual capacity factor, unit: "%", most: 100 %, per: source, group: Source}
  duct_burner: {says: unit is a combined cycle's duct burner, kind: flag, per: source, group: Source}
  emergency: {says: turbine or engine is for emergencies, kind: flag, per: source, group: Source}
  power_capacity: {says: maximum or rated power, unit: [hp, kW], positive: true, per: source, group: Source, also: [rated power], sign: Wmax}
  charging_capacity: {says: charging capacity, unit: [ton/day, Mg/day], positive: true, per: source, group: Source}
  production_capacity: {says: production capacity, unit: [ton/hr, Mg/hr], positive: true, per: source, group: Source}
  in_line_raw_mill: {says: kiln has an in-line raw mill, kind: flag, per: source, group: Source}
  acid_strength: {says: acid strength, unit: "%", positive: true, most: 100 %, per: source, group: Source}
  scavenger: {says: plant exists mainly to capture sulfur emissions, kind: flag, per: source, group: Source}
  other_waste_rule: {says: "incinerator is under Subpart Cb, Eb, AAAA or BBBB, or a plan for one", kind: flag, per: source, group: Source}
  initial_startup: {says: date of initial start-up, kind: date, per: source, group: Source}
  maximum_production_reached: {says: date that maximum production was reached, kind: date, per: source, group: Source}
  construction_notice_date: {says: date of the notice of construction, kind: date, per: source, group: Source}
  expected_startup_notice_date: {says: date of the notice of expected start-up, kind: date, per: source, group: Source}
  startup_notice_date: {says: date of the notice of actual start-up, kind: date, per: source, group: Source}
  monitors: {says: continuous monitors, kind: words, choices: [opacity, SO2, NOx, O2, CO2, PM, PM-CPMS, flow], per: source, group: Source}
  fuel_sulfur_monitored: {says: fuel is sampled for sulfur in place of an SO2 monitor, kind: flag, per: source, group: Source}
  opacity_monitor_alternative: {says: paragraph of 60.45(b) that replaces the opacity monitor, kind: text, positive: true, per: source, group: Source}
  initial_nox_share: {says: initial NOx test's result as a share of its limit, unit: "%", per: source, group: Source}

  covered: {says: coverage by any subpart, kind: flag, per: source, internal: true}

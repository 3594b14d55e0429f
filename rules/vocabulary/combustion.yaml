quantities:
  o2_wet: {says: wet O2, unit: "%", most: 100 %, group: Gas, sign: O2w, also: [O2w]}
  co2_wet: {says: wet CO2, unit: "%", most: 100 %, group: Gas, sign: CO2w, also: [CO2w]}
  carbon_monoxide: {says: dry CO, unit: "%", most: 100 %, group: Gas, sign: CO}
  ambient_moisture: {says: moisture of the ambient air, unit: "%", most: 100 %, group: Gas, sign: Bwa, also: [Bwa]}
  auxiliary_fuel: {says: acid plant's auxiliary fuel, choices: [none, methane, natural-gas, propane, distillate-oil, residual-oil, coal, coke], group: Process}

  carbon: {says: fuel's carbon, unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%C"}
  hydrogen: {says: fuel's hydrogen, unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%H"}
  sulfur: {says: fuel's sulfur, unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%S"}
  nitrogen: {says: fuel's nitrogen, unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%N"}
  oxygen: {says: fuel's oxygen, unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%O"}
  water: {says: "fuel's water, where its hydrogen and oxygen leave that out", unit: "%", most: 100 %, inside: fuel_analysis, group: Process, sign: "%W"}
  gcv: {says: fuel's gross calorific value, unit: [Btu/lb, kJ/kg], positive: true, inside: fuel_analysis, group: Process, sign: GCV}

  turbine_heat_input: {says: gas turbine's heat input, unit: [MMBtu/hr, MW], positive: true, group: Process, sign: Hg}
  turbine_emission_rate: {says: gas turbine's emission rate, unit: [lb/MMBtu, ng/J], group: Process, sign: Eg}
  combined_inlet_rate: {says: combined cycle's rate before the control device, unit: [lb/MMBtu, ng/J], group: Process, sign: Eci}
  feed_rate: {says: pollutant's feed rate, unit: [lb/hr, kg/hr], non_detect: true, group: Process, sign: Mfeed}
  removal: {says: share of the feed that is removed, unit: "%", most: 100 %, group: Process, sign: R}
  raw_weight: {says: raw lot's weight, unit: [ton, Mg], positive: true, per: lot, group: Process, sign: Lr}
  raw_sulfur: {says: raw lot's sulfur, unit: "%", most: 100 %, per: lot, group: Process, sign: "%Sr"}
  raw_gcv: {says: raw lot's gross calorific value, unit: [Btu/lb, kJ/kg], positive: true, per: lot, group: Process, sign: GCVr}
  product_weight: {says: treated lot's weight, unit: [ton, Mg], positive: true, per: lot, group: Process, sign: Lp}
  product_sulfur: {says: treated lot's sulfur, unit: "%", most: 100 %, per: lot, group: Process, sign: "%Sp"}
  product_gcv: {says: treated lot's gross calorific value, unit: [Btu/lb, kJ/kg], positive: true, per: lot, group: Process, sign: GCVp}

  wet_f_factor: {says: wet F factor, unit: [wscf/MMBtu, wscm/J], positive: true, group: Results, sign: Fw, also: [Fw]}
  carbon_f_factor: {says: carbon F factor, unit: [scf/MMBtu, scm/J], positive: true, group: Results, sign: Fc, also: [Fc]}
  fuel_factor: {says: fuel factor Fo, signed: true, group: Results, sign: Fo, also: [Fo]}
  combined_emission_rate: {says: combined cycle's emission rate, unit: [lb/MMBtu, ng/J], system_rank: 2, group: Results, sign: Eco}
  inlet_emission_rate: {says: rate before the control device, unit: [lb/MMBtu, ng/J], group: Results, sign: Eai}
  control_removal: {says: control device's removal, unit: "%", signed: true, most: 100 %, group: Results, sign: "%Rg"}
  potential_emitted: {says: share of the potential SO2 that is emitted, unit: "%", group: Results, sign: Ps}
  pretreatment_removal: {says: removal by fuel pretreatment, unit: "%", signed: true, most: 100 %, group: Results, sign: "%Rf"}
  overall_removal: {says: overall SO2 reduction, unit: "%", signed: true, most: 100 %, group: Results, sign: "%Ro"}
  fuel_sulfur_rate: {says: SO2 rate from the coal's sulfur, unit: [lb/MMBtu, ng/J], group: Results, sign: Edi}
  flow_at_7_percent_o2: {says: flow at 7% O2 that the heat input implies, unit: [dscfm, dscm/min], group: Results, sign: Q7}
  concentration_at_7_percent_o2: {says: concentration at 7% O2, unit: [lb/dscf, µg/dscm], non_detect: true, group: Results, sign: C7}

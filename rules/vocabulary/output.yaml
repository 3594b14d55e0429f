# What a turbine or an engine takes in and puts out, and the results that are stated against it.
quantities:
  load: {says: load as a share of peak, unit: "%", group: Process, sign: L}
  highest_achievable_load: {says: load is the highest that the unit can reach, kind: flag, group: Process}
  power: {says: shaft power, unit: hp, group: Process, also: [horsepower, brake horsepower], sign: W}
  electrical_output: {says: electrical output, unit: MW, group: Process, also: [gross output, gross load, gross electrical output], sign: Pe}
  electrical_output_kw: {says: electrical output, written_as: electrical_output, unit: kW, group: Process, sign: Pe}
  fuel_flow: {says: fuel flow, unit: [scfh, scm/hr], group: Process, sign: Qf}
  fuel_gas_flow: {says: fuel flow, written_as: fuel_flow, unit: MMscf/hr, group: Process, sign: Qf}
  fuel_flow_by_volume: {says: fuel flow, written_as: fuel_flow, unit: [gal/hr, l/hr], group: Process, sign: Qf}
  fuel_flow_by_mass: {says: fuel flow, written_as: fuel_flow, unit: [lb/hr, kg/hr], group: Process, sign: Qf}
  gross_energy: {says: gross energy output, unit: MWh/hr, internal: true, sign: Og}
  net_energy: {says: net energy output, unit: MWh/hr, internal: true, sign: On}

  rate_per_work: {says: emission rate per work done, unit: [g/hp-hr, g/kW-hr], non_detect: true, system_rank: 2, group: Results, sign: Ew}
  rate_per_output: {says: emission rate per electrical output, unit: lb/MWh, non_detect: true, group: Results, sign: Eo}
  rate_per_fuel: {says: emission rate per fuel gas burned, unit: lb/MMscf, non_detect: true, group: Results, sign: Ef}
  annual_rate: {says: yearly emissions, unit: [ton/yr, Mg/yr], non_detect: true, system_rank: 2, group: Results, sign: My}

# Review practice, not law.
ranges:
  load: {possible: [0, any]}
  shaft-and-generator: {of: [power, electrical_output_kw], possible: [0, any]}
  electrical_output: {possible: [0, any], usual: [any, 1500 MW]}
  fuel_flow: {possible: [0, any]}
  fuel_gas_flow: {possible: [0, any]}
  fuel_flow_by_volume: {possible: [0, any]}
  fuel_flow_by_mass: {possible: [0, any]}
  rate_per_work: {possible: [0, any], usual: [over 0 g/hp-hr, any], fix: Write a non-detect with its limit.}
  rate_per_output: {possible: [0, any], usual: [over 0 lb/MWh, any], fix: Write a non-detect with its limit.}
  rate_per_fuel: {possible: [0, any], usual: [over 0 lb/MMscf, any], fix: Write a non-detect with its limit.}
  annual_rate: {possible: [0, any], usual: [over 0 ton/yr, any], fix: Write a non-detect with its limit.}

examples_start_from: {type: other, pollutant: NOx}

equations:
  - id: output.gross
    cite: 40 CFR 60.48Da(d)
    says: Each megawatt of gross output gives a megawatt-hour in an hour.
    gives: gross_energy
    where: {per_megawatt: 1 MWh/hr/MW, per_kilowatt: 0.001 MWh/hr/kW}
    formula: first_known(electrical_output * per_megawatt, electrical_output_kw * per_kilowatt)
    examples:
      - {given: {electrical_output: 100 MW}, expect: 100.0 MWh/hr}
      - {given: {electrical_output: 10000 kW}, expect: 10.00 MWh/hr}

  - id: output.net
    cite: 40 CFR 60.48Da(d)
    says: Each megawatt of net output gives a megawatt-hour in an hour.
    gives: net_energy
    where: {per_megawatt: 1 MWh/hr/MW}
    formula: net_electrical_output * per_megawatt
    examples: [{given: {net_electrical_output: 100 MW}, expect: 100.0 MWh/hr}]

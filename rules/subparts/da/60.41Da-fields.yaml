# Facts that Subpart Da asks for.
quantities:
  reconstructed: {says: date is a reconstruction's, kind: flag, per: source, group: Source}
  fossil_capacity: {says: most heat input that the unit can take from fossil fuel, unit: [MMBtu/hr, MW], per: source, group: Source}
  electric_feedwater_pumps: {says: feedwater pumps are driven by electricity, kind: flag, per: source, group: Source}
  nox_plus_co: {says: unit has elected Subpart Da's limit on NOx plus CO, kind: flag, per: source, group: Source}
  net_electrical_output: {says: net electrical output, unit: MW, group: Process, also: [net output, net load], sign: Pn}
  rate_per_net_output: {says: emission rate per net electrical output, unit: lb/MWh, non_detect: true, group: Results, sign: En}

# Review practice, not law.
ranges:
  boiler-output:
    of: [electrical_output, net_electrical_output]
    for: steam-generator
    possible: [0, 2500 MW]
    fix: A figure in kW needs that unit.
  fossil_capacity: {possible: [0, any]}
  net_electrical_output: {possible: [0, any], usual: [any, 1500 MW]}
  rate_per_net_output: {possible: [0, any], usual: [over 0 lb/MWh, any], fix: Write a non-detect with its limit.}

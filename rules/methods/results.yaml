# The methods' results that a report may give, in the order in which the form and docs/fields.md list them.
quantities:
  calibration_error: {says: largest calibration error, unit: "%", signed: true, per: [run, diluent], group: Results, sign: ACE}
  system_bias: {says: largest system bias, unit: "%", signed: true, per: [run, diluent], group: Results, sign: SB}
  drift: {says: largest drift, unit: "%", signed: true, per: [run, diluent], group: Results, sign: D}
  points_needed: {says: number of points that the site needs, group: Results, sign: n}
  nozzle_area: {says: nozzle's area, unit: [ft2, m2], positive: true, group: Results, sign: An, also: [An]}
  blank_correction: {says: acetone blank, unit: mg, group: Results, sign: Wa, also: [Wa]}
  total_catch: {says: catch with condensables, unit: mg, non_detect: true, group: Results, sign: Mn}
  stack_area: {says: stack's area, unit: [ft2, m2], positive: true, group: Results, sign: As, also: [As]}
  stack_pressure: {says: absolute stack pressure, unit: [inHg, mmHg], positive: true, group: Results, sign: Ps, also: [Ps]}
  wet_flow: {says: wet standard flow, unit: [scfm, scm/min], positive: true, system_rank: 1, group: Results, sign: Qstd, also: [Qstd]}
  wet_flow_in_dry_units: {says: wet flow that is written in dry units, written_as: wet_flow, unit: [dscfm, dscm/min], positive: true, system_rank: 1}
  excess_air: {says: excess air, unit: "%", signed: true, group: Results, sign: EA, also: [EA]}
  water_vapor: {says: volume of water vapor, unit: [scf, scm], group: Results, sign: Vw(std), also: [Vwstd]}
  measured_moisture: {says: measured moisture, unit: "%", most: 100 %, group: Results, sign: Bw}
  saturation_moisture: {says: moisture at saturation, unit: "%", group: Results, sign: Bwsat}

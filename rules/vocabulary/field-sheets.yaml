quantities:
  duration: {says: sampling time, unit: min, positive: true, per: [run, sample, point], group: Run, sign: θ, also: [θ, theta, sampling time, run time]}
  stack_diameter: {says: stack diameter, unit: [in, m], positive: true, group: Train, sign: ds, also: [ds]}
  stack_length: {says: length of a rectangular duct, unit: [in, m], positive: true, group: Train, sign: L}
  stack_width: {says: width of a rectangular duct, unit: [in, m], positive: true, group: Train, sign: W}
  distance_after_disturbance: {says: distance from the last disturbance to the ports, unit: [ft, m], group: Train, sign: B}
  distance_before_disturbance: {says: distance from the ports to the next disturbance, unit: [ft, m], group: Train, sign: A}
  traverse_points: {says: number of traverse points, positive: true, group: Train, sign: n}
  site_elevation: {says: elevation of the ports, unit: [ft, m], signed: true, group: Train}
  barometric_pressure: {says: barometric pressure, unit: [inHg, mmHg], positive: true, per: [run, sample], group: Train, sign: Pbar, also: [Pbar, Pb]}
  static_pressure: {says: static pressure, unit: [inH2O, mmH2O], signed: true, group: Train, sign: Pg, also: [Pg, Pstatic]}
  stack_temperature: {says: stack temperature, unit: [°F, °C], positive: true, per: [run, point], group: Train, sign: Ts, also: [Ts, stack temp]}
  velocity_head: {says: velocity head, unit: [inH2O, mmH2O], per: point, group: Train, sign: Δp, also: [Δp, dp, delta p]}
  sqrt_velocity_head: {says: mean root of the velocity head, unit: [√inH2O, √mmH2O], group: Train, sign: "(√Δp)_avg", also: [√Δp, √dp, sqrt dp, sqrt Δp, sqrt delta p]}
  yaw_angle: {says: yaw angle, unit: deg, signed: true, per: [run, point], group: Train, sign: α}
  pitot_coefficient: {says: pitot coefficient, positive: true, group: Train, sign: Cp, also: [Cp]}
  pitot_calibrated: {says: pitot's coefficient is from a wind tunnel calibration, kind: flag, group: Train}
  pitot_leak_check: {says: pitot passed its leak check after the run, kind: flag, group: Train}
  nozzle_diameter: {says: nozzle diameter, unit: [in, mm], positive: true, group: Train, sign: Dn, also: [Dn]}
  nozzle_spread: {says: spread of the nozzle's three diameters, unit: [in, mm], group: Train, sign: ΔDn}
  meter_volume: {says: meter volume, unit: [ft3, m3], positive: true, per: [run, sample, point], system_rank: 1, group: Train, sign: Vm, also: [Vm]}
  meter_factor: {says: meter factor, positive: true, per: [run, sample], group: Train, sign: Y, also: [Y, Yd]}
  meter_factor_after: {says: meter factor from the check after the test, positive: true, per: [run, sample], group: Train, sign: Y(post)}
  meter_temperature: {says: meter temperature, unit: [°F, °C], positive: true, per: [run, sample, point], group: Train, sign: Tm, also: [Tm, meter temp]}
  orifice_pressure: {says: orifice pressure, unit: [inH2O, mmH2O], per: [run, sample, point], group: Train, sign: ΔH, also: [ΔH, dH, delta H]}
  leak_rate: {says: leak rate, unit: [cfm, m3/min], per: [run, sample], group: Train, sign: Lp, also: [Lp]}
  filter_temperature: {says: filter temperature, unit: [°F, °C], positive: true, per: [run, point], group: Train, sign: Tfilter}
  probe_temperature: {says: probe temperature, unit: [°F, °C], positive: true, per: [run, point], group: Train, sign: Tprobe}
  exit_temperature: {says: temperature after the last impinger, unit: [°F, °C], positive: true, per: [run, point], group: Train, sign: Texit}
  water_collected: {says: water collected, unit: g, group: Train, sign: Vlc, also: [Vlc]}
  water_collected_volume: {says: water collected, written_as: water_collected, unit: ml, group: Train, sign: Vlc}
  impinger_water: {says: impingers' gain, unit: g, signed: true, group: Train, sign: Vwc, also: [Vwc]}
  impinger_water_volume: {says: impingers' gain, written_as: impinger_water, unit: ml, signed: true, group: Train, sign: Vwc}
  silica_gel_water: {says: silica gel's gain, unit: g, group: Train, sign: Vwsg, also: [Vwsg]}

  catch: {says: catch, unit: mg, non_detect: true, per: [run, sample], group: Laboratory, sign: mn, also: [mn]}
  filter_mass: {says: mass on the filter, unit: mg, signed: true, non_detect: true, group: Laboratory, sign: mf, also: [mf]}
  rinse_mass: {says: mass in the acetone rinse, unit: mg, signed: true, non_detect: true, group: Laboratory, sign: ma}
  rinse_volume: {says: volume of the acetone rinse, unit: ml, group: Laboratory, sign: Vaw, also: [Vaw]}
  blank_mass: {says: mass in the acetone blank, unit: mg, signed: true, group: Laboratory, sign: mab}
  blank_volume: {says: volume of the acetone blank, unit: ml, positive: true, group: Laboratory, sign: Vab}
  condensable_mass: {says: condensable catch, unit: mg, signed: true, non_detect: true, group: Laboratory, sign: mcpm, also: [CPM]}
  titrant_volume: {says: titrant volume, unit: ml, non_detect: true, per: [run, sample], group: Laboratory, sign: Vt, also: [Vt]}
  titrant_replicate: {says: titrant volume of the replicate, unit: ml, per: [run, sample], group: Laboratory, sign: Vt2}
  titrant_blank: {says: titrant volume of the blank, unit: ml, per: [run, sample], group: Laboratory, sign: Vtb, also: [Vtb]}
  normality: {says: titrant's normality, unit: N, positive: true, per: [run, sample], group: Laboratory, sign: N}
  solution_volume: {says: solution volume, unit: ml, positive: true, per: [run, sample], group: Laboratory, sign: Vsoln, also: [Vsoln]}
  aliquot_volume: {says: aliquot volume, unit: ml, positive: true, per: [run, sample], group: Laboratory, sign: Va, also: [Va]}
  flask_volume: {says: flask volume, unit: ml, positive: true, per: [run, sample], group: Laboratory, sign: Vf, also: [Vf]}
  initial_pressure: {says: flask's absolute pressure before, unit: [inHg, mmHg], per: [run, sample], group: Laboratory, sign: Pi, also: [Pi]}
  initial_temperature: {says: flask's temperature before, unit: [°F, °C], positive: true, per: [run, sample], group: Laboratory, sign: Ti, also: [Ti]}
  final_pressure: {says: flask's absolute pressure after, unit: [inHg, mmHg], positive: true, per: [run, sample], group: Laboratory, sign: Pf, also: [Pf]}
  final_temperature: {says: flask's temperature after, unit: [°F, °C], positive: true, per: [run, sample], group: Laboratory, sign: Tf, also: [Tf]}
  absorbance: {says: absorbance, per: [run, sample], group: Laboratory, sign: A}
  spectrophotometer_factor: {says: spectrophotometer's calibration factor, unit: µg, positive: true, per: [run, sample], group: Laboratory, sign: Kc, also: [Kc]}
  dilution_factor: {says: dilution factor, positive: true, per: [run, sample], group: Laboratory, sign: F}

  gas: {says: gas of a diluent analyzer, choices: [O2, CO2], per: diluent, group: Analyzer}
  analyzer_reading: {says: analyzer's mean reading, unit: ppmvd, signed: true, per: [run, diluent], group: Analyzer, sign: Cavg, also: [Cavg]}
  analyzer_reading_wet: {says: analyzer's mean wet reading, written_as: analyzer_reading, unit: ppmvw, signed: true, group: Analyzer, sign: Cavg}
  span: {says: calibration span, unit: ppm, positive: true, per: [run, diluent], group: Analyzer, sign: CS}
  zero_gas: {says: "low gas's value, if it is not zero", unit: ppm, per: [run, diluent], group: Analyzer, sign: Coa, also: [Coa]}
  upscale_gas: {says: upscale gas's value, unit: ppm, positive: true, per: [run, diluent], group: Analyzer, sign: Cma, also: [Cma]}
  other_gas: {says: third calibration gas's value, unit: ppm, positive: true, per: [run, diluent], group: Analyzer, sign: Cv}
  zero_direct: {says: direct response to the low gas, unit: ppm, signed: true, per: [run, diluent], group: Analyzer, sign: Cdir(0)}
  upscale_direct: {says: direct response to the upscale gas, unit: ppm, per: [run, diluent], group: Analyzer, sign: Cdir(m)}
  other_direct: {says: direct response to the third gas, unit: ppm, per: [run, diluent], group: Analyzer, sign: Cdir(v)}
  zero_before: {says: system's response to the low gas before the run, unit: ppm, signed: true, per: [run, diluent], group: Analyzer, sign: Co(pre)}
  zero_after: {says: system's response to the low gas after the run, unit: ppm, signed: true, per: [run, diluent], group: Analyzer, sign: Co(post)}
  upscale_before: {says: system's response to the upscale gas before the run, unit: ppm, per: [run, diluent], group: Analyzer, sign: Cm(pre)}
  upscale_after: {says: system's response to the upscale gas after the run, unit: ppm, per: [run, diluent], group: Analyzer, sign: Cm(post)}
  gas_expiry: {says: earliest expiry of the calibration gases, kind: date, per: [run, diluent], group: Analyzer}
  converter_efficiency: {says: NO2 converter's efficiency, unit: "%", group: Analyzer, sign: Eff_conv}

# What Subparts GG and KKKK ask of a turbine.
units:
  W-hr: {is: 0.001 kW-hr, system: metric, also: [W-h, watt-hour]}
  hscf: {is: 100 scf, system: english, also: [100 scf]}

quantities:
  mechanical_drive: {says: "turbine drives machinery, not a generator", kind: flag, per: source, group: Source}
  power_capacity_mw: {says: maximum or rated power, written_as: power_capacity, unit: MW, positive: true, per: source, group: Source, sign: Pmax}
  rated_heat_rate: {says: turbine's heat rate by lower heating value, unit: [Btu/kW-hr, kJ/W-hr], positive: true, per: source, group: Source, sign: Y}
  turbine_features:
    says: turbine's special cases
    kind: words
    choices: [lean-premix, add-on-control, regenerative, non-garrison-military, fire-fighting, research, test-cell, gasification,
      arctic, offshore, biogas, refinery, own-standard, moved-to-KKKKa]
    per: source
    group: Source
  turbine_mode: {says: turbine's special operation in the test, choices: [emergency-fuel, ice-fog, drought, heat-recovery-alone], per: test, group: Test}
  ambient_temperature: {says: temperature of the ambient air, unit: [°F, °C], signed: true, group: Process, sign: Ta}
  specific_humidity: {says: water in the ambient air by weight, unit: [lb/lb, g/g], group: Process, sign: Ho}
  gas_sulfur: {says: fuel gas's total sulfur, unit: [gr/hscf, mg/scm], non_detect: true, inside: fuel_analysis, group: Process, sign: Sg}
  iso_ppm: {says: NOx at 15% O2 and ISO conditions, unit: ppmvd, non_detect: true, inherited: false, group: Results, sign: Ciso}

# Review practice, not law.
ranges:
  power_capacity_mw: {possible: [over 0 MW, any], usual: [any, 1500 MW]}
  rated_heat_rate:
    possible: [5000 Btu/kW-hr, 60000 Btu/kW-hr]
    usual: [7500 Btu/kW-hr, 25000 Btu/kW-hr]
    fix: It is the heat rate of the turbine alone, without a steam cycle.
  ambient_temperature: {possible: [-90 °F, 140 °F], fix: A reading near 520 is in °R.}
  specific_humidity:
    possible: [0 lb/lb, 0.045 lb/lb]
    fix: It is not the relative humidity. Air at 59 °F and 60% has 0.00633 lb/lb, which is 44.3 gr/lb.
  gas_sulfur: {possible: [0, 60000 gr/hscf], usual: [over 0 gr/hscf, any], fix: Write a non-detect with its limit.}
  iso_ppm: {possible: [0, 100 %], usual: [over 0 ppm, any], fix: "Write a non-detect with its limit, as in <0.5 ppm."}
  load-of-turbines: {of: load, for: gas-turbine, possible: [over 1.5 %, 200 %], or_zero: true, fix: A fraction such as 0.96 is written 96 %.}
  o2-of-turbines:
    of: [o2, o2_wet, inlet_o2]
    for: gas-turbine
    possible: [2 %, 22 %]
    usual: [5 %, any]
    fix: A turbine's exhaust has about 15 % O2, and less after a duct burner. A fraction such as 0.15 is written 15 %.
  co2-of-turbines:
    of: [co2, co2_wet, inlet_co2]
    for: gas-turbine
    possible: [0.22 %, 30 %]
    usual: [any, 12 %]
    fix: A turbine's exhaust has about 3 % CO2. A fraction such as 0.03 is written 3 %.
  moisture-of-turbines: {of: moisture, for: gas-turbine, possible: [0.5 %, 85 %], fix: A fraction such as 0.08 is written 8 %.}

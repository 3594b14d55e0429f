# A result may be given or derived. One that is both is recomputed, and the tester's figure is audited.
quantities:
  sample_volume: {says: sample volume, unit: [dscf, dscm], positive: true, per: [run, sample], system_rank: 1, group: Results, sign: Vm(std), also: [Vmstd]}
  moisture: {says: moisture, unit: "%", most: 100 %, group: Results, sign: Bws, also: [Bws, H2O]}
  dry_molecular_weight: {says: dry molecular weight, unit: [lb/lbmol, g/mol], positive: true, group: Results, sign: Md, also: [Md]}
  wet_molecular_weight: {says: wet molecular weight, unit: [lb/lbmol, g/mol], positive: true, group: Results, sign: Ms, also: [Ms]}
  velocity: {says: gas velocity, unit: [ft/s, m/s], positive: true, group: Results, sign: vs, also: [vs]}
  actual_flow: {says: actual flow, unit: [acfm, m3/min], positive: true, system_rank: 1, group: Results, sign: Qa, also: [Qa, Qaw]}
  flow: {says: dry standard flow, unit: [dscfm, dscm/min], positive: true, system_rank: 1, group: Results, sign: Qsd, also: [Qsd, Qdstd]}
  isokinetic: {says: isokinetic rate, unit: "%", group: Results, sign: I, also: [I, iso]}
  concentration: {says: concentration, unit: [lb/dscf, mg/dscm], per: [run, sample], inherited: false, non_detect: true, system_rank: 2, group: Results, sign: C, also: [Cd, Cs]}
  concentration_wet: {says: wet concentration, written_as: concentration, unit: [lb/wscf, mg/wscm], non_detect: true, inherited: false, system_rank: 2, group: Results, sign: Cw}
  ppm: {says: concentration by volume, unit: ppmvd, per: [run, sample], inherited: false, non_detect: true, group: Results, sign: Cgas, also: [Cgas]}
  ppm_wet: {says: wet concentration by volume, written_as: ppm, unit: ppmvw, non_detect: true, inherited: false, group: Results, sign: Cgas(w)}
  corrected_concentration: {says: concentration at 12% CO2, unit: [gr/dscf, g/dscm], non_detect: true, system_rank: 2, group: Results, sign: C12, also: [C12]}
  f_factor: {says: F factor, unit: [dscf/MMBtu, dscm/J], positive: true, group: Results, sign: Fd, also: [Fd]}
  mass_rate: {says: mass rate, unit: [lb/hr, kg/hr], non_detect: true, system_rank: 2, group: Results, sign: M, also: [pmr]}
  emission_rate: {says: emission rate, unit: [lb/MMBtu, ng/J], per: [run, sample], inherited: false, non_detect: true, system_rank: 2, group: Results, sign: E, also: [E]}
  emission_rate_per_ton: {says: emission rate, written_as: emission_rate, shown_as: emission_rate, unit: [lb/ton, kg/Mg], non_detect: true, inherited: false, system_rank: 2, group: Results, sign: E}
  total_concentration: {says: concentration with condensables, unit: [lb/dscf, mg/dscm], non_detect: true, system_rank: 2, group: Results, sign: Ct}
  total_mass_rate: {says: mass rate with condensables, unit: [lb/hr, kg/hr], non_detect: true, system_rank: 2, group: Results, sign: Mt}
  total_emission_rate: {says: emission rate with condensables, unit: [lb/MMBtu, ng/J], non_detect: true, system_rank: 2, group: Results, sign: Et}
  total_emission_rate_per_ton: {says: emission rate with condensables, written_as: total_emission_rate, shown_as: total_emission_rate, unit: [lb/ton, kg/Mg], non_detect: true, system_rank: 2, group: Results, sign: Et}

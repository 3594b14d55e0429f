choices:
  pollutants:
    PM: [particulate, particulates, particulate matter, filterable PM, filterable particulate, filterable particulate matter, FPM]
    PM-total: [total PM, total particulate, total particulate matter, TPM]
    SO2: [sulfur dioxide, sulphur dioxide]
    NOx: [nitrogen oxides, oxides of nitrogen, nitrogen oxide]
    acid-mist: [H2SO4, sulfuric acid mist, sulfuric acid, H2SO4 mist, SAM]
    opacity: [visible emissions]
    CO: [carbon monoxide]
    HCl: [hydrogen chloride, hydrochloric acid]
    HF: [hydrogen fluoride]
    HBr: [hydrogen bromide]
    Cl2: [chlorine]
    Br2: [bromine]
    Sb: [antimony]
    As: [arsenic]
    Ba: [barium]
    Be: [beryllium]
    Cd: [cadmium]
    Cr: [chromium]
    Co: [cobalt]
    Cu: [copper]
    Pb: [lead]
    Mn: [manganese]
    Hg: [mercury]
    Ni: [nickel]
    P: [phosphorus]
    Se: [selenium]
    Ag: [silver]
    Tl: [thallium]
    Zn: [zinc]
    VOC: [VOCs, volatile organic compounds, NMHC, NMNEHC, NMOC, NMVOC, non-methane hydrocarbons, non-methane non-ethane hydrocarbons]
    THC: [total hydrocarbons]
    PM10: []
    PM2.5: []
    NH3: [ammonia, ammonia slip, NH3 slip]
    formaldehyde: [HCHO, CH2O]
    H2S: [hydrogen sulfide]
    O2: [oxygen]
    CO2: [carbon dioxide]
  methods:
    3A: []
    5: [5/202]
    5B: [5B/202]
    5I: []
    6: []
    6A: []
    6C: []
    7: []
    7A: []
    7B: []
    7C: []
    7D: []
    7E: []
    8: []
    9: []
    10: []
    17: [17/202]
    18: []
    20: []
    25A: []
    26: []
    26A: []
    29: []
    30B: []
    201A: [201A/202]
    202: []
    320: []
    D6348: [ASTM D6348, ASTM D6348-03]
    D6522: [ASTM D6522, ASTM D6522-00]
    other: []

# On a text field, `positive` means that "no", "none" or "n/a" counts as leaving it empty.
quantities:
  pollutant: {says: pollutant, choices: pollutants, per: test, group: Test}
  method: {says: test method, choices: methods, per: test, group: Test, also: [test method]}
  location: {says: sampling location, kind: text, per: test, group: Test}
  date: {says: date, kind: date, per: [test, run], group: Test, also: [test date, run date]}
  notice_date: {says: date of the notice of the test, kind: date, per: test, group: Test}
  initial: {says: test is the initial one, kind: flag, per: test, group: Test}
  two_runs_approved: {says: approval of a two-run test, kind: text, positive: true, per: test, group: Test}
  rule: {says: rule that the approval waives, kind: text, per: approval, group: Approval}
  reference: {says: approval's reference, kind: text, positive: true, per: approval, group: Approval}

  id: {says: run's name, kind: text, group: Run, also: [run, run id, run number, run no]}
  start: {says: start time, kind: clock, group: Run, also: [start time]}
  end: {says: end time, kind: clock, group: Run, also: [end time, stop time]}
  excluded: {says: tester's reason for excluding the run, kind: text, positive: true, group: Run}
  exclusion_approved: {says: agency's approval of the exclusion, kind: text, positive: true, group: Run}
  interval: {says: time between readings, unit: s, positive: true, group: Opacity}
  readings: {says: opacity reading, kind: numbers, unit: "%", most: 100 %, group: Opacity}

  heat_input: {says: heat input, unit: [MMBtu/hr, MW], positive: true, group: Process, sign: H}
  production: {says: production rate, unit: [ton/hr, Mg/hr], positive: true, group: Process, sign: P, also: [production rate]}
  kiln_feed: {says: dry kiln feed rate, unit: [ton/hr, Mg/hr], positive: true, group: Process, sign: Pf}
  charging_rate: {says: charging rate, unit: [ton/day, Mg/day], positive: true, group: Process}
  other_stacks_mass_rate: {says: PM from the kiln's bypass and coal mill stacks, unit: [lb/hr, kg/hr], group: Process, sign: Mo}
  refuse_by_weight: {says: coal refuse's share of the fuel by weight, unit: "%", most: 100 %, group: Process}

  o2: {says: dry O2, unit: "%", most: 100 %, per: [run, sample], group: Gas, sign: O2, also: [O2d, O2 dry, oxygen]}
  co2: {says: dry CO2, unit: "%", most: 100 %, per: [run, sample], group: Gas, sign: CO2, also: [CO2d, CO2 dry, carbon dioxide]}

  counts: {says: run counts toward the mean, kind: flag, internal: true}
  reading_count: {says: number of readings, internal: true}
  sample_count: {says: number of samples, internal: true, sign: n}
  counted_runs: {says: number of valid runs, per: test, internal: true, sign: n}
  first_day: {says: first day of the test, kind: date, per: test, internal: true}
  last_day: {says: last day of the test, kind: date, per: test, internal: true}
  share_of_limit: {says: mean as a share of the federal limit, unit: "%", per: test, internal: true}
  result_adjustment: {says: factor that the mean is raised by, per: test, internal: true, sign: kadj}
  is_isokinetic: {says: train samples isokinetically, kind: flag, per: test, internal: true}

# Continuous monitors. `stackcheck monitor` marks its runs `hourly`, and these rules then take over from the stack test's.
# The 1971 text defines no excess emissions, so today's definitions are used with either edition's limits.
monitoring:
  D SO2: 40 CFR 60.45(g)(2)(i)
  D NOx: 40 CFR 60.45(g)(3)(i)
  D opacity: 40 CFR 60.45(g)(1)
  F NOx: 40 CFR 60.61(f), (g) and 60.64(c)(1)
  F SO2: 40 CFR 60.61(f), (g) and 60.64(c)(1)
  F opacity: 40 CFR 60.13(h)(1)
  G NOx: 40 CFR 60.73(e)
  G opacity: 40 CFR 60.13(h)(1)
  H SO2: 40 CFR 60.84(e)
  H opacity: 40 CFR 60.13(h)(1)

constants:
  excess_window: {value: 3 hr, cite: "40 CFR 60.45(g), 60.73(e) and 60.84(e)", says: An excess is any three contiguous hours whose mean is over the limit.}
  opacity_period: {value: 6 min, cite: 40 CFR 60.2 and 60.13(h)(1), says: An opacity monitor records the mean of each tenth of a clock hour.}
  excess_threshold: {value: 1 %, cite: 40 CFR 60.7(d), says: Excess time of this share of operating time or more calls for the full report.}
  downtime_threshold: {value: 5 %, cite: 40 CFR 60.7(d), says: Downtime of this share of operating time or more calls for the full report.}

quantities:
  hourly: {says: run is an hour of monitor data, kind: flag, group: Monitor}
  conversion_factor: {says: acid plant's factor from its monitor's ppm to the limit's unit, unit: [lb/ton/ppm, kg/Mg/ppm], positive: true, per: source, group: Monitor, sign: CF}
  hourly_conversion_factor: {says: hour's conversion factor, unit: [lb/ton/ppm, kg/Mg/ppm], positive: true, group: Monitor, sign: CF}
  reference_rate: {says: mean of the reference test that set the conversion factor, unit: [lb/ton, kg/Mg], positive: true, per: source, group: Monitor, sign: Eref}
  reference_ppm: {says: monitor's mean during that test, unit: ppmvd, positive: true, per: source, group: Monitor, sign: Cref}
  converter_so2: {says: SO2 entering the converter, unit: "%", positive: true, most: 100 %, group: Monitor, sign: r}
  rate: {says: period's mean emission rate, unit: [lb/MMBtu, ng/J], per: period, group: Monitor, sign: Eh}
  inlet_rate: {says: period's mean rate before the control device, unit: [lb/MMBtu, ng/J], per: period, group: Monitor, sign: Ei}
  operating_time: {says: "period's operating time, if it is not one hour", unit: hr, positive: true, per: period, group: Monitor, sign: nd}
  hours_in_test_period: {says: number of hours in the whole averaging period, positive: true, group: Monitor, sign: Hr}
  hours_with_data: {says: number of hours with data, internal: true, sign: H}
  t_value: {says: t value for the hours with data, internal: true, sign: t}
  mean_rate: {says: mean rate, unit: [lb/MMBtu, ng/J], group: Results, sign: Ea}
  mean_inlet_rate: {says: mean rate before the control device, unit: [lb/MMBtu, ng/J], group: Results, sign: Eai}
  geometric_mean_rate: {says: geometric mean rate, unit: [lb/MMBtu, ng/J], group: Results, sign: Ega}
  geometric_reduction: {says: geometric mean reduction, unit: "%", signed: true, group: Results, sign: "%Rga"}
  rate_deviation: {says: standard deviation of the mean rate, unit: [lb/MMBtu, ng/J], group: Results, sign: So}
  inlet_deviation: {says: standard deviation of the mean inlet rate, unit: [lb/MMBtu, ng/J], group: Results, sign: Si}
  adjusted_rate: {says: lower confidence limit of the mean rate, unit: [lb/MMBtu, ng/J], signed: true, group: Results, sign: Eao*}
  adjusted_inlet_rate: {says: upper confidence limit of the mean inlet rate, unit: [lb/MMBtu, ng/J], group: Results, sign: Eai*}
  adjusted_removal: {says: removal by the confidence limits, unit: "%", signed: true, group: Results, sign: "%Rg*"}

examples_start_from: {hourly: true}

equations:
  - id: monitor.acid-rate
    cite: {1971: "40 CFR 60.73(b) and 60.84(b), as amended", current: 40 CFR 60.73(b) and 60.84(b)}
    says: An acid plant's monitor reading is turned into the limit's unit by its conversion factor.
    gives: emission_rate_per_ton
    for: [nitric-acid-plant, sulfuric-acid-plant]
    when: given(hourly) and not (known(under_ga) and under_ga)
    formula: ppm * first_known(hourly_conversion_factor, conversion_factor)
    overrides: [g.emission-rate, h.emission-rate]
    examples: [{given: {pollutant: NOx, ppm: 200 ppmvd, conversion_factor: 0.015 lb/ton/ppm}, expect: 3.000 lb/ton}]

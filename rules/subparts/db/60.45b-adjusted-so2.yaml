# Where coal or oil is burned with other fuels, each hour's SO2 is put on the heat from coal and oil before it is averaged.
edition: current
examples_start_from: {type: steam-generator, commenced: 2005-02-28, heat_input_capacity: 200 MMBtu/hr, noncontinental: true, hourly: true}

quantities:
  coal_and_oil_rate: {says: emission rate on the heat from coal and oil, unit: [lb/MMBtu, ng/J], internal: true, sign: Eo}
  adjusts_hours: {says: run is an hour of a unit that may burn other fuels beside coal and oil, kind: flag, internal: true}

equations:
  - id: db.so2.adjusted-rate
    cite: 40 CFR 60.45b(c)(3)(i) and 60.44c(e)(1)
    says: The hour's rate is divided by the share of coal and oil in its heat. The other fuels are taken to hold no sulfur.
    unverified: the form of the equations of 60.45b(c)(3)(i) and 60.44c(e)(1), which are taken to divide each hour's rate by the share of coal and oil
    gives: coal_and_oil_rate
    for: steam-generator
    pollutant: SO2
    when: adjusts_hours
    where: {counted: solid_share + liquid_share}
    formula: emission_rate / if(counted > 0, counted, 100%)
    examples:
      - {given: {fuels: {bituminous: 30 %, residual-oil: 10 %, wood: 60 %}, emission_rate: 0.3 lb/MMBtu}, expect: 0.750 lb/MMBtu}
      - {given: {source_fuels: [natural-gas], emission_rate: 0.01 lb/MMBtu}, expect: 0.010 lb/MMBtu}

  - id: db.so2.adjusts-hours
    cite: 40 CFR 60.45b(c)(3) and 60.44c(e)
    says: Hourly rates are adjusted unless the source lists its fuels and all are coal or oil.
    gives: adjusts_hours
    for: steam-generator
    formula: given(hourly) and (count(source_fuels) = 0 or any(not (fuel_kinds.class[fuel] in ("solid", "liquid")) of source_fuels))
    examples:
      - {given: {source_fuels: [bituminous, wood]}, expect: true}
      - {given: {fuels: [bituminous]}, expect: true}
      - {given: {source_fuels: [bituminous, residual-oil]}, expect: false}

standards:
  - id: db.so2.adjusted
    cite: 40 CFR 60.42b(d), (k)(3) and 60.45b(c)(3)
    says: >-
      A unit that needs no reduction may emit 1.2 lb of SO2 per million Btu of coal and 0.50 per million Btu of oil, as a
      30-day average. Heat from other fuels earns no credit.
    unverified: the form of the equation of 60.45b(c)(3)(i), which is taken to divide each hour's rate by the share of coal and oil
    subpart: Db
    pollutant: SO2
    when: >-
      adjusts_hours and if(begun_from_march_2005, on_island and (fires_coal or fires_oil or fires_gas),
      (run_burns_coal or run_burns_oil) and db_needs_no_reduction)
    where:
      coal: [1.2 lb/MMBtu, 520 ng/J]
      oil: [0.50 lb/MMBtu, 215 ng/J]
    result: coal_and_oil_rate
    limit: if(run_burns_coal, (solid_share * coal + liquid_share * oil) / (solid_share + liquid_share), oil)
    averaging: 30 day
    overrides: [db.so2.low-sulfur-oil, db.so2.new.island]
    examples:
      # (0.3 × 1.2 + 0.1 × 0.5) / 0.4
      - {given: {fuels: {bituminous: 30 %, residual-oil: 10 %, wood: 60 %}, emission_rate: 0.3 lb/MMBtu}, expect: {limit: 1.025 lb/MMBtu, value: 0.75 lb/MMBtu, says: 30 day}}
      - {given: {fuels: {bituminous: 30 %, residual-oil: 10 %, wood: 60 %}, emission_rate: 100 ng/J}, expect: {limit: 443.75 ng/J}}
      - {given: {commenced: 2005-03-01, source_fuels: [natural-gas], emission_rate: 0.01 lb/MMBtu}, expect: {limit: 0.50 lb/MMBtu}}

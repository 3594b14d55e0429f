# The dry impinger train behind a Method 5, 17 or 201A filter.
quantities:
  organic_cpm: {says: organic condensable mass, unit: mg, signed: true, non_detect: true, group: Laboratory, sign: mo}
  inorganic_cpm: {says: inorganic condensable mass less the ammonium added, unit: mg, signed: true, non_detect: true, group: Laboratory, sign: mi}
  recovery_blank: {says: mass in the field train recovery blank, unit: mg, signed: true, non_detect: zero, group: Laboratory, sign: mfb}
  cpm_filter_temperature: {says: temperature of the CPM filter, unit: [°F, °C], positive: true, per: [run, point], group: Train, sign: Tcpm}
  purge_time: {says: time of the nitrogen purge, unit: min, group: Train, sign: tpurge}
  purge_rate: {says: flow of the nitrogen purge, unit: l/min, group: Train}
  uses_method_202: {says: run has a Method 202 train, kind: flag, internal: true}
  condensables_judged: {says: condensables are in every result of the test that is judged, kind: flag, internal: true}
  cpm_filter_holds: {says: CPM filter's temperature passes, kind: flag, internal: true}
  purge_holds: {says: nitrogen purge passes, kind: flag, internal: true}

ranges:
  condensable-fractions:
    of: [organic_cpm, inorganic_cpm]
    possible: [-0.5 mg, 10 kg]
    usual: [any, 100 g]
    fix: Weighing allows 0.5 mg under zero. The tare and the final weight may have changed places.
  recovery_blank: {possible: [-1 g, 10 g], usual: [any, 50 mg]}
  cpm_filter_temperature: {possible: [-40 °F, 400 °F]}
  purge_time: {possible: [0, 1 day]}
  purge_rate: {possible: [0, 200 l/min]}

constants:
  highest_recovery_blank: {value: 2.0 mg, cite: "Method 202, section 9.10", says: The most that may be taken off a condensable catch.}
  warmest_cpm_filter: {value: [85 °F, 30 °C], cite: "Method 202, section 8.5.1.3", says: What condenses by this temperature is particulate.}

words:
  pollutant_fields: [organic_cpm, inorganic_cpm]
  sheet_catches: [organic_cpm, inorganic_cpm]

examples_start_from: {pollutant: PM10, method: 5/202, organic_cpm: 3.1 mg, inorganic_cpm: 6.4 mg}

equations:
  - id: m202.condensable-catch
    cite: Method 202, sections 9.10 and 12.2
    says: The condensable catch is the organic and the inorganic fraction, less the field train recovery blank up to 2.0 mg.
    gives: condensable_mass
    where: {blank: "if(first_known(back_less_blank, false), 0, first_known(min(max(recovery_blank, 0), highest_recovery_blank), 0))"}
    formula: max(max(organic_cpm, 0) + max(inorganic_cpm, 0) - blank, 0)
    examples:
      - {expect: 9.50 mg}
      - {given: {recovery_blank: 1.2 mg}, expect: 8.30 mg}
      - {given: {recovery_blank: 3.5 mg}, expect: 7.50 mg}
      - {given: {recovery_blank: <1.0 mg}, expect: 9.50 mg}
      - {given: {organic_cpm: ""}, expect: nothing}

  - id: m202.in-use
    cite: Method 202, section 8.4
    says: A run has a Method 202 train if it gives condensables by themselves, or any of that train's readings.
    gives: uses_method_202
    pollutant: [PM, PM-total, PM10, PM2.5]
    formula: >-
      given(organic_cpm) or given(inorganic_cpm) or given(recovery_blank) or given(condensable_mass) or
      given(condensable_concentration) or given(condensable_mass_rate) or given(condensable_emission_rate) or
      known(cpm_filter_holds) or given(purge_time) or given(purge_rate)
    examples:
      - {expect: true}
      - {given: {organic_cpm: "", inorganic_cpm: ""}, expect: false}

  - id: m202.judged
    cite: Method 202, section 8.5
    says: Method 202's criteria void a run of total PM or of fine particles. The filterable part does not depend on them.
    gives: condensables_judged
    formula: pollutant in ("PM-total", "PM10", "PM2.5") and uses_method_202 and not (given(condensables) and condensables = "not-limited")
    examples:
      - {expect: true}
      - {given: {condensables: not-limited}, expect: false}
      - {given: {pollutant: PM}, expect: false}

  - id: m202.filter-temperature.holds
    cite: Method 202, section 8.5.1.3
    says: Each reading at the CPM filter is over 65 °F (20 °C), and at most 85 °F (30 °C).
    gives: cpm_filter_holds
    where:
      coldest: [65 °F, 20 °C]
      low: min(cpm_filter_temperature of points where known(cpm_filter_temperature))
      high: max(cpm_filter_temperature of points where known(cpm_filter_temperature))
      at_points: low > coldest and high <= warmest_cpm_filter
      of_run: cpm_filter_temperature > coldest and cpm_filter_temperature <= warmest_cpm_filter
    formula: first_known(at_points and of_run, at_points, of_run)
    examples:
      - {given: {cpm_filter_temperature: 85 °F}, expect: true}
      - {given: {cpm_filter_temperature: 30 °C}, expect: true}
      - {given: {cpm_filter_temperature: 85.1 °F}, expect: false}
      - {given: {cpm_filter_temperature: 65 °F}, expect: false}
      - {given: {cpm_filter_temperature: 65.1 °F}, expect: true}
      - {given: {cpm_filter_temperature: 20 °C}, expect: false}
      - {given: {cpm_filter_temperature: 80 °F, points: [{cpm_filter_temperature: 72 °F}, {cpm_filter_temperature: 88 °F}]}, expect: false}

  - id: m202.purge.holds
    cite: Method 202, section 8.5.3
    says: The train is purged with at least 14 l/min of nitrogen for an hour, unless it caught no water.
    gives: purge_holds
    where: {hour: 60 min, least: 14 l/min}
    formula: (known(impinger_water) and impinger_water <= 0) or (purge_time >= hour and purge_rate >= least)
    examples:
      - {given: {purge_time: 60 min, purge_rate: 14 l/min}, expect: true}
      - {given: {purge_time: 59 min}, expect: false}
      - {given: {purge_time: 60 min, purge_rate: 13.9 l/min}, expect: false}
      - {given: {purge_time: 0 min, impinger_water: 0 g}, expect: true}

checks:
  - id: m202.filter-temperature
    cite: Method 202, section 8.5.1.3
    says: The CPM filter stays over 65 °F (20 °C), and at most 85 °F (30 °C).
    kind: validity
    pollutant: [PM10, PM2.5, PM-total]
    when: condensables_judged
    quantity: cpm_filter_temperature
    require: cpm_filter_holds
    problem: The CPM filter was not kept over 65 °F (20 °C) and at most 85 °F (30 °C).
    fix: &repeat Repeat the run, or cite the agency's acceptance of it under `approvals`.
    examples:
      - {given: {cpm_filter_temperature: 78 °F}, expect: PASS}
      - {given: {cpm_filter_temperature: 90 °F}, expect: FAIL}
      - {expect: NOT_CHECKED}

  - id: m202.purge
    cite: Method 202, section 8.5.3
    says: The train is purged with at least 14 l/min of nitrogen for an hour, unless it caught no water.
    kind: validity
    pollutant: [PM10, PM2.5, PM-total]
    when: condensables_judged
    quantity: purge_time
    require: purge_holds
    problem: The nitrogen purge was under an hour or under 14 l/min.
    fix: *repeat
    examples:
      - {given: {purge_time: 60 min, purge_rate: 15 l/min}, expect: PASS}
      - {given: {purge_time: 30 min}, expect: FAIL}

  - id: m202.leak
    cite: Method 202, section 8.5.2
    says: The train leaks no more than 0.020 cfm or 4% of the sampling rate, whichever is less. A leak cannot be corrected for.
    kind: validity
    pollutant: [PM10, PM2.5, PM-total]
    when: condensables_judged and not (known(method) and method = "201A")
    quantity: leak_rate
    require: leak_holds
    problem: "The train leaked {leak_rate}, more than the lesser of 0.020 cfm and 4% of the sampling rate."
    examples:
      - {given: {leak_rate: 0.020 cfm, meter_volume: 60 ft3, duration: 120 min}, expect: PASS}
      - {given: {leak_rate: 0.021 cfm}, expect: FAIL}

  - id: m202.beside-filterable
    cite: Method 202, sections 8.5.1.3 to 8.5.3
    says: In a test of PM, a run that misses a criterion of Method 202 keeps its filterable result, and its total shows no pass.
    kind: audit
    pollutant: PM
    when: uses_method_202 and meets_validity_rules
    require: >-
      (cpm_filter_holds or count(approvals where rule = "m202.filter-temperature" and given(reference)) > 0) and
      (purge_holds or count(approvals where rule = "m202.purge" and given(reference)) > 0) and
      (leak_holds or count(approvals where rule = "m202.leak" and given(reference)) > 0)
    other_reading:
      {total_catch: none, total_concentration: none, total_concentration_at_level: none, total_mass_rate: none,
       total_emission_rate: none, total_emission_rate_per_ton: none}
    problem: The condensables are not valid, as the CPM filter's temperature, the purge or the leak check misses Method 202.
    fix: "Repeat the run, or cite the agency's acceptance under `approvals`, with `rule: m202.filter-temperature`, `m202.purge` or `m202.leak`."
    examples:
      - given: {pollutant: PM, catch: 5 mg, sample_volume: 1 dscm, cpm_filter_temperature: 90 °F, permit_limits: [{pollutant: PM-total, limit: 20 mg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {pollutant: PM, catch: 5 mg, sample_volume: 1 dscm, cpm_filter_temperature: 90 °F, permit_limits: [{pollutant: PM, limit: 20 mg/dscm}]}
        expect: {status: WARNING, verdict: PASS}
      - {given: {pollutant: PM, cpm_filter_temperature: 80 °F, purge_time: 1 hr, purge_rate: 14 l/min, leak_rate: 0 cfm}, expect: PASS}

  - id: m202.blank-size
    cite: Method 202, section 9.10
    says: The field train recovery blank is at most 2.0 mg.
    kind: validity
    quantity: recovery_blank
    at_most: highest_recovery_blank
    otherwise: WARNING
    if_missing: nothing
    problem: "The recovery blank is {recovery_blank}, and only 2.0 mg may be taken off."
    examples:
      - {given: {recovery_blank: 2.0 mg}, expect: PASS}
      - {given: {recovery_blank: 2.1 mg}, expect: WARNING}

  - id: m202.one-fraction
    cite: Method 202, section 12.2
    says: Condensables that stand beside one of their two fractions pass only if they pass as the other fraction.
    kind: audit
    when: given(organic_cpm) != given(inorganic_cpm)
    where: {part: "first_known(organic_cpm, inorganic_cpm)"}
    require: part <= 0
    other_reading: {condensable_mass: "first_known(condensable_mass, 0) + part"}
    fail_stays: true
    quiet_when: true
    problem: "The run gives one fraction of its condensables, {part}, which its results may leave out."
    fix: Give both `organic_cpm` and `inorganic_cpm`.
    examples:
      - given: {organic_cpm: "", condensable_mass: 3 mg, catch: 2 mg, sample_volume: 1 dscm, permit_limits: [{pollutant: PM10, limit: 10 mg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {expect: nothing}

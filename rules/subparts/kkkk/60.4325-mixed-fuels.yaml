edition: current
examples_start_from:
  {commenced: 2012-05-01, modified: false, mechanical_drive: false, emergency: false, heat_input_capacity: 45 MMBtu/hr,
   date: 2026-01-15, load: 96 %, o2: 15 %}

quantities:
  other_fuel_share: {says: share of fuels other than natural gas, unit: "%", internal: true, sign: Xo}
  turbine_liquid_share: {says: share of liquid fuel, unit: "%", internal: true}
  other_fuel_weight: {says: weight of the limit for fuels other than natural gas, unit: "%", most: 100 %, internal: true, sign: w}

equations:
  - id: turbine.other-fuel-share
    cite: 40 CFR 60.4325 and 60.4420
    says: Every fuel but natural gas is another fuel, propane and biogas too.
    gives: other_fuel_share
    for: gas-turbine
    formula: sum(share of fuels where fuel != "natural-gas")
    examples: [{given: {fuels: {natural-gas: 70 %, propane: 10 %, distillate-oil: 20 %}}, expect: 30.0 %}]

  - id: turbine.liquid-share
    cite: 40 CFR 60.335(b)(2) and 60.4400(b)(1)
    says: A turbine's liquid share is the part of its heat input that comes from oil or another liquid.
    note: Copies of `fuels.liquid-share` that users keep may be for steam generators alone.
    gives: turbine_liquid_share
    for: gas-turbine
    formula: sum(share of fuels where fuel_kinds.class[fuel] = "liquid")
    examples: [{given: {fuels: {natural-gas: 70 %, propane: 10 %, distillate-oil: 20 %}}, expect: 20.0 %}]

  - id: kkkk.other-fuel-weight
    cite: 40 CFR 60.4325
    says: >-
      From half other fuel, the limit for other fuels holds, and a smaller share is prorated. Before 15 January 2026, the
      limit for gas held from half gas.
    gives: other_fuel_weight
    subpart: KKKK
    pollutant: NOx
    where: {prorated: "if(other_fuel_share = 50%, 100%, other_fuel_share)"}
    formula: if(other_fuel_share > 50%, 100%, if(other_fuel_share = 0 or date < 2026-01-15, 0%, prorated))
    examples:
      - {given: {fuels: [natural-gas], date: ""}, expect: 0.0 %}
      - {given: {fuels: {natural-gas: 51 %, distillate-oil: 49 %}}, expect: 49.0 %}
      - {given: {fuels: {natural-gas: 50 %, distillate-oil: 50 %}}, expect: 100.0 %}
      - {given: {fuels: {natural-gas: 50 %, distillate-oil: 50 %}, date: 2026-01-14}, expect: 0.0 %}
      - {given: {fuels: {natural-gas: 49 %, distillate-oil: 51 %}, date: 2026-01-14}, expect: 100.0 %}

standards:
  - id: kkkk.nox.mixed-fuels
    cite: 40 CFR 60.4320(a) and 60.4325
    says: With more than half natural gas and some other fuel, the two NOx limits of Table 1 are prorated by heat input.
    subpart: KKKK
    pollutant: NOx
    where:
      w: other_fuel_weight
      gas_ppm: kkkk_nox.ppm[false, false, heat_input_capacity, "gas"]
      other_ppm: kkkk_nox.ppm[false, false, heat_input_capacity, "other"]
      gas_output: kkkk_nox.output[false, false, heat_input_capacity, "gas"]
      other_output: kkkk_nox.output[false, false, heat_input_capacity, "other"]
    when: known(w) and w > 0 and w < 100%
    any_of: &prorated
      - {result: ppm, limit: (1 - w) * gas_ppm + w * other_ppm, corrected_to: 15 % O2}
      - {result: rate_per_output, limit: (1 - w) * gas_output + w * other_output}
    examples:
      # 70% of 42 and 30% of 96 make 58.2; of 2.3 and 5.5, 3.26.
      - {given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, ppm: 29.1 ppmvd, o2: 17.95 %}, expect: {status: PASS, value: 58.2 ppmvd, limit: 58.2 ppmvd}}
      - {given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, rate_per_output: 3.26 lb/MWh}, expect: {status: PASS, limit: 3.26 lb/MWh}}
      - {given: {fuels: {natural-gas: 99.5 %, distillate-oil: 0.5 %}, ppm: 59 ppmvd, rate_per_output: 3.3 lb/MWh}, expect: FAIL}
      # 70% of 25 and 30% of 74.
      - given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, heat_input_capacity: 50.1 MMBtu/hr, ppm: 39 ppmvd}
        expect: {status: PASS, limit: 39.7 ppmvd}
      - {given: {fuels: [natural-gas], ppm: 9 ppmvd}, expect: nothing}
      - {given: {fuels: [distillate-oil], ppm: 9 ppmvd}, expect: nothing}
      - {given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, ppm: 10 ppmvd, modified: "", mechanical_drive: "", emergency: ""}, expect: PASS}

  - id: kkkk.nox.mixed-fuels.mechanical
    cite: 40 CFR 60.4320(a) and 60.4325
    says: A new turbine that drives machinery prorates its own two NOx limits, which are higher up to 50 MMBtu/hr.
    subpart: KKKK
    pollutant: NOx
    where:
      w: other_fuel_weight
      gas_ppm: kkkk_nox.ppm[false, true, heat_input_capacity, "gas"]
      other_ppm: kkkk_nox.ppm[false, true, heat_input_capacity, "other"]
      gas_output: kkkk_nox.output[false, true, heat_input_capacity, "gas"]
      other_output: kkkk_nox.output[false, true, heat_input_capacity, "other"]
    when: known(w) and w > 0 and w < 100% and mechanical_drive
    any_of: *prorated
    overrides: kkkk.nox.mixed-fuels
    examples:
      # 70% of 100 and 30% of 150; of 5.5 and 8.7.
      - given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, mechanical_drive: true, heat_input_capacity: 50 MMBtu/hr, ppm: 57.5 ppmvd, o2: 17.95 %}
        expect: {status: PASS, value: 115 ppmvd, limit: 115 ppmvd}
      - {given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, mechanical_drive: true, rate_per_output: 6.46 lb/MWh}, expect: {status: PASS, limit: 6.46 lb/MWh}}
      - {given: {fuels: {natural-gas: 99.5 %, distillate-oil: 0.5 %}, mechanical_drive: true, ppm: 99 ppmvd}, expect: PASS}
      - {given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, mechanical_drive: true, heat_input_capacity: 50.1 MMBtu/hr, ppm: 9 ppmvd}, expect: {status: PASS, limit: 39.7 ppmvd}}
      - {given: {fuels: [natural-gas], mechanical_drive: true, ppm: 9 ppmvd}, expect: nothing}
      - {given: {fuels: [distillate-oil], mechanical_drive: true, ppm: 9 ppmvd}, expect: nothing}

  - id: kkkk.nox.mixed-fuels.modified
    cite: 40 CFR 60.4320(a) and 60.4325
    says: A modified or rebuilt turbine prorates its own two NOx limits.
    subpart: KKKK
    pollutant: NOx
    where:
      w: other_fuel_weight
      gas_ppm: kkkk_nox.ppm[true, false, heat_input_capacity, "gas"]
      other_ppm: kkkk_nox.ppm[true, false, heat_input_capacity, "other"]
      gas_output: kkkk_nox.output[true, false, heat_input_capacity, "gas"]
      other_output: kkkk_nox.output[true, false, heat_input_capacity, "other"]
    when: known(w) and w > 0 and w < 100% and modified
    any_of: *prorated
    overrides: kkkk.nox.mixed-fuels.mechanical
    examples:
      # 70% of 42 and 30% of 96; of 2.0 and 4.7.
      - given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, modified: true, heat_input_capacity: 120 MMBtu/hr, ppm: 29.1 ppmvd, o2: 17.95 %}
        expect: {status: PASS, value: 58.2 ppmvd, limit: 58.2 ppmvd}
      - given: {fuels: {natural-gas: 70 %, distillate-oil: 30 %}, modified: true, heat_input_capacity: 120 MMBtu/hr, rate_per_output: 2.81 lb/MWh}
        expect: {status: PASS, limit: 2.81 lb/MWh}
      - {given: {fuels: {natural-gas: 99.5 %, distillate-oil: 0.5 %}, modified: true, ppm: 149 ppmvd}, expect: PASS}
      - {given: {fuels: [natural-gas], modified: true, ppm: 9 ppmvd}, expect: nothing}
      - {given: {fuels: [distillate-oil], modified: true, ppm: 9 ppmvd}, expect: nothing}

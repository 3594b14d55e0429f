# A turbine's size and output, and its rate per output. Permits take that rate too, whichever subpart covers the turbine.
edition: current
examples_start_from: {type: gas-turbine, pollutant: NOx, fuels: [natural-gas]}

quantities:
  turbine_rating: {says: turbine's rated power, unit: MW, per: source, internal: true}
  over_30_mw: {says: turbine is rated at over 30 MW, kind: flag, per: source, internal: true}
  gross_output: {says: gross output, unit: MW, internal: true, sign: P}
  flow_measured: {says: run has a flow or a mass rate of its own, kind: flag, internal: true}

constants:
  megawatt_of_shaft: {value: 0.001 MW/kW, cite: 40 CFR 60.4350(f), says: "The megawatts in a kilowatt of shaft work, which counts as output as electricity does."}
  hourly_output: {value: 1 MWh/hr/MW, cite: 40 CFR 60.4350(f), says: A megawatt for an hour is a megawatt-hour.}

equations:
  - id: turbine.rating
    cite: 40 CFR 60.332(d); Subpart KKKK, Table 1
    says: A turbine's rating may be given as shaft power or in megawatts.
    gives: turbine_rating
    for: gas-turbine
    formula: first_known(power_capacity * megawatt_of_shaft, power_capacity_mw)
    examples: [{given: {power_capacity: 10000 hp}, expect: 7.457 MW}]

  - id: turbine.over-30-mw
    cite: 40 CFR 60.332(d); Subpart KKKK, Table 1
    says: >-
      Some limits turn on a rating of 30 MW. With no rating, a turbine of up to 200 MMBtu/hr is under it and one of over
      700 MMBtu/hr is over it, since none is more than 51% efficient or less than 15%.
    gives: over_30_mw
    for: gas-turbine
    where:
      line: 30 MW
      surely_under: 200 MMBtu/hr
      surely_over: 700 MMBtu/hr
      rating: turbine_rating
    formula: if(known(rating), rating > line, heat_input_capacity > surely_over or (heat_input_capacity > surely_under and rating > line))
    examples:
      - {given: {power_capacity: 30 MW}, expect: false}
      - {given: {power_capacity: 30100 kW}, expect: true}
      - {given: {power_capacity: 40000 hp}, expect: false}
      - {given: {heat_input_capacity: 200 MMBtu/hr}, expect: false}
      - {given: {heat_input_capacity: 201 MMBtu/hr}, expect: nothing}
      - {given: {heat_input_capacity: 700 MMBtu/hr}, expect: nothing}
      - {given: {heat_input_capacity: 701 MMBtu/hr}, expect: true}

  - id: turbine.gross-output
    cite: 40 CFR 60.4350(f)(2) and (3)
    says: The gross output is the electrical output, which takes in that of a steam turbine and any useful heat, or else the shaft power.
    gives: gross_output
    for: gas-turbine
    formula: first_known(electrical_output, electrical_output_kw * megawatt_of_shaft, power * megawatt_of_shaft)
    examples:
      - {given: {electrical_output: 4 MW, power: 5600 hp}, expect: 4.000 MW}
      - {given: {power: 10000 hp}, expect: 7.457 MW}

  - id: turbine.flow-measured
    cite: 40 CFR 60.4400(a)(1)
    says: A run has its flow measured in the stack, or else its heat input by a fuel meter.
    gives: flow_measured
    for: gas-turbine
    formula: given(flow) or given(mass_rate) or given(wet_flow) or known(actual_flow)
    examples:
      - {given: {flow: 25000 dscfm}, expect: true}
      - {given: {heat_input: 40 MMBtu/hr, o2: 15 %}, expect: false}

  - id: turbine.rate-per-output
    cite: 40 CFR 60.4400(a)(1)(i) and 60.4350(f)(3)
    says: The rate per output is the mass rate over the gross output.
    gives: rate_per_output
    for: gas-turbine
    when: not given(rate_per_output)
    formula: mass_rate / (gross_output * hourly_output)
    overrides: gas.rate-per-output
    examples:
      - {given: {mass_rate: 15 lb/hr, power: 7500 kW}, expect: 2.000 lb/MWh}
      # 1.194e-7 × 25 × 1,500,000 / 4
      - {given: {ppm: 25 ppmvd, flow: 25000 dscfm, electrical_output: 4 MW}, expect: 1.119 lb/MWh}

  - id: turbine.rate-per-output.by-heat
    cite: 40 CFR 60.4400(a)(1)(ii) and 60.4350(f)(1)
    says: With no measured flow, the rate per output is the rate per heat input times the heat input, over the gross output.
    gives: rate_per_output
    for: gas-turbine
    when: not given(rate_per_output) and not flow_measured
    formula: emission_rate * heat_input / (gross_output * hourly_output)
    overrides: turbine.rate-per-output
    examples:
      - {given: {emission_rate: 0.09 lb/MMBtu, heat_input: 400 MMBtu/hr, electrical_output: 40 MW}, expect: 0.9000 lb/MWh}
      # 25 × 1.194e-7 × 8710 × 20.9 / 5.9 is 0.09210 lb/MMBtu.
      - {given: {ppm: 25 ppmvd, o2: 15 %, heat_input: 400 MMBtu/hr, electrical_output: 40 MW}, expect: 0.9210 lb/MWh}

  - id: kkkk.so2.rate-per-output
    cite: 40 CFR 60.4415(a)(3)
    says: SO2 is turned from ppm by the section's own factor, which is a little over Method 19's.
    gives: rate_per_output
    subpart: KKKK
    pollutant: SO2
    where: {k: 1.664e-7 lb/scf/ppm}
    when: not given(rate_per_output) and flow_measured and known(under_kkkk)
    formula: k * ppm * flow / (gross_output * hourly_output)
    overrides: turbine.rate-per-output.by-heat
    examples:
      - given: {commenced: 2012-05-01, heat_input_capacity: 45 MMBtu/hr, pollutant: SO2, ppm: 10 ppmvd, flow: 25000 dscfm, electrical_output: 4 MW}
        expect: 0.6240 lb/MWh

checks:
  - id: audit.turbine-rate-per-output
    cite: Review practice, not law
    says: A turbine's reported rate per output passes only if the one that its heat input or shaft power implies passes too.
    note: A mass rate with an electrical output is compared by audit.rate-per-output.
    kind: audit
    for: gas-turbine
    where:
      # A plant's own use is at most a tenth of what it sends out.
      implied: first_known(mass_rate, emission_rate * heat_input) / (first_known(gross_output, 110% * net_electrical_output) * hourly_output)
    when: given(rate_per_output) and not (known(mass_rate) and (known(electrical_output) or known(electrical_output_kw)))
    quantity: rate_per_output
    at_least: implied
    quiet_when: rate_per_output >= implied * (1 - agreement_tolerance)
    other_reading: {rate_per_output: implied}
    fail_stays: true
    problem: "The run's other figures imply {implied}, more than the reported {rate_per_output}."
    fix: Correct one of them. If the rate counts steam or heat as output too, add that to `electrical_output`.
    examples:
      - {given: {rate_per_output: 1.0 lb/MWh, mass_rate: 15 lb/hr, power: 7500 kW}, expect: WARNING}
      - {given: {rate_per_output: 1.0 lb/MWh, mass_rate: 64.8 lb/hr, net_electrical_output: 44 MW}, expect: WARNING}
      - {given: {rate_per_output: 0.9 lb/MWh, emission_rate: 0.09 lb/MMBtu, heat_input: 400 MMBtu/hr, electrical_output: 40 MW}, expect: PASS}

  - id: audit.turbine-efficiency
    cite: Review practice, not law
    says: A turbine puts out no more than 90% of its heat input, even where its steam and heat are counted.
    note: The other reading takes an efficiency of 15%, which is about the least at part load.
    kind: audit
    for: gas-turbine
    where:
      per_heat: first_known(rate_per_output * hourly_output / emission_rate, heat_input / gross_output, 125% * heat_input_capacity / gross_output)
      efficiency: 1 / per_heat
    when: rate_per_output > 0
    quantity: electrical_output
    require: efficiency <= 90%
    other_reading: [{rate_per_output: rate_per_output * efficiency / 15%}, {mass_rate: mass_rate * efficiency / 15%}]
    fail_stays: true
    problem: "The run's figures put the output at {efficiency} times the heat input, which makes the rate per output too low."
    fix: Check the output, the flow and the heat input for a slipped digit or a wrong unit.
    examples:
      - given: {ppm: 60 ppmvd, o2: 15 %, flow: 25000 dscfm, electrical_output: 37 MW, permit_limits: [{pollutant: NOx, limit: 2.3 lb/MWh}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {ppm: 20 ppmvd, o2: 15 %, flow: 24000 dscfm, electrical_output: 46 MW, permit_limits: [{pollutant: NOx, limit: 25 lb/hr}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {given: {mass_rate: 5 lb/hr, heat_input: 10 MW, electrical_output: 9 MW}, expect: PASS}
      - {given: {mass_rate: 5 lb/hr, heat_input_capacity: 10 MW, electrical_output: 12 MW}, expect: WARNING}

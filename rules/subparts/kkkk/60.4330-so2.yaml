edition: current
examples_start_from: {commenced: 2012-05-01, heat_input_capacity: 45 MMBtu/hr, fuels: [distillate-oil]}

quantities:
  sample_so2: {says: SO2 that the sulfur in the run's fuel can give, unit: [lb/MMBtu, ng/J], internal: true, sign: Erun}
  worst_sample_so2: {says: most SO2 that a sample of the test's fuel can give, unit: [lb/MMBtu, ng/J], per: test, internal: true, sign: Emax}
  fuel_so2: {says: most SO2 that the fuel's sulfur can give, unit: [lb/MMBtu, ng/J], internal: true, sign: Efuel}
  fuel_test: {says: test is of the fuel alone, kind: flag, per: test, internal: true}
  off_the_continent: {says: turbine is in a noncontinental area or offshore, kind: flag, per: source, internal: true}

constants:
  continental_fuel_so2: {value: [0.060 lb/MMBtu, 26 ng/J], cite: 40 CFR 60.4330(a)(2), says: The most SO2 that a turbine's fuel may be able to give.}
  noncontinental_fuel_so2: {value: [0.42 lb/MMBtu, 180 ng/J], cite: 40 CFR 60.4330(b)(2), says: The most SO2 that the fuel may be able to give in a noncontinental area.}

equations:
  - id: kkkk.noncontinental
    cite: 40 CFR 60.4330(b) and 60.4420
    says: Hawaii, the territories and offshore platforms are noncontinental, and the agency may treat a place with no natural gas as such.
    gives: off_the_continent
    subpart: KKKK
    formula: (known(noncontinental) and noncontinental) or (known(turbine_features) and "offshore" in turbine_features)
    examples:
      - {given: {turbine_features: [offshore]}, expect: true}
      - {expect: false}

  - id: kkkk.fuel-test
    cite: 40 CFR 60.4415(a)(1) and (2)
    says: A test of SO2 is one of the fuel alone if its method is `other` and it has the fuel's sulfur and no result from the stack.
    gives: fuel_test
    subpart: KKKK
    where:
      in_stack: >-
        any(known(ppm) or known(ppm_wet) or known(ppm_at_level) or known(concentration) or known(mass_rate) or known(emission_rate) or
        known(rate_per_output) or known(rate_per_work) or known(rate_per_fuel) or known(annual_rate) or known(emission_rate_per_ton) of runs)
      of_fuel: known(potential_so2) or any(known(sulfur) or known(gas_sulfur) of runs)
    formula: pollutant = "SO2" and known(method) and method = "other" and of_fuel and not in_stack
    examples:
      - {given: {pollutant: SO2, method: other, fuel_analysis: {sulfur: 0.0015 %}}, expect: true}
      - {given: {pollutant: SO2, method: other, ppm: 1 ppmvd}, expect: false}
      - {given: {pollutant: SO2, method: other, potential_so2: 0.01 lb/MMBtu, ppm: 1 ppm@15%O2}, expect: false}

  - id: kkkk.fuel-samples-needed
    cite: 40 CFR 60.4415(a)(1) and (2)
    says: One sample of the fuel, or the most sulfur that its contract allows, makes a test of SO2.
    gives: runs_needed
    subpart: KKKK
    pollutant: SO2
    when: known(under_kkkk) and known(fuel_test) and fuel_test
    formula: 1
    overrides: a.runs-needed
    examples:
      - {given: {method: other, fuel_analysis: {sulfur: 0.0015 %}}, expect: 1}
      - {given: {method: 6C, ppm: 1 ppmvd}, expect: nothing}

  - id: kkkk.sample-so2
    cite: 40 CFR 60.4330(a)(2) and 60.4415(a)(1) and (2)
    says: A fuel's potential SO2 is twice its sulfur over its heating value.
    gives: sample_so2
    subpart: KKKK
    pollutant: SO2
    formula: 2 * first_known(sulfur / first_known(gcv, heating_value_by_mass), gas_sulfur / heating_value)
    examples:
      - {given: {fuel_analysis: {sulfur: 0.05 %}, heating_value: 20000 Btu/lb}, expect: 0.0500 lb/MMBtu}
      # 2 × 20 / 7000 lb in 100 scf, which hold 0.102 MMBtu.
      - {given: {fuels: [natural-gas], fuel_analysis: {gas_sulfur: 20 gr/100 scf}, heating_value: 1020 Btu/scf}, expect: 0.05602 lb/MMBtu}

  - id: kkkk.worst-sample-so2
    cite: 40 CFR 60.4330(a)(2)
    says: The limit is on any fuel that is burned, so a test's worst sample decides.
    gives: worst_sample_so2
    subpart: KKKK
    pollutant: SO2
    formula: max(sample_so2 of runs where known(sample_so2) and not given(exclusion_approved))
    examples:
      - given: {runs: [{fuel_analysis: {sulfur: 0.09 %, gcv: 20000 Btu/lb}}, 2 x: {fuel_analysis: {sulfur: 0.02 %, gcv: 20000 Btu/lb}}]}
        expect: 0.0900 lb/MMBtu

  - id: kkkk.fuel-so2
    cite: 40 CFR 60.4330(a)(2) and 60.4415(a)(1) and (2)
    says: >-
      A fuel's potential SO2 is that of the test's worst sample, or else the source's `potential_so2`, and is no less
      than was measured in the stack.
    note: >-
      The limit is on each fuel. A figure for a mix, or the stack's alone, shows only that some fuel has at least that much, so it is
      used where it is over the limit.
    gives: fuel_so2
    subpart: KKKK
    pollutant: SO2
    where:
      stated: first_known(worst_sample_so2, potential_so2)
      least: if(known(stated) and known(emission_rate), max(stated, emission_rate), first_known(stated, emission_rate))
      mixed: known(other_fuel_share) and count(fuels where share > 0) > 1
      # A tenth over is past what rounding could bring back under the limit.
      too_much: 110% * if(off_the_continent, noncontinental_fuel_so2, continental_fuel_so2)
    when: not mixed or least >= too_much
    formula: if(known(least) and least >= too_much, least, max(stated, least))
    examples:
      # 2 × 0.0005 / 20,000 Btu/lb
      - {given: {fuel_analysis: {sulfur: 0.05 %, gcv: 20000 Btu/lb}}, expect: 0.0500 lb/MMBtu}
      - {given: {potential_so2: 0.01 lb/MMBtu, emission_rate: 0.03 lb/MMBtu}, expect: 0.0300 lb/MMBtu}
      - {given: {emission_rate: 0.066 lb/MMBtu}, expect: 0.0660 lb/MMBtu}
      - {given: {emission_rate: 0.05 lb/MMBtu}, expect: nothing}
      - {given: {potential_so2: 0.05 lb/MMBtu, fuels: {natural-gas: 80 %, distillate-oil: 20 %}}, expect: nothing}

checks:
  - id: kkkk.sample-heating-value
    cite: 40 CFR 60.4330(a)(2)
    says: A fuel's sulfur gives its potential SO2 only with a heating value on the same basis.
    kind: audit
    subpart: KKKK
    pollutant: SO2
    when: given(sulfur) or given(gas_sulfur)
    require: known(sample_so2)
    problem: The fuel's sulfur cannot be turned into SO2 for each unit of heat.
    fix: Give `gcv` in Btu/lb beside `sulfur`, or `heating_value` in Btu/scf beside `gas_sulfur`.
    examples:
      - {given: {fuel_analysis: {sulfur: 0.0015 %}, heating_value: 138000 Btu/gal}, expect: WARNING}
      - {given: {fuel_analysis: {sulfur: 0.0015 %, gcv: 19500 Btu/lb}}, expect: PASS}

standards:
  - id: kkkk.so2
    cite: 40 CFR 60.4330(a)(1) and (2)
    says: SO2 may not exceed 0.90 lb per megawatt-hour, or else no fuel may be able to give more than 0.060 lb per million Btu.
    subpart: KKKK
    pollutant: SO2
    any_of:
      - {result: rate_per_output, limit: 0.90 lb/MWh}
      - {result: fuel_so2, limit: continental_fuel_so2}
    examples:
      - {given: {rate_per_output: 0.90 lb/MWh}, expect: {status: PASS, limit: 0.90 lb/MWh}}
      - {given: {potential_so2: 0.060 lb/MMBtu}, expect: {status: PASS, limit: 0.060 lb/MMBtu}}
      - {given: {potential_so2: 26 ng/J}, expect: {status: PASS, limit: 26 ng/J}}
      - {given: {rate_per_output: 1.0 lb/MWh, emission_rate: 0.09 lb/MMBtu}, expect: FAIL}
      - {given: {rate_per_output: 1.0 lb/MWh}, expect: INCONCLUSIVE}
      - {given: {method: other, runs: [{fuel_analysis: {sulfur: 0.0015 %, gcv: 19500 Btu/lb}}]}, expect: {verdict: PASS}}
      # The samples' mean is 0.043 lb/MMBtu.
      - given: {rate_per_output: 1.0 lb/MWh, runs: [{fuel_analysis: {sulfur: 0.09 %, gcv: 20000 Btu/lb}}, 2 x: {fuel_analysis: {sulfur: 0.02 %, gcv: 20000 Btu/lb}}]}
        expect: FAIL

  - id: kkkk.so2.biogas
    cite: 40 CFR 60.4330(a)
    says: >-
      A turbine that burns at least half biogas or low-Btu gas in a month may also meet the SO2 limit by emitting no more than 0.15 lb per
      million Btu.
    note: The other limit of (a)(3), 28 grains of sulfur in 100 scf, is worded for the exhaust and not for the fuel, and is not offered.
    subpart: KKKK
    pollutant: SO2
    where: {share_in_run: 'sum(share of fuels where fuel in ("landfill-gas", "digester-gas"))'}
    when: (known(turbine_features) and "biogas" in turbine_features) or (known(share_in_run) and share_in_run >= 50%)
    any_of:
      - {result: rate_per_output, limit: 0.90 lb/MWh}
      - {result: emission_rate, limit: [0.15 lb/MMBtu, 65 ng/J]}
      - {result: fuel_so2, limit: continental_fuel_so2}
    overrides: kkkk.so2
    examples:
      - {given: {turbine_features: [biogas], rate_per_output: 0.90 lb/MWh}, expect: {status: PASS, limit: 0.90 lb/MWh}}
      - {given: {turbine_features: [biogas], potential_so2: 0.060 lb/MMBtu}, expect: {status: PASS, limit: 0.060 lb/MMBtu}}
      - {given: {turbine_features: [biogas], emission_rate: 0.15 lb/MMBtu}, expect: {status: PASS, limit: 0.15 lb/MMBtu}}
      - {given: {fuels: {landfill-gas: 50 %, natural-gas: 50 %}, emission_rate: 65 ng/J}, expect: {status: PASS, limit: 65 ng/J}}
      - {given: {fuels: {digester-gas: 49 %, natural-gas: 51 %}, emission_rate: 65 ng/J}, expect: nothing}
      - {given: {turbine_features: [biogas], rate_per_output: 2.0 lb/MWh, emission_rate: 0.16 lb/MMBtu}, expect: FAIL}

  - id: kkkk.so2.noncontinental
    cite: 40 CFR 60.4330(b)
    says: In a noncontinental area SO2 may not exceed 6.2 lb per megawatt-hour, or else no fuel may be able to give more than 0.42 lb per million Btu.
    subpart: KKKK
    pollutant: SO2
    when: off_the_continent
    any_of:
      - {result: rate_per_output, limit: 6.2 lb/MWh}
      - {result: fuel_so2, limit: noncontinental_fuel_so2}
    overrides: kkkk.so2.biogas
    examples:
      - {given: {noncontinental: true, rate_per_output: 6.2 lb/MWh}, expect: {status: PASS, limit: 6.2 lb/MWh}}
      - {given: {noncontinental: true, potential_so2: 0.42 lb/MMBtu}, expect: {status: PASS, limit: 0.42 lb/MMBtu}}
      - {given: {noncontinental: true, potential_so2: 180 ng/J}, expect: {status: PASS, limit: 180 ng/J}}
      - {given: {turbine_features: [offshore], rate_per_output: 7 lb/MWh, emission_rate: 0.6 lb/MMBtu}, expect: FAIL}

  - id: kkkk.so2.gasification
    cite: 40 CFR 60.4310(c)
    says: The SO2 limit of a turbine in a gasification unit is that of Subpart Da, if that subpart covers it.
    subpart: KKKK
    pollutant: SO2
    when: known(turbine_features) and "gasification" in turbine_features
    undecided: true
    overrides: kkkk.so2.noncontinental
    examples: [{given: {turbine_features: [gasification], rate_per_output: 0.5 lb/MWh}, expect: INCONCLUSIVE}]

  - id: kkkk.so2.refinery
    cite: 40 CFR 60.4330
    says: The SO2 limit of a refinery's turbine may be that of Subpart J or Ja.
    unverified: whether Subpart KKKK leaves the SO2 of a refinery's turbine to Subparts J and Ja, as Subpart GG does
    subpart: KKKK
    pollutant: SO2
    when: known(turbine_features) and "refinery" in turbine_features
    undecided: true
    overrides: kkkk.so2.gasification
    examples: [{given: {turbine_features: [refinery], rate_per_output: 0.5 lb/MWh}, expect: INCONCLUSIVE}]

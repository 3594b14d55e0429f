edition: current
examples_start_from: {type: gas-turbine, pollutant: SO2, commenced: 1994-02-01, heat_input_capacity: 400 MMBtu/hr, fuels: [residual-oil]}

quantities:
  fuel_sulfur: {says: "fuel's highest sulfur, from which the SO2 comes,", unit: "%", internal: true, sign: "%S"}
  sample_sulfur: {says: sulfur by weight in the run's fuel, unit: "%", internal: true, sign: "%Srun"}
  worst_sulfur: {says: most sulfur in a sample of the test's fuel, unit: "%", per: test, internal: true, sign: "%Smax"}

constants:
  most_fuel_sulfur: {value: 0.8 %, cite: 40 CFR 60.333(b), says: The most sulfur by weight that a turbine's fuel may have.}

equations:
  - id: gg.sample-sulfur
    cite: 40 CFR 60.333(b)
    says: Sulfur by volume of natural gas is turned into a share by weight with the density of methane, which gives the most.
    gives: sample_sulfur
    subpart: GG
    pollutant: SO2
    where: {methane: 0.0416 lb/scf}
    formula: if(known(gas_sulfur) and not known(sulfur) and other_fuel_share = 0, gas_sulfur / methane, sulfur)
    examples:
      # 20 / 7000 lb in 4.16 lb.
      - {given: {fuels: [natural-gas], fuel_analysis: {gas_sulfur: 20 gr/100 scf}}, expect: 0.06868 %}
      - {given: {fuels: [landfill-gas], fuel_analysis: {gas_sulfur: 20 gr/100 scf}}, expect: nothing}

  - id: gg.worst-sulfur
    cite: 40 CFR 60.333(b)
    says: The worst sample of a test is the one with the most sulfur.
    gives: worst_sulfur
    subpart: GG
    pollutant: SO2
    formula: max(sample_sulfur of runs where known(sample_sulfur) and not given(exclusion_approved))
    examples: [{given: {runs: [{fuel_analysis: {sulfur: 0.5 %}}, {fuel_analysis: {sulfur: 1.2 %}}, {}]}, expect: 1.20 %}]

  - id: gg.fuel-sulfur
    cite: 40 CFR 60.333(b)
    says: >-
      The limit on sulfur is on any fuel that is burned, so each run takes the test's worst sample, and the analysis of a mix can only
      show that it is exceeded.
    gives: fuel_sulfur
    subpart: GG
    pollutant: SO2
    when: not (known(other_fuel_share) and count(fuels where share > 0) > 1) or worst_sulfur >= 110% * most_fuel_sulfur
    formula: max(sample_sulfur, worst_sulfur)
    examples:
      - {given: {fuel_analysis: {sulfur: 0.5 %}}, expect: 0.50 %}
      - {given: {fuels: {natural-gas: 50 %, residual-oil: 50 %}, fuel_analysis: {sulfur: 0.5 %}}, expect: nothing}
      - {given: {fuels: {natural-gas: 50 %, residual-oil: 50 %}, fuel_analysis: {sulfur: 0.88 %}}, expect: 0.88 %}

standards:
  - id: gg.so2
    cite: 40 CFR 60.333
    says: SO2 may not exceed 0.015% by volume, dry and at 15% O2, or else no fuel may have more than 0.8% sulfur by weight.
    subpart: GG
    pollutant: SO2
    any_of:
      - {result: concentration, limit: 0.015 %, corrected_to: 15 % O2}
      - {result: fuel_sulfur, limit: most_fuel_sulfur}
    examples:
      # 226 ppm at 12% O2 is 149.8 at 15%.
      - {given: {ppm: 226 ppmvd, o2: 12 %}, expect: {status: PASS, limit: 0.015 %}}
      - {given: {ppm: 160 ppmvd, o2: 15 %, fuel_analysis: {sulfur: 0.80 %}}, expect: {status: PASS, limit: 0.8 %}}
      - {given: {ppm: 160 ppmvd, o2: 15 %, fuel_analysis: {sulfur: 0.81 %}}, expect: FAIL}
      - {given: {ppm: 160 ppmvd, o2: 15 %}, expect: INCONCLUSIVE}
      # The samples' mean is 0.73%.
      - given: {ppm: 160 ppmvd, o2: 15 %, runs: [{fuel_analysis: {sulfur: 1.2 %}}, 2 x: {fuel_analysis: {sulfur: 0.5 %}}]}
        expect: FAIL

  - id: gg.so2.gasification
    cite: 40 CFR 60.330(d)
    says: The SO2 limit of a turbine in a gasification unit is that of Subpart Da, if that subpart covers it.
    subpart: GG
    pollutant: SO2
    when: known(turbine_features) and "gasification" in turbine_features
    undecided: true
    overrides: gg.so2
    examples: [{given: {turbine_features: [gasification], ppm: 10 ppmvd, o2: 15 %}, expect: INCONCLUSIVE}]

  - id: gg.so2.refinery
    cite: 40 CFR 60.333(c)
    says: The SO2 limit of a refinery's turbine is that of Subpart J or Ja, if one of them covers it.
    subpart: GG
    pollutant: SO2
    when: known(turbine_features) and "refinery" in turbine_features
    undecided: true
    overrides: gg.so2.gasification
    examples: [{given: {turbine_features: [refinery], ppm: 10 ppmvd, o2: 15 %}, expect: INCONCLUSIVE}]

checks:
  - id: audit.turbine-sulfur
    cite: Review practice, not law
    says: A fuel has at least the sulfur that comes out of the stack as SO2.
    note: Where no heating value is given, that of a heavy oil stands in, which asks for the least sulfur.
    kind: audit
    subpart: GG
    pollutant: SO2
    where:
      heavy_oil: 18000 Btu/lb
      implied: emission_rate * first_known(gcv, heavy_oil) / 2
    when: known(gcv) or turbine_liquid_share > 0
    quantity: sulfur
    at_least: implied * (1 - ordinary_disagreement)
    other_reading: {sulfur: implied}
    fail_stays: true
    problem: "The SO2 in the stack takes a fuel of {implied} sulfur, and the analysis gives {sulfur}."
    fix: Correct the one that is wrong.
    examples:
      # 300 ppm at 15% O2 is 1.62 lb/MMBtu, which takes 1.46% sulfur.
      - {given: {ppm: 300 ppmvd, o2: 15 %, fuel_analysis: {sulfur: 0.15 %}}, expect: {status: WARNING, verdict: INCONCLUSIVE}}
      - {given: {ppm: 100 ppmvd, o2: 15 %, fuel_analysis: {sulfur: 0.5 %}}, expect: PASS}

# The terms that the PM limits of Subparts Db and Dc turn on.
edition: current
examples_start_from: {type: steam-generator, commenced: 2005-03-01, heat_input_capacity: 200 MMBtu/hr, pollutant: PM}

quantities:
  begun_from_march_2005: {says: unit was begun after 28 February 2005, kind: flag, per: source, internal: true}
  above_250_mmbtu: {says: unit is over 250 MMBtu/hr, kind: flag, per: source, internal: true}
  modified_on_wood: {says: unit is modified and gets over 30% of its heat from wood, kind: flag, per: source, internal: true}
  wood_use_low: {says: wood's capacity factor is 30% or less, kind: flag, per: source, internal: true}
  small_early_low_use: {says: unit is a small one of 1984 to 1986 that is capped at 30%, kind: flag, per: source, internal: true}
  low_sulfur_oil_unit: {says: unit burns only low-sulfur oil or that with gas, kind: flag, per: source, internal: true}
  mean_test_rate: {says: mean rate of the runs that count, unit: [lb/MMBtu, ng/J], per: test, internal: true, sign: Eavg}

equations:
  - id: db.reconstructed
    cite: 40 CFR 60.14 and 60.15
    says: A date that is a reconstruction's is not a modification's.
    gives: modified
    role: stand-in
    for: steam-generator
    when: known(reconstructed) and reconstructed
    formula: not reconstructed
    examples: [{given: {reconstructed: true}, expect: false}, {given: {reconstructed: false}, expect: nothing}]

  - id: db.later-unit
    cite: 40 CFR 60.42b(k), 60.43b(h) and 60.43c(e)
    says: The limits change for units begun after 28 February 2005.
    gives: begun_from_march_2005
    for: steam-generator
    formula: commenced > 2005-02-28
    examples:
      - {expect: true}
      - {given: {commenced: 2005-02-28}, expect: false}

  - id: db.large-unit
    cite: 40 CFR 60.43b and 60.44b(k)
    says: Several limits differ for a unit of more than 250 MMBtu/hr.
    gives: above_250_mmbtu
    for: steam-generator
    where: {size: [250 MMBtu/hr, 73 MW]}
    formula: heat_input_capacity > size
    examples:
      - {given: {heat_input_capacity: 250 MMBtu/hr}, expect: false}
      - {given: {heat_input_capacity: 251 MMBtu/hr}, expect: true}
      - {given: {heat_input_capacity: 73 MW}, expect: false}
      - {given: {heat_input_capacity: 73.1 MW}, expect: true}

  - id: db.modified-on-wood
    cite: 40 CFR 60.43b(h)(3), (h)(4) and 60.43c(e)(3)
    says: A modified unit has a looser limit if over 30% of its year's heat input is from wood.
    gives: modified_on_wood
    for: steam-generator
    formula: fires_wood and modified and annual_wood_share > 30%
    examples:
      - {given: {modified: true, source_fuels: {wood: 30.1 %, bituminous: 69.9 %}}, expect: true}
      - {given: {modified: true, source_fuels: {wood: 30 %, bituminous: 70 %}}, expect: false}
      - {given: {modified: false, source_fuels: [wood]}, expect: false}

  - id: db.wood-use
    cite: 40 CFR 60.43b(c), (e) and 60.43c(b)
    says: Wood's capacity factor is its share of the unit's.
    gives: wood_use_low
    for: steam-generator
    formula: capacity_factor <= 30% or capacity_factor * annual_wood_share <= 30%
    examples:
      - {given: {capacity_factor: 30 %, source_fuels: [wood, natural-gas]}, expect: true}
      - {given: {capacity_factor: 30.1 %, source_fuels: [wood]}, expect: false}
      - {given: {capacity_factor: 60 %, source_fuels: {wood: 50 %, natural-gas: 50 %}}, expect: true}

  - id: db.small-early-low-use
    cite: 40 CFR 60.43b(a)(3) and (d)(2)
    says: >-
      A coal or waste unit of at most 250 MMBtu/hr has a looser limit if its capacity factor is capped at 30% and it was
      built by 24 November 1986, or a day later for waste.
    gives: small_early_low_use
    for: steam-generator
    formula: >-
      commenced <= if(fires_coal, 1986-11-24, 1986-11-25) and not above_250_mmbtu and not modified and
      capacity_factor <= 30% and capacity_factor_limit <= 30%
    examples:
      - {given: {commenced: 1986-11-24, fuels: [lignite], modified: false, capacity_factor: 30 %, capacity_factor_limit: 30 %}, expect: true}
      - {given: {commenced: 1986-11-25, fuels: [lignite], modified: false, capacity_factor: 30 %, capacity_factor_limit: 30 %}, expect: false}
      - {given: {commenced: 1986-11-25, fuels: [MSW], modified: false, capacity_factor: 30 %, capacity_factor_limit: 30 %}, expect: true}
      - {given: {commenced: 1986-11-26, fuels: [MSW]}, expect: false}
      - {given: {commenced: 1986-11-24, fuels: [lignite], capacity_factor: 30.1 %}, expect: false}
      - {given: {commenced: 1986-11-24, fuels: [lignite], capacity_factor_limit: 30.1 %}, expect: false}
      - {given: {commenced: 1986-11-24, fuels: [lignite], modified: true}, expect: false}

  - id: db.low-sulfur-oil-unit
    cite: 40 CFR 60.43b(h)(5), (h)(6) and 60.43c(e)(4)
    says: >-
      Oil is low in sulfur at 0.30% or less under Subpart Db, and at 0.50% on an island or under Subpart Dc. The unit
      burns no other fuel that has a PM limit.
    gives: low_sulfur_oil_unit
    for: steam-generator
    formula: >-
      fires_oil and not (fires_coal or fires_wood) and
      if(under_dc, oil_sulfur <= 0.50%, not fires_waste and oil_sulfur <= if(on_island, 0.5%, 0.30%))
    examples:
      - {given: {fuels: {distillate-oil: 50 %, natural-gas: 50 %}, oil_sulfur: 0.30 %}, expect: true}
      - {given: {fuels: [distillate-oil], oil_sulfur: 0.301 %}, expect: false}
      - {given: {fuels: {distillate-oil: 50 %, wood: 50 %}, oil_sulfur: 0.1 %}, expect: false}
      - {given: {fuels: {distillate-oil: 50 %, MSW: 50 %}, oil_sulfur: 0.1 %}, expect: false}
      - {given: {fuels: [residual-oil], oil_sulfur: 0.5 %, noncontinental: true}, expect: true}
      - {given: {fuels: [residual-oil], oil_sulfur: 0.501 %, noncontinental: true}, expect: false}
      - {given: {fuels: [residual-oil], oil_sulfur: 0.50 %, heat_input_capacity: 50 MMBtu/hr}, expect: true}
      - {given: {fuels: [residual-oil], oil_sulfur: 0.501 %, heat_input_capacity: 50 MMBtu/hr}, expect: false}

  - id: db.mean-test-rate
    cite: 40 CFR 60.8(f)
    says: A test's result is the mean of its runs. Where a unit may have no limit, that matters only to a result over it.
    gives: mean_test_rate
    for: steam-generator
    pollutant: PM
    formula: mean(emission_rate of runs where counts)
    examples:
      - {given: {runs: [{emission_rate: 0.01 lb/MMBtu}, {emission_rate: 0.02 lb/MMBtu}, {emission_rate: 0.06 lb/MMBtu}]}, expect: 0.030 lb/MMBtu}

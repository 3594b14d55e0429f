# An inlet and an outlet that are stated as different compounds are compared by their carbon.
permit_results:
  organic-removal:
    pollutant: [VOC, THC]
    result: control_removal
    compares: [carbon_mass_rate, carbon_undiluted_concentration, carbon_emission_rate, mass_rate, undiluted_concentration, emission_rate]

quantities:
  carbon_share: {says: share of carbon in the compound's mass, unit: "%", internal: true, sign: wC}
  carbon_mass_rate: {says: mass rate as carbon, unit: [lb/hr, kg/hr], internal: true, sign: M_C}
  carbon_undiluted_concentration: {says: concentration as carbon at 0% O2, unit: [lb/dscf, mg/dscm], internal: true, sign: C_C0}
  carbon_emission_rate: {says: emission rate as carbon, unit: [lb/MMBtu, ng/J], internal: true, sign: E_C}

examples_start_from: {type: other, pollutant: VOC, tests: [{expressed_as: propane}, {expressed_as: carbon, role: inlet}]}

equations:
  - id: organics.carbon-share
    cite: &carbon Method 25A, section 12.1
    says: A compound's share of carbon is the weight of its atoms of carbon over its own.
    gives: carbon_share
    pollutant: &organic [VOC, THC]
    when: mixed_compounds
    formula: compound_facts.carbons[expressed_as] * compound_facts.weight["carbon"] / compound_facts.weight[expressed_as]
    examples:
      # 3 × 12.011 / 44.097
      - {expect: 81.71 %}
      - {given: {tests: [{expressed_as: propane}]}, expect: nothing}

  - id: organics.carbon-mass-rate
    cite: *carbon
    says: The mass rate of carbon is its share of the compound's.
    gives: carbon_mass_rate
    pollutant: *organic
    formula: mass_rate * carbon_share
    examples: [{given: {mass_rate: 2.2 lb/hr}, expect: 1.798 lb/hr}]

  - id: organics.carbon-concentration
    cite: *carbon
    says: The concentration of carbon is its share of the compound's.
    gives: carbon_undiluted_concentration
    pollutant: *organic
    formula: undiluted_concentration * carbon_share
    examples: [{given: {concentration: 10 mg/dscm, o2: 10.45 %}, expect: 16.34 mg/dscm}]

  - id: organics.carbon-emission-rate
    cite: *carbon
    says: The emission rate of carbon is its share of the compound's.
    gives: carbon_emission_rate
    pollutant: *organic
    formula: emission_rate * carbon_share
    examples: [{given: {emission_rate: 0.1 lb/MMBtu}, expect: 0.08171 lb/MMBtu}]

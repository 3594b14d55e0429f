# A limit with `expressed_as` is held against the quantity whose name is its result's with `restated_` in front.
quantities:
  limit_compound: {says: compound that the limit is stated as, choices: compounds, per: permit, internal: true}
  volume_restatement: {says: factor on a result by volume for the limit's compound, per: permit, internal: true, sign: kv}
  mass_restatement: {says: factor on a result by mass for the limit's compound, per: permit, internal: true, sign: km}
  restated_ppm: {says: concentration by volume as the limit's compound, unit: ppmvd, per: permit, internal: true, sign: Cr}
  restated_ppm_wet: {says: wet concentration by volume as the limit's compound, unit: ppmvw, per: permit, internal: true, sign: Cr(w)}
  restated_permit_ppm: {says: corrected concentration by volume as the limit's compound, unit: ppmvd, per: permit, internal: true, sign: Cr(corr)}
  restated_concentration: {says: concentration as the limit's compound, unit: [lb/dscf, mg/dscm], per: permit, internal: true, sign: Cr}
  restated_concentration_wet: {says: wet concentration as the limit's compound, unit: [lb/wscf, mg/wscm], per: permit, internal: true, sign: Cr(w)}
  restated_permit_concentration: {says: corrected concentration as the limit's compound, unit: [lb/dscf, mg/dscm], per: permit, internal: true, sign: Cr(corr)}
  restated_mass_rate: {says: mass rate as the limit's compound, unit: [lb/hr, kg/hr], per: permit, internal: true, sign: Mr}
  restated_emission_rate: {says: emission rate as the limit's compound, unit: [lb/MMBtu, ng/J], per: permit, internal: true, sign: Er}
  restated_permit_rate_per_ton: {says: rate per ton as the limit's compound, unit: [lb/ton, kg/Mg], per: permit, internal: true, sign: Er}
  restated_rate_per_work: {says: rate per work done as the limit's compound, unit: [g/hp-hr, g/kW-hr], per: permit, internal: true, sign: Er}
  restated_rate_per_output: {says: rate per electrical output as the limit's compound, unit: lb/MWh, per: permit, internal: true, sign: Er}
  restated_rate_per_fuel: {says: rate per fuel gas burned as the limit's compound, unit: lb/MMscf, per: permit, internal: true, sign: Er}
  restated_annual_rate: {says: yearly rate as the limit's compound, unit: [ton/yr, Mg/yr], per: permit, internal: true, sign: Mr}

words:
  added_across_stacks: [restated_mass_rate, restated_permit_rate_per_ton, restated_annual_rate, restated_rate_per_work,
    restated_rate_per_output, restated_rate_per_fuel]
  mass_rates: [restated_mass_rate, restated_annual_rate]
  shares_of_a_unit: [restated_permit_rate_per_ton, restated_rate_per_work, restated_rate_per_output, restated_rate_per_fuel]

examples_start_from: {type: other, pollutant: VOC, expressed_as: propane}

equations:
  - id: organics.volume-restatement
    cite: Method 25A, section 12.1
    says: A result by volume is stated as another compound by counting its atoms of carbon.
    note: Another pollutant in a sum, such as NOx or formaldehyde, is added as itself.
    gives: volume_restatement
    where: &restated {is_restated: 'given(expressed_as) or pollutant in ("VOC", "THC")'}
    formula: if(is_restated, compound_facts.carbons[expressed_as] / compound_facts.carbons[limit_compound], 1)
    examples:
      - given:
          {permit_limits: [{pollutant: [NOx, VOC], limit: 2 lb/hr, expressed_as: carbon}], mass_rate: 1 lb/hr,
           tests: [{pollutant: NOx, expressed_as: ""}, {}]}
        expect: 1.000
      - {given: {permit_limits: [{pollutant: VOC, limit: 20 ppmvd, expressed_as: methane}]}, expect: 3.000}
      - {given: {expressed_as: carbon, permit_limits: [{pollutant: VOC, limit: 20 ppmvd, expressed_as: propane}]}, expect: 0.3333}

  - id: organics.mass-restatement
    cite: Method 25A, section 12.1
    says: A result by mass is stated as another compound by the mass that each has for an atom of carbon.
    gives: mass_restatement
    where: *restated
    formula: if(is_restated, volume_restatement * compound_facts.weight[limit_compound] / compound_facts.weight[expressed_as], 1)
    examples:
      # 3 × 16.043 / 44.097, and 3 × 12.011 / 44.097
      - {given: {permit_limits: [{pollutant: VOC, limit: 2 lb/hr, expressed_as: methane}]}, expect: 1.0914}
      - {given: {permit_limits: [{pollutant: VOC, limit: 2 lb/hr, expressed_as: carbon}]}, expect: 0.81713}

  - id: organics.restated.ppm
    cite: Method 25A, section 12.1
    says: The concentration by volume is stated as the limit's compound.
    gives: restated_ppm
    formula: ppm * volume_restatement
    examples:
      - {given: {ppm: 30 ppmvd, permit_limits: [{pollutant: VOC, limit: 100 ppmvd, expressed_as: carbon}]}, expect: 90.0 ppmvd}

  - id: organics.restated.ppm-wet
    cite: Method 25A, section 12.1
    says: The wet concentration by volume is stated as the limit's compound.
    gives: restated_ppm_wet
    formula: ppm_wet * volume_restatement
    examples:
      - {given: {ppm: 30 ppmvw, permit_limits: [{pollutant: VOC, limit: 100 ppmvw, expressed_as: carbon}]}, expect: 90.0 ppmvw}

  - id: organics.restated.permit-ppm
    cite: Method 25A, section 12.1
    says: The corrected concentration by volume is stated as the limit's compound.
    gives: restated_permit_ppm
    formula: permit_ppm * volume_restatement
    examples:
      - {given: {ppm: 30 ppmvd, o2: 9.1 %, permit_limits: [{pollutant: VOC, limit: 100 ppm@15%O2, expressed_as: carbon}]}, expect: 45.0 ppmvd}

  - id: organics.restated.concentration
    cite: Method 25A, section 12.1
    says: The concentration is stated as the limit's compound.
    gives: restated_concentration
    formula: concentration * mass_restatement
    examples:
      - {given: {concentration: 100 mg/dscm, permit_limits: [{pollutant: VOC, limit: 90 mg/dscm, expressed_as: carbon}]}, expect: 81.71 mg/dscm}

  - id: organics.restated.concentration-wet
    cite: Method 25A, section 12.1
    says: The wet concentration is stated as the limit's compound.
    gives: restated_concentration_wet
    formula: concentration_wet * mass_restatement
    examples:
      - {given: {concentration: 100 mg/wscm, permit_limits: [{pollutant: VOC, limit: 90 mg/wscm, expressed_as: carbon}]}, expect: 81.71 mg/wscm}

  - id: organics.restated.permit-concentration
    cite: Method 25A, section 12.1
    says: The corrected concentration is stated as the limit's compound.
    gives: restated_permit_concentration
    formula: permit_concentration * mass_restatement
    examples:
      - {given: {concentration: 200 mg/dscm, o2: 9.1 %, permit_limits: [{pollutant: VOC, limit: 90 mg/dscm@15%O2, expressed_as: carbon}]}, expect: 81.71 mg/dscm}

  - id: organics.restated.mass-rate
    cite: Method 25A, section 12.1
    says: The mass rate is stated as the limit's compound.
    gives: restated_mass_rate
    formula: mass_rate * mass_restatement
    examples:
      - {given: {mass_rate: 10 lb/hr, permit_limits: [{pollutant: VOC, limit: 9 lb/hr, expressed_as: carbon}]}, expect: 8.171 lb/hr}

  - id: organics.restated.emission-rate
    cite: Method 25A, section 12.1
    says: The emission rate is stated as the limit's compound.
    gives: restated_emission_rate
    formula: emission_rate * mass_restatement
    examples:
      - {given: {emission_rate: 1 lb/MMBtu, permit_limits: [{pollutant: VOC, limit: 0.9 lb/MMBtu, expressed_as: carbon}]}, expect: 0.8171 lb/MMBtu}

  - id: organics.restated.permit-rate-per-ton
    cite: Method 25A, section 12.1
    says: The rate per ton is stated as the limit's compound.
    gives: restated_permit_rate_per_ton
    formula: permit_rate_per_ton * mass_restatement
    examples:
      - {given: {emission_rate: 1 lb/ton, permit_limits: [{pollutant: VOC, limit: 0.9 lb/ton, expressed_as: carbon}]}, expect: 0.8171 lb/ton}

  - id: organics.restated.rate-per-work
    cite: Method 25A, section 12.1
    says: The rate per work done is stated as the limit's compound.
    gives: restated_rate_per_work
    formula: rate_per_work * mass_restatement
    examples:
      - {given: {rate_per_work: 1 g/hp-hr, permit_limits: [{pollutant: VOC, limit: 0.9 g/hp-hr, expressed_as: carbon}]}, expect: 0.8171 g/hp-hr}

  - id: organics.restated.rate-per-output
    cite: Method 25A, section 12.1
    says: The rate per electrical output is stated as the limit's compound.
    gives: restated_rate_per_output
    formula: rate_per_output * mass_restatement
    examples:
      - {given: {rate_per_output: 1 lb/MWh, permit_limits: [{pollutant: VOC, limit: 0.9 lb/MWh, expressed_as: carbon}]}, expect: 0.8171 lb/MWh}

  - id: organics.restated.rate-per-fuel
    cite: Method 25A, section 12.1
    says: The rate per fuel gas burned is stated as the limit's compound.
    gives: restated_rate_per_fuel
    formula: rate_per_fuel * mass_restatement
    examples:
      - {given: {rate_per_fuel: 10 lb/MMscf, permit_limits: [{pollutant: VOC, limit: 9 lb/MMscf, expressed_as: carbon}]}, expect: 8.171 lb/MMscf}

  - id: organics.restated.annual-rate
    cite: Method 25A, section 12.1
    says: The yearly rate is stated as the limit's compound.
    gives: restated_annual_rate
    formula: annual_rate * mass_restatement
    examples:
      - {given: {annual_rate: 10 ton/yr, permit_limits: [{pollutant: VOC, limit: 9 ton/yr, expressed_as: carbon}]}, expect: 8.171 ton/yr}

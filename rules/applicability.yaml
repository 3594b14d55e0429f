# Which subpart covers a source. The newer subparts are named in both editions: choosing the 1971 text
# does not bring a newer unit back under it.
examples_start_from: {commenced: 1974-03-01}

applicability:
  - id: d.applies
    cite: 40 CFR 60.40
    says: Subpart D covers fossil-fuel-fired steam generators of more than 250 MMBtu/hr begun after 17 August 1971.
    note: The 1971 text gives the date through 60.1, as the day that the standards were proposed, and prints no metric size.
    subpart: D
    for: steam-generator
    where:
      size: {1971: 250 MMBtu/hr, current: [250 MMBtu/hr, 73 MW]}
    needs:
      - that: heat_input_capacity > size
        otherwise: "Its capacity of {heat_input_capacity} is not more than {size}."
      - that: commenced > 1971-08-17
        otherwise: "It was begun on {commenced}, which is not after 1971-08-17."
      - that: not under_da
        otherwise: It falls under Subpart Da.
      - that: not under_db
        otherwise: It falls under Subpart Db.
    assumes: it burns fossil fuel to make steam, and its capacity is for fossil fuel.
    examples:
      - {given: {heat_input_capacity: 251 MMBtu/hr, commenced: 1971-08-18}, expect: PASS}
      - {given: {heat_input_capacity: 250 MMBtu/hr}, expect: NOT_APPLICABLE}
      - {given: {heat_input_capacity: 73.1 MW}, expect: {1971: NOT_APPLICABLE, current: PASS}}
      - {given: {heat_input_capacity: 73 MW}, expect: NOT_APPLICABLE}
      - {given: {heat_input_capacity: 1800 MMBtu/hr, commenced: 1971-08-17}, expect: NOT_APPLICABLE}
      - {given: {heat_input_capacity: 1800 MMBtu/hr, commenced: 1980-01-01}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 1800 MMBtu/hr, commenced: 1995-01-01, electric_utility: false}, expect: NOT_APPLICABLE}

  - id: da.applies
    cite: 40 CFR 60.40Da(a)
    says: Subpart Da covers electric utility units of more than 250 MMBtu/hr begun after 18 September 1978.
    subpart: Da
    for: steam-generator
    encoded: false
    where:
      size: [250 MMBtu/hr, 73 MW]
    needs:
      - that: heat_input_capacity > size
      - that: commenced > 1978-09-18
      - that: electric_utility
    examples:
      - {given: {heat_input_capacity: 251 MMBtu/hr, commenced: 1978-09-19, electric_utility: true}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 73.1 MW, commenced: 1978-09-19, electric_utility: true}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 251 MMBtu/hr, commenced: 1978-09-18, electric_utility: true}, expect: nothing}
      - {given: {heat_input_capacity: 250 MMBtu/hr, commenced: 1978-09-19, electric_utility: true}, expect: nothing}

  - id: db.applies
    cite: 40 CFR 60.40b(a)
    says: Subpart Db covers other units of more than 100 MMBtu/hr begun after 19 June 1984.
    note: >-
      A unit begun by 19 June 1986 keeps some of Subpart D's limits under 60.40b(b). Which ones depends on its fuel,
      so it is left to a person.
    subpart: Db
    for: steam-generator
    encoded: false
    where:
      size: [100 MMBtu/hr, 29 MW]
    needs:
      - that: heat_input_capacity > size
      - that: commenced > 1984-06-19
      - that: not under_da
    examples:
      - {given: {heat_input_capacity: 101 MMBtu/hr, commenced: 1984-06-20}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 29.1 MW, commenced: 1984-06-20}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 101 MMBtu/hr, commenced: 1984-06-19}, expect: nothing}
      - {given: {heat_input_capacity: 100 MMBtu/hr, commenced: 1984-06-20}, expect: nothing}

  - id: dc.applies
    cite: 40 CFR 60.40c(a)
    says: Subpart Dc covers units of 10 to 100 MMBtu/hr begun after 9 June 1989.
    subpart: Dc
    for: steam-generator
    encoded: false
    where:
      smallest: [10 MMBtu/hr, 2.9 MW]
      largest: [100 MMBtu/hr, 29 MW]
      cutoff: 1989-06-09
    needs:
      - that: heat_input_capacity >= smallest and heat_input_capacity <= largest
      # A unit that was tested by that day was begun by then.
      - that: commenced > cutoff and (known(commenced) or count(tests where known(first_day) and first_day <= cutoff) = 0)
    examples:
      - {given: {heat_input_capacity: 10 MMBtu/hr, commenced: 1989-06-10}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 100 MMBtu/hr, commenced: 1989-06-10}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 2.9 MW, commenced: 1989-06-10}, expect: INCONCLUSIVE}
      - {given: {heat_input_capacity: 29.1 MW, commenced: 1989-06-10}, expect: nothing}
      - {given: {heat_input_capacity: 100.5 MMBtu/hr, commenced: 1989-06-10}, expect: nothing}
      - {given: {heat_input_capacity: 50 MMBtu/hr, commenced: 1989-06-09}, expect: nothing}
      - {given: {heat_input_capacity: 50 MMBtu/hr, commenced: "", date: 1989-06-09}, expect: nothing}

  - id: e.applies
    cite: 40 CFR 60.50
    says: Subpart E covers incinerators of more than 50 tons a day begun after 17 August 1971.
    subpart: E
    for: incinerator
    where:
      size: {1971: 50 ton/day, current: [50 ton/day, 45 Mg/day]}
    needs:
      - that: charging_capacity > size
        otherwise: "Its capacity of {charging_capacity} is not more than {size}."
      - that: commenced > 1971-08-17
        otherwise: "It was begun on {commenced}, which is not after 1971-08-17."
      - that: not under_ebandrelatedrules
        otherwise: It falls under a newer rule for waste combustors.
    assumes: more than half of its waste is of the municipal type, and no newer rule for waste combustors covers it.
    examples:
      - {given: {charging_capacity: 50.1 ton/day, commenced: 1971-08-18}, expect: PASS}
      - {given: {charging_capacity: 50 ton/day}, expect: NOT_APPLICABLE}
      - {given: {charging_capacity: 45.1 Mg/day}, expect: {1971: NOT_APPLICABLE, current: PASS}}
      - {given: {charging_capacity: 400 ton/day, commenced: 1971-08-17}, expect: NOT_APPLICABLE}
      - {given: {charging_capacity: 400 ton/day, other_waste_rule: true}, expect: NOT_APPLICABLE}

  - id: e.newer-rules
    cite: 40 CFR 60.50(c)-(e)
    says: An incinerator under Subpart Cb, Eb, AAAA or BBBB, or a plan for one of them, is outside Subpart E.
    subpart: Eb and related rules
    for: incinerator
    encoded: false
    needs:
      - that: known(other_waste_rule) and other_waste_rule
    examples:
      - {given: {other_waste_rule: true}, expect: INCONCLUSIVE}
      - {expect: nothing}

  - id: f.applies
    cite: 40 CFR 60.60
    says: Subpart F covers the kilns, coolers, mills, storage and handling of portland cement plants begun after 17 August 1971.
    subpart: F
    for: [cement-kiln, clinker-cooler, cement-other]
    needs:
      - that: commenced > 1971-08-17
        otherwise: "It was begun on {commenced}, which is not after 1971-08-17."
    assumes:
      1971: it is an affected facility of a portland cement plant.
      current: >-
        it is an affected facility of a portland cement plant, and a kiln has no in-line raw mill unless `in_line_raw_mill` says so, and no bypass or coal mill stack
        unless `other_stacks_mass_rate` is given.
    examples:
      - {given: {commenced: 1971-08-18}, expect: PASS}
      - {given: {commenced: 1971-08-17}, expect: NOT_APPLICABLE}

  - id: g.applies
    cite: 40 CFR 60.70
    says: Subpart G covers units that make nitric acid of 30 to 70% strength, begun after 17 August 1971.
    subpart: G
    for: nitric-acid-plant
    needs:
      - that: acid_strength >= 30% and acid_strength <= 70%
        otherwise: "Its acid is {acid_strength} strong, outside the 30 to 70 % of weak acid."
      - that: commenced > 1971-08-17
        otherwise: "It was begun on {commenced}, which is not after 1971-08-17."
      - that: not under_ga
        otherwise: It falls under Subpart Ga.
    assumes: it uses the pressure or the atmospheric process.
    examples:
      - {given: {acid_strength: 30 %, commenced: 1971-08-18}, expect: PASS}
      - {given: {acid_strength: 70 %, commenced: 2011-10-14}, expect: PASS}
      - {given: {acid_strength: 70.1 %}, expect: NOT_APPLICABLE}
      - {given: {acid_strength: 57 %, commenced: 1971-08-17}, expect: NOT_APPLICABLE}
      - {given: {acid_strength: 57 %, commenced: 2011-10-15}, expect: NOT_APPLICABLE}
      - {expect: INCONCLUSIVE}

  - id: ga.applies
    cite: 40 CFR 60.70a(b)
    says: Subpart Ga covers weak nitric acid units begun after 14 October 2011.
    subpart: Ga
    for: nitric-acid-plant
    encoded: false
    needs:
      - that: acid_strength >= 30% and acid_strength <= 70%
      - that: commenced > 2011-10-14
    examples:
      - {given: {acid_strength: 30 %, commenced: 2011-10-15}, expect: INCONCLUSIVE}
      - {given: {acid_strength: 70 %, commenced: 2011-10-15}, expect: INCONCLUSIVE}
      - {given: {acid_strength: 70.1 %, commenced: 2011-10-15}, expect: nothing}
      - {given: {acid_strength: 57 %, commenced: 2011-10-14}, expect: nothing}

  - id: h.applies
    cite: 40 CFR 60.80
    says: Subpart H covers contact sulfuric acid units begun after 17 August 1971, unless they exist mainly to capture sulfur emissions.
    subpart: H
    for: sulfuric-acid-plant
    needs:
      - that: commenced > 1971-08-17
        otherwise: "It was begun on {commenced}, which is not after 1971-08-17."
      - that: not (known(scavenger) and scavenger)
        otherwise: It exists mainly to capture sulfur emissions, which 60.81(a) leaves out.
    assumes: it uses the contact process on a feed that 60.81(a) lists, and does not exist mainly to capture sulfur emissions.
    examples:
      - {given: {commenced: 1971-08-18}, expect: PASS}
      - {given: {commenced: 1971-08-17}, expect: NOT_APPLICABLE}
      - {given: {scavenger: true}, expect: NOT_APPLICABLE}

checks:
  - id: a.type
    cite: 40 CFR 60.1
    says: Which subpart covers a source depends on what the source is.
    kind: applicability
    per: source
    require: type != "other"
    otherwise: NOT_APPLICABLE
    if_missing: INCONCLUSIVE
    problem: None of Subparts D to H covers a source of type `other`; only its permit's limits are checked.
    examples:
      - {given: {type: other}, expect: NOT_APPLICABLE}
      - {given: {type: ""}, expect: INCONCLUSIVE}
      - {given: {type: incinerator}, expect: nothing}

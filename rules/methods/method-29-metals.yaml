# A metal's catch from the laboratory's fractions. Mercury has three more behind the back half, which for it is fraction 2B.
quantities:
  metal_front_half: {says: metal in the front half, unit: µg, non_detect: true, group: Laboratory, sign: Mfh}
  metal_back_half: {says: metal in the back half, unit: µg, non_detect: true, group: Laboratory, sign: Mbh}
  fraction_3a: {says: mercury in the empty impinger, unit: µg, non_detect: true, group: Laboratory, sign: Hg_3A}
  fraction_3b: {says: mercury in the permanganate impingers, unit: µg, non_detect: true, group: Laboratory, sign: Hg_3B}
  fraction_3c: {says: mercury in the HCl rinse, unit: µg, non_detect: true, group: Laboratory, sign: Hg_3C}
  metal_front_blank: {says: metal in the front half's blank, unit: µg, non_detect: zero, group: Laboratory, sign: Mfhb}
  metal_back_blank: {says: metal in the back half's blanks, unit: µg, non_detect: zero, group: Laboratory, sign: Mbhb}
  front_less_blank: {says: whether the front half or the rinse is given less its blank, kind: flag, group: Laboratory}
  back_less_blank: {says: whether the back half or the condensable fractions are given less their blank, kind: flag, group: Laboratory}
  filter_diameter: {says: diameter of the sample filter, unit: [in, mm], positive: true, group: Train, sign: Df}
  front_correction: {says: blank that is taken off the front half, unit: µg, internal: true, sign: Bfh}
  back_correction: {says: blank that is taken off the back half, unit: µg, internal: true, sign: Bbh}
  mercury_correction: {says: blank that is taken off the mercury, unit: µg, internal: true, sign: B_Hg}

ranges:
  metal-fractions: {of: [metal_front_half, metal_back_half, fraction_3a, fraction_3b, fraction_3c], possible: [0, 10 kg], usual: [any, 1 g]}
  metal-blanks: {of: [metal_front_blank, metal_back_blank], possible: [0, 1 g], usual: [any, 1 mg]}
  filter_diameter: {possible: [20 mm, 160 mm], fix: The usual filter is about 83 mm or 3.25 inches across.}

constants:
  blank_share:
    value: 5 %
    cite: Method 29, sections 12.6.3 and 12.7.3
    says: A blank that is over its fixed cap may still be taken off up to this share of the sample.
    unverified: &caps the caps on blank corrections in Method 29, sections 12.6.3 and 12.7.3

words:
  pollutant_fields: [metal_front_half, metal_back_half, fraction_3a, fraction_3b, fraction_3c]
  sheet_catches: [metal_front_half, metal_back_half, fraction_3a, fraction_3b, fraction_3c]
  # These are no measure of a run, and still differ from one analyte to the next.
  fields_of_each_analyte: [metal_front_blank, metal_back_blank]

examples_start_from: {type: other, pollutant: Pb, method: 29, metal_front_half: 100 µg, metal_back_half: 10 µg}

equations:
  - id: m29.front-blank
    cite: Method 29, section 12.6.3
    says: The front half's blank is taken off up to 1.4 µg for each square inch of filter, or 5% of the sample if that is more.
    unverified: *caps
    gives: front_correction
    pollutant: &metals [Sb, As, Ba, Be, Cd, Cr, Co, Cu, Pb, Mn, Ni, P, Se, Ag, Tl, Zn]
    where: {per_area: 1.4 µg/in2, A: "first_known(per_area * pi * (filter_diameter / 2)^2, 0)"}
    when: not first_known(front_less_blank, false)
    formula: min(metal_front_blank, max(A, blank_share * metal_front_half))
    examples:
      - {given: {metal_front_blank: 8 µg, front_less_blank: true}, expect: nothing}
      # A filter of 3 inches has 7.0686 square inches.
      - {given: {metal_front_blank: 8 µg, filter_diameter: 3 in}, expect: 8.000 µg}
      - {given: {metal_front_blank: 20 µg, filter_diameter: 3 in}, expect: 9.896 µg}
      - {given: {metal_front_blank: 20 µg, filter_diameter: 3 in, metal_front_half: 300 µg}, expect: 15.00 µg}
      - {given: {metal_front_blank: 8 µg}, expect: 5.000 µg}

  - id: m29.back-blank
    cite: Method 29, section 12.6.3
    says: The back half's blank is taken off up to 1 µg, or 5% of the sample if that is more.
    unverified: *caps
    gives: back_correction
    pollutant: *metals
    where: {cap: 1 µg}
    when: not first_known(back_less_blank, false)
    formula: min(metal_back_blank, max(cap, blank_share * metal_back_half))
    examples:
      - {given: {metal_back_blank: 0.8 µg, back_less_blank: true}, expect: nothing}
      - {given: {metal_back_blank: 0.8 µg}, expect: 0.800 µg}
      - {given: {metal_back_blank: 3 µg}, expect: 1.000 µg}
      - {given: {metal_back_blank: 3 µg, metal_back_half: 40 µg}, expect: 2.000 µg}

  - id: m29.catch
    cite: Method 29, section 12.6.3
    says: A metal's catch is its two halves, each less its blank. A blank that was not detected takes nothing off.
    gives: catch
    per: run
    pollutant: *metals
    formula: max(metal_front_half - first_known(front_correction, 0), 0) + max(metal_back_half - first_known(back_correction, 0), 0)
    overrides: [m5.catch, m7.catch]
    examples:
      - {expect: 110.0 µg}
      - {given: {metal_front_blank: 2 µg, metal_back_blank: 3 µg}, expect: 107.0 µg}
      - {given: {metal_front_blank: <2 µg, metal_back_half: <0.5 µg}, expect: 100.5 µg}
      - {given: {metal_back_half: 0.4 µg, metal_back_blank: 0.9 µg}, expect: 100.0 µg}
      - {given: {metal_back_half: ""}, expect: nothing}

  - id: m29.mercury-blank
    cite: Method 29, section 12.7.3
    says: Mercury's blanks together are taken off up to 0.6 µg, or 5% of the sample if that is more.
    unverified: *caps
    gives: mercury_correction
    pollutant: Hg
    when: known(metal_front_blank) or known(metal_back_blank)
    where:
      cap: 0.6 µg
      sample: metal_front_half + metal_back_half + fraction_3a + fraction_3b + fraction_3c
      front: &front if(first_known(front_less_blank, false), 0, first_known(metal_front_blank, 0))
      back: &back if(first_known(back_less_blank, false), 0, first_known(metal_back_blank, 0))
    formula: min(front + back, max(cap, blank_share * sample))
    examples:
      - given: {pollutant: Hg, fraction_3a: 0 µg, fraction_3b: 10 µg, fraction_3c: 0 µg, metal_front_blank: 1 µg, metal_back_blank: 2 µg, back_less_blank: true}
        expect: 1.000 µg
      - given: &mercury {pollutant: Hg, metal_front_half: 0.2 µg, metal_back_half: 4 µg, fraction_3a: 0.3 µg, fraction_3b: 5 µg, fraction_3c: 0.5 µg,
          metal_front_blank: 0.3 µg, metal_back_blank: 0.5 µg}
        expect: 0.600 µg
      - {given: {pollutant: Hg, fraction_3a: 0 µg, fraction_3b: 10 µg, fraction_3c: 0 µg, metal_back_blank: 9 µg}, expect: 6.000 µg}
      - {given: {pollutant: Hg, fraction_3a: 0 µg, fraction_3b: 10 µg, fraction_3c: 0 µg, metal_back_blank: 2 µg}, expect: 2.000 µg}

  - id: m29.mercury-catch
    cite: Method 29, sections 12.7.2.3 and 12.7.3
    says: Mercury's catch is its five fractions, 1B, 2B, 3A, 3B and 3C, less the blank.
    gives: catch
    per: run
    pollutant: Hg
    formula: max(metal_front_half + metal_back_half + fraction_3a + fraction_3b + fraction_3c - first_known(mercury_correction, 0), 0)
    overrides: [m5.catch, m7.catch]
    examples:
      - {given: *mercury, expect: 9.400 µg}
      - {given: {pollutant: Hg}, expect: nothing}

checks:
  - id: m29.some-fractions
    cite: Method 29, sections 12.6.3 and 12.7.3
    says: A catch or a result that stands beside only some of its fractions passes only if it passes with them added.
    kind: audit
    pollutant: &all [Sb, As, Ba, Be, Cd, Cr, Co, Cu, Pb, Mn, Ni, P, Se, Ag, Tl, Zn, Hg]
    where:
      halves: first_known(metal_front_half, 0) + first_known(metal_back_half, 0)
      traps: first_known(fraction_3a, 0) + first_known(fraction_3b, 0) + first_known(fraction_3c, 0)
      parts: if(pollutant = "Hg", halves + traps, halves)
      whole: known(metal_front_half + metal_back_half) and (pollutant != "Hg" or known(fraction_3a + fraction_3b + fraction_3c))
    when: parts > 0
    require: whole
    other_reading: {catch: "first_known(catch, 0) + parts"}
    fail_stays: true
    quiet_when: known(concentration) or known(mass_rate) or known(emission_rate)
    problem: "The run gives only some fractions of its {pollutant}, {parts} in all, which its results may leave out."
    fix: Give both halves, and for mercury fractions 3A, 3B and 3C too. One that the train did not have is 0 µg.
    examples:
      - given: {metal_back_half: "", catch: 10 µg, sample_volume: 1 dscm, permit_limits: [{pollutant: Pb, limit: 50 µg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {expect: PASS}

  - id: m29.blank-beside-catch
    cite: Review practice, not law
    says: A catch that is given without its halves is taken as less its blanks, so a failure must also hold with them taken off.
    kind: audit
    pollutant: *all
    where:
      front: *front
      back: *back
      per_area: 1.4 µg/in2
      largest: 125 mm
      back_cap: 1 µg
      mercury_cap: 0.6 µg
      share: blank_share * catch
      halves: min(front, max(per_area * pi * (first_known(filter_diameter, largest) / 2)^2, share)) + min(back, max(back_cap, share))
      most: if(pollutant = "Hg", min(front + back, max(mercury_cap, share)), halves)
    when: given(catch) and front + back > 0
    require: known(metal_front_half + metal_back_half)
    other_reading: {catch: "max(catch - most, 0)"}
    problem: "The run gives a catch and a blank, but not both halves, so the blank was not taken off."
    fix: Give `metal_front_half` and `metal_back_half`. If the catch is already less its blanks, leave them out.
    examples:
      # 24 µg in 2 dscm is 12 µg/dscm, and less 8 µg it is 8. A 3-inch filter caps the blank at 9.9 µg, so 32 µg is still 11 µg/dscm.
      - given: {metal_front_half: "", metal_back_half: "", catch: 24 µg, metal_front_blank: 8 µg, sample_volume: 2 dscm,
          permit_limits: [{pollutant: Pb, limit: 10 µg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - given: {metal_front_half: "", metal_back_half: "", catch: 32 µg, metal_front_blank: 20 µg, filter_diameter: 3 in, sample_volume: 2 dscm,
          permit_limits: [{pollutant: Pb, limit: 10 µg/dscm}]}
        expect: {status: WARNING, verdict: FAIL}
      - {given: {catch: 108 µg, metal_front_blank: 2 µg}, expect: PASS}
      - {given: {catch: 110 µg, metal_front_blank: 2 µg, front_less_blank: true}, expect: nothing}

  - id: m29.filter-size
    cite: Method 29, section 12.6.3
    says: A front blank that is over 5% of the sample needs the filter's size, which sets its cap.
    note: Without the size only 5% is taken off, and a failure must also hold with the largest filter in use.
    kind: audit
    pollutant: *metals
    when: known(front_correction) and metal_front_blank > blank_share * metal_front_half
    where: {largest: 125 mm}
    quantity: filter_diameter
    require: given(filter_diameter)
    other_reading: {filter_diameter: largest}
    problem: The filter's size is not given, so only 5% of the front half was taken off as blank.
    fix: Give `filter_diameter`.
    examples:
      - given: {metal_front_blank: 12 µg, sample_volume: 1 dscm, permit_limits: [{pollutant: Pb, limit: 100 µg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      - {given: {metal_front_blank: 12 µg, filter_diameter: 83 mm}, expect: PASS}
      - {given: {metal_front_blank: 5 µg}, expect: nothing}

  - id: m29.blank-size
    cite: Method 29, sections 12.6.3 and 12.7.3
    says: The blanks are within what may be taken off.
    unverified: *caps
    kind: validity
    pollutant: *all
    when: known(front_correction) or known(back_correction) or known(mercury_correction)
    where:
      front: *front
      back: *back
      found: front + back
      taken: first_known(mercury_correction, first_known(front_correction, 0) + first_known(back_correction, 0))
    require: found <= taken
    otherwise: WARNING
    problem: "The blanks hold {found} of {pollutant}, and only {taken} is taken off."
    examples:
      - {given: {metal_back_blank: 1 µg}, expect: PASS}
      - {given: {metal_back_blank: 1.1 µg}, expect: WARNING}

  - id: m29.all-blank
    cite: Review practice, not law
    says: Where the blanks take away the whole catch, as they can from non-detects, a pass must also hold without them.
    kind: audit
    pollutant: *all
    when: first_known(front_correction, 0) + first_known(back_correction, 0) + first_known(mercury_correction, 0) > 0
    require: catch > 0
    other_reading: {front_correction: 0, back_correction: 0, mercury_correction: 0}
    fail_stays: true
    problem: "The blanks take away all the {pollutant} of the run, so it does not show how little there is."
    fix: Take no blank off a fraction that was not detected, or have the samples analysed again.
    examples:
      - given: {metal_front_half: <2 µg, metal_back_half: <1 µg, metal_front_blank: 2 µg, metal_back_blank: 1 µg, filter_diameter: 83 mm,
          sample_volume: 2 dscm, permit_limits: [{pollutant: Pb, limit: 0.5 µg/dscm}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}
      # 3 µg in 2 dscm is 1.5 µg/dscm.
      - given: {metal_front_half: <2 µg, metal_back_half: <1 µg, metal_front_blank: 2 µg, metal_back_blank: 1 µg, filter_diameter: 83 mm,
          sample_volume: 2 dscm, permit_limits: [{pollutant: Pb, limit: 1.5 µg/dscm}]}
        expect: {status: WARNING, verdict: PASS}
      - {given: {metal_back_blank: 1 µg}, expect: PASS}

  - id: m29.filter-temperature
    cite: Method 29, section 8.1.5; Method 5, section 8.5
    says: The filter is held at 248 ± 25 °F, as in Method 5.
    note: Some rules outside Part 60 set 320 °F, and the impingers catch what passes a hot filter, so the run is kept.
    edition: current
    kind: validity
    method: 29
    quantity: filter_temperature
    at_least: [223 °F, 106 °C]
    at_most: [273 °F, 134 °C]
    otherwise: WARNING
    if_missing: nothing
    examples:
      - {given: {filter_temperature: 223 °F}, expect: PASS}
      - {given: {filter_temperature: 222 °F}, expect: WARNING}
      - {given: {filter_temperature: 273 °F}, expect: PASS}
      - {given: {filter_temperature: 274 °F}, expect: WARNING}

  - id: m29.metals-only
    cite: Method 29, section 12.6
    says: The fractions of Method 29 are added up for metals alone.
    kind: audit
    when: (given(metal_front_half) or given(metal_back_half)) and known(pollutant_facts.sampling[pollutant])
    require: not known(pollutant)
    blocks_pass: true
    problem: "The run gives a metal's front or back half, which is not counted as {pollutant}."
    fix: Give a front half of particulate as `catch`, and its back half as `condensable_mass`.
    examples:
      - {given: {pollutant: PM}, expect: WARNING}
      - {expect: nothing}

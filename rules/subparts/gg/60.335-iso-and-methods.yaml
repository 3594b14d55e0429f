edition: current
examples_start_from:
  {type: gas-turbine, pollutant: NOx, commenced: 1994-02-01, heat_input_capacity: 80 MMBtu/hr, emergency: false, rated_heat_rate: 14.4 kJ/W-hr}

quantities:
  ppm_at_15: {says: NOx at 15% O2, unit: ppmvd, internal: true, sign: C15}
  iso_waived: {says: test is judged without the ISO correction, kind: flag, per: test, internal: true}
  corrected_nox: {says: corrected NOx at 15% O2, unit: ppmvd, internal: true, sign: Ccorr}

constants:
  least_iso_factor: {value: 0.7, cite: "Review practice, not law", says: "The ISO correction is no lower than this, which dry air at 130 °F gives."}
  most_iso_factor: {value: 1.8, cite: "Review practice, not law", says: "The ISO correction is no higher than this, in humid air or at a high and cold site."}

equations:
  - id: gg.ppm-at-15
    cite: 40 CFR 60.332(a) and 60.335(b)(1)
    says: NOx is corrected to 15% O2 by the ratio of the oxygen used up.
    gives: ppm_at_15
    subpart: GG
    pollutant: NOx
    formula: ppm * (o2_in_air - 15%) / (o2_in_air - o2)
    examples: [{given: {ppm: 49 ppmvd, o2: 16 %}, expect: 59.00 ppmvd}]

  - id: gg.ppm-at-15.as-reported
    cite: 40 CFR 60.332(a)
    says: A corrected ppm that cannot be recomputed is taken as reported, at 15% O2.
    gives: ppm_at_15
    role: stand-in
    subpart: GG
    pollutant: NOx
    formula: ppm_at_level * (o2_in_air - 15%) / (o2_in_air - o2_level)
    examples: [{given: {ppm: 179 ppm@3%O2}, expect: 59.00 ppmvd}]

  - id: gg.iso
    cite: 40 CFR 60.335(b)(1)
    says: Each run is corrected to ISO conditions by the pressure, humidity and temperature of the air.
    note: The barometer stands for the combustor's inlet pressure, as the paragraph allows.
    gives: iso_ppm
    for: gas-turbine
    pollutant: NOx
    where: {Pr: 760 mmHg, Hr: 0.00633 g/g, Tr: 288 K}
    formula: ppm_at_15 * sqrt(Pr / barometric_pressure) * exp(19 * (specific_humidity - Hr)) * (Tr / ambient_temperature) ^ 1.53
    examples:
      - {given: {ppm: 100 ppmvd, o2: 15 %, barometric_pressure: 760 mmHg, specific_humidity: 0.00633 g/g, ambient_temperature: 288 K}, expect: 100.000 ppmvd}
      # 1.027402 × 1.179287 × 0.939453
      - {given: {ppm: 100 ppmvd, o2: 15 %, barometric_pressure: 720 mmHg, specific_humidity: 0.01501 g/g, ambient_temperature: 300 K}, expect: 113.825 ppmvd}

  - id: gg.iso-waived
    cite: 40 CFR 60.335(b)(1)
    says: With lean premix, a duct burner or add-on control the ISO correction is optional. A test takes it if it gives `iso_ppm`, or has weather that lowers its mean.
    gives: iso_waived
    subpart: GG
    where:
      optional: >-
        (known(duct_burner) and duct_burner) or
        (known(turbine_features) and ("lean-premix" in turbine_features or "add-on-control" in turbine_features))
      lower: mean(iso_ppm - ppm_at_15 of runs) < 0
    formula: optional and not any(given(iso_ppm) of runs) and not (known(lower) and lower)
    examples:
      - {given: {turbine_features: [lean-premix]}, expect: true}
      - {given: {duct_burner: true}, expect: true}
      # Hot, dry air lowers the result, and cool, humid air raises it.
      - {given: {duct_burner: true, ppm: 160 ppmvd, o2: 15 %, ambient_temperature: 100 °F, specific_humidity: 0.003 g/g, barometric_pressure: 760 mmHg}, expect: false}
      - {given: {duct_burner: true, ppm: 160 ppmvd, o2: 15 %, ambient_temperature: 59 °F, specific_humidity: 0.01 g/g, barometric_pressure: 760 mmHg}, expect: true}
      - {given: {duct_burner: true, iso_ppm: 20 ppmvd}, expect: false}
      - {expect: false}

  - id: gg.corrected-nox
    cite: 40 CFR 60.335(b)(1)
    says: The limit is held against the ISO result, or against that at 15% O2 where the correction is waived or its data are missing.
    gives: corrected_nox
    subpart: GG
    pollutant: NOx
    formula: if(iso_waived or not known(iso_ppm), ppm_at_15, iso_ppm)
    examples:
      - {given: {ppm: 100 ppmvd, o2: 15 %, iso_ppm: 110 ppmvd}, expect: 110.0 ppmvd}
      - {given: {ppm: 100 ppmvd, o2: 15 %}, expect: 100.0 ppmvd}

checks:
  - id: gg.iso.missing
    cite: 40 CFR 60.335(b)(1)
    says: A result that lacks its ISO correction is decided only if it comes out the same in any weather.
    kind: audit
    subpart: GG
    pollutant: NOx
    when: turbine_limited and not iso_waived and known(ppm_at_15)
    quantity: iso_ppm
    require: known(iso_ppm)
    other_reading:
      - {corrected_nox: most_iso_factor * ppm_at_15}
      - {corrected_nox: least_iso_factor * ppm_at_15}
    problem: The result is not corrected to ISO conditions, which can move it by a factor of {least_iso_factor} to {most_iso_factor}.
    fix: >-
      Give the run's `ambient_temperature`, `specific_humidity` and `barometric_pressure`, or its `iso_ppm`. If the correction is
      optional, give the source `turbine_features: [lean-premix]` or `[add-on-control]`, or `duct_burner: true`.
    examples:
      - {given: {ppm: 83 ppmvd, o2: 15 %}, expect: {status: WARNING, verdict: PASS}}
      - {given: {ppm: 84 ppmvd, o2: 15 %}, expect: {status: WARNING, verdict: INCONCLUSIVE}}
      - {given: {ppm: 214 ppmvd, o2: 15 %}, expect: {status: WARNING, verdict: INCONCLUSIVE}}
      - {given: {ppm: 216 ppmvd, o2: 15 %}, expect: {status: WARNING, verdict: FAIL}}
      - {given: {ppm: 140 ppmvd, o2: 15 %, turbine_features: [add-on-control]}, expect: {verdict: PASS}}

  - id: gg.iso.under-its-floor
    cite: Review practice, not law
    says: A reported ISO result is no lower than the run's NOx at 15% O2 can give in any weather.
    kind: audit
    subpart: GG
    pollutant: NOx
    when: given(iso_ppm)
    quantity: iso_ppm
    at_least: least_iso_factor * ppm_at_15
    other_reading:
      - {iso_ppm: least_iso_factor * ppm_at_15}
      - {iso_ppm: most_iso_factor * ppm_at_15}
    problem: "No weather turns {ppm_at_15} at 15% O2 into {iso_ppm} at ISO conditions."
    fix: Give the run's `ambient_temperature`, `specific_humidity` and `barometric_pressure`, so that it is recomputed.
    examples:
      - {given: {ppm: 100 ppmvd, o2: 15 %, iso_ppm: 70 ppmvd}, expect: PASS}
      - {given: {ppm: 200 ppmvd, o2: 15 %, iso_ppm: 20 ppmvd}, expect: {status: WARNING, verdict: INCONCLUSIVE}}

  - id: gg.nox.methods
    cite: 40 CFR 60.335(a)
    says: NOx is measured by Method 20 or 7E, or by ASTM D6522.
    kind: validity
    per: test
    subpart: GG
    pollutant: NOx
    when: turbine_limited and not (method = "other")
    quantity: method
    require: method in ("7E", "20")
    problem: "Subpart GG does not name Method {method} for NOx."
    fix: If the agency approved it, cite that under `approvals`.
    examples:
      - {given: {method: 20}, expect: PASS}
      - {given: {method: 7}, expect: FAIL}

  - id: gg.nox.other-method
    cite: 40 CFR 60.335(a)(2)
    says: Of the methods that a report gives as `other`, the subpart names only ASTM D6522.
    kind: validity
    per: test
    subpart: GG
    pollutant: NOx
    when: turbine_limited and known(method)
    quantity: method
    require: method != "other"
    otherwise: INCONCLUSIVE
    problem: The method is given as `other`, so it is not known that the subpart allows it.
    fix: If it was ASTM D6522, or the agency approved it, cite that under `approvals`.
    examples:
      - {given: {method: other}, expect: INCONCLUSIVE}
      - {given: {method: 7E}, expect: PASS}

# Where a reported figure differs from the recomputed one, each of these is tried in turn.
examples_start_from: {type: steam-generator, fuels: {bituminous: 100 %}, o2: 6.0 %}

mistakes:
  - id: mistake.f-factor
    edition: current
    cite: Method 19, Table 19-2
    says: another fuel's F factor was used.
    instead_each: {f_factor: table_19_2.fd, carbon_f_factor: table_19_2.fc}
    examples:
      - {given: {concentration: 5.000e-6 lb/dscf, emission_rate: 0.061087 lb/MMBtu}, expect: found}
      - {given: {concentration: 5.000e-6 lb/dscf, emission_rate: 0.0500 lb/MMBtu}, expect: nothing}

  - id: mistake.wet-reading
    cite: Method 19, section 12.2.3
    says: a wet concentration was taken as dry.
    when: known(concentration_wet)
    instead: {concentration: concentration_wet, concentration_wet: concentration_wet * (1 - moisture)}
    examples:
      - {given: {concentration: 1.000e-5 lb/wscf, moisture: 10.0 %, flow: 100000 dscfm, mass_rate: 60.0 lb/hr}, expect: found}

  - id: mistake.wet-o2
    cite: Method 19, section 12.2.3
    says: a wet O2 was taken as dry.
    edition: current
    when: known(o2_wet)
    instead: {o2: o2_wet, o2_wet: o2_wet * (1 - moisture)}
    examples:
      - {given: {o2: "", o2_wet: 5.40 %, moisture: 10.0 %, concentration: 5.000e-6 lb/dscf, emission_rate: 0.065936 lb/MMBtu}, expect: found}

  - id: mistake.wet-flow
    cite: Method 2
    says: the wet flow was taken as dry.
    instead: {flow: flow / (1 - moisture)}
    examples:
      - {given: {wet_flow: 100000 scfm, moisture: 10.0 %, flow: 100000 dscfm}, expect: found}

  - id: mistake.per-hour
    cite: Method 2
    says: a flow per hour was taken as per minute.
    instead: {flow: flow * 60}
    examples:
      - {given: {concentration: 1.000e-5 lb/dscf, flow: 100000 dscfm, mass_rate: 3600 lb/hr}, expect: found}

  - id: mistake.per-minute
    cite: Method 2
    says: a flow per minute was taken as per hour.
    instead: {flow: flow / 60}
    examples:
      - {given: {concentration: 1.000e-5 lb/dscf, flow: 100000 dscfm, mass_rate: 1.000 lb/hr}, expect: found}

  - id: mistake.condensables
    cite: Methods 5 and 202
    says: the condensable catch was counted as filterable.
    instead: {catch: catch + condensable_mass}
    examples:
      - {given: {catch: 36.6 mg, condensable_mass: 13.2 mg, sample_volume: 51.33 dscf, concentration: 0.0150 gr/dscf}, expect: found}

  - id: mistake.standard-temperature
    cite: 40 CFR 60.2
    says:
      1971: today's standard temperature of 68 °F was used, where this text has 70 °F.
      current: the 1971 standard temperature of 70 °F was used, where today's is 68 °F.
    where:
      ratio: {1971: 528 / 530, current: 530 / 528}
    instead: {sample_volume: sample_volume * ratio, wet_flow: wet_flow * ratio}
    examples:
      - given:
          actual_flow: 500000 acfm
          stack_pressure: 29.240 inHg
          stack_temperature: 130.0 °F
          wet_flow: {1971: 437259 scfm, current: 439093 scfm}
        expect: found

  - id: mistake.root-of-mean
    cite: Method 2
    says: the root of the mean velocity head was taken for the mean of the roots.
    instead: {sqrt_velocity_head: sqrt(mean(velocity_head of points))}
    examples:
      - {given: {points: [{velocity_head: 0.250 inH2O}, {velocity_head: 1.000 inH2O}], sqrt_velocity_head: 0.79057 √inH2O}, expect: found}

  - id: mistake.meter-factor
    cite: Method 5
    says: the meter factor was left out.
    instead: {meter_factor: 1}
    examples:
      - given:
          meter_volume: 55.09 ft3
          meter_factor: 1.0300
          barometric_pressure: 29.27 inHg
          orifice_pressure: 1.26 inH2O
          meter_temperature: 104.0 °F
          sample_volume: {1971: 50.823 dscf, current: 50.611 dscf}
        expect: found

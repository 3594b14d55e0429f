# What the plant's monitor read during a run of a relative accuracy audit. The unit tells which result it is paired with.
quantities:
  monitor_value: {says: monitor's value, unit: ppmvd, signed: true, group: Process}
  monitor_value_wet: {says: monitor's value, written_as: monitor_value, unit: ppmvw, signed: true, group: Process}
  monitor_emission_rate: {says: monitor's value, written_as: monitor_value, unit: [lb/MMBtu, ng/J], group: Process}
  monitor_concentration: {says: monitor's value, written_as: monitor_value, unit: [lb/dscf, µg/dscm], group: Process}
  monitor_concentration_wet: {says: monitor's value, written_as: monitor_value, unit: [lb/wscf, µg/wscm], group: Process}
  monitor_mass_rate: {says: monitor's value, written_as: monitor_value, unit: [lb/hr, kg/hr], group: Process}

# Review practice, not law.
ranges:
  monitor-by-volume: {of: [monitor_value, monitor_value_wet], possible: [-1 %, 100 %]}
  monitor_emission_rate: {possible: [0, any]}
  monitor_mass_rate: {possible: [0, any]}
  monitor_concentration: {possible: [0, any]}
  monitor_concentration_wet: {possible: [0, any]}

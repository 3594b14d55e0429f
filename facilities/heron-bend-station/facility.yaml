# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Heron Bend Station (invented)
permit: OP-0417
sources:
  unit-1:
    type: steam-generator
    commenced: 1974-03-01
    heat_input_capacity: 1150 MMBtu/hr
    fuels: [bituminous, residual-oil, natural-gas]
    monitors: [opacity, SO2, NOx, O2]
    permit_limits:
      - {pollutant: PM, limit: 0.080 lb/MMBtu, citation: Permit condition 3.1}

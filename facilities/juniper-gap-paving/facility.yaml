# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Juniper Gap Paving (invented)
permit: GP-2281
sources:
  drum-mixer:
    type: asphalt-plant
    commenced: 2009-02-16
    production_capacity: 300 ton/hr
    fuels: [natural-gas, distillate-oil]
    permit_limits:
      - {pollutant: PM, limit: 0.030 lb/ton, citation: Permit condition 4, test_every: 5 yr, report_within: 60 day}

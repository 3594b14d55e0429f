# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Saltmarsh Nitrogen (invented)
sources:
  acid-line-1:
    type: nitric-acid-plant
    commenced: 1996-02-05
    acid_strength: 57 %
    production_capacity: 21 ton/hr
    monitors: [NOx]
    conversion_factor: 0.0135 lb/ton/ppm

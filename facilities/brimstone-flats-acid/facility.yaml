# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Brimstone Flats Acid Works (invented)
sources:
  contact-plant:
    type: sulfuric-acid-plant
    commenced: 1981-06-22
    scavenger: false
    production_capacity: 38 Mg/hr
    monitors: [SO2]

# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Greywacke Cement (invented)
sources:
  kiln-2:
    type: cement-kiln
    commenced: 1988-04-11
    production_capacity: 130 ton/hr
  cooler-2:
    type: clinker-cooler
    commenced: 1988-04-11

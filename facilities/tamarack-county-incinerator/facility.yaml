# yaml-language-server: $schema=../../docs/schemas/facility.json
# An invented facility. Any likeness to a real one is chance.
facility: Tamarack County Incinerator (invented)
sources:
  furnace-a:
    type: incinerator
    commenced: 1976-09-15
    charging_capacity: 240 ton/day
    permit_limits:
      - {pollutant: Pb, limit: 400 µg/dscm, corrected_to: 7 % O2, citation: Permit condition 6.4, test_every: 1 yr}

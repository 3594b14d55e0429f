# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. It passes only by rounding.
source: kiln-2
tests:
  - pollutant: PM
    method: 5
    date: 2025-03-11
    notice_date: 2025-02-03
    production: 124 ton/hr
    kiln_feed: 200 ton/hr
    runs:
      - {mass_rate: 59.8 lb/hr, isokinetic: 97.3 %}
      - {mass_rate: 61.5 lb/hr, isokinetic: 102.0 %}
      - {mass_rate: 60.6 lb/hr, isokinetic: 99.1 %}

# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. The kiln feed was left out, so the rate per ton cannot be worked out.
source: cooler-2
tests:
  - pollutant: PM
    method: 5
    date: 2025-03-12
    notice_date: 2025-02-03
    runs:
      - {mass_rate: 9.1 lb/hr}
      - {mass_rate: 8.7 lb/hr}
      - {mass_rate: 9.6 lb/hr}

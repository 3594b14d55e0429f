# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. The concentration is under the limit as measured, and over it at 12% CO2. One lead result is a non-detect.
source: furnace-a
tests:
  - pollutant: PM
    method: 5
    date: 2025-08-19
    notice_date: 2025-07-11
    duration: 72 min
    charging_rate: 228 ton/day
    runs:
      - {catch: 171 mg, sample_volume: 44.1 dscf, co2: 7.9 %, isokinetic: 101.2 %}
      - {catch: 188 mg, sample_volume: 45.0 dscf, co2: 8.2 %, isokinetic: 98.7 %}
      - {catch: 176 mg, sample_volume: 43.6 dscf, co2: 7.7 %, isokinetic: 99.5 %}
  - pollutant: Pb
    method: 29
    date: 2025-08-20
    notice_date: 2025-07-11
    duration: 120 min
    runs:
      - {catch: 212 µg, sample_volume: 73.5 dscf, o2: 11.4 %, isokinetic: 100.4 %}
      - {catch: <25 µg, sample_volume: 72.8 dscf, o2: 11.1 %, isokinetic: 99.1 %}
      - {catch: 187 µg, sample_volume: 74.2 dscf, o2: 11.6 %, isokinetic: 101.8 %}

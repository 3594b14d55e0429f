# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. Three fuels at once under the 1971 text: SO2 passes its prorated limit, and NOx fails.
edition: 1971
source: unit-1
tests:
  - pollutant: SO2
    method: 6
    date: 1979-05-14
    notice_date: 1979-04-20
    fuels: {bituminous: 60 %, residual-oil: 30 %, natural-gas: 10 %}
    runs:
      - {emission_rate: 0.91 lb/MMBtu}
      - {emission_rate: 0.88 lb/MMBtu}
      - {emission_rate: 0.94 lb/MMBtu}
  - pollutant: NOx
    method: 7
    date: 1979-05-15
    notice_date: 1979-04-20
    fuels: {bituminous: 60 %, residual-oil: 30 %, natural-gas: 10 %}
    runs:
      - {emission_rate: 0.57 lb/MMBtu}
      - {emission_rate: 0.54 lb/MMBtu}
      - {emission_rate: 0.58 lb/MMBtu}

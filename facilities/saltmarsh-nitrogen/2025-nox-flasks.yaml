# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. Four flasks to a run, and a pass.
source: acid-line-1
tests:
  - pollutant: NOx
    method: 7
    date: 2025-09-09
    notice_date: 2025-08-01
    production: 20.1 ton/hr
    flask_volume: 2031 ml
    initial_pressure: 2.4 inHg
    initial_temperature: 71 °F
    final_pressure: 28.8 inHg
    final_temperature: 73 °F
    runs:
      - {flow: 38200 dscfm, samples: [{catch: 561 µg}, {catch: 588 µg}, {catch: 540 µg}, {catch: 572 µg}]}
      - {flow: 38650 dscfm, samples: [{catch: 602 µg}, {catch: 579 µg}, {catch: 611 µg}, {catch: 590 µg}]}
      - {flow: 37900 dscfm, samples: [{catch: 549 µg}, {catch: 566 µg}, {catch: 531 µg}, {catch: 558 µg}]}

# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented, and metric. Both limits are met, but the agency had too little notice.
source: contact-plant
tests:
  - pollutant: SO2
    method: 8
    date: 2025-10-07
    notice_date: 2025-09-22
    production: 36.5 Mg/hr
    duration: 72 min
    runs:
      - {concentration: 742 mg/dscm, flow: 1310 dscm/min, sample_volume: 1.31 dscm}
      - {concentration: 769 mg/dscm, flow: 1295 dscm/min, sample_volume: 1.28 dscm}
      - {concentration: 731 mg/dscm, flow: 1322 dscm/min, sample_volume: 1.33 dscm}
  - pollutant: acid-mist
    method: 8
    date: 2025-10-07
    notice_date: 2025-09-22
    production: 36.5 Mg/hr
    duration: 72 min
    normality: 0.0100 N
    titrant_blank: 0.05 ml
    solution_volume: 250 ml
    aliquot_volume: 100 ml
    meter_factor: 1.002
    barometric_pressure: 751 mmHg
    orifice_pressure: 28 mmH2O
    meter_temperature: 24 °C
    runs:
      - {titrant_volume: 21.4 ml, meter_volume: 1.337 m3, flow: 1310 dscm/min}
      - {titrant_volume: 23.0 ml, meter_volume: 1.306 m3, flow: 1295 dscm/min}
      - {titrant_volume: 20.7 ml, meter_volume: 1.358 m3, flow: 1322 dscm/min}

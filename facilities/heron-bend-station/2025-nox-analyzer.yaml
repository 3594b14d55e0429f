# yaml-language-server: $schema=../../docs/schemas/report.json
# Invented. The third run's bias check fails, which leaves two valid runs.
source: unit-1
tests:
  - pollutant: NOx
    method: 7E
    date: 2025-05-14
    notice_date: 2025-04-01
    fuels: {bituminous: 100 %}
    duration: 60 min
    span: 600 ppmvd
    upscale_gas: 302 ppmvd
    zero_direct: 0.2 ppmvd
    upscale_direct: 301 ppmvd
    zero_before: 0.8 ppmvd
    zero_after: 1.1 ppmvd
    converter_efficiency: 96 %
    runs:
      - {analyzer_reading: 352 ppmvd, o2: 6.1 %, upscale_before: 299 ppmvd, upscale_after: 297 ppmvd}
      - {analyzer_reading: 361 ppmvd, o2: 6.0 %, upscale_before: 297 ppmvd, upscale_after: 298 ppmvd}
      - {analyzer_reading: 330 ppmvd, o2: 6.2 %, upscale_before: 298 ppmvd, upscale_after: 264 ppmvd}

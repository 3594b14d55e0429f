# What ert-analyzer.xml holds, typed apart from the reader. Invented.
source:
  type: steam-generator
  commenced: 1974-03-01
  heat_input_capacity: 1800 MMBtu/hr
  fuels: [bituminous]
  permit_limits: [{pollutant: NOx, limit: 300 ppmvd, corrected_to: 3 % O2, citation: Permit 12}]
tests:
  - pollutant: NOx
    method: 7E
    location: Stack
    runs:
      - {id: 1, date: 2025-05-14, start: '10:00', end: '11:00', flow: 385000 dscfm, o2: 6.2 %, f_factor: 9780 dscf/MMBtu,
         analyzer_reading: 212 ppmvd, span: 500 ppm, upscale_gas: 250 ppm, other_gas: 500 ppm, gas_expiry: 2026-06-30,
         zero_direct: 0.2 ppm, upscale_direct: 251 ppm, other_direct: 498 ppm,
         zero_before: -0.4 ppm, upscale_before: 249 ppm, zero_after: 0 ppm, upscale_after: 247 ppm}
      - {id: 2, date: 2025-05-14, start: '12:00', end: '13:00', flow: 385000 dscfm, o2: 6.2 %, f_factor: 9780 dscf/MMBtu,
         analyzer_reading: 218 ppmvd, span: 500 ppm, upscale_gas: 250 ppm, other_gas: 500 ppm, gas_expiry: 2026-06-30,
         zero_direct: 0.2 ppm, upscale_direct: 251 ppm, other_direct: 498 ppm,
         zero_before: -0.4 ppm, upscale_before: 249 ppm, zero_after: 0 ppm, upscale_after: 247 ppm}
      - {id: 3, date: 2025-05-14, start: '14:00', end: '15:00', flow: 385000 dscfm, o2: 6.2 %, f_factor: 9780 dscf/MMBtu,
         analyzer_reading: 209 ppmvd, span: 500 ppm, upscale_gas: 250 ppm, other_gas: 500 ppm, gas_expiry: 2026-06-30,
         zero_direct: 0.2 ppm, upscale_direct: 251 ppm, other_direct: 498 ppm,
         zero_before: -0.4 ppm, upscale_before: 249 ppm, zero_after: 0 ppm, upscale_after: 247 ppm}

# Method 25A has four gases: zero, `low_level_gas`, the mid one as `upscale_gas`, and the high one as `other_gas`.
# Each `_direct` is the response to one of them in the calibration before the test.
quantities:
  low_level_gas: {says: low-level gas's value for Method 25A, unit: ppm, positive: true, group: Analyzer, sign: Cv(l)}
  low_level_direct: {says: response to the low-level gas, unit: ppm, group: Analyzer, sign: Cdir(l)}
  line_temperature: {says: heated sample line's temperature, unit: [°F, °C], positive: true, group: Analyzer, sign: Tline}
  detector_temperature: {says: flame ionization detector's temperature, unit: [°F, °C], positive: true, group: Analyzer, sign: Tfid}
  low_level_error: {says: calibration error at the low-level gas, unit: "%", internal: true, sign: CE(l)}
  mid_level_error: {says: calibration error at the mid-level gas, unit: "%", internal: true, sign: CE(m)}

ranges:
  low-level-gas: {of: [low_level_gas, low_level_direct], possible: [0, 105 %]}
  heated-analyzer: {of: [line_temperature, detector_temperature], possible: [-60 °F, 1500 °F], usual: [any, 800 °F]}

constants:
  hydrocarbon_error: {value: 5 %, cite: "Method 25A, section 13.1.3", says: The calibration error is under this share of the gas's value.}
  hydrocarbon_drift: {value: 3 %, cite: "Method 25A, sections 13.1.1 and 13.1.2", says: The drift is under this share of span.}

examples_start_from:
  {type: other, pollutant: VOC, method: 25A, expressed_as: propane, span: 100 ppm, low_level_gas: 30 ppm, upscale_gas: 50 ppm, other_gas: 85 ppm,
   zero_direct: 0 ppm, low_level_direct: 30 ppm, upscale_direct: 50 ppm, other_direct: 85 ppm, zero_after: 1 ppm, upscale_after: 49 ppm}

equations:
  - id: m25a.low-level-error
    cite: Method 25A, section 8.4
    says: The low gas's error is its distance from the line through the zero and high responses, as a share of its value.
    note: Without those two responses, the analyzer is taken to have been set to read both gases true.
    gives: low_level_error
    method: 25A
    where: {line: "zero_direct + (other_direct - zero_direct) * (low_level_gas - low_gas) / (other_gas - low_gas)"}
    formula: abs(low_level_direct - first_known(line, low_level_gas)) / low_level_gas
    examples:
      # The line gives 1 + 85 × 30 / 85 = 31.
      - {given: {zero_direct: 1 ppm, other_direct: 86 ppm, low_level_direct: 30.4 ppm}, expect: 2.000 %}
      - {given: {other_direct: "", low_level_direct: 30.9 ppm}, expect: 3.000 %}

  - id: m25a.mid-level-error
    cite: Method 25A, section 8.4
    says: The mid gas's error is found in the same way.
    gives: mid_level_error
    method: 25A
    where:
      gas_value: min(upscale_gas, first_known(other_gas, upscale_gas))
      swapped: known(other_gas) and other_gas < upscale_gas
      response: if(swapped, other_direct, upscale_direct)
      line: zero_direct + (if(swapped, upscale_direct, other_direct) - zero_direct) * (gas_value - low_gas) / (max(upscale_gas, other_gas) - low_gas)
    formula: abs(response - first_known(line, gas_value)) / gas_value
    examples:
      # The line gives 86.7 × 50 / 85 = 51.
      - {given: {other_direct: 86.7 ppm, upscale_direct: 49 ppm}, expect: 4.000 %}
      - {given: {upscale_gas: 85 ppm, upscale_direct: 86.7 ppm, other_gas: 50 ppm, other_direct: 49 ppm}, expect: 4.000 %}

  - id: m25a.calibration-error.value
    cite: Method 25A, section 8.4
    says: The calibration error is the larger of the low and the mid gas's.
    gives: calibration_error
    per: run
    method: 25A
    when: known(method)
    formula: first_known(max(low_level_error, mid_level_error), mid_level_error, low_level_error)
    overrides: m7e.calibration-error.value
    examples: [{given: {low_level_direct: 30.6 ppm, upscale_direct: 50.5 ppm}, expect: 2.000 %}]

  - id: m25a.drift.value
    cite: Method 25A, section 8.6.2
    says: The drift is how far a response moved since the check before the run, or else since the calibration, as a share of span.
    gives: drift
    per: run
    method: 25A
    when: known(method)
    formula: max(abs(zero_after - first_known(zero_before, zero_direct)), abs(upscale_after - first_known(upscale_before, upscale_direct))) / span
    overrides: m7e.drift.value
    examples:
      - {given: {upscale_after: 48 ppm}, expect: 2.000 %}
      - {given: {upscale_before: 49.5 ppm, upscale_after: 48 ppm}, expect: 1.500 %}

checks:
  - id: m25a.calibration-error
    cite: Method 25A, sections 8.4 and 13.1.3
    says: The calibration error is under 5% of the gas's value.
    kind: validity
    method: 25A
    where: {responses: low_level_error < hydrocarbon_error and mid_level_error < hydrocarbon_error}
    when: known(method)
    quantity: calibration_error
    require: if(given(calibration_error) and not known(responses), abs(reported(calibration_error)) < hydrocarbon_error, responses)
    problem: "The calibration error is {calibration_error} of the gas's value, which is not under 5%."
    examples:
      - {given: {low_level_direct: 31.49 ppm, upscale_direct: 47.51 ppm}, expect: PASS}
      - {given: {low_level_direct: 31.5 ppm}, expect: FAIL}
      - {given: {upscale_direct: 47.5 ppm, low_level_direct: ""}, expect: FAIL}
      - {given: {low_level_direct: ""}, expect: NOT_CHECKED}
      - {given: {low_level_direct: "", upscale_direct: "", calibration_error: 4.9 %}, expect: PASS}
      - {given: {low_level_direct: "", upscale_direct: "", calibration_error: 5 %}, expect: FAIL}

  - id: m25a.drift
    cite: Method 25A, sections 8.6.2, 13.1.1 and 13.1.2
    says: The drift of the zero and the mid gas is under 3% of span.
    kind: validity
    method: 25A
    where:
      responses: >-
        abs(zero_after - first_known(zero_before, zero_direct)) < hydrocarbon_drift * span and
        abs(upscale_after - first_known(upscale_before, upscale_direct)) < hydrocarbon_drift * span
    when: known(method)
    quantity: drift
    require: if(given(drift) and not known(responses), abs(drift) < hydrocarbon_drift, responses)
    problem: A response drifted by 3% of span or more.
    fix: The method keeps such a run only if the analyzer was calibrated again and the result is reported under both calibrations.
    examples:
      - {given: {zero_after: 2.9 ppm, upscale_after: 47.1 ppm}, expect: PASS}
      - {given: {zero_after: 3 ppm, upscale_after: ""}, expect: FAIL}
      - {given: {upscale_after: 47 ppm}, expect: FAIL}
      - {given: {upscale_after: "", drift: 2.9 %}, expect: PASS}
      - {given: {upscale_after: "", drift: 3 %}, expect: FAIL}

  - id: m25a.drift.unjudged
    cite: Method 25A, sections 7.1.4 and 13.1
    says: A drift that would be too large on the least span that the mid gas allows is judged by the span.
    kind: validity
    method: 25A
    where:
      least_span: first_known(span, upscale_gas / 55%)
      moved: >-
        max(first_known(abs(zero_after - first_known(zero_before, zero_direct, 0)), 0),
        first_known(abs(upscale_after - first_known(upscale_before, upscale_direct, upscale_gas)), 0))
    when: >-
      known(method) and (known(zero_after) or known(upscale_after)) and not known(drift) and known(least_span) and
      moved >= hydrocarbon_drift * least_span
    quantity: drift
    require: drift < hydrocarbon_drift
    if_missing: INCONCLUSIVE
    examples:
      - {given: {span: "", upscale_after: 47.2 ppm}, expect: INCONCLUSIVE}
      - {given: {span: "", upscale_after: 47.3 ppm}, expect: nothing}

  - id: m25a.drift-since-calibration
    cite: Method 25A, section 8.4
    says: The analyzer is not adjusted between calibrations, so a result passes only if it would with its drift over several runs taken out.
    kind: audit
    method: 25A
    where: {lost: upscale_direct - upscale_after}
    when: known(method) and known(upscale_before) and lost >= hydrocarbon_drift * span and drift < hydrocarbon_drift
    quantity: upscale_after
    require: lost < hydrocarbon_drift * span
    other_reading: {analyzer_reading: analyzer_reading * upscale_direct / upscale_after, analyzer_reading_wet: analyzer_reading_wet * upscale_direct / upscale_after}
    fail_stays: true
    problem: "The response to the mid gas has fallen by {lost} since the calibration, which is 3% of span or more."
    examples:
      - given: {upscale_before: 47 ppm, upscale_after: 45 ppm, analyzer_reading: 19 ppmvw, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: m25a.mid-response
    cite: Method 25A, sections 8.4 and 13.1
    says: With no calibration given, a response to the mid gas is still within the calibration error and the drift of that gas.
    kind: audit
    method: 25A
    where:
      response: first_known(min(upscale_before, upscale_after), upscale_after, upscale_before)
      allowed: hydrocarbon_error * upscale_gas + hydrocarbon_drift * first_known(span, upscale_gas / 55%)
    when: known(method) and not known(upscale_direct)
    require: response > upscale_gas - allowed
    other_reading: {analyzer_reading: analyzer_reading * upscale_gas / response, analyzer_reading_wet: analyzer_reading_wet * upscale_gas / response}
    fail_stays: true
    problem: "The analyzer read {response} for a gas of {upscale_gas}."
    fix: Give the responses of the calibration, such as `upscale_direct`.
    examples:
      # 5% of 50 and 3% of 100 allow 5.5.
      - {given: {upscale_direct: "", upscale_before: 45 ppm, upscale_after: 44.6 ppm}, expect: PASS}
      - given: {upscale_direct: "", upscale_before: 35 ppm, upscale_after: 35 ppm, analyzer_reading: 18 ppmvw, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: m25a.zero-response
    cite: Method 25A, section 8.4
    says: The analyzer is set to read zero gas as zero, so a response 3% of span or more under that makes low readings too low.
    kind: audit
    method: 25A
    where: {lowest: "min(first_known(zero_direct, 0), first_known(zero_before, 0), first_known(zero_after, 0))"}
    when: known(method) and (known(zero_direct) or known(zero_before) or known(zero_after))
    require: lowest >= 0 or abs(lowest) < hydrocarbon_drift * first_known(span, upscale_gas / 55%, 0)
    other_reading: {analyzer_reading: analyzer_reading - lowest, analyzer_reading_wet: analyzer_reading_wet - lowest}
    fail_stays: true
    problem: "The analyzer read {lowest} for zero gas."
    examples:
      - {given: {zero_after: -2.9 ppm}, expect: PASS}
      - given: {zero_before: -4 ppm, zero_after: -6 ppm, analyzer_reading: 17 ppmvw, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: m25a.high-response
    cite: Method 25A, section 8.4
    says: The analyzer is set to read the high gas, so a response 5% or more under that gas makes every reading too low.
    kind: audit
    method: 25A
    when: known(method)
    quantity: other_direct
    require: other_direct > other_gas * (1 - hydrocarbon_error)
    other_reading: {analyzer_reading: analyzer_reading * other_gas / other_direct, analyzer_reading_wet: analyzer_reading_wet * other_gas / other_direct}
    fail_stays: true
    problem: "The analyzer read {other_direct} for a gas of {other_gas}."
    examples:
      - {given: {other_direct: 80.8 ppm}, expect: PASS}
      - given:
          {other_direct: 68 ppm, upscale_direct: 40 ppm, upscale_after: 40 ppm, low_level_direct: 24 ppm, analyzer_reading: 19 ppmvw,
           permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: m25a.gases
    cite: Method 25A, sections 7.1.3 to 7.1.5
    says: The low, mid and high gases are 25 to 35%, 45 to 55% and 80 to 90% of span.
    note: A span that is typed too high makes the drift look smaller, so the run is also judged at the most that its gases allow.
    kind: audit
    method: 25A
    where:
      low: first_known(low_level_gas / span, 30%)
      mid: upscale_gas / span
      high: first_known(other_gas / span, 85%)
      allowed: min(span, upscale_gas / 45%, first_known(max(upscale_gas, other_gas) / 80%, span))
    when: known(method)
    quantity: span
    require: low >= 25% and low <= 35% and mid >= 45% and mid <= 55% and high >= 80% and high <= 90%
    other_reading: {span: allowed, drift: drift * span / allowed}
    problem: "The gases do not fit a span of {span}: the low, mid and high ones must be 25 to 35%, 45 to 55% and 80 to 90% of it."
    fix: Give the mid gas as `upscale_gas` and the high gas as `other_gas`.
    examples:
      - {given: {low_level_gas: 25 ppm, upscale_gas: 45 ppm, other_gas: 80 ppm}, expect: PASS}
      - {given: {low_level_gas: 35 ppm, upscale_gas: 55 ppm, other_gas: 90 ppm}, expect: PASS}
      - {given: {low_level_gas: 24 ppm}, expect: WARNING}
      - {given: {other_gas: 91 ppm}, expect: WARNING}
      - given: {span: 1000 ppm, upscale_after: 45 ppm, analyzer_reading: 10 ppmvw, permit_limits: [{pollutant: VOC, limit: 20 ppmvw}]}
        expect: {status: WARNING, verdict: INCONCLUSIVE}

  - id: m25a.span
    cite: Review practice, not law
    says: The run's mean reading is not above the span, past which the analyzer was not calibrated.
    kind: validity
    method: 25A
    where:
      reading: first_known(analyzer_reading_wet, analyzer_reading)
      most: first_known(span, upscale_gas / 45%)
    when: known(method) and known(reading) and known(most)
    require: reading <= most
    otherwise: INCONCLUSIVE
    problem: "The mean reading of {reading} is above the span of {most}."
    examples:
      - {given: {analyzer_reading: 100 ppmvw}, expect: PASS}
      - {given: {analyzer_reading: 101 ppmvw}, expect: INCONCLUSIVE}

  - id: m25a.sample-temperature
    cite: Method 25A, section 6.1
    says: Every part that leads to the analyzer is at 220 °F (110 °C) or more.
    kind: validity
    method: 25A
    where: {least: [220 °F, 110 °C]}
    when: known(method)
    quantity: line_temperature
    require: >-
      line_temperature >= least and (not known(probe_temperature) or probe_temperature >= least) and
      (not known(filter_temperature) or filter_temperature >= least)
    problem: The sample line, probe or filter was under 220 °F (110 °C), so organic gases may have condensed.
    fix: If it was kept cooler for safety, cite the agency's approval under `approvals`.
    examples:
      - {given: {line_temperature: 220 °F, probe_temperature: 220 °F, filter_temperature: 110 °C}, expect: PASS}
      - {given: {line_temperature: 109 °C}, expect: FAIL}
      - {given: {probe_temperature: 219 °F}, expect: FAIL}

  - id: m25a.detector-temperature
    cite: Method 25A, section 6.1.1
    says: The detector is hotter than 250 °F (120 °C).
    kind: validity
    method: 25A
    where: {least: [250 °F, 120 °C]}
    when: known(method)
    quantity: detector_temperature
    require: detector_temperature > least
    problem: "The detector was at {detector_temperature}, which is not over 250 °F (120 °C)."
    examples:
      - {given: {detector_temperature: 121 °C}, expect: PASS}
      - {given: {detector_temperature: 250 °F}, expect: FAIL}

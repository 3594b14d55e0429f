examples_start_from: {pollutant: PM10, method: 201A}

checks:
  - id: m201a.isokinetic
    cite: Method 201A, section 8.3.4(b)
    says: The isokinetic rate of a train with a sizing head is from 80% to 120%.
    kind: validity
    method: 201A
    quantity: isokinetic
    at_least: 80 %
    at_most: 120 %
    fix: Repeat the run, or cite the agency's acceptance of it under `approvals`.
    examples:
      - {given: {isokinetic: 80 %}, expect: PASS}
      - {given: {isokinetic: 120 %}, expect: PASS}
      - {given: {isokinetic: 79.9 %}, expect: FAIL}
      - {given: {isokinetic: 120.1 %}, expect: FAIL}

# An equation's note is shown beside its due date.
edition: current
examples_start_from:
  {type: steam-generator, commenced: 1974-03-01, heat_input_capacity: 1800 MMBtu/hr, fuels: [distillate-oil], opacity_monitor_alternative: 60.45(b)(6)}

equations:
  - id: d.next-test.opacity
    cite: 40 CFR 60.45(b)(7)(i)
    says: With no opacity monitor, Method 9 is repeated within 12 months if nothing was seen, 6 months up to 5% opacity and 3 months up to 10%.
    note: Under 10% opacity, the daily watch of 60.45(b)(7)(ii) or (iii) may take the test's place. A unit that burns no fuel with an opacity limit has more time.
    gives: months_to_next_test
    subpart: D
    pollutant: opacity
    where: {seen: "first_known(judged_opacity, 0%)"}
    when: given(opacity_monitor_alternative) and not (known(monitors) and "opacity" in monitors) and seen <= 10%
    formula: if(seen = 0%, 12, if(seen <= 5%, 6, 3))
    examples:
      - {given: {judged_opacity: 0 %}, expect: 12}
      - {expect: 12}
      - {given: {judged_opacity: 0.1 %}, expect: 6}
      - {given: {judged_opacity: 5 %}, expect: 6}
      - {given: {judged_opacity: 5.1 %}, expect: 3}
      - {given: {judged_opacity: 10 %}, expect: 3}
      - {given: {judged_opacity: 10.1 %}, expect: nothing}
      - {given: {monitors: [opacity]}, expect: nothing}
      - {given: {opacity_monitor_alternative: ""}, expect: nothing}

  - id: d.next-test.high-opacity
    cite: 40 CFR 60.45(b)(7)(i)
    says: With no opacity monitor, Method 9 is repeated within 45 days of a test that found over 10% opacity.
    gives: days_to_next_test
    subpart: D
    pollutant: opacity
    where: {allowed: 45 day}
    when: given(opacity_monitor_alternative) and not (known(monitors) and "opacity" in monitors) and known(judged_opacity) and judged_opacity > 10%
    formula: allowed
    examples:
      - {given: {judged_opacity: 10.1 %}, expect: 45 day}
      - {given: {judged_opacity: 10 %}, expect: nothing}
      - {given: {judged_opacity: 10.1 %, monitors: [opacity]}, expect: nothing}
      - {given: {judged_opacity: 10.1 %, opacity_monitor_alternative: ""}, expect: nothing}

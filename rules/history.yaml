# How a test is set among its source's others. The program reads these names.
quantities:
  months_to_next_test: {says: calendar months from this test to the next, per: test, internal: true}
  days_to_next_test: {says: time from this test to the next, unit: day, per: test, internal: true}
  days_to_report: {says: time from this test to its report, unit: day, per: test, internal: true}
  # These two are known only to the equations for the three above, and only once a limit has been judged.
  judged_share: {says: result as a share of the limit that it was held against, unit: "%", per: test, internal: true}
  judged_opacity: {says: highest average opacity of the test, unit: "%", per: test, internal: true}

constants:
  due_soon:
    value: 90 day
    cite: Review practice, not law
    says: A test is listed as due from this long before its last day.
  marked_change:
    value: 3
    cite: Review practice, not law
    says: A result has changed markedly if it rose or fell by this factor since the last test.
  marked_change_near_limit:
    value: 2
    cite: Review practice, not law
    says: Where either result is near the limit, this factor is a marked change.
  near_limit_share:
    value: 50 %
    cite: Review practice, not law
    says: A result of this share of its limit or more is near it.
  fewest_repeated_runs:
    value: 2
    cite: Review practice, not law
    says: A test repeats an earlier one if this many of its runs do.
  repeated_run_share:
    value: 60 %
    cite: Review practice, not law
    says: A run repeats another if they have this share of their measured figures in common.
  fewest_repeated_figures:
    value: 9
    cite: Review practice, not law
    says: Fewer significant figures than these, over all the runs, may be equal by chance.

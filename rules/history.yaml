# How a test is set among its source's others. The program reads these names.
quantities:
  months_to_next_test: {says: calendar months from this test to the next, per: test, internal: true}
  days_to_next_test: {says: time from this test to the next, unit: day, per: test, internal: true}
  days_to_report: {says: time from this test to its report, unit: day, per: test, internal: true}
  # These two are known only to the equations for the three above, and only once a limit has been judged.
  judged_share: {says: result as a share of the limit that it was held against, unit: "%", per: test, internal: true}
  judged_opacity: {says: highest average opacity of the test, unit: "%", per: test, internal: true}

words:
  # What a run measures of the pollutant itself. Runs repeat only if one of these does.
  pollutant_values: [ppm, ppm_wet, ppm_at_level, iso_ppm, analyzer_reading, analyzer_reading_wet, reference_ppm, reference_rate,
    concentration, concentration_wet, concentration_at_level, concentration_at_7_percent_o2, corrected_concentration,
    mass_rate, annual_rate, emission_rate, emission_rate_per_ton, combined_emission_rate, adjusted_rate, rate_per_fuel,
    rate_per_output, rate_per_net_output, rate_per_work, condensable_concentration, condensable_emission_rate, condensable_mass_rate,
    total_concentration, total_concentration_at_level, total_emission_rate, total_emission_rate_per_ton, total_mass_rate,
    catch, total_catch, filter_mass, rinse_mass, coarse_mass, oversize_mass, condensable_mass, inorganic_cpm, organic_cpm,
    metal_front_half, metal_back_half, front_less_blank, back_less_blank, fraction_3a, fraction_3b, fraction_3c,
    titrant_volume, titrant_replicate, absorbance, gas_sulfur, fuel_sulfur_rate]

constants:
  test_campaign:
    value: 7 day
    cite: Review practice, not law
    says: Tests that end within this time of each other are one performance test, though their reports are separate.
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
    says: Runs that are all equal throughout are a repeat if the pollutant's own values have this many significant figures.
  fewest_partly_repeated_figures:
    value: 24
    cite: Review practice, not law
    says: Any other repeat needs this many figures of any values. A steady source repeats fewer by chance.

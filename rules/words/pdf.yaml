# How the tables of runs are found in a PDF, and how the rest of it is weighed. A user's folder adds to a list by naming
# it again. Case and punctuation do not matter, and a word that ends in * may go on.
words:
  # Before a run's number, or over a column of such numbers.
  pdf_run_names: [run, runs, r, test, run no, run nos, run number, run numbers, run id, test no, test number, test id,
    test run, test runs, test run no, test run number, sample run, replicate]
  # Before a row of plain run numbers.
  pdf_label_headings: [parameter, parameters, test parameter, test parameters, quantity, field, item, description]
  # Over a column whose text is written once for several runs.
  pdf_groups: [condition, test condition, operating condition, load, load condition, scenario, mode, unit, source, boiler,
    kiln, stack, location, test location, sampling location, role, fuel, pollutant]
  # The first heading of a table of limits.
  pdf_pollutant_headings: [pollutant, pollutants, parameter, parameters, constituent, analyte, compound]
  pdf_captions: [table, exhibit]
  # A picture with such a caption is a drawing, and no table.
  pdf_figures: [figure, fig, photo, photograph]
  pdf_continued: [continued, cont, contd, "cont'd", concluded]
  pdf_pages: [page, pg]
  # The first word of the heading that ends the body of a report.
  pdf_appendices: [appendix, appendices, attachment, attachments, annex]

  # A table with one of these in its title is of equipment, and is read only if the user chooses it ...
  pdf_equipment: [calibration*, certificat*, cylinder*, interference, converter, response time, linearity]
  # ... unless it has one of these, or an emission rate.
  pdf_results: [emission*, catch, isokinetic*, effluent, stack gas, ppmvd, ppmvw, corrected concentration,
    average concentration, measured concentration]

  # A sentence with one of these says what a method requires, and not what happened, unless it names a run.
  pdf_conditions: [if, unless, when, whenever, must, shall, should, would, may, will, in the event, in case, otherwise]
  # What a word of `sheet_faults` must be said of, beside those of `sheet_run_words`.
  pdf_tested: [test, tests, testing, result, results, data, check, checks, calibration*, audit, emission*, compliance,
    complian*, noncomplian*, report, limit, limits, standard, permitted, allowable]
  # Figures between one of these and the word "limit" are results.
  pdf_measured: [average*, mean, measured, result*, emitted, was, were]
  # With one of these, a gas level in a sentence is one that concentrations are corrected to.
  pdf_corrections: [correct*, corr, adjust*, normaliz*, normalis*, referenced, reference level, reference oxygen, reference o2,
    basis, expressed, reported at, given at, stated at, shown at, converted]
  # Beside a word for a limit, and one of the first or a pollutant, a figure in one of the second may be a limit.
  pdf_emissions: [emission*, emit*, discharge*]
  pdf_masses: [lb, lbs, pound, pounds, ton, tons, tonnes, kg, kilograms, g, gram, grams, mg, milligrams, gr, grain, grains]
  # Between a percentage and a word for a limit, these say that the limit was not met.
  pdf_over: [over, above, higher, greater, more, beyond, past]
  # Said of a pollutant that no table has, these mean that its results were not read.
  pdf_was_tested: [was measured, were measured, also measured, was tested, were tested, also tested, was sampled, were sampled, also sampled,
    was found, were found]
  # With one of these, a sentence gives more than the bare limit that was applied.
  pdf_limit_terms: [total, condens*, back half, wet, correct*, feed, lhv, lower heating, net, each, both, all, any, plus, including, includes]
  # Its results are plain percentages.
  pdf_opacity: [opacity, opacities, visible emission*, method 9, six minute average*, 6 minute average*, six minute period*,
    6 minute period*, smoke, plume]
  # In a table with one of these, a whole number beside a pollutant is of its analyzer.
  pdf_not_results: [analyzer*, analyser*, instrument*, span, range, detection]

  # Quality checks in percent. Each is a constant that is the check's maximum, or a field that a rule bounds.
  # `pdf_names_` before it lists what reports call it.
  pdf_bounded: [highest_bias, highest_drift, highest_calibration_error, converter_efficiency, isokinetic]
  pdf_names_highest_bias: [bias, biases]
  pdf_names_highest_drift: [drift, drifts, drifted]
  pdf_names_highest_calibration_error: [calibration error*, cal error*]
  pdf_names_converter_efficiency: [converter efficiency, conversion efficiency, converter check, converter test, converter was]
  pdf_names_isokinetic: [isokinetic, isokinetics, isokineticity]
  # After a check's name, one of these makes a percentage that of something else.
  pdf_not_quality: [gas, gases, cylinder*, response*, reading*, concentration*, certified, corrected, span value, moisture,
    load, capacity, opacity, confidence, o2, co2, oxygen]
  # Before a figure, these may quote a bound.
  pdf_criteria: [within, less than, below, under, more than, greater than, at least, between, limit*, criteri*, allow*,
    requir*, specif*, toleran*, exceed*]
  # Over a column of bounds, and over the figures that are held against them.
  pdf_criterion_headings: [criteri*, specification*, spec, tolerance*, acceptance, acceptable, allowable, allowed, limit,
    limits, requirement*, required]
  pdf_result_headings: [result*, measured, actual, observed, found, highest, worst]
  # A row with one of these must reach its criterion.
  pdf_minimums: [efficiency, recovery, capture, availability, minimum, min, at least, sample volume, sample time, duration]

  # A footnote on a value is harmless if it has only these words and those of `sheet_plain_words`.
  pdf_plain_notes: [calculated, computed, determined, using, from, based, "on", equation, factor, f, fd, fc, arithmetic,
    permit, condition, subpart, nsps]
  # One with a phrase of the first, or of `sheet_non_detects`, may also have the words of the second, and an amount.
  pdf_non_detects: [detection limit*, limit of detection, below detection, reporting limit*, quantitation limit*]
  pdf_non_detect_notes: [below, less, than, under, detection, reporting, quantitation, analytical, minimum, level, shown,
    substituted, calculation, calculations, it, its, this, so]

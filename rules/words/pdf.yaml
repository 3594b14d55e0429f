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
    complian*, noncomplian*, report, limit, limits, standard]
  # Figures between one of these and the word "limit" are results.
  pdf_measured: [average*, mean, measured, result*, emitted, was, were]

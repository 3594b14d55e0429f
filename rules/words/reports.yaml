# Words by which a report's doubts are told. A word that ends in * is a stem.
words:
  # What asks that a test's runs be separate.
  separate_runs_citation: [40 CFR 60.8(f)]

  # The fields that measure the pollutant. Each run needs one of its own.
  pollutant_fields:
    [catch, filter_mass, rinse_mass, condensable_mass, total_catch, titrant_volume, absorbance, analyzer_reading, readings,
     feed_rate, ppm, concentration, corrected_concentration, mass_rate, emission_rate, total_concentration,
     total_mass_rate, total_emission_rate, ppm_at_level, concentration_at_level, total_concentration_at_level,
     condensable_concentration, condensable_mass_rate, condensable_emission_rate,
     rate_per_work, rate_per_output, rate_per_fuel, annual_rate]

  # A run's `id` that says that it is a sample for quality control.
  run_is_a_blank: [blank, blanks, blk, spike, spiked, audit, calibration, qc]

  # The fields that cite an approval. One counts only if it has a date or number, and none of the words against it.
  approval_fields: [two_runs_approved, exclusion_approved, reference]
  approval_refused:
    ["no", not, never, none, nor, neither, without, cannot, cant, wont, didnt, isnt, wasnt, hasnt, doesnt, dont,
     can t, won t, didn t, isn t, wasn t, hasn t, haven t, doesn t, don t, wouldn t, couldn t,
     denied, denies, deny*, denial, refus*, reject*, declin*, disapprov*, disallow*, unapproved, unaccept*, unauthori*,
     nonapprov*, non approv*, turned down, turns down, turned it down, dismiss*, objected, objects, disagree*, against,
     withh*, unable, unsuccessful, failed to, lack*, missing, negative, overrul*, must retest, retest required,
     retest, retesting, re test, repeat the test, requires three, requires 3, three runs required,
     3 runs required, third run required, requires a third, require a third, insist*, deficien*, violation*, insufficient, inadequate, n a, na, must be repeated, must be included, must count, invalid approval, in error, unsigned]
  approval_lapsed:
    [expired, lapse*, withdr*, rescind*, rescission, revok*, revoc*, retract*, superseded, cancel*, terminated, annul*,
     vacated, voided, now void, is void, null and void, suspended, reversed, overturned, no longer, ran out, run out,
     out of date, outdated, obsolete, ended]
  approval_until: [until, till, through, thru, expires, expiring, expiry, expiration, valid to, good to]
  # With one of these, an approval whose latest year is before the test's has run out.
  approval_limited: [good for, valid for, test only, tests only, testing only, year only, one time, one off, for one year]
  approval_awaited:
    [pending, await*, waiting, outstanding, yet, tbd, tbc, tba, to be confirmed, to be issued, to be obtained,
     to be requested, to be approved, to be determined, to be provided, to be sent, to follow, to come, forthcoming,
     expect*, anticipat*, under review, in review, being reviewed, reviewing, under consideration, considering,
     in progress, in process, on hold, deferred, draft, will be, will approve, will issue, will send, will follow, will confirm,
     will review, will decide, will respond, will reply, will write, will get, will ask, will request, should, may be, might, maybe, hope*, likely, probabl*,
     assum*, presum*, unconfirmed, unanswered, undecided, unknown, unclear, tentative*, provisional*, preliminary,
     no reply, no response, no answer, no word, no decision, needed, needs, due, still, soon, promised, appeal*]
  # These mean that it was only asked for, unless a word of the next list is there too.
  approval_asked:
    [request*, ask*, applied, applying, application, submit*, sought, seek*, petition*, propos*, notified,
     sent, letter to, email to, e mail to, emailed, e mailed, mailed, faxed, wrote, our letter, our email, filed]
  approval_granted:
    [approved, approves, approving, granted, grants, granting, accepted, accepts, agreed, agrees, concurred, concurs,
     authorized, authorised, approval letter, letter of approval, no objection, no objections]
  # Phrases that hold a word against, and are not against.
  approval_not_negative:
    [no objection, no conditions, no restrictions, no changes, no comments, not object,
     run not required, run is not required, no retest, retest not required, retest is not required, without retest, in lieu of retest,
     no further action, due to, as needed, without objection, without conditions]
  # A clause that tells what befell a run is the reason for a granted approval, unless it speaks of the approval too.
  approval_reason: [because, since, after, as, owing to, following]
  approval_reason_about: [run, runs, sample, samples, train, probe, filter]
  approval_reason_not_about: [approv*, agency, letter, it, this, request*, requir*, must, need*, but, however, exclu*, waiv*, two, 2 runs]
  # A text with ordinary words names a document only if one of them is of `approval_written`, `approval_granted` or these.
  approval_document:
    [approval*, waiver*, determination, decision, authori*, consent, variance, ref, reference, correspondence, notice,
     document*, doc, file, case, docket, condition, plan, report, response, reply, message, signed, agency, department,
     district, division, bureau, state, region, administrator, inspector, observer]
  approval_filler: [of, "on", dated, date, per, by, see, from, the, and, jan*, feb*, mar, march, apr*, may, jun, june, jul*,
                    aug*, sep*, oct*, nov*, dec, december]
  approval_spoken: [verbal*, oral*, phone*, telephone*, call, called, conversation, told, said, spoke*, in person, voicemail]
  approval_written: [letter, email*, e mail*, memo*, permit, order, protocol, writing, written, fax]

constants:
  runs_in_a_test:
    value: 3
    cite: 40 CFR 60.8(f)
    says: A test has three runs, so two days or conditions with that many each may be two tests.
  whole_day: {value: 24 hr, cite: Arithmetic, says: A run that ends before it starts on the clock ends the next day.}
  clock_leeway:
    value: 1 min
    cite: Review practice, not law
    says: Sixty readings a minute apart are logged from 08:25 to 09:24, so a run may be this much longer than its clock times.
  least_unclear_share:
    value: 1 %
    cite: Review practice, not law
    says: A limit of this much or more on a gas may be a removal, so it must say which it is.

# What an ERT export's methods mean, and how its unread parts are told apart.
# A user's folder adds to a list by naming it again.
# Case and punctuation do not matter. A word that ends in * is a stem.
words:
  # ERT's name for a method, such as "Method 7E", is looked up in `methods` of rules/vocabulary/test.yaml.
  # An analyzer method and the one gas that it measures. The gas of any other method is the test plan's `TargetPoll`.
  ert_method_gases: [6C SO2, 7E NOx, 10 CO]
  # Methods whose runs give O2 or CO2 to a pollutant's run, and are no test of their own.
  ert_diluent_methods: [3A]
  # A word in a planned method's name that makes it an audit of the plant's monitor, as in "PST NOx to PS2".
  ert_audit_methods: [PST, RATA]
  # What sorbent traps measure, and the unit of its monitor on dry gas and on wet.
  ert_trap_pollutant: [Hg]
  ert_trap_monitor_dry: [µg/dscm]
  ert_trap_monitor_wet: [µg/wscm]

  # ERT's names for compounds, beside the pollutants' own spellings. An ending such as "as Propane" is taken off first.
  ert_compounds: [Total organic compounds (TOC) = THC, Total organic compounds = THC, TOC = THC, NMOC = VOC, NMHC = VOC,
    NMNEHC = VOC, Total VOC = VOC, Filterable PM10 = PM10, Filterable PM2.5 = PM2.5]
  # Pollutants that are stated in several ways. A limit on one is read only if ERT names it as it names the results.
  ert_organic_pollutants: [VOC, THC]
  ert_fine_pollutants: [PM10, PM2.5]
  # The pollutant that a filter catches, and the one that has the condensables too.
  ert_filterable_pollutant: [PM]
  ert_total_pollutant: [PM-total]
  # Words in a compound's name.
  ert_filterable: [filterable]
  ert_condensable: [condens*]
  ert_total: [total]
  # Typed-in rows that describe the gas, and the run's field for each.
  ert_gas_fields: ["% Moisture = moisture", Moisture = moisture, H2O = moisture, Oxygen = o2, O2 = o2, Carbon dioxide = co2, CO2 = co2]

  # ERT's wordings inside a unit, replaced in this order.
  ert_units: ["percent(%) = %", Btus = Btu, Horsepower-Hour/hr = hp, Kilowatt-Hour/hr = kW, Megawatt-Hour/hr = MW,
    Million Cubic Feet = MMscf, "%/hr = %"]
  # Words of a limit's unit that make it a least removal.
  ert_removal: [reduction, removal, efficiency]

  # Tables that bear on no verdict: forms, checklists, a control device's readings, and ERT's copies of other tables.
  ert_harmless_tables: [apptblQAQs, tblQAQAns, tblStateQA, tblStateQACmts, tblComments, tblAttachments, tblSubmitActions,
    tblEFLink, tblEmisConcs, tblAPCDParams, tblAPCDRunData, qryEFFacility, qryEFLocation, qryEFControls,
    qryEFProcessParams, qryEF2ndSCCs, qryEFMass, qryEFRegs]
  # Those of them in which people write. Their text is searched for ert_voiding.
  ert_comment_tables: [tblComments, tblStateQACmts, tblQAQAns, tblAPCDRunData, qryEFMass]
  # Those that hold ERT's own wording, or copies. The prose of every other table is searched for limits.
  ert_form_tables: [apptblQAQs, qryEFRegs]
  # A word in a field's name that makes it prose, even where it starts with a number.
  ert_comment_fields: [comment*, note*, remark*, desc*]
  # A word in a table's name that shows it to hold runs, calibrations, results or limits.
  ert_result_tables: [run*, cal, cals, calib*, cyl*, lab, leak*, result*, emis*, factor, calcs, opacity, limit*, regs, method]

  # Fields that only say which row this is.
  ert_keys: [ID, TestPlanID, PDSid, Location, Method, TestMethod, Run, RunNumber, RunDate, ProcRunID, ProcessRunNumber,
    ProcessParamID, SortID, Set, Day, SCC, CAS, CAS_Number, Poll_NEI_Code, JobNumber]
  # Fields of those tables that bear on no verdict. Write table.field where the name means more elsewhere.
  ert_harmless_fields: [
    # The plan
    NumTestRuns, TestRunDuration, NumSampPoints, Group, Molwt, useWet,
    # Equipment and crew
    FilterNum1, FilterNum2, FilterNum3, ReagBox, MeterBox, Nozzle, Probe, Pitot, StackTC, Umbilical, OrsatPump, TedlarBag,
    TechnicianName, Operator, Personnel, AnalyzerMake, AnalyzerModel, AnalyzerSN, OperRange, OperUnits,
    # Readings that no rule uses
    DH_x0040_HDR, Ambient, Mansense, VacCkPre, VacCkMid, VacCkPost, PumpVac, OrificePresDesired, SampleRate,
    # ERT's own constants and steps, which are worked out again
    tstdHDR, PstdHDR, FwHDR, Fw, Fo, FuelType, Cgasw, CgaswUnits, ft1, ft2, qryEFFactor.EF, lb_x002F_mmBtuCO2,
    POLL_UNIT, MEASURE, MATERIAL, ACTION,
    # Where a figure was copied from
    FlowRateRunID, MoistureRunID,
    # A gas's certificate, but for its value and expiry
    Compound_x0028_Analyte_x0029_, CertProcedure, CertDate, UncertainPercent,
    # The day's first system check, which each run's own check replaces
    DZCylID, SZCylID, SZRV, SZError, SHCylID, SHRV, SHError]
  # Fields that are read where a run needs them. An older import listed them when no run did.
  ert_fields_read_on_demand: [TargetPoll, PollName, EmissionValue, EmissionUnit, lb_x002F_mmBtuO2, ts, qaw, Value, EndTime,
    PercO2RunID, PercCO2RunID, PitotCkPre, PitotCkMid, NozzleCkPre, NozzleCkMid, NozzleCkPost, LeakRtPre,
    CalPreZDrift, CalPreHDrift, CalPostZDrift, CalPostHDrift, CalPostZCylID, CalPostHCylID,
    DZError, DLError, DMError, DHError, DLCylID]

  # Leak checks beside the one after the run. One over the method's limit is a doubt.
  ert_other_leak_rates: [LeakRtPre, LeakRtMid]
  # Checks answered yes or no that no rule uses. A no is a warning.
  ert_other_checks: [PitotCkPre, PitotCkMid, NozzleCkPre, NozzleCkMid, NozzleCkPost]
  # The plan's questions on calibration, and on the sampling site. A no is a doubt; on the site, only with isokinetic runs.
  ert_plan_calibration_questions: [EqupCalibrationYN, CalibGasCertifiedYN]
  ert_plan_site_questions: [MeetMinReqYN, CyclonicFlowYN]
  # How a no is stored. Unverified: from filings, 1 is taken as yes, 2 as no, 3 as not applicable and 0 as no answer.
  ert_plan_no: ["2", "no"]

  # `InletOutlet` of a location that is marked as an inlet. Testers leave that mark on real stacks too.
  ert_inlet: [inlet]

  ert_blank: [n/a, "-", "--", none, not applicable]
  ert_yes: ["yes", "y", "true", "1", ok, good, pass, passed, valid, complete, completed, accepted, included, used]
  ert_no: ["no", "n", "false", "0", fail, failed]
  # Words of a comment, or of a field's name, that may take a run out of the average.
  ert_voiding: [void*, invalid*, not valid, abort*, exclu*, discard*, reject*, omit*, disregard*, ignore*, scrapped, abandon*,
    cancel*, dropped, thrown out, left out, not used, not be used, do not use, don't use, not includ*, not be includ*,
    not count*, not averaged, not in average, not in the average, not representative, unrepresentative, fail*, lost, broke*,
    contaminat*, redo*, rerun, re run, retest*, repeated, replaced by, information only, informational]
  # Words of a field's name that make it a run's status. Anything but ert_yes is then a doubt.
  ert_status: [status, valid*, use, used, usable, includ*, accept*, average, avg, qualifier]
  # Words by which a text of the test plan is about the runs.
  ert_run: [run, runs]

  # A laboratory's flags. Any other is a doubt.
  ert_below_detection: [BDL, DDL, DLL, ND, U, "<", non-detect, not detected]
  ert_detected: [ADL, J, detected]

  # What is measured only to work out a pollutant's result.
  ert_supporting: [oxygen, O2, carbon dioxide, CO2, moisture, H2O, flow, flowrate, flow rate, velocity]
  # What may follow a compound's name in brackets without making it another compound.
  ert_same_compound: [as NO2, NO2, total, front half, back half, filter, rinse, probe rinse, filterable]

  # Words in the name of a process rate, or after "of" in a limit's unit.
  ert_product: [produc*, process*, clinker, output, throughput, charg*, melt*, pull*, poured, dried, made, manufactur*, acid]
  ert_feed: [feed, fed]
  ert_not_product: [burn*, fuel, coal, steam, inject*, sorbent, reagent, ammonia, urea, carbon, scrubber, water, slurry]
  ert_heat_input: [heat input, input, fuel]
  # What may follow "using" in a limit's unit.
  ert_rate_basis: [O2, CO2]
  # The same for rates and limits of work, electricity, fuel gas and load.
  ert_work: [work, shaft, brake]
  ert_electric: [electric*, generat*]
  ert_fuel: [burn*, fuel, fired]
  ert_load: [load]
  # A rate is the run's power or electrical output only if every word of its name is one of these.
  ert_power_name: [work, shaft, brake, engine, turbine, compressor, power, horsepower, horse, hp, bhp, kw, bkw, output, out, load,
    produced, actual, measured, calculated, operating, average, avg, rate, of]
  ert_electrical_output_name: [electric*, generat*, power, energy, output, out, load, produced, production, gross, net, kw, mw, turbine,
    engine, actual, measured, operating, average, avg, rate, of]
  # A result, and the process rate or the other result from which it is worked out.
  ert_result_divisors: [rate_per_work = power, rate_per_fuel = fuel_flow, emission_rate = heat_input, emission_rate_per_ton = production,
    concentration = ppm, ppm = concentration]
  # With one of these in its name or comment, a rate may not be what the unit did in the run. "90% of capacity" does not count.
  ert_not_actual: [rated, rating, nameplate, name plate, design*, max, maximum, capacity, nominal, permitted, allowable, potential,
    target, setpoint, set point, not actual, not measured, assumed]
  # With a number or letter after it, or one of the next list before it, such a word in a run's comment names a unit.
  ert_unit_words: [unit, engine, boiler, turbine, kiln, furnace, heater, generator, compressor, dryer, line, stack, source, eu, ct, gt,
    serial, sn]
  ert_unit_places: [north, south, east, west, left, right, upper, lower, old, new]
  # A number before one of these is a reading, and names no unit.
  ert_reading_words: [rpm, hours, percent]

  # Prose with one of these is a doubt: it tells of an exceedance, a failed criterion, or values that are not what their field says.
  ert_undercutting: [exceeded, exceedance*, exceedence*, violation*, out of compliance, not in compliance, noncomplian*, non complian*,
    did not meet, not met, did not pass, did not comply, failed to, out of spec*, out of tolerance, out of range, not true,
    not the true, not actual, not the actual, not real, dummy, placeholder*, fictitious, would not accept, biased low]
  # The same, in a comment only: a plan uses these words for what is to be done.
  ert_undercutting_comment: [exceed*, fail*, outside, not meet, not within, unacceptable, above the limit, over the limit, above the permit*,
    over the permit*, above the standard, higher than, greater than, too low, too high, entered, actually, really, instead of,
    in place of, rather than, values are in, results are in, units are, wrong, incorrect*, erroneous*, mislabel*, not accept*]
  # Wordings in which those words say that all was well.
  ert_reassuring: [not exceeded, not be exceeded, never exceeded, not exceed, not to exceed, no exceedance*, no violation*, no fail*, not fail]
  # A word in the name of a field of free remarks, which are at least a warning.
  ert_remark_fields: [comment*, note, notes, remark*, deviation*]
  # A word in the name of a field of the plan that describes or names. Sentences in any other are a warning.
  ert_describing_fields: [title, purpose, desc*, schedule, name, address*, company, poc, safety, ppe, personnel]

constants:
  ert_days_between_tests:
    value: 7 day
    cite: stackcheck's own threshold
    says: Groups of runs at one location that are further apart than this may be separate tests.
  ert_flow_step:
    value: 25 %
    cite: stackcheck's own threshold
    says: Groups of runs at one location whose flows differ by more than this may be of different units or loads.
  ert_result_step:
    value: 5 %
    cite: stackcheck's own threshold
    says: A corrected result of ERT's that is further than this from the run's data gets a warning.
  ert_wettest_gas:
    value: 25 %
    cite: stackcheck's own threshold
    says: A typed-in concentration that does not say dry is also judged as wet, with this moisture if the run gives none.
  ert_diameters_after_disturbance:
    value: 2
    cite: Method 1, section 11.1.1
    says: Ports are at least this many diameters after a disturbance, so a shorter distance may not be in inches.
  ert_diameters_before_disturbance:
    value: 0.5
    cite: Method 1, section 11.1.1
    says: Ports are at least this many diameters before a disturbance, so a shorter distance may not be in inches.

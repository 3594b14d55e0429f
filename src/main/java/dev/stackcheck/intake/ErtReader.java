package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.PermitLimits;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns an export of EPA's Electronic Reporting Tool into a draft: a test for each location, method and compound. */
final class ErtReader {
    /** A run is one of its test if it has a result, or any of this field data. */
    private static final List<String> MEASUREMENTS =
            List.of("points", "catch", "total_catch", "analyzer_reading", "monitor_value");
    /** Signs that a run without them took place all the same. ERT fills in the rest of a new row by itself. */
    private static final List<String> TRACES = List.of(
            "excluded",
            "start",
            "barometric_pressure",
            "water_collected",
            "meter_volume",
            "leak_rate",
            "condensable_mass",
            "o2",
            "flow",
            "upscale_before",
            "upscale_after");

    private static final int LISTED = 10;
    private static final BigDecimal MOST_PLANNED = BigDecimal.valueOf(30);

    private final ErtExport export;
    private final ErtValues values;
    private final ErtCompounds compounds;
    private final ErtAnalyzers analyzers;
    private final ErtResults results;
    private final ErtProcess process;
    private final ErtAudits audits;
    private final Rulebook book;
    private final List<ErtRuns> tests = new ArrayList<>();
    private int entries;

    private ErtReader(ErtExport export, Rulebook book) {
        this.export = export;
        this.values = new ErtValues(book);
        this.compounds = values.compounds();
        this.analyzers = new ErtAnalyzers(export, values);
        this.results = new ErtResults(export, values);
        this.process = new ErtProcess(export, values);
        this.audits = new ErtAudits(export, values);
        this.book = book;
    }

    static Draft read(String file, byte[] bytes, Rulebook book) {
        ErtExport export = new ErtExport(file, bytes);
        ErtReader reader = new ErtReader(export, book);
        Draft draft = reader.draft();
        if (reader.tests.isEmpty()) {
            throw reader.refusal(draft.unread());
        }
        List<Unread> unread = new ArrayList<>(
                new ErtRepeats(export, book.vocabulary()).doubts(draft, () -> new ErtReader(export, book).draft()));
        unread.addAll(draft.unread());
        return new Draft(draft.root(), false, unread);
    }

    private Draft draft() {
        Place top = Place.top(export.file());
        Block root = new Block(top);
        for (ErtRow plan : export.rows(ErtExport.PLAN)) {
            root.put("facility", plan.text("FacName"))
                    .put("test_firm", plan.text("TestCoName"))
                    .put("permit", plan.text("AirPermitNumber"));
        }
        byTest(ErtExport.TRAINS).forEach(this::trains);
        byTest(ErtExport.ANALYZERS).forEach(this::analyzers);
        byTest(ErtExport.TYPED).forEach(this::typed);
        byTest(ErtExport.TRAPS).forEach(this::traps);
        if (tests.isEmpty()) {
            export.rows(ErtExport.METHODS).forEach(this::withoutResults);
        }
        List<Block> blocks = tests.stream().map(this::block).toList();
        List<Block> limits = List.of();
        ErtRunRemarks prose = new ErtRunRemarks(
                export,
                values,
                tests.stream().mapToInt(test -> test.runs().size()).max().orElse(0));
        // An export with nothing to judge is refused, and the refusal names only the results that it holds.
        if (!tests.isEmpty()) {
            tests.forEach(new ErtSummaries(export, values, results)::check);
            limits = new ErtLimits(export, values, book, tests, process.products()).read();
            new ErtUnreadFields(export, values).check(prose);
        }
        new ErtUnreadRows(export, values, tests).check();
        tests.forEach(new ErtPooling(values, process)::check);
        Map<Block, String> paths = new HashMap<>();
        for (int test = 0; test < tests.size(); test++) {
            List<Block> runs = tests.get(test).runs();
            for (int run = 0; run < runs.size(); run++) {
                paths.put(runs.get(run), "tests[" + (test + 1) + "].runs[" + (run + 1) + "]");
            }
        }
        root.put(
                        "source",
                        new Block(top)
                                .put(PermitLimits.KEY, Block.list(limits, top))
                                .node())
                .put("tests", Block.list(blocks, top));
        return new Draft(
                root.node(),
                false,
                Stream.concat(values.notes().all(paths).stream(), prose.fuels().stream())
                        .toList());
    }

    private Block block(ErtRuns test) {
        Block block = test.heading(isMarkedInlet(test));
        List<ErtRow> limits = limitsOn(test.pollutant());
        if (compounds.hasBases(test.pollutant()) && limits.stream().anyMatch(test::isNamedBy)) {
            compounds.basis(block, test.compound(), test.pollutant());
            values.notes()
                    .warning(
                            ErtNotes.brief(test.compound()),
                            test.first(),
                            "The results and the export's limit are of " + Spelling.quote(test.compound())
                                    + ", and any other limit on " + test.pollutant() + " is taken to be so too",
                            "Compare that with the permit.");
        }
        if (test.audit() && !limits.isEmpty()) {
            values.notes()
                    .warning(
                            test.pollutant() + " audit",
                            test.first(),
                            "The runs are an audit of the monitor, so they are not held against the export's limit on "
                                    + test.pollutant(),
                            ErtNotes.byImport("copy the test without its `purpose` if it is a compliance test too"));
        }
        return block.put("runs", Block.list(test.runs(), test.first().place()));
    }

    private List<ErtRow> limitsOn(String pollutant) {
        return export.rows(ErtExport.LIMITS, row -> values.pollutant(row.compound()), pollutant);
    }

    private boolean isMarkedInlet(ErtRuns test) {
        return export.rows(ErtExport.LOCATIONS, ErtRow::location, test.first().location()).stream()
                .anyMatch(location -> values.words("inlet").has(location.text("InletOutlet")));
    }

    private BadInput refusal(List<Unread> unread) {
        String held = unread.stream()
                .filter(each -> each.bearing() != Unread.Bearing.NONE)
                .limit(LISTED)
                .map(each -> each.says() + " ")
                .collect(Collectors.joining());
        return new BadInput(
                Place.top(export.file()),
                "the export has no runs, and plans no test, of a pollutant that the rules know. "
                        + held
                        + "To check its results, type them into a report (docs/reports.md) or a workbook from `stackcheck template`");
    }

    private Collection<List<ErtRow>> byTest(String table) {
        Comparator<ErtRow> byNumber =
                Comparator.comparing((ErtRow row) -> row.run().length()).thenComparing(ErtRow::run);
        Map<String, List<ErtRow>> groups = export.rows(table).stream()
                .collect(Collectors.groupingBy(
                        ErtRow::test, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        groups.values().forEach(runs -> runs.sort(byNumber));
        return groups.values();
    }

    private List<String> planned(ErtRow run) {
        return export.rows(ErtExport.METHODS, ErtRow::test, run.test()).stream()
                .map(plan -> plan.use("").compound())
                .toList();
    }

    private void trains(List<ErtRow> headers) {
        Map<String, String> pollutants = new LinkedHashMap<>();
        Stream.concat(
                        headers.stream()
                                .flatMap(header -> export.rowsOf(header, ErtExport.LAB).stream())
                                .map(ErtRow::compound),
                        planned(headers.get(0)).stream())
                .filter(compound -> !compounds.isSupporting(compound))
                .forEach(compound -> pollutants.putIfAbsent(values.pollutant(compound), compound));
        pollutants.remove("");
        if (pollutants.containsKey(compounds.filterable())) {
            pollutants.remove(compounds.total());
        }
        ErtTrains trains = new ErtTrains(export, values);
        ErtCatches catches = new ErtCatches(export, values);
        for (String pollutant : pollutants.keySet()) {
            test(headers, pollutants.getOrDefault(pollutant, ""), (run, header) -> {
                trains.read(run, header);
                analyzers.diluents(run, header, "Perc");
                catches.read(run, header, pollutant);
                results.read(run, header, pollutant, true);
            });
        }
    }

    private void analyzers(List<ErtRow> rows) {
        ErtRow first = rows.get(0);
        String measured = values.methods().gas(first.method());
        List<String> planned = planned(first);
        String compound = planned.stream()
                .filter(each -> planned.size() == 1
                        || measured.isEmpty()
                        || values.pollutant(each).equals(measured))
                .findFirst()
                .orElse(measured.isEmpty() ? first.method() : measured);
        String pollutant = values.pollutant(compound);
        boolean diluent = values.methods().isDiluent(first.method()) || compounds.isSupporting(compound);
        if (pollutant.isEmpty()
                || (diluent
                        && !audits.isAudit(rows, pollutant)
                        && limitsOn(pollutant).isEmpty())) {
            return;
        }
        test(rows, compound, (run, row) -> results.read(run, row, pollutant, analyzers.read(run, row)));
        values.checkCompound(first, compound);
        if (measured.isEmpty() ? Set.copyOf(planned).size() > 1 : !measured.equals(pollutant)) {
            values.notes()
                    .doubt(
                            "TargetPoll",
                            first,
                            "The method and the test plan's `TargetPoll` do not settle which gas was measured; it was taken to be "
                                    + pollutant,
                            ErtNotes.byImport("give the test its right `pollutant` and `method`"));
        }
    }

    private void typed(List<ErtRow> rows) {
        ErtTypedResults typed = new ErtTypedResults(export, values, results, analyzers);
        for (List<ErtRow> runs : ErtTypedResults.byCompound(rows)) {
            String compound = runs.get(0).compound();
            String pollutant = values.pollutant(compound);
            if (!pollutant.isEmpty()
                    && !(compounds.isSupporting(compound) && limitsOn(pollutant).isEmpty())) {
                test(runs, compound, (run, row) -> typed.read(run, row, pollutant));
                values.checkCompound(runs.get(0), compound);
            }
        }
    }

    /** Only ERT's results and the monitor's values are taken. The traps' own tables stay in doubt. */
    private void traps(List<ErtRow> rows) {
        String pollutant = values.word("trap_pollutant");
        test(rows, pollutant, (run, row) -> results.read(run, row, pollutant, true));
    }

    /** A filing by Method 9, for one, has only its plan in the export. Each planned run is left empty, to be filled in. */
    private void withoutResults(ErtRow plan) {
        String pollutant = values.pollutant(plan.compound());
        if (pollutant.isEmpty() || compounds.isSupporting(plan.compound())) {
            return;
        }
        ErtRuns test = start(List.of(plan.use(pollutant)), plan.compound());
        int planned = values.number(plan, "NumTestRuns")
                .max(BigDecimal.ONE)
                .min(MOST_PLANNED)
                .intValue();
        for (int number = 1; number <= planned; number++) {
            count(plan, 1);
            test.rows().add(plan);
            test.runs().add(new Block(plan.place()).put("id", String.valueOf(number)));
        }
        tests.add(test);
        values.notes()
                .doubt(
                        pollutant + " runs",
                        plan,
                        "The export plans a test of " + Spelling.quote(plan.compound())
                                + " and holds no readings or results that can be judged. They may be in the filing's attachments",
                        ErtNotes.byImport("give each run its readings or results"));
    }

    private ErtRuns start(List<ErtRow> rows, String compound) {
        String pollutant = values.pollutant(compound);
        return new ErtRuns(
                pollutant,
                compound,
                values.methods().method(rows.get(0).method()),
                audits.isAudit(rows, pollutant),
                new ArrayList<>(),
                new ArrayList<>());
    }

    private void count(ErtRow row, int more) {
        entries += more;
        if (entries > Limits.ENTRIES) {
            throw BadInput.tooLarge(
                    row.place(), "the export has more than " + Limits.ENTRIES + " runs and points in all; split it");
        }
    }

    private void test(List<ErtRow> rows, String compound, BiConsumer<Block, ErtRow> reader) {
        ErtRuns test = start(rows, compound);
        String pollutant = test.pollutant();
        for (ErtRow row : rows) {
            Block run = new Block(row.use(pollutant).place()).put("id", row.id());
            values.takeMoment(run, "date", row, "RunDate", false);
            exclusion(run, row);
            process.read(run, row);
            reader.accept(run, row);
            audits.read(run, row, pollutant);
            Node points = run.get("points");
            count(row, 1 + (points == null ? 0 : points.asList().size()));
            if (MEASUREMENTS.stream().anyMatch(run::has) || results.areIn(run)) {
                test.rows().add(row);
                test.runs().add(run);
            } else if (TRACES.stream().anyMatch(run::has)) {
                values.notes()
                        .doubt(
                                pollutant + " run " + ErtNotes.brief(row.id()),
                                row,
                                "A run has data but no reading, catch or result for " + pollutant
                                        + ", and was left out. In ERT a 0 means that none was entered",
                                ErtNotes.byImport("add the run with its result, or with `excluded`"));
            } else if (!row.id().isEmpty()) {
                values.notes().harmless("blank run " + ErtNotes.brief(row.id()) + " of " + row.testName(), row);
            }
        }
        if (!test.runs().isEmpty()) {
            tests.add(test);
            checkMethod(test);
        }
    }

    /** A train's checks follow from its data, but an analyzer's calibrations are judged only under a known method. */
    private void checkMethod(ErtRuns test) {
        ErtRow first = test.first();
        if (!test.method().equals(ErtMethods.OTHER)) {
            return;
        }
        String name = first.method().isEmpty() ? "Method" : ErtNotes.brief(first.method());
        String what = Spelling.quote(first.method()) + " is no method that the rules know, so ";
        String fix = ErtNotes.byImport("give the test the `method` whose checks apply");
        for (ErtRow row : test.rows()) {
            if (row.table().equals(ErtExport.ANALYZERS)) {
                values.notes().doubt(name, row, what + "the calibrations were not judged", fix);
            } else if (row.table().equals(ErtExport.TYPED)) {
                values.notes()
                        .warning(
                                name,
                                row,
                                what + "its results were taken as typed in, and its quality checks were not made",
                                "Review them in the tester's report.");
            } else {
                values.notes().warning(name, row, what + "only the checks common to all trains were made", fix);
            }
        }
    }

    private void exclusion(Block run, ErtRow row) {
        String mark = row.text("Exclude");
        if (mark.matches("(?i)yes|true")
                || (!mark.matches("(?i)no|false")
                        && values.number(row, "Exclude").signum() != 0)) {
            run.put("excluded", "Marked as excluded in ERT");
        }
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.MonitorPairs;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.finding.WorkedTest;
import dev.stackcheck.formula.Worked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The memo's appendix: each test's inputs and results by run, and the equations that led to its results. */
final class Appendix {
    private static final int RUNS_IN_A_TABLE = 6;
    private static final int ROWS_KEPT_TOGETHER = 20;

    private final Html html;
    private final boolean pdf;

    /** The test under which each equation is printed, by its numbers. */
    private final Map<String, String> printed = new HashMap<>();

    /** The rows that are printed for each test, which its other analytes do not repeat. */
    private final Map<Integer, Set<WorkedTest.Row>> tabled = new HashMap<>();

    private Worked.@Nullable Line previous;

    private Appendix(Html html, boolean pdf) {
        this.html = html;
        this.pdf = pdf;
    }

    static void write(Html html, Review review, boolean pdf) {
        new Appendix(html, pdf).write(review);
    }

    private void write(Review review) {
        List<TestResult> tests = review.tests().stream()
                .filter(test -> !test.worked().get().rows().isEmpty()
                        || !test.worked().get().limits().isEmpty())
                .toList();
        if (tests.isEmpty()) {
            return;
        }
        html.open("section.appendix").add("h2", "Appendix: run values and sample calculations");
        html.add(
                "p.hint",
                "Each line of numbers gives its result when it is keyed in as printed. Inputs are as the report gives"
                        + " them. Results have four significant figures, or more where a later line needs them. In the"
                        + " tables, a figure in brackets is the tester's, and < or > marks a bound that rests on a"
                        + " detection limit. A stand-in is a value that the rules supply where the report has none.");
        tests.forEach(test -> test(test, test.worked().get()));
        html.close();
    }

    private void test(TestResult test, WorkedTest worked) {
        html.add("h3", ReviewParts.title(test, worked.method()));
        Optional<MonitorPairs> pairs = worked.limits().stream()
                .flatMap(limit -> Stream.ofNullable(limit.finding().evidence()))
                .flatMap(evidence -> Stream.ofNullable(evidence.pairs()))
                .findFirst();
        if (pairs.isPresent()) {
            html.add(
                    "p",
                    "The reference, the monitor and their differences are in "
                            + pairs.get().unit() + ".");
            pairs(test, worked.rows());
        } else {
            tables(test, worked.rows());
        }
        worked.leftOut().forEach(why -> html.open("p").prose(why).close());
        String name = "test " + test.test() + " (" + test.pollutant() + ")";
        steps("Sample calculations, run " + worked.run(), worked.steps(), name);
        steps("Calculations that the sample run does not need", worked.others(), name);
        steps("Calculations over the runs", worked.overall(), name);
        worked.limits().forEach(this::comparison);
    }

    private void tables(TestResult test, List<WorkedTest.Row> all) {
        Set<WorkedTest.Row> earlier = tabled.computeIfAbsent(test.test(), key -> new HashSet<>());
        List<WorkedTest.Row> rows =
                all.stream().filter(row -> row.own() || !earlier.contains(row)).toList();
        earlier.addAll(rows);
        if (rows.size() < all.size()) {
            html.add("p", "The values that are not listed are the same as above for test " + test.test() + ".");
        }
        int runs = rows.isEmpty() ? 0 : test.runs().size();
        int tables = Math.max(1, (runs + RUNS_IN_A_TABLE - 1) / RUNS_IN_A_TABLE);
        int each = (runs + tables - 1) / tables;
        for (int from = 0; from < runs; from += each) {
            values(test, rows, from, Math.min(runs, from + each));
        }
    }

    private void values(TestResult test, List<WorkedTest.Row> rows, int from, int to) {
        Stream<String> runs = test.runs().subList(from, to).stream().map(Appendix::heading);
        html.open(rows.size() > ROWS_KEPT_TOGETHER ? "div.values" : "div.values.short")
                .table(
                        "Values of " + ReviewParts.title(test)
                                + (to - from < test.runs().size() ? ", from run " + (from + 1) : ""),
                        Stream.concat(Stream.of("Quantity", "Symbol", "Unit"), runs)
                                .toList());
        String group = "";
        for (WorkedTest.Row row : rows) {
            if (!group.equals(row.input() ? "Inputs" : "Results")) {
                group = row.input() ? "Inputs" : "Results";
                html.open("tr.group")
                        .add("th", group, "colspan", String.valueOf(to - from + 3), "scope", "colgroup")
                        .close();
            }
            html.open("tr").open("th", "scope", "row").text(Spelling.capital(row.says()));
            if (!row.note().isEmpty()) {
                html.add("span.hint", " (" + row.note() + ")");
            }
            Typeset.piece(html.close().open("td"), row.sign());
            Typeset.unit(html.close().open("td"), row.unit());
            html.close();
            row.cells().subList(from, to).forEach(this::cell);
            html.close();
        }
        html.endTable().close();
    }

    /** An audit has many runs and few values, so its runs are rows. */
    private void pairs(TestResult test, List<WorkedTest.Row> columns) {
        Stream<String> heads = columns.stream()
                .map(column ->
                        Spelling.capital(column.says()) + ", " + column.sign().text());
        html.open("div.values.short")
                .table(
                        "Paired runs of " + ReviewParts.title(test),
                        Stream.concat(Stream.of("Run"), heads).toList());
        for (int at = 0; at < test.runs().size(); at++) {
            html.open("tr").add("th", heading(test.runs().get(at)), "scope", "row");
            for (WorkedTest.Row column : columns) {
                cell(column.cells().get(at));
            }
            html.close();
        }
        html.endTable().close();
    }

    private static String heading(RunResult run) {
        return "Run " + run.name() + (run.counts() ? "" : " (left out)");
    }

    private void cell(WorkedTest.Cell cell) {
        Typeset.figure(html.open("td.figure"), cell.value().isEmpty() ? "–" : cell.value());
        if (!cell.reported().isEmpty()) {
            Typeset.figure(html.open("div.reported").text("("), cell.reported());
            html.text(")").close();
        }
        html.close();
    }

    private void steps(String title, List<WorkedTest.Step> steps, String test) {
        Map<String, List<String>> elsewhere = new LinkedHashMap<>();
        List<WorkedTest.Step> fresh = new ArrayList<>();
        for (WorkedTest.Step step : steps) {
            String earlier = printed.putIfAbsent(key(step), test);
            if (earlier == null) {
                fresh.add(step);
            } else if (!earlier.equals(test)) {
                elsewhere.computeIfAbsent(earlier, key -> new ArrayList<>()).add(step.says());
            }
        }
        if (!steps.isEmpty()) {
            html.add("h4", title);
        }
        elsewhere.forEach((where, what) ->
                html.add("p", "Worked under " + where + ", with the same numbers: " + String.join("; ", what) + "."));
        fresh.forEach(step -> step(step, true));
    }

    private static String key(WorkedTest.Step step) {
        Worked.Line line = step.worked().last();
        return step.says() + line.numbers().text() + line.answer();
    }

    private void step(WorkedTest.Step step, boolean cited) {
        html.open("div.calculation").open("p").add("strong", Spelling.capital(step.says()));
        if (cited) {
            html.text(" ").add("span.cite", Remark.source(step.basis()));
        }
        if (!step.note().isEmpty()) {
            html.add("span.hint", " · " + Spelling.capital(step.note()));
        }
        if (!step.reported().isEmpty()) {
            html.add("span.hint", " · The tester reports " + step.reported());
        }
        // A side calculation may be the very equation above, as the mean is for a standard deviation.
        Worked worked = step.worked();
        List<Worked.Line> lines = worked.lines().stream()
                .filter(line -> line.equals(worked.last()) || !line.equals(previous))
                .toList();
        previous = worked.last();
        Typeset.write(html.close(), new Worked(lines, worked.where()), pdf);
        html.close();
    }

    private void comparison(WorkedTest.Comparison comparison) {
        Finding finding = comparison.finding();
        Evidence evidence = Objects.requireNonNull(finding.evidence());
        boolean minimum = Objects.requireNonNull(finding.figures()).minimum();
        String basis = (evidence.compound().isEmpty() ? "" : " as " + evidence.compound())
                + (evidence.basis().isEmpty() ? "" : " at " + evidence.basis());
        html.open(comparison.steps().size() > 2 ? "div" : "div.comparison").open("h4");
        html.text(
                Spelling.capital(finding.subject().pollutant()) + " against its " + (minimum ? "minimum " : "limit "));
        html.add("span.cite", Remark.source(finding.basis())).close();
        comparison.steps().stream()
                .filter(step ->
                        printed.putIfAbsent(key(step) + finding.subject().test(), "") == null)
                .forEach(step -> step(step, false));
        measure(html.open("p").text("The result is ").open("b"), comparison.value());
        html.close().text(basis);
        if (!comparison.limit().isEmpty()) {
            measure(
                    html.text(", and the " + (minimum ? "minimum" : "limit") + " is ")
                            .open("b"),
                    comparison.limit());
            html.close().text(basis);
        }
        html.text(". ");
        if (!comparison.note().isEmpty()) {
            html.text("The result " + comparison.note() + ". ");
        }
        if (evidence.leansOn().contains(Evidence.Lean.ROUNDING)) {
            html.text("The result is rounded to the limit's figures before it is compared. ");
        }
        html.status(finding.status().label());
        html.text(finding.status() == Status.PASS || finding.status() == Status.FAIL ? "" : " The finding says why.");
        html.close().close();
    }

    private static void measure(Html html, String text) {
        String[] parts = text.split(" ", 2);
        Typeset.number(html, parts[0]);
        Typeset.unit(html, parts.length > 1 ? " " + parts[1] : "");
    }
}

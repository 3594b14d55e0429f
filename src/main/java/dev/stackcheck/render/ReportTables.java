package dev.stackcheck.render;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings and run values as rows. CSV has one table, so there a run's values are rows of kind "value". */
public final class ReportTables {
    private static final List<String> FINDING = List.of(
            "file",
            "facility",
            "verdict",
            "kind",
            "status",
            "rule",
            "citation",
            "pollutant",
            "test",
            "run",
            "quantity",
            "value",
            "limit",
            "reported",
            "unit",
            "margin_percent",
            "message",
            "missing",
            "run_id",
            "location",
            "condition",
            "limit_is",
            "source_unit",
            "date",
            "method");
    /** It starts as the findings do, by which a later check knows it for no report. */
    private static final List<String> LIMIT = List.of(
            "file",
            "facility",
            "verdict",
            "source_unit",
            "location",
            "condition",
            "date",
            "pollutant",
            "method",
            "test",
            "status",
            "reported",
            "value",
            "limit",
            "limit_is",
            "unit",
            "basis",
            "margin_percent",
            "value_is",
            "citation",
            "rule",
            "kind",
            "quantity",
            "message",
            "missing",
            "run",
            "run_id");

    private static final List<String> VALUE = List.of(
            "file",
            "facility",
            "pollutant",
            "test",
            "run",
            "status",
            "quantity",
            "value",
            "reported",
            "unit",
            "run_id",
            "location",
            "condition",
            "source_unit",
            "date",
            "method");

    private ReportTables() {}

    /** With a byte-order mark, without which Excel misreads µ and °. */
    public static byte[] csvHeading() {
        return heading(FINDING);
    }

    public static byte[] limitsHeading() {
        return heading(LIMIT);
    }

    private static byte[] heading(List<String> heads) {
        return ("\uFEFF" + String.join(",", heads) + "\r\n").getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] csv(Outcome outcome) {
        return Tables.csv(rows(FINDING, Stream.concat(findings(outcome), values(outcome))));
    }

    public static List<Tables.Grid> grids(Outcome outcome) {
        return List.of(
                new Tables.Grid("Findings", FINDING, rows(FINDING, findings(outcome))),
                new Tables.Grid("Runs", VALUE, rows(VALUE, values(outcome))),
                limits(outcome));
    }

    /** A row for each limit. A report with none, or that could not be read, has one row that says so. */
    public static Tables.Grid limits(Outcome outcome) {
        Stream<Cells> rows;
        if (outcome instanceof Review review) {
            List<Finding> limits =
                    review.findings().stream().filter(MemoLimits::isLimit).toList();
            rows = limits.isEmpty()
                    ? Stream.of(start(review, Finding.Subject.SOURCE).put("message", review.headline()))
                    : limits.stream().map(finding -> limit(review, finding));
        } else {
            rows = findings(outcome);
        }
        return new Tables.Grid("Limits", LIMIT, rows(LIMIT, rows));
    }

    private static Cells limit(Review review, Finding finding) {
        LimitFacts facts = LimitFacts.of(review, finding);
        Evidence evidence = finding.evidence();
        boolean valued = finding.figures() != null && finding.figures().value() != null;
        return finding(review, finding)
                .put("date", facts.date())
                .put("method", facts.method())
                .put("basis", facts.basis())
                .put("reported", facts.reported())
                .put("margin_percent", LimitFacts.isDecided(finding) ? finding.margin() : null)
                .put(
                        "value_is",
                        evidence == null || !valued
                                ? ""
                                : (evidence.recomputed() ? "recomputed" : "from reported figures")
                                        + (evidence.upperBound() ? "; upper bound" : ""));
    }

    /** The tables of several reports, one under another. */
    public static List<Tables.Grid> joined(List<List<Tables.Grid>> reports) {
        return IntStream.range(0, reports.get(0).size())
                .mapToObj(i -> new Tables.Grid(
                        reports.get(0).get(i).name(),
                        reports.get(0).get(i).heads(),
                        reports.stream()
                                .flatMap(grids -> grids.get(i).rows().stream())
                                .toList()))
                .toList();
    }

    private static List<List<Tables.Cell>> rows(List<String> heads, Stream<Cells> rows) {
        Tables.Cell blank = Tables.Cell.of("");
        return rows.map(row -> heads.stream()
                        .map(head -> row.cells.getOrDefault(head, blank))
                        .toList())
                .toList();
    }

    private static Stream<Cells> findings(Outcome outcome) {
        if (!(outcome instanceof Review review)) {
            return ((Refusal) outcome)
                    .errors().stream()
                            .map(error -> new Cells()
                                    .put("file", outcome.file())
                                    .put("verdict", "ERROR")
                                    .put("message", error.toString()));
        }
        return review.findings().stream().map(finding -> finding(review, finding));
    }

    private static Cells finding(Review review, Finding finding) {
        Figures figures = Objects.requireNonNullElse(finding.figures(), new Figures(null, null, null, ""));
        return start(review, finding.subject())
                .put("location", review.location(finding))
                .put("kind", finding.kind().word())
                .put("status", finding.status().name())
                .put("rule", finding.basis().rule())
                .put("citation", finding.basis().citation())
                .put("value", figures.value())
                .put("limit", figures.limit())
                .put(
                        "limit_is",
                        figures.limit() == null || finding.kind() != Kind.STANDARD
                                ? ""
                                : figures.minimum() ? "minimum" : "maximum")
                .put("reported", figures.reported())
                .put("unit", figures.unit())
                .put("margin_percent", finding.kind() == Kind.STANDARD ? figures.margin() : null)
                .put("message", finding.message())
                .put("missing", String.join(" ", finding.missing()));
    }

    private static Stream<Cells> values(Outcome outcome) {
        if (!(outcome instanceof Review review)) {
            return Stream.of();
        }
        return review.tests().stream()
                .flatMap(test -> test.runs().stream()
                        .flatMap(run -> run.quantities().stream()
                                .map(result -> start(
                                                review,
                                                new Finding.Subject(
                                                        test.pollutant(), test.test(), run.run(), result.name()))
                                        .put("kind", "value")
                                        .put(
                                                "status",
                                                (run.counts() ? "counts" : "left out")
                                                        + (result.upperBound() ? "; upper bound" : ""))
                                        .put("value", result.value())
                                        .put("reported", result.reported())
                                        .put("unit", result.unit()))));
    }

    private static Cells start(Review review, Finding.Subject subject) {
        return new Cells()
                .put("file", review.file())
                .put("facility", review.about("facility"))
                .put("source_unit", review.about("unit"))
                .put(
                        "date",
                        subject.test() == 0 ? "" : review.test(subject.test()).date())
                .put(
                        "method",
                        subject.test() == 0 ? "" : review.test(subject.test()).method())
                .put("verdict", review.verdict().name())
                .put("pollutant", subject.pollutant())
                .put("test", subject.test() == 0 ? null : BigDecimal.valueOf(subject.test()))
                .put("run", subject.run() == 0 ? null : BigDecimal.valueOf(subject.run()))
                .put("run_id", review.runId(subject))
                .put("location", review.location(subject))
                .put("condition", review.condition(subject))
                .put("quantity", subject.quantity());
    }

    private static final class Cells {
        private final Map<String, Tables.Cell> cells = new HashMap<>();

        Cells put(String head, String text) {
            cells.put(head, Tables.Cell.of(text));
            return this;
        }

        Cells put(String head, @Nullable BigDecimal number) {
            cells.put(head, Tables.Cell.of(number));
            return this;
        }
    }
}

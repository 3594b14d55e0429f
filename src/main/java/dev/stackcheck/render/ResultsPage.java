package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.notes.Comment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A review as the page shows it. The markup is in {@code templates/results}. */
public final class ResultsPage {
    private static final Pattern SET_ASIDE = Pattern.compile("set it aside with `--set-aside \"?([^`\"]*)\"?`.*");

    /**
     * The page puts its boxes for missing facts between the two.
     *
     * @param subjects the findings that the reviewer can comment on
     */
    public record Markup(String limits, String rest, List<Subject> subjects) {}

    /** @param comment one on it with nothing said yet */
    public record Subject(String label, Comment comment) {}

    /**
     * @param missing the names of the fields that would settle it, with spaces between
     * @param setAside the name by which unread content can be set aside; else empty
     */
    public record Note(
            Badge status,
            String where,
            List<Links.Words> message,
            Links.Cite cite,
            List<Links.Words> fix,
            int test,
            String missing,
            String setAside,
            int subject) {}

    public record Folded(String title, List<Note> notes) {}

    /** @param own the results of the test as a whole */
    public record Values(String title, List<String> runs, List<ValueRow> rows, List<ValueRow> own) {}

    public record ValueRow(String says, String unit, List<ValueCell> cells) {}

    public record ValueCell(LimitRow.Figure value, String reported) {}

    public record Model(
            List<LimitRow> limits, List<Note> attention, List<Values> values, List<Folded> folded, String unverified) {}

    private final Review review;
    private final Links links;
    private final List<Subject> subjects = new ArrayList<>();

    private ResultsPage(Review review, Links links) {
        this.review = review;
        this.links = links;
    }

    public static Markup of(Review review, Links links) {
        ResultsPage page = new ResultsPage(review, links);
        Model model = page.model();
        return new Markup(
                Templates.fill("results/limits", model),
                Templates.fill("results/rest", model),
                List.copyOf(page.subjects));
    }

    /** The number by which the page's button names a remark. */
    private int subject(Remark remark) {
        Comment comment = Comment.on(review, remark.finding(), remark.runs().size() < 2);
        subjects.add(new Subject((remark.where().isEmpty() ? "" : remark.where() + ": ") + remark.message(), comment));
        return subjects.size() - 1;
    }

    private Model model() {
        return new Model(
                Remark.of(
                                review,
                                review.findings().stream()
                                        .filter(MemoLimits::isLimit)
                                        .sorted(Comparator.comparing(Finding::status)))
                        .stream()
                        .map(remark -> LimitRow.of(review, remark, links, subject(remark)))
                        .toList(),
                Remark.attention(review).stream().map(this::note).toList(),
                review.tests().stream()
                        .map(this::values)
                        .filter(each -> !each.rows().isEmpty())
                        .toList(),
                Stream.of(
                                folded("Not checked", Status.NOT_CHECKED),
                                folded("Passed", Status.PASS),
                                folded("Not applicable", Status.NOT_APPLICABLE))
                        .filter(each -> !each.notes().isEmpty())
                        .toList(),
                ReviewParts.unverified(review));
    }

    private Folded folded(String title, Status status) {
        return new Folded(
                title,
                Remark.of(
                                review,
                                review.findings().stream()
                                        .filter(finding -> finding.status() == status && !MemoLimits.isLimit(finding)))
                        .stream()
                        .map(this::note)
                        .toList());
    }

    private Note note(Remark remark) {
        Finding finding = remark.finding();
        Matcher aside = SET_ASIDE.matcher(finding.fix());
        String name = aside.find() ? aside.group(1) : "";
        return new Note(
                new Badge(finding.status().label()),
                remark.where(),
                links.prose(finding, remark.message()),
                links.cite(finding.basis()),
                finding.fix().isEmpty()
                        ? List.of()
                        : links.prose(
                                finding,
                                aside.replaceFirst("set it aside.")
                                        + (finding.fix().contains("`approvals`")
                                                ? " The rule is `"
                                                        + finding.basis().rule() + "`."
                                                : "")),
                finding.subject().test(),
                finding.status() == Status.INCONCLUSIVE ? "" : String.join(" ", finding.missing()),
                name,
                subject(remark));
    }

    private Values values(TestResult test) {
        Map<String, RunResult.Result> kinds = new LinkedHashMap<>();
        test.runs().forEach(run -> run.quantities().forEach(result -> kinds.putIfAbsent(result.name(), result)));
        return new Values(
                ReviewParts.title(test),
                test.runs().stream().map(RunResult::name).toList(),
                kinds.values().stream()
                        .map(kind -> row(
                                kind,
                                test.runs().stream()
                                        .map(run -> run.quantities().stream()
                                                .filter(result -> result.name().equals(kind.name()))
                                                .findFirst()
                                                .map(result -> cell(result, step(test, run, result)))
                                                .orElse(new ValueCell(new LimitRow.Figure("", ""), "")))
                                        .toList()))
                        .toList(),
                test.quantities().stream()
                        .map(result -> row(result, List.of(cell(result, result.calculation()))))
                        .toList());
    }

    /** A sum, a removal or a highest opacity is worked out by the finding that has that value for the run. */
    private String step(TestResult test, RunResult run, RunResult.Result result) {
        if (!result.calculation().isEmpty()) {
            return result.calculation();
        }
        for (Finding finding : review.findings(Kind.STANDARD)) {
            Evidence evidence = finding.subject().test() == test.test() ? finding.evidence() : null;
            for (Evidence.RunValue each : evidence == null ? List.<Evidence.RunValue>of() : evidence.runs()) {
                if (each.run() == run.run()
                        && each.value() != null
                        && result.value().compareTo(each.value()) == 0) {
                    return DerivationPage.id(review, finding, each);
                }
            }
        }
        return "";
    }

    private static ValueRow row(RunResult.Result kind, List<ValueCell> cells) {
        return new ValueRow(Spelling.capital(kind.says()), kind.unit(), cells);
    }

    private static ValueCell cell(RunResult.Result result, String step) {
        return new ValueCell(
                LimitRow.Figure.of(result.value(), result.upperBound(), step),
                result.reported() == null ? "" : ReviewParts.show(result.reported()));
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.LimitedResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How each figure of a review came about, as steps that name the steps that they read. */
public final class DerivationPage {
    /** More steps than this are not sent to the page; the memo and the command still have them. */
    private static final int MOST_STEPS = 20_000;

    /**
     * @param says how it is worked out, where that is words and not an equation
     * @param math markup
     * @param written where the value, or else the tester's figure for it, is written
     * @param inputs ids, with spaces between
     */
    public record Step(
            String id,
            String title,
            List<String> says,
            Links.@Nullable Cite cite,
            String math,
            String reported,
            Links.@Nullable Words written,
            String inputs) {}

    public record Model(List<Step> steps) {}

    private final Review review;
    private final Links links;
    private final Map<String, Step> steps = new LinkedHashMap<>();

    private DerivationPage(Review review, Links links) {
        this.review = review;
        this.links = links;
    }

    public static String of(Review review, Links links) {
        DerivationPage page = new DerivationPage(review, links);
        review.findings(Kind.STANDARD).forEach(page::result);
        for (TestResult test : review.tests()) {
            for (RunResult run : test.runs()) {
                if (page.steps.size() < MOST_STEPS) {
                    run.calculations().get().forEach(step -> page.calculation(step, test, run));
                }
            }
        }
        return Templates.fill("results/derivations", new Model(List.copyOf(page.steps.values())));
    }

    /** The id of the step that gives a standard's value. */
    static String id(Review review, Finding finding) {
        return "result" + review.findings().indexOf(finding);
    }

    static String id(Review review, Finding finding, Evidence.RunValue run) {
        return run.calculation().isEmpty() ? id(review, finding) + ".run" + run.run() : run.calculation();
    }

    private void result(Finding finding) {
        Evidence evidence = finding.evidence();
        Figures figures = finding.figures();
        if (figures == null || figures.value() == null) {
            return;
        }
        List<Evidence.RunValue> runs = evidence == null
                ? List.of()
                : evidence.runs().stream().filter(run -> run.value() != null).toList();
        List<String> says = new ArrayList<>(List.of(finding.message().replace("`", "")));
        if (evidence != null) {
            says.add(evidence.period() == null ? mean(runs, figures) : readings(evidence));
            says.add(evidence.formula().isEmpty() ? "" : "The limit is " + evidence.formula() + ".");
            runs.stream()
                    .filter(run -> run.calculation().isEmpty())
                    .forEach(run -> joined(finding, evidence, figures, run));
        }
        says.removeIf(String::isEmpty);
        Stream<String> inputs = !runs.isEmpty() || finding.subject().test() == 0
                ? runs.stream().map(run -> id(review, finding, run))
                : review.test(finding.subject().test()).quantities().stream().map(RunResult.Result::calculation);
        add(
                id(review, finding),
                Spelling.capital(finding.subject().pollutant()) + ": " + ReviewParts.show(figures.value()) + " "
                        + Remark.unit(finding),
                says,
                links.cite(finding.basis()),
                inputs.toList());
    }

    /** The arithmetic, where the value is the plain mean of the runs that count. Any other is said in the finding. */
    private static String mean(List<Evidence.RunValue> runs, Figures figures) {
        List<BigDecimal> counted = runs.stream()
                .filter(Evidence.RunValue::counts)
                .map(Evidence.RunValue::value)
                .filter(Objects::nonNull)
                .toList();
        String value = ReviewParts.show(figures.value());
        return counted.isEmpty() || !ReviewParts.show(Decimals.mean(counted)).equals(value)
                ? ""
                : counted.stream().map(ReviewParts::show).collect(Collectors.joining(" + ", "Mean = (", ") / "))
                        + counted.size() + " = " + value + " " + figures.unit();
    }

    private static String readings(Evidence evidence) {
        return "Readings " + StandardChart.stretches(evidence) + " decide: "
                + evidence.deciding().stream()
                        .map(
                                period -> evidence
                                        .runs()
                                        .get(period.run() - 1)
                                        .readings()
                                        .subList(period.first() - 1, period.last())
                                        .stream()
                                        .map(reading -> Decimals.print(reading.stripTrailingZeros()))
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("; ", "", "."));
    }

    private void joined(Finding finding, Evidence evidence, Figures figures, Evidence.RunValue run) {
        String how = evidence.period() != null
                ? "The highest mean of a set of this run's readings."
                : finding.subject().quantity().equals(LimitedResult.REMOVAL)
                        ? "The inlet less the outlet, over the inlet. The outlet's values come first."
                        : "The sum of these.";
        add(
                id(review, finding, run),
                "Run " + run.name() + ": " + ReviewParts.show(run.value()) + " " + figures.unit(),
                List.of(how),
                null,
                run.parts());
    }

    private void add(String id, String title, List<String> says, Links.@Nullable Cite cite, List<String> inputs) {
        steps.put(id, new Step(id, title, says, cite, "", "", null, String.join(" ", inputs)));
    }

    private void calculation(Calculation step, TestResult test, RunResult run) {
        Calculation.Working working = step.working();
        Html math = new Html();
        if (working != null && working.worked() != null) {
            Typeset.write(math, working.worked(), false);
        }
        String own = ".run" + run.run() + ".";
        String whose = (review.tests().size() > 1 ? ", test " + test.test() : "") + ", run " + run.name();
        String part = step.part().isEmpty() || step.part().startsWith(Level.PERMIT) ? "" : ", " + step.part();
        String of = (step.id().contains(own) ? whose : "") + part;
        Place place = step.place();
        steps.putIfAbsent(
                step.id(),
                new Step(
                        step.id(),
                        Spelling.capital(step.says()) + of + ": " + step.value(),
                        working == null && place == null ? List.of("The rules supply it.") : List.of(),
                        working == null ? null : links.cite(working.basis()),
                        math.toString(),
                        step.reported(),
                        place == null ? null : links.to(place),
                        working == null ? "" : String.join(" ", working.inputs())));
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The runs' values and the sample calculations. */
final class Appendix {
    private final Html html;
    private final boolean pdf;

    private Appendix(Html html, boolean pdf) {
        this.html = html;
        this.pdf = pdf;
    }

    static void write(Html html, Review review, boolean pdf) {
        new Appendix(html, pdf).write(review);
    }

    /** Every run's values, and one run of each test worked through. */
    private void write(Review review) {
        html.open("section.appendix").add("h2", "Appendix: run values and sample calculations");
        html.add("p", "A figure in brackets is the tester's.");
        for (TestResult test : review.tests()) {
            values(test);
            test.runs().stream().min(Comparator.comparing(run -> !run.counts())).ifPresent(run -> {
                List<Calculation> worked = run.calculations().get().stream()
                        .filter(step -> step.working() != null)
                        .toList();
                if (!worked.isEmpty()) {
                    html.add("h3", "Sample calculations, test " + test.test() + ", run " + run.name());
                    worked.forEach(step -> calculation(step, Objects.requireNonNull(step.working())));
                }
            });
        }
        html.close();
    }

    /** A row for each result and a column for each run. The tester's figure, if any, is in brackets. */
    private void values(TestResult test) {
        Map<String, RunResult.Result> kinds = new LinkedHashMap<>();
        test.runs().forEach(run -> run.quantities().forEach(result -> kinds.putIfAbsent(result.name(), result)));
        if (kinds.isEmpty()) {
            return;
        }
        html.add("h3", ReviewParts.title(test));
        html.table(
                "Values of " + ReviewParts.title(test),
                Stream.concat(Stream.of("Result", "Unit"), test.runs().stream().map(run -> "Run " + run.name()))
                        .toList());
        kinds.forEach((name, kind) -> {
            html.open("tr")
                    .add("th", Spelling.capital(kind.says()), "scope", "row")
                    .add("td", kind.unit());
            for (RunResult run : test.runs()) {
                html.open("td");
                run.quantities().stream()
                        .filter(result -> result.name().equals(name))
                        .forEach(result -> {
                            html.text((result.upperBound() ? "<" : "") + ReviewParts.show(result.value()));
                            html.add(
                                    "span.reported",
                                    result.reported() == null ? "" : " (" + ReviewParts.show(result.reported()) + ")");
                        });
                html.close();
            }
            html.close();
        });
        html.endTable();
        for (RunResult.Result result : test.quantities()) {
            html.open("p").text(Spelling.capital(result.says()) + ": ");
            html.text(ReviewParts.show(result.value()) + " " + result.unit());
            html.close();
        }
    }

    private void calculation(Calculation step, Calculation.Working working) {
        html.open("div.calculation")
                .open("p")
                .add("strong", Spelling.capital(step.says()) + (step.part().isEmpty() ? "" : ", " + step.part()) + " ");
        html.add("span.cite", Remark.source(working.basis()));
        html.text(step.reported().isEmpty() ? "" : " Reported as " + step.reported() + ".");
        Typeset.write(html.close(), step, working, pdf);
        html.close();
    }
}

package dev.stackcheck.history;

import dev.stackcheck.finding.*;
import java.util.List;

/** All that history and due dates need of one report. */
public record Filing(String path, String folder, String source, String facility, String unit, String verdict, String headline, String date, List<Result> results) {
    public static Filing of(String path, String source, Outcome outcome) {
        String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        if (!(outcome instanceof Review review)) {
            return new Filing(path, folder, source, "", "", "ERROR", ((Refusal) outcome).errors().get(0).toString(), "", List.of());
        }
        List<Result> results = review.findings(Kind.STANDARD).stream()
                .filter(each -> each.subject().test() > 0)
                .map(each -> {
                    Figures figures = each.figures() == null ? new Figures(null, null, null, "") : each.figures();
                    return new Result(each.basis().rule(), each.basis().citation(), each.subject().pollutant(), review.location(each), review.condition(each.subject()), review.test(each.subject().test()).date(), each.status().name(), figures.value(), figures.limit(), figures.unit(), figures.minimum());
                }).toList();
        String date = review.tests().stream().map(TestResult::date).max(String::compareTo).orElse("");
        return new Filing(path, folder, source.isEmpty() ? review.about("unit") : source, review.about("facility"), review.about("unit"), review.verdict().name(), review.headline(), date, results);
    }
}

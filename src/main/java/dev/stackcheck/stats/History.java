package dev.stackcheck.stats;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Gathers the valid runs of one pollutant from a source's reviews. */
public final class History {
    private static final List<String> USUAL =
            List.of("emission_rate", "corrected_concentration", "mass_rate", "ppm", "concentration");

    private History() {}

    /** @param quantity the result to take; empty for the first usual one that every run has */
    public static Sample of(List<Outcome> outcomes, String pollutant, String quantity) {
        Problems unread = new Problems();
        outcomes.stream()
                .filter(Refusal.class::isInstance)
                .forEach(outcome -> unread.addAll(((Refusal) outcome).errors()));
        unread.throwIfAny();
        List<Review> reviews = outcomes.stream().map(Review.class::cast).toList();
        List<RunResult> runs = new ArrayList<>();
        Set<String> days = new HashSet<>();
        Set<String> sources = new TreeSet<>();
        int left = 0;
        for (Review review : reviews) {
            for (TestResult test : review.tests()) {
                if (Spelling.fold(test.pollutant()).equals(Spelling.fold(pollutant))) {
                    List<RunResult> valid =
                            test.runs().stream().filter(RunResult::counts).toList();
                    runs.addAll(valid);
                    left += test.runs().size() - valid.size();
                    days.add(test.date());
                    sources.add(
                            (review.about("facility") + " " + review.about("unit") + " " + test.location()).strip());
                }
            }
        }
        Function<String, List<RunResult.Result>> results = name -> runs.stream()
                .flatMap(run -> run.quantities().stream())
                .filter(result -> result.name().equals(name))
                .toList();
        List<RunResult.Result> values = results.apply(
                quantity.isEmpty()
                        ? USUAL.stream()
                                .max(Comparator.comparing(
                                        name -> results.apply(name).size()))
                                .orElseThrow()
                        : quantity);
        if (values.isEmpty() && !runs.isEmpty()) {
            List<String> known = runs.stream()
                    .flatMap(run -> run.quantities().stream())
                    .map(RunResult.Result::name)
                    .distinct()
                    .toList();
            throw new BadInput(
                    Place.top(pollutant),
                    "the runs have no such result; name one with --quantity: " + Spelling.series(known));
        }
        if (values.isEmpty()
                || values.stream().map(RunResult.Result::unit).distinct().count() > 1) {
            throw new BadInput(
                    Place.top(pollutant),
                    "the reports have no valid runs of it with one result in one unit; check --pollutant and --quantity");
        }
        List<String> notes = new ArrayList<>();
        left += runs.size() - values.size();
        if (left > 0) {
            notes.add(left + " runs were left out as invalid, excluded or without a result.");
        }
        if (sources.size() > 1) {
            notes.add("The runs are of more than one source: " + String.join("; ", sources) + ".");
        }
        return new Sample(
                pollutant + " " + values.get(0).says(),
                values.get(0).unit(),
                values.stream()
                        .map(result -> new Observation(result.value().doubleValue(), !result.upperBound()))
                        .toList(),
                days.contains("") ? 0 : days.size(),
                notes);
    }
}

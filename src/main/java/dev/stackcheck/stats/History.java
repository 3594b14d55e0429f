package dev.stackcheck.stats;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.TestFilter;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the valid runs of one pollutant from reviews, and names each run that it leaves out, doubts or pools. */
public final class History {
    private final String pollutant;
    private final Vocabulary vocabulary;
    private final List<Test> tests = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    /** @param unpaired why the report was checked without the facility file that came with it; empty if it was not */
    public record Reviewed(Outcome outcome, List<Problem> unpaired) {}

    /** @param values the results of each run that counts */
    private record Test(Review review, TestResult result, String source, Map<RunResult, List<RunValue>> values) {
        String name(RunResult run) {
            return "run " + run.name() + " of " + name();
        }

        String name() {
            return review.file() + (review.tests().size() > 1 ? " (test " + result.test() + ")" : "");
        }
    }

    private History(String pollutant, Vocabulary vocabulary) {
        this.pollutant = Objects.requireNonNullElse(
                vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), pollutant), pollutant);
        this.vocabulary = vocabulary;
    }

    /** @param quantity the result to take; empty for the one that a limit takes, or else the commonest usual one */
    public static Sample of(
            List<Reviewed> reports, String pollutant, String quantity, TypedLimit limit, Vocabulary vocabulary) {
        History history = new History(pollutant, vocabulary);
        Problems unread = new Problems();
        for (Reviewed report : reports) {
            if (report.outcome() instanceof Review review) {
                int before = history.tests.size();
                review.tests().forEach(test -> history.add(review, test));
                if (history.tests.size() > before && !report.unpaired().isEmpty()) {
                    history.warnings.add(review.file() + " was read without its facility's sources and limits. "
                            + report.unpaired().get(0) + ".");
                }
            } else {
                unread.addAll(((Refusal) report.outcome()).errors());
            }
        }
        unread.throwIfAny();
        return history.sample(quantity, limit);
    }

    private void add(Review review, TestResult test) {
        boolean own = Spelling.fold(test.pollutant()).equals(Spelling.fold(pollutant));
        if (own && !test.role().equals(TestFilter.OUTLET)) {
            warnings.add("Test " + test.test() + " of " + review.file() + " was left out, since its role is "
                    + test.role() + ".");
            return;
        }
        Map<RunResult, List<RunValue>> values = new LinkedHashMap<>();
        for (RunResult run : test.runs()) {
            if (run.counts()) {
                values.put(
                        run,
                        Stream.concat(
                                        RunValue.judged(review, test, run, pollutant, vocabulary).stream(),
                                        own ? RunValue.plain(run).stream() : Stream.empty())
                                .toList());
            }
        }
        if (own || values.values().stream().anyMatch(each -> !each.isEmpty())) {
            String unit = review.about("unit").isEmpty()
                    ? (review.about("type") + " " + review.about("commenced")).strip()
                    : review.about("unit");
            String source = Stream.of(review.about("facility"), unit, test.location(), test.condition())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            tests.add(new Test(review, test, source, values));
        }
    }

    private Sample sample(String quantity, TypedLimit limit) {
        List<RunValue> all = tests.stream()
                .flatMap(test -> test.values().values().stream())
                .flatMap(List::stream)
                .toList();
        if (all.isEmpty()) {
            throw new BadInput(
                    Place.top(pollutant),
                    tests.isEmpty()
                            ? "the reports have no test of it; check --pollutant"
                            : "the reports have no valid run of it with a result; `stackcheck check` says why");
        }
        List<String> basis = new ArrayList<>();
        RunValue chosen = new ResultChoice(all, limit, vocabulary).choose(pollutant, quantity, basis);
        List<Observation> runs = new ArrayList<>();
        List<String> invalid = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        List<String> copies = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        Set<String> days = new HashSet<>();
        Map<List<String>, Set<String>> filesByDay = new LinkedHashMap<>();
        Map<String, Integer> sources = new LinkedHashMap<>();
        for (Test test : tests) {
            List<Observation> own = new ArrayList<>();
            for (RunResult run : test.result().runs()) {
                Optional<Observation> value = like(chosen, test.values().getOrDefault(run, List.of()));
                value.ifPresentOrElse(own::add, () -> (run.counts() ? lacking : invalid).add(test.name(run)));
            }
            if (own.isEmpty()) {
                continue;
            }
            if (!seen.add(List.of(test.source(), test.result().date(), own))) {
                copies.add(test.name());
                continue;
            }
            runs.addAll(own);
            days.add(test.result().date());
            filesByDay
                    .computeIfAbsent(List.of(test.source(), test.result().date()), day -> new LinkedHashSet<>())
                    .add(test.review().file());
            sources.merge(test.source(), own.size(), Integer::sum);
            warnOfDoubts(test);
        }
        Sample.warn(warnings, "Runs that are invalid or excluded were left out", invalid, "");
        Sample.warn(warnings, "Runs with no " + chosen.says() + " were left out", lacking, "");
        Sample.warn(warnings, "Tests that repeat another's source, date and results were left out", copies, "");
        warnOfRevisions(filesByDay);
        Sample.warn(
                warnings,
                "The runs are of more than one source or location, and were pooled",
                sources.entrySet().stream()
                        .filter(each -> sources.size() > 1)
                        .map(each -> Spelling.quote(each.getKey()) + " (" + each.getValue() + " runs)")
                        .toList(),
                "For one source, give only its reports.");
        return new Sample(
                pollutant + " " + chosen.says(),
                chosen.unit().toString(),
                runs,
                days.contains("") ? 0 : days.size(),
                warnings,
                limit.convertedTo(chosen.unit(), basis),
                basis,
                doubts);
    }

    private void warnOfRevisions(Map<List<String>, Set<String>> filesByDay) {
        Sample.warn(
                warnings,
                "Reports of one source and day were all used",
                filesByDay.entrySet().stream()
                        .filter(each -> !each.getKey().get(1).isEmpty()
                                && each.getValue().size() > 1)
                        .map(each -> String.join(" with ", each.getValue()))
                        .toList(),
                "If one is a revision of another, give only that one.");
    }

    /** The run's result of the chosen kind, in the chosen unit. */
    private Optional<Observation> like(RunValue chosen, List<RunValue> values) {
        return values.stream()
                .filter(value -> value.says().equals(chosen.says()))
                .flatMap(value -> value
                        .unit()
                        .convert(value.observation().value(), chosen.unit(), vocabulary.units())
                        .map(number ->
                                new Observation(number, value.observation().detected()))
                        .stream())
                .findFirst();
    }

    /** A run that counts may still rest on something that its review could not settle. */
    private void warnOfDoubts(Test test) {
        ReviewDoubts found = ReviewDoubts.of(test.review(), test.result(), pollutant);
        if (!found.grave().isEmpty()) {
            doubts.add("The runs of " + test.name() + " are used, though its review doubts them. "
                    + ReviewDoubts.quote(found.grave(), test.result()));
        }
        if (!found.minor().isEmpty()) {
            warnings.add("The audit of " + test.name() + " has remarks. "
                    + ReviewDoubts.quote(found.minor(), test.result()));
        }
    }
}

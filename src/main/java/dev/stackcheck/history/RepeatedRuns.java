package dev.stackcheck.history;

import dev.stackcheck.finding.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds runs whose measured values are those of an earlier test's, of any source. */
final class RepeatedRuns {
    /** A value that many tests have is followed to no more than these. A copy has rarer ones too. */
    private static final int MOST_FOLLOWED = 20;

    private final Practice practice;
    private final List<Filed<Sampling>> byDate;
    /** Each value's fingerprint, with its test's place in {@code byDate} in the lower half. */
    private final long[] index;

    RepeatedRuns(List<Filing> filings, Practice practice) {
        this.practice = practice;
        List<Filed<Sampling>> all = filings.stream()
                .flatMap(filing -> filing.samplings().stream().map(test -> new Filed<>(filing, test)))
                .sorted(Comparator.comparing(each -> each.part().lastDay()))
                .toList();
        this.byDate = all;
        this.index = IntStream.range(0, all.size())
                .boxed()
                .flatMapToLong(at -> values(all.get(at).part()).mapToLong(value -> ((long) value << Integer.SIZE) | at))
                .sorted()
                .toArray();
    }

    private static IntStream values(Sampling test) {
        return test.runs().stream().flatMapToInt(RunPrints::telling).distinct();
    }

    Optional<Finding> of(Filing own, Sampling test) {
        Set<Integer> candidates = new TreeSet<>();
        values(test).forEach(value -> follow(value, test, candidates));
        for (int at : candidates) {
            Filed<Sampling> earlier = byDate.get(at);
            int runs = earlier.filing().path().equals(own.path())
                            || !earlier.part().pollutant().equals(test.pollutant())
                    ? 0
                    : repeated(test, earlier.part());
            if (runs > 0) {
                Filing other = earlier.filing();
                String whose = other.source().isEmpty() || other.sourceKey().equals(own.sourceKey())
                        ? ""
                        : ", on " + other.source();
                return Optional.of(
                        practice.warning(
                                        "history.repeated-runs",
                                        Practice.REPEATED_RUNS,
                                        test,
                                        runs + " runs repeat the measured values of the " + test.pollutant()
                                                + " test of " + earlier.part().lastDay() + " in " + other.name() + whose
                                                + ".")
                                .fixedBy(
                                        "Ask the tester for this test's field and laboratory sheets: an earlier report may have served as a form."));
            }
        }
        return Optional.empty();
    }

    private void follow(int value, Sampling test, Set<Integer> candidates) {
        int found = Arrays.binarySearch(index, (long) value << Integer.SIZE);
        int from = found < 0 ? -found - 1 : found;
        for (int at = from; at < Math.min(index.length, from + MOST_FOLLOWED); at++) {
            int place = (int) index[at];
            if ((int) (index[at] >> Integer.SIZE) != value
                    || byDate.get(place).part().lastDay().compareTo(test.firstDay()) >= 0) {
                return;
            }
            candidates.add(place);
        }
    }

    /** How many runs are repeated, in any order; zero if chance could explain them. */
    private int repeated(Sampling test, Sampling earlier) {
        List<String> left = new ArrayList<>(earlier.runs());
        int runs = 0;
        int figures = 0;
        boolean whole = true;
        for (String run : test.runs()) {
            String same = left.stream()
                    .filter(other -> isRepeat(run, other))
                    .findFirst()
                    .orElse(null);
            if (same != null) {
                left.remove(same);
                runs++;
                whole &= isWhole(run, same);
                figures += RunPrints.shared(run, same);
            }
        }
        // Load and oxygen hardly vary at a steady source, so a few figures of them show nothing.
        boolean beyondChance = figures >= practice.number(Practice.PARTLY_REPEATED_FIGURES)
                || (whole
                        && runs == test.runs().size()
                        && test.runs().stream()
                                        .mapToInt(RunPrints::pollutantFigures)
                                        .sum()
                                >= practice.number(Practice.REPEATED_FIGURES));
        return runs >= practice.number(Practice.REPEATED_RUNS) && beyondChance ? runs : 0;
    }

    private static boolean isWhole(String run, String other) {
        return RunPrints.shared(run, other) == Math.min(RunPrints.figures(run), RunPrints.figures(other));
    }

    private boolean isRepeat(String run, String other) {
        return RunPrints.sharePollutant(run, other)
                && RunPrints.shared(run, other)
                        >= practice.number(Practice.REPEATED_SHARE)
                                * Math.min(RunPrints.figures(run), RunPrints.figures(other));
    }
}

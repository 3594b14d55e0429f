package dev.stackcheck.history;

import dev.stackcheck.finding.Finding;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds a test's result against that of the source's last test at the same place and load. */
final class MarkedChange {
    private static final int FIGURES = 4;
    private static final int FIGURES_OF_A_RATIO = 2;

    private final Practice practice;

    /** @param before the earlier mean in the later one's unit */
    private record Pair(Sampling.Mean now, Sampling.Mean earlier, BigDecimal before) {
        boolean rose() {
            return now.value().compareTo(before) > 0;
        }
    }

    MarkedChange(Practice practice) {
        this.practice = practice;
    }

    boolean canCompare(Sampling test, Sampling earlier) {
        return !pairs(test, earlier).isEmpty();
    }

    /** Results that a limit is on decide. Without one, the first that both tests have does. */
    Optional<Finding> of(Sampling test, Filed<Sampling> earlier) {
        List<Pair> pairs = pairs(test, earlier.part());
        return IntStream.range(0, pairs.size())
                .filter(at -> at == 0 || pairs.get(at).now().limit() != null)
                .mapToObj(pairs::get)
                .filter(this::isMarked)
                .findFirst()
                .map(pair -> finding(test, earlier, pair));
    }

    private List<Pair> pairs(Sampling test, Sampling earlier) {
        Units units = practice.book().vocabulary().units();
        List<Pair> pairs = new ArrayList<>();
        for (Sampling.Mean now : test.means()) {
            earlier.means().stream()
                    .filter(old -> old.of().equals(now.of()))
                    .flatMap(old -> inUnit(old, now.unit(), units).map(value -> new Pair(now, old, value)).stream())
                    .findFirst()
                    .ifPresent(pairs::add);
        }
        return pairs;
    }

    private static Optional<BigDecimal> inUnit(Sampling.Mean mean, String wanted, Units units) {
        if (mean.unit().equals(wanted)) {
            return Optional.of(mean.value());
        }
        if (!units.knows(wanted) || !units.knows(mean.unit())) {
            return Optional.empty();
        }
        Unit from = units.unit(mean.unit());
        Unit to = units.unit(wanted);
        return to.accepts(from) ? Optional.of(to.fromBase(from.toBase(mean.value()))) : Optional.empty();
    }

    private boolean isMarked(Pair pair) {
        BigDecimal higher = pair.now().value().max(pair.before());
        BigDecimal lower = pair.now().value().min(pair.before());
        BigDecimal limit = pair.now().limit();
        boolean near = limit != null && reaches(higher, Practice.NEAR_LIMIT, limit);
        // The higher figure may be no more than a detection limit, and from nothing any trace is a manifold rise.
        if (higher.signum() <= 0
                || (pair.rose() ? pair.now() : pair.earlier()).upperBound()
                || (!near && (pair.now().opacity() || lower.signum() <= 0))) {
            return false;
        }
        return reaches(higher, near ? Practice.CHANGE_NEAR_LIMIT : Practice.CHANGE, lower);
    }

    private boolean reaches(BigDecimal value, String factor, BigDecimal of) {
        return Decimals.compare(
                        value, of.multiply(practice.book().constant(factor).base()))
                >= 0;
    }

    private Finding finding(Sampling test, Filed<Sampling> earlier, Pair pair) {
        BigDecimal now = pair.now().value();
        String unit = " " + pair.now().unit();
        String change;
        if (now.signum() <= 0 || pair.before().signum() <= 0) {
            change = pair.rose() ? "up from" : "down from";
        } else {
            BigDecimal ratio = now.divide(pair.before(), Decimals.WORKING);
            change = pair.rose()
                    ? show(ratio, FIGURES_OF_A_RATIO) + " times the"
                    : show(ratio.movePointRight(2), FIGURES_OF_A_RATIO) + "% of the";
        }
        return practice.warning(
                        "history.marked-change",
                        Practice.CHANGE,
                        test,
                        test.pollutant() + (pair.rose() ? " rose" : " fell") + " markedly since the last test: "
                                + show(now, FIGURES) + unit + " is " + change + " " + show(pair.before(), FIGURES)
                                + unit + " of " + earlier.part().lastDay() + " in "
                                + earlier.filing().name() + ".")
                .fixedBy(
                        "Ask what changed in the process, the control device or the sampling, and check the units of both reports.");
    }

    private static String show(BigDecimal number, int figures) {
        return Decimals.print(Decimals.round(number, figures).stripTrailingZeros());
    }
}

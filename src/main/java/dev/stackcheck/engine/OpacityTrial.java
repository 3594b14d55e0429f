package dev.stackcheck.engine;

import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Readings;
import dev.stackcheck.rulebook.Standard;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds opacity readings against a limit. Runs are never averaged: the worst set decides. */
final class OpacityTrial {
    private final Scope test;
    private final Standard.Limit terms;
    private final Readings how;
    private final Ruling ruling;

    /** Consecutive readings of a run, from the one at {@code first}, counted from 0. */
    private record Span(Scope run, int first, int size, BigDecimal mean) {
        Evidence.Period period() {
            return new Evidence.Period(run.number(), first + 1, first + size);
        }
    }

    private record Breach(Span span, String words) {}

    OpacityTrial(Scope test, Standard.Limit terms, Readings how, Ruling ruling) {
        this.test = test;
        this.terms = terms;
        this.how = how;
        this.ruling = ruling;
    }

    void hold(List<Lane> judged, boolean strict) {
        Bar bar = Bar.of(judged, UnitSystem.ENGLISH, true);
        List<Scope> runs = test.list(Level.RUN);
        // A fault in how a run was read does not unsee the smoke. It does void a mean of too few readings.
        List<Scope> seen = runs.stream()
                .filter(run ->
                        how.set() == 0 ? run.counts() : run.word(Field.EXCLUDED).isEmpty())
                .toList();
        List<Span> spans = spans(seen.isEmpty() ? runs : seen);
        Span worst = spans.stream().max(Comparator.comparing(Span::mean)).orElse(null);
        Breach breach =
                bar == null || seen.isEmpty() || ruling.status == Status.INCONCLUSIVE ? null : breach(spans, bar);
        if (breach != null) {
            ruling.status = Status.FAIL;
            ruling.reasons.add(breach.words());
        } else {
            doubt(spans, bar, strict);
        }
        Unit unit = terms.result().type().unit(UnitSystem.ENGLISH);
        String what = how.set() == 0 ? "run's mean" : how.set() == 1 ? "reading" : "mean of " + how.set() + " readings";
        if (worst != null) {
            ruling.statement = "The highest " + what + " is " + unit.show(worst.mean(), Words.FIGURES)
                    + " opacity, in run " + worst.run().number()
                    + (bar == null
                            ? "."
                            : ", against the limit of " + bar + (bar.failsAtLimit() ? ", which itself fails." : "."));
            if (bar != null
                    && ruling.status == Status.PASS
                    && unit.fromBase(worst.mean()).compareTo(bar.limit()) == 0) {
                ruling.notes.add(Finding.of(
                        new Finding.Basis("audit.at-the-limit", ruling.basis.citation(), ""),
                        Kind.AUDIT,
                        Status.WARNING,
                        test.subject(),
                        "The opacity is exactly at its limit, and passes only by the paragraph's wording. Review it."));
            } else if (bar != null && ruling.status == Status.PASS && !bar.passes(worst.mean(), false)) {
                ruling.reasons.add("What is over the limit is within the hourly allowance.");
            }
        }
        ruling.figures = new Figures(
                worst == null ? null : unit.fromBase(worst.mean()),
                bar == null ? null : bar.limit(),
                null,
                unit.symbol());
        Span deciding = breach != null ? breach.span() : worst;
        ruling.evidence = new Evidence(
                true,
                false,
                "",
                Set.of(),
                runs.stream().map(run -> runValue(run, unit)).toList(),
                deciding == null ? null : deciding.period());
        for (Scope run : runs) {
            if (!run.counts()) {
                BigDecimal highest = runValue(run, unit).value();
                ruling.notes.add(Judge.leftOut(
                        run,
                        ruling.basis,
                        highest == null
                                ? ""
                                : "Its highest " + what + " is " + unit.after(Decimals.show(highest, Words.FIGURES))
                                        + "."));
            }
        }
    }

    private void doubt(List<Span> spans, @Nullable Bar bar, boolean strict) {
        for (Scope run : test.list(Level.RUN)) {
            if (run.counts() && spans(List.of(run)).isEmpty()) {
                ruling.doubt("Run " + run.number() + " has too few readings to judge.", run.read(terms.result()), run);
            }
        }
        for (Scope run : test.list(Level.RUN)) {
            List<BigDecimal> readings = readings(run);
            boolean cutShort = !run.counts() && run.word(Field.EXCLUDED).isEmpty() && !readings.isEmpty();
            if (cutShort && bar != null && !bar.passes(Decimals.mean(readings), false)) {
                ruling.doubt("Run " + run.number() + " does not count, but its readings average over the limit.");
            }
        }
        if (bar == null && ruling.status != Status.INCONCLUSIVE) {
            ruling.doubt("The limit cannot be worked out.");
        }
        if (bar != null && how.allowance() != null) {
            List<Span> over = spans.stream()
                    .filter(span -> !bar.passes(span.mean(), false))
                    .toList();
            List<Scope> runs = over.stream().map(Span::run).distinct().toList();
            for (Scope run : runs) {
                for (Field needed : runs.size() > 1 ? List.of(Field.INTERVAL, Field.START) : List.of(Field.INTERVAL)) {
                    if (!run.read(needed).isKnown()) {
                        ruling.doubt("The hourly allowance cannot be counted.", run.read(needed), run);
                    }
                }
            }
        }
        List<Scope> withDropped = test.list(Level.RUN).stream()
                .filter(run -> run.counts() || Judge.isDroppedOnTheTestersWord(run))
                .toList();
        if (bar != null && ruling.status == Status.PASS && breach(spans(withDropped), bar) != null) {
            ruling.doubt("With the runs that were excluded without the agency's approval, it fails.");
            ruling.missing.add(Field.EXCLUSION_APPROVED.key());
        }
        ruling.doubtValidity(test, strict);
    }

    private @Nullable Breach breach(List<Span> spans, Bar bar) {
        List<Span> over =
                spans.stream().filter(span -> !bar.passes(span.mean(), false)).toList();
        Span worst = over.stream().max(Comparator.comparing(Span::mean)).orElse(null);
        Readings.Allowance allowance = how.allowance();
        if (worst == null || allowance == null) {
            return worst == null ? null : new Breach(worst, "");
        }
        if (Decimals.compare(worst.mean(), allowance.upTo().base()) > 0) {
            return new Breach(worst, "It is over " + allowance.upTo() + ", which is never allowed.");
        }
        // Runs whose start is known share one clock. Any other can be counted only by itself.
        Map<Integer, List<Span>> clocks = new TreeMap<>();
        for (Span span : over) {
            if (number(span.run(), Field.INTERVAL) != null) {
                int clock = number(span.run(), Field.START) == null ? span.run().number() : 0;
                clocks.computeIfAbsent(clock, key -> new ArrayList<>()).add(span);
            }
        }
        for (List<Span> timed : clocks.values()) {
            timed.sort(Comparator.comparingDouble(span -> seconds(span, 0)));
            for (int i = 0; i < timed.size(); i++) {
                if (overruns(timed.subList(i, timed.size()), allowance)) {
                    Measure time = allowance.time();
                    return new Breach(
                            timed.get(i),
                            "It is over the limit for more than "
                                    + (time != null
                                            ? time.toString()
                                            : allowance.sets() + (allowance.sets() == 1 ? " set" : " sets"))
                                    + " in " + allowance.within() + ".");
                }
            }
        }
        return null;
    }

    /** Whether the period that opens with the first span holds more than is allowed. */
    private static boolean overruns(List<Span> spans, Readings.Allowance allowance) {
        Measure time = allowance.time();
        double left = time != null ? time.base().doubleValue() : allowance.sets();
        double close = seconds(spans.get(0), 0) + allowance.within().base().doubleValue();
        Span last = null;
        for (Span span : spans) {
            if (seconds(span, 0) >= close) {
                break;
            }
            boolean overlaps =
                    last != null && last.run().equals(span.run()) && span.first() < last.first() + last.size();
            if (!overlaps && seconds(span, span.size()) <= close) {
                left -= time != null ? seconds(span, span.size()) - seconds(span, 0) : 1;
                last = span;
                if (left < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The time of the reading that is {@code after} readings into a span. */
    private static double seconds(Span span, int after) {
        Function<Field, Double> of = field -> Objects.requireNonNullElse(number(span.run(), field), BigDecimal.ZERO)
                .doubleValue();
        boolean dated =
                span.run().at(Level.TEST).list(Level.RUN).stream().allMatch(run -> number(run, Field.DATE) != null);
        return (dated ? of.apply(Field.DATE) : 0)
                + of.apply(Field.START)
                + (span.first() + after) * of.apply(Field.INTERVAL);
    }

    private static @Nullable BigDecimal number(Scope run, Field field) {
        return run.amount(run.inquiry().symbol(field));
    }

    private List<BigDecimal> readings(Scope run) {
        return run.read(terms.result()) instanceof Value.Series series
                ? series.items().stream()
                        .map(item -> ((Value.Amount) item).base())
                        .toList()
                : List.of();
    }

    private List<Span> spans(List<Scope> runs) {
        List<Span> spans = new ArrayList<>();
        for (Scope run : runs) {
            List<BigDecimal> readings = readings(run);
            int size = how.set() == 0 ? readings.size() : how.set();
            BigDecimal sum = BigDecimal.ZERO;
            for (int i = 0; i < readings.size(); i++) {
                sum = sum.add(readings.get(i)).subtract(i < size ? BigDecimal.ZERO : readings.get(i - size));
                if (i + 1 >= size) {
                    spans.add(
                            new Span(run, i + 1 - size, size, sum.divide(BigDecimal.valueOf(size), Decimals.WORKING)));
                }
            }
        }
        return spans;
    }

    private Evidence.RunValue runValue(Scope run, Unit unit) {
        BigDecimal highest = spans(List.of(run)).stream()
                .map(Span::mean)
                .max(Comparator.naturalOrder())
                .map(unit::fromBase)
                .orElse(null);
        return new Evidence.RunValue(
                run.number(),
                run.counts(),
                highest,
                null,
                "",
                readings(run).stream().map(unit::fromBase).toList());
    }
}

package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.judge.OpacityBreaches.Breach;
import dev.stackcheck.engine.judge.OpacityRecord.ReadingSet;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Dimension;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Averaging;
import dev.stackcheck.rulebook.Bound;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Readings;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds opacity readings against a limit. Runs are never averaged: the worst set decides. */
final class OpacityJudge {
    private final LimitCase held;
    private final Scope test;
    private final Limit terms;
    private final Readings how;
    private final Ruling ruling;
    /** What would fail, were a doubt to go against the source. */
    private @Nullable Breach feared;

    OpacityJudge(LimitCase held, Readings how, Ruling ruling) {
        this.held = held;
        this.test = held.test();
        this.terms = held.limit();
        this.how = how;
        this.ruling = ruling;
    }

    void hold() {
        ResolvedLimit limit = held.mean(held.judged()).limit(UnitSystem.ENGLISH);
        List<Scope> runs = test.list(Level.RUN);
        OpacityBreaches seen = look(limit, OpacityBreaches.Runs.SEEN);
        ReadingSet worst = (seen.highest(test) == null ? look(limit, OpacityBreaches.Runs.ALL) : seen).highest(test);
        Breach breach = ruling.status == Status.INCONCLUSIVE ? null : seen.breach(test);
        if (breach != null) {
            ruling.status = Status.FAIL;
            ruling.reasons.add(breach.words());
        } else {
            doubt(seen, limit);
        }
        Unit unit = terms.result().type().unit(UnitSystem.ENGLISH);
        String what = how.set() == 0 ? "run's mean" : how.set() == 1 ? "reading" : "mean of " + how.set() + " readings";
        if (worst != null) {
            ruling.statement = "The highest " + what + " is " + unit.show(worst.mean(), Phrases.FIGURES)
                    + " opacity, in " + where(List.of(worst))
                    + (limit == null
                            ? "."
                            : ", against the limit of " + limit
                                    + (limit.direction() == Bound.Direction.BELOW
                                            ? ", which it must stay under."
                                            : "."));
            if (limit != null
                    && ruling.status == Status.PASS
                    && unit.fromBase(worst.mean()).compareTo(limit.limit()) == 0) {
                ruling.notes.add(Finding.of(
                        new Finding.Basis("audit.at-the-limit", ruling.basis.citation(), ""),
                        Kind.AUDIT,
                        Status.WARNING,
                        test.subject(),
                        "The opacity is exactly at its limit, and passes only by the paragraph's wording. Review it."));
            } else if (limit != null && ruling.status == Status.PASS && !limit.passes(worst.mean(), false)) {
                ruling.reasons.add("What is over the limit is within the hourly allowance.");
            }
        }
        ruling.figures = new Figures(
                worst == null ? null : unit.fromBase(worst.mean()),
                limit == null ? null : limit.limit(),
                null,
                unit.symbol());
        ruling.evidence = Evidence.ofReadings(
                runs.stream().map(run -> runValue(run, unit)).toList(),
                OpacityRecord.periods(deciding(breach != null ? breach : feared, seen, worst), test));
        for (Scope run : runs) {
            if (!run.counts()) {
                BigDecimal highest = runValue(run, unit).value();
                ruling.notes.add(Exclusions.note(
                        run,
                        ruling.basis,
                        highest == null
                                ? ""
                                : "Its highest " + what + " is " + unit.after(Decimals.show(highest, Phrases.FIGURES))
                                        + "."));
            }
        }
    }

    /** The sets that break the limit; else those that draw on its allowance; else the highest. */
    private List<ReadingSet> deciding(@Nullable Breach breach, OpacityBreaches seen, @Nullable ReadingSet worst) {
        if (breach != null) {
            return breach.sets();
        }
        List<ReadingSet> allowed = how.allowance() == null ? List.of() : seen.separateSetsOver(test);
        return allowed.isEmpty() ? Stream.ofNullable(worst).toList() : allowed;
    }

    private void doubt(OpacityBreaches seen, @Nullable ResolvedLimit limit) {
        for (Scope run : test.list(Level.RUN)) {
            if (run.counts() && sets(run).isEmpty()) {
                ruling.doubt("Run " + run.name() + " has too few readings to judge.", run.read(terms.result()));
            }
        }
        for (Scope run : test.list(Level.RUN)) {
            List<BigDecimal> readings = readings(run);
            boolean cutShort = !run.counts() && run.word(Field.EXCLUDED).isEmpty() && !readings.isEmpty();
            if (cutShort && limit != null && !limit.passes(Decimals.mean(readings), false)) {
                ruling.doubt("Run " + run.name() + " does not count, but its readings average over the limit.");
            }
        }
        if (limit == null && ruling.status != Status.INCONCLUSIVE) {
            ruling.doubt("The limit cannot be worked out.");
        }
        if (limit != null && how.allowance() != null) {
            Set<Scope> runs = seen.runsOver(test);
            for (Scope run : runs) {
                for (Field needed : runs.size() > 1 ? List.of(Field.INTERVAL, Field.START) : List.of(Field.INTERVAL)) {
                    if (!run.read(needed).isKnown()) {
                        ruling.doubt("The hourly allowance cannot be counted.", run.read(needed));
                    }
                }
            }
        }
        feared = ruling.status == Status.PASS
                ? look(limit, OpacityBreaches.Runs.WITH_DROPPED).breach(test)
                : null;
        if (feared != null) {
            ruling.doubt("With the runs that were excluded without the agency's approval, it fails.");
            ruling.missing.add(Field.EXCLUSION_APPROVED.key());
        }
        if (ruling.status == Status.PASS) {
            doubtTimes(limit);
        }
        doubtTimeObserved();
        ruling.doubtValidity(test, held.strict(), false);
    }

    /** A short run still shows smoke, so it can fail a test. It cannot pass one. */
    private void doubtTimeObserved() {
        for (Averaging.RunMinimum minimum : terms.averaging().minimums()) {
            long enough = test.list(Level.RUN).stream()
                    .filter(run -> run.counts() && RunSets.shortfall(run, terms).isEmpty())
                    .filter(run -> OpacityRecord.secondsRead(run, terms.result())
                            >= minimum.least().base().doubleValue())
                    .count();
            if (enough == 0 && minimum.least().unit().dimension().equals(Dimension.TIME)) {
                ruling.doubt("No run has the limit's minimum of " + minimum.least() + " of readings.");
            }
        }
        long counted = test.list(Level.RUN).stream().filter(Scope::counts).count();
        if (counted < terms.averaging().fewestRuns()) {
            ruling.doubt(
                    "This limit needs " + terms.averaging().fewestRuns() + " valid runs, and has " + counted + ".");
        }
    }

    private void doubtTimes(@Nullable ResolvedLimit limit) {
        Breach guessed = look(limit, OpacityBreaches.Runs.GUESSED).breach(test);
        if (guessed == null) {
            return;
        }
        feared = guessed;
        ruling.doubt("The report does not say when and where all of its opacity readings were made. If the runs were"
                + " of one stack, and as close in time as the report allows, the readings in " + where(guessed.sets())
                + " fail.");
        List<Scope> runs = test.at(Level.SOURCE).list(Level.TEST).stream()
                .filter(each -> each.word(Field.POLLUTANT).equals(test.word(Field.POLLUTANT)))
                .flatMap(each -> each.list(Level.RUN).stream())
                .toList();
        Stream.of(Field.DATE, Field.START)
                .filter(field -> runs.stream().anyMatch(run -> !run.read(field).isKnown()))
                .forEach(field -> ruling.missing.add(field.key()));
        if (runs.stream()
                        .map(run -> run.word(Field.LOCATION).isEmpty())
                        .distinct()
                        .count()
                > 1) {
            ruling.missing.add(Field.LOCATION.key());
        }
        ruling.fix = "Give each opacity test its `location`, and each run its `date` and `start`.";
    }

    private OpacityBreaches look(@Nullable ResolvedLimit limit, OpacityBreaches.Runs runs) {
        return ruling.evaluation.opacity(new OpacityBreaches.Question(
                TestRoles.location(test), terms.tests(), terms.result(), how, limit, runs));
    }

    /** Such as "runs 1 and 2", or "run 3 and run 1 of test 2". */
    private String where(List<ReadingSet> sets) {
        List<Scope> runs =
                sets.stream().flatMap(set -> set.runs().stream()).distinct().toList();
        return Spelling.series(runs.stream()
                .map(run -> run.at(Level.TEST))
                .distinct()
                .map(of -> Phrases.runs(runs.stream()
                                .filter(run -> run.at(Level.TEST).equals(of))
                                .toList())
                        + (of.equals(test) ? "" : " of test " + of.number()))
                .toList());
    }

    private List<BigDecimal> readings(Scope run) {
        return OpacityRecord.readings(run, terms.result());
    }

    private List<ReadingSet> sets(Scope run) {
        return OpacityRecord.sets(List.of(run), terms.result(), how.set(), false);
    }

    private Evidence.RunValue runValue(Scope run, Unit unit) {
        BigDecimal highest = sets(run).stream()
                .map(ReadingSet::mean)
                .max(Comparator.naturalOrder())
                .map(unit::fromBase)
                .orElse(null);
        return new Evidence.RunValue(
                run.number(),
                run.name(),
                run.counts(),
                highest,
                null,
                "",
                readings(run).stream().map(unit::fromBase).toList(),
                Stream.ofNullable(run.slot(terms.result())).map(Scope.Slot::id).toList());
    }
}

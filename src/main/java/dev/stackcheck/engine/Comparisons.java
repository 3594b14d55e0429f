package dev.stackcheck.engine;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.judge.HeldMean;
import dev.stackcheck.finding.Censoring;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.WorkedTest;
import dev.stackcheck.formula.Arithmetic;
import dev.stackcheck.formula.Digits;
import dev.stackcheck.formula.Piece;
import dev.stackcheck.formula.Resolver;
import dev.stackcheck.formula.Term;
import dev.stackcheck.formula.Worked;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the way from the runs' results to a limit: sums, removal, the mean, and a limit that is computed. */
final class Comparisons {
    private final Workings workings;
    private final Arithmetic math;
    private final Finding finding;
    private final Figures figures;
    private final Unit unit;
    private final List<Line> lines = new ArrayList<>();
    private final List<Slot> inputs = new ArrayList<>();
    private Term.Figure value;
    private Term.@Nullable Figure limit;
    private Censoring bound;

    private record Line(String says, Term.Figure result, Censoring bound) {}

    /** @param worked the run whose own sum or removal is written out */
    Comparisons(Workings workings, Units units, Finding finding, @Nullable HeldMean held, Scope worked) {
        this.workings = workings;
        this.math = new Arithmetic(units);
        this.finding = finding;
        this.figures = Objects.requireNonNull(finding.figures());
        this.unit = units.unit(figures.unit());
        Evidence evidence = Objects.requireNonNull(finding.evidence());
        this.bound = evidence.bound();
        this.value = figure("mean", "X", "result", Objects.requireNonNull(figures.value()), null);
        this.limit = figures.limit() == null ? null : new Term.Figure(figures.limit(), Term.Meaning.NONE, "", null);
        if (held != null && !held.parts().isEmpty()) {
            mean(held, worked);
            limit(held, worked);
        } else if (evidence.period() != null) {
            readings(evidence, evidence.period());
        }
    }

    /** The values of the report that its equations read. */
    List<Slot> inputs() {
        return inputs;
    }

    Stream<Term.Figure> results() {
        return lines.stream().map(Line::result);
    }

    WorkedTest.Comparison print(Digits digits) {
        Finding.Basis basis = finding.basis();
        return new WorkedTest.Comparison(
                finding,
                lines.stream()
                        .map(line -> new WorkedTest.Step(
                                line.says(),
                                basis,
                                line.bound().note(),
                                "",
                                Worked.of(line.result(), line.bound().mark(), digits)))
                        .toList(),
                bound.mark() + unit.after(digits.print(value)),
                bound.note(),
                limit == null ? "" : unit.after(digits.print(limit)));
    }

    private void mean(HeldMean held, Scope worked) {
        Slot first = held.parts().get(0).outlets().get(0);
        // A result of the test as a whole is the same in each run.
        List<HeldMean.Part> parts =
                first.scope().above(Level.RUN) == null ? held.parts().subList(0, 1) : held.parts();
        HeldMean.Part shown = parts.stream()
                .filter(part -> part.run().equals(worked))
                .findFirst()
                .orElse(parts.get(0));
        bound = parts.stream().map(this::bound).reduce(Censoring.EXACT, Censoring::and);
        List<Term.Figure> runs =
                parts.stream().map(part -> ofRun(part, part.equals(shown))).toList();
        List<Arithmetic.Measured> items =
                runs.stream().map(run -> math.of(run, unit)).toList();
        List<Slot> weights = parts.stream()
                .flatMap(part -> known(part.run(), HeldMean.WEIGHT))
                .toList();
        Arithmetic.Measured mean = math.mean(items, "run");
        boolean weighted = held.weighted() && weights.size() == parts.size();
        if (weighted) {
            inputs.addAll(weights);
            mean = math.over(
                    math.sum(
                            IntStream.range(0, items.size())
                                    .mapToObj(at -> math.times(workings.read(weights.get(at)), items.get(at)))
                                    .toList(),
                            "run"),
                    math.sum(weights.stream().map(workings::read).toList(), "run"));
        }
        for (Slot factor : held.weighted()
                ? known(shown.run(), Field.RESULT_ADJUSTMENT.key()).toList()
                : List.<Slot>of()) {
            inputs.add(factor);
            mean = math.times(mean, workings.read(factor));
        }
        Term term = math.in(mean, unit);
        if (term instanceof Term.Figure only) {
            value = only;
            return;
        }
        String says = (weighted ? "weighted mean of " : "mean of ") + "runs "
                + Spelling.series(parts.stream().map(part -> part.run().name()).toList());
        String sign = runs.get(0).meaning().sign();
        value = figure("mean", averaged(sign), weighted ? "weighted mean" : "mean", value.number(), term);
        add(says, value, bound);
    }

    /** Not "avg", which the methods use for means within a run. */
    private static String averaged(String sign) {
        Piece.Subscripted parts = (Piece.Subscripted) Worked.sign(sign);
        return parts.base() + "_" + (parts.below().isEmpty() ? "" : parts.below() + ",") + "mean";
    }

    private static Stream<Slot> known(Scope run, String quantity) {
        return Stream.ofNullable(run.vocabulary().symbol(quantity, Level.RUN))
                .flatMap(symbol -> Stream.ofNullable(run.slot(symbol)))
                .filter(Workings::isNumber);
    }

    /** One run's value in the limit's unit. */
    private Term.Figure ofRun(HeldMean.Part part, boolean shown) {
        inputs.addAll(part.outlets());
        inputs.addAll(part.inlets());
        boolean joined = part.outlets().size() + part.inlets().size() > 1;
        Slot first = part.outlets().get(0);
        Arithmetic.Measured result = joined ? sum(part.outlets(), "") : workings.read(first);
        String sign = Workings.sign(first.quantity());
        String says = (joined ? "summed " : "") + GasLevels.says(first);
        if (!part.inlets().isEmpty()) {
            Arithmetic.Measured before = sum(part.inlets(), "inlet ");
            result = math.over(math.minus(before, result), before);
            sign = "R";
            says = "removal";
        }
        Term term = math.in(result, unit);
        if (term instanceof Term.Figure same) {
            return same;
        }
        BigDecimal number = BigDecimal.valueOf(term.value(each -> each.number().doubleValue()));
        Term.Figure own = figure("run " + part.run().id(), sign, says, number, term);
        // A sum or a removal is in no table of runs, so each run's is written out.
        if (shown || joined) {
            add(
                    says + (joined ? "" : " in the limit's unit") + ", run "
                            + part.run().name(),
                    own,
                    bound(part));
        }
        return new Term.Figure(own.number(), own.meaning(), own.rounding(), null);
    }

    private Censoring bound(HeldMean.Part part) {
        Censoring after = part.outlets().stream().map(workings::bound).reduce(Censoring.EXACT, Censoring::and);
        return part.inlets().isEmpty()
                ? after
                : part.inlets().stream().map(workings::bound).reduce(after.reversed(), Censoring::and);
    }

    private Arithmetic.Measured sum(List<Slot> slots, String side) {
        List<Arithmetic.Measured> items = new ArrayList<>();
        for (Slot slot : slots) {
            Arithmetic.Measured read = workings.read(slot);
            Term.Figure figure = (Term.Figure) read.term();
            Term.Meaning own = figure.meaning();
            Scope test = slot.scope().at(Level.TEST);
            String place = test.word(Field.LOCATION);
            String says = side + own.says() + " of " + test.word(Field.POLLUTANT) + ", test " + test.number()
                    + (place.isEmpty() || place.equalsIgnoreCase(side.strip()) ? "" : ", " + place);
            Term.Meaning meaning = new Term.Meaning(own.id(), own.sign(), says, own.unit(), own.note());
            items.add(new Arithmetic.Measured(
                    new Term.Figure(figure.number(), meaning, figure.rounding(), null), read.powers(), read.reading()));
        }
        return math.sum(items, "");
    }

    private void limit(HeldMean held, Scope worked) {
        BigDecimal whole = figures.limit();
        if (whole == null || held.limits().isEmpty()) {
            return;
        }
        limit = figure("limit", "L", "limit", whole, null);
        List<Term.Figure> each = new ArrayList<>();
        for (HeldMean.Formula own : held.limits()) {
            Arithmetic.Measured resolved = workings.resolve(own.formula(), own.scope(), unit.system(), unit);
            if (resolved == null) {
                return;
            }
            Term term = math.in(resolved, unit);
            BigDecimal number =
                    BigDecimal.valueOf(term.value(one -> one.number().doubleValue()));
            each.add(figure("limit " + own.scope().id(), "L", "limit", number, term));
            workings.inputs(term).forEach(inputs::add);
        }
        int shown = Math.max(
                0,
                held.limits().stream()
                        .map(own -> own.scope().at(Level.RUN))
                        .toList()
                        .indexOf(worked));
        boolean alike = each.stream().allMatch(own -> Decimals.compare(own.number(), whole) == 0);
        if (Workings.isWorked(each.get(shown))) {
            String run = held.limits().get(shown).scope().at(Level.RUN).name();
            add(alike ? "limit" : "limit, run " + run, each.get(shown), Censoring.EXACT);
        }
        if (!alike && each.size() > 1) {
            List<Arithmetic.Measured> items = each.stream()
                    .map(own -> math.of(new Term.Figure(own.number(), own.meaning(), own.rounding(), null), unit))
                    .toList();
            limit = figure("limits", "Lavg", "limit of the test", whole, math.in(math.mean(items, "run"), unit));
            add("mean of the runs' limits", limit, Censoring.EXACT);
        }
    }

    private void readings(Evidence evidence, Evidence.Period period) {
        Evidence.RunValue run = evidence.runs().get(period.run() - 1);
        List<BigDecimal> all = run.readings();
        if (period.first() < period.last() && period.last() <= all.size()) {
            List<Arithmetic.Measured> set =
                    Resolver.readings(all.subList(period.first() - 1, period.last()), unit, math);
            String says = "mean of readings " + period.first() + " to " + period.last() + " of run " + run.name();
            value = figure(
                    "mean", "ravg", "mean of the readings", value.number(), math.in(math.mean(set, "reading"), unit));
            add(says, value, Censoring.EXACT);
        }
    }

    private void add(String says, Term.Figure result, Censoring mark) {
        if (Workings.gives(Objects.requireNonNull(result.from()), result.number())) {
            lines.add(new Line(says, result, mark));
        }
    }

    private Term.Figure figure(String id, String sign, String says, BigDecimal number, @Nullable Term from) {
        String rounding = id.split(" ", 2)[0] + " of " + finding.basis().rule() + " "
                + finding.subject().test();
        return new Term.Figure(number, new Term.Meaning(id, sign, says, unit.symbol(), ""), rounding, from);
    }
}

package dev.stackcheck.engine.audit;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Replay;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.derive.ScopeView;
import dev.stackcheck.engine.judge.Doubt;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Mistake;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets each reported figure beside the recomputed one, finds the first step that differs, and tries the known mistakes. */
public final class ReportedFigures {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Rulebook book;
    private final Constant tolerance;
    private final Set<String> found = new HashSet<>();

    public ReportedFigures(Rulebook book) {
        this.book = book;
        this.tolerance = book.constant(Constant.AUDIT_TOLERANCE);
    }

    /** Adds a finding for each figure that agrees or has no value, and a doubt for each that differs. */
    public void audit(Scope test, List<Finding> findings, List<Doubt> doubts) {
        for (Scope run : test.list(Level.RUN)) {
            Set<Slot> ordered = new LinkedHashSet<>();
            audited(run, ordered);
            audit(ordered, findings, doubts);
        }
        Set<Slot> own = new LinkedHashSet<>();
        test.slots().stream()
                .filter(slot -> slot.given() != null && slot.derivation() != null)
                .forEach(slot -> slot.trace(own));
        own.removeIf(slot -> !slot.scope().equals(test));
        audit(own, findings, doubts);
    }

    private void audit(Set<Slot> ordered, List<Finding> findings, List<Doubt> doubts) {

        Map<Slot, List<Slot>> discrepancies = new LinkedHashMap<>();
        for (Slot slot : ordered) {
            Slot.Derivation worked = slot.derivation() != null ? slot.derivation() : slot.table();
            Given given = slot.given();
            Measure printed = given == null ? null : given.measure();
            if (worked == null || printed == null) {
                continue;
            }
            if (!(worked.value() instanceof Value.Amount recomputed)) {
                findings.add(finding(
                        slot,
                        worked,
                        Status.WARNING,
                        Phrases.join(
                                "The reported " + GasLevels.says(slot) + " cannot be recomputed.",
                                Phrases.why(worked.value(), Set.of()))));
            } else if (agrees(slot, printed, recomputed.base())) {
                findings.add(finding(
                        slot,
                        worked,
                        Status.PASS,
                        sides(slot, worked, printed, recomputed.base()) + ", which agrees."));
            } else {
                Slot cause = cause(slot, printed, discrepancies.keySet());
                discrepancies.computeIfAbsent(cause, key -> new ArrayList<>()).add(slot);
            }
        }
        discrepancies.forEach((first, all) -> doubts.add(discrepancy(first, all)));
    }

    private static void audited(Scope scope, Set<Slot> ordered) {
        scope.lists().forEach(list -> list.forEach(part -> audited(part, ordered)));
        for (Slot slot : scope.slots()) {
            if (slot.given() != null && (slot.derivation() != null || slot.table() != null)) {
                slot.trace(ordered);
            }
        }
    }

    private boolean agrees(Slot slot, Measure printed, BigDecimal recomputed) {
        BigDecimal apart = printed.base().subtract(recomputed).abs();
        return isNear(printed, recomputed)
                || Decimals.compare(apart, printed.halfStep().add(play(slot))) <= 0;
    }

    private boolean isNear(Measure printed, @Nullable BigDecimal value) {
        return value != null
                && Decimals.compare(
                                printed.base().subtract(value).abs(),
                                printed.halfStep().max(value.abs().multiply(tolerance.base())))
                        <= 0;
    }

    /** How far the rounding of its printed inputs can move a value. */
    private static BigDecimal play(Slot slot) {
        BigDecimal play = BigDecimal.ZERO;
        if (slot.derivation() == null || !(slot.value() instanceof Value.Amount value)) {
            return play;
        }
        // One field moves at all its points together, which bounds the work by the number of fields.
        Set<String> inputs = new LinkedHashSet<>();
        slot.trace().stream()
                .filter(ReportedFigures::isPrintedInput)
                .forEach(input -> inputs.add(input.symbol().name()));
        for (String name : inputs) {
            BigDecimal moved = new Replay((input, reported) -> {
                        Measure printed =
                                isPrintedInput(input) && input.symbol().name().equals(name) ? printed(input) : null;
                        return printed == null
                                ? null
                                : new Value.Amount(printed.base().add(printed.halfStep()));
                    })
                    .amount(slot);
            play = moved == null ? play : play.add(moved.subtract(value.base()).abs());
        }
        return play;
    }

    private static boolean isPrintedInput(Slot slot) {
        return slot.derivation() == null
                && printed(slot) != null
                && !slot.scope()
                        .vocabulary()
                        .words("exact_inputs")
                        .has(slot.symbol().name());
    }

    private static @Nullable Measure printed(Slot slot) {
        Given given = slot.given();
        return given == null ? null : given.measure();
    }

    /** The earlier discrepancy that this one merely follows from; else this one itself. */
    private Slot cause(Slot slot, Measure printed, Set<Slot> earlier) {
        Set<Slot> upstream = slot.trace();
        Optional<Slot> first = earlier.stream()
                .filter(each -> upstream.contains(each) && each.derivation() != null)
                .findFirst();
        if (first.isEmpty()) {
            return slot;
        }
        BigDecimal asTheTesterHadIt = new Replay((input, reported) ->
                        input.equals(slot) || input.given() == null ? null : ScopeView.plain(input, true))
                .amount(slot);
        return asTheTesterHadIt != null && agrees(slot, printed, asTheTesterHadIt) ? first.get() : slot;
    }

    private Doubt discrepancy(Slot slot, List<Slot> parted) {
        List<Slot> downstream = parted.subList(1, parted.size());
        Slot.Derivation worked = Objects.requireNonNull(slot.derivation() != null ? slot.derivation() : slot.table());
        Measure printed = Objects.requireNonNull(printed(slot));
        BigDecimal recomputed = ((Value.Amount) worked.value()).base();
        BigDecimal apart = printed.base().subtract(recomputed);
        String size = recomputed.signum() == 0
                ? "."
                : "; the reported figure is "
                        + Decimals.show(apart.abs().multiply(HUNDRED).divide(recomputed.abs(), Decimals.WORKING), 2)
                        + "% " + (apart.signum() > 0 ? "higher." : "lower.");
        List<String> mistakes = mistakes(slot, printed);
        String carried = downstream.isEmpty()
                ? ""
                : "The difference carries into the "
                        + Spelling.series(
                                downstream.stream().map(GasLevels::says).toList()) + ".";
        Finding finding = finding(
                        slot,
                        worked,
                        Status.WARNING,
                        Phrases.join(sides(slot, worked, printed, recomputed) + size, Phrases.join(mistakes), carried))
                .fixedBy(
                        slot.derivation() == null
                                ? support(worked.equation())
                                : "Check this step of the tester's calculation. The recomputed value is the one used.");
        return Discrepancies.doubt(finding, parted, !mistakes.isEmpty());
    }

    private static String support(Equation table) {
        Equation.TableCheck check = table.tableCheck();
        return "Give " + (check == null || check.says().isEmpty() ? "the data" : check.says()) + " that it came from.";
    }

    /** Whether this mistake has explained a figure of the runs that were audited. */
    public boolean found(Mistake mistake) {
        return found.contains(mistake.id());
    }

    /** A sentence for each known mistake that gives the tester's figure. */
    private List<String> mistakes(Slot slot, Measure printed) {
        List<String> slips = new ArrayList<>();
        // A mistake in a figure of the whole test is worked out at its first run.
        Scope own = Objects.requireNonNullElse(slot.scope().above(Level.RUN), slot.scope());
        Scope run = own.list(Level.RUN).stream().findFirst().orElse(own);
        for (Mistake mistake : book.all(Mistake.class)) {
            if (!run.level().equals(Level.RUN)
                    || !run.admits(mistake.selector())
                    || !Evaluator.evaluate(mistake.when(), run).isTrue()) {
                continue;
            }
            List<String> labels = new ArrayList<>();
            for (Mistake.Trial trial : mistake.trials()) {
                Replay replay = new Replay((each, reported) -> {
                    Expr instead = trial.instead().get(each.symbol().name());
                    return instead == null || !each.scope().equals(own) ? null : Evaluator.evaluate(instead, run);
                });
                boolean applies = slot.derivation() != null
                        || trial.instead().containsKey(slot.symbol().name());
                if (applies && isNear(printed, replay.amount(slot))) {
                    labels.add(trial.label());
                }
            }
            if (!labels.isEmpty()) {
                String which = labels.get(0).isEmpty() ? "" : " (" + String.join(" or ", labels) + ")";
                found.add(mistake.id());
                slips.add("A known mistake gives the reported figure" + which + ": "
                        + mistake.heading().says());
            }
        }
        return slips;
    }

    private static String sides(Slot slot, Slot.Derivation worked, Measure printed, BigDecimal recomputed) {
        return (slot.scope().part().isEmpty()
                        ? "The "
                        : Spelling.capital(slot.scope().part()) + ": the ")
                + GasLevels.says(slot) + " is reported as " + printed
                + (worked.equation().checksGiven() ? " and the table gives " : " and recomputes to ")
                + printed.unit()
                        .show(
                                recomputed,
                                Math.max(Phrases.FIGURES, printed.number().precision()));
    }

    private Finding finding(Slot slot, Slot.Derivation worked, Status status, String message) {
        Measure printed = Objects.requireNonNull(printed(slot));
        BigDecimal value =
                worked.value() instanceof Value.Amount amount ? printed.unit().fromBase(amount.base()) : null;
        return Finding.of(
                        Phrases.basis(worked.equation()),
                        Kind.AUDIT,
                        status,
                        slot.scope().subject().about(slot.quantity().field()),
                        message)
                .with(new Figures(value, null, printed.number(), printed.unit().symbol()))
                .unverified(book.caveats(worked.equation()));
    }
}

package dev.stackcheck.engine;

import java.util.ArrayList;
import dev.stackcheck.formula.Env;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.finding.Kind;
import java.util.List;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.rulebook.Mistake;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.stackcheck.report.PermitLimit;
import dev.stackcheck.report.Report;
import dev.stackcheck.finding.Review;
import dev.stackcheck.rulebook.Rule;
import java.util.Set;
import dev.stackcheck.rulebook.Standard;
import java.util.stream.Stream;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.formula.Value;
/** A report after the rules have fired, open to the questions that an author's examples and the monitors ask. */
public final class Probe {
    private final Inquiry inquiry;
    private final Report report;
    private final Review.Provenance provenance;

    /**
     * A standard that may apply to the source as it usually runs.
     *
     * @param missing what would settle whether it does, and its limit; empty if both are certain
     * @param limit null if there is none or it is not known
     */
    public record Applying(Standard rule, @Nullable Measure limit, List<String> missing) {}

    Probe(Inquiry inquiry, Report report, Review.Provenance provenance) {
        this.inquiry = inquiry;
        this.report = report;
        this.provenance = provenance;
    }

    public Review review() {
        return Closing.review(inquiry, report, provenance);
    }

    /** The values that an equation gave, from the source down. */
    public List<Value> givenBy(String equation) {
        return slots(inquiry.source())
                .map(slot -> slot.derivation() != null ? slot.derivation() : slot.table())
                .filter(derivation -> derivation != null && derivation.equation().id().equals(equation))
                .map(derivation -> Objects.requireNonNull(derivation).value())
                .toList();
    }

    /** Every value of a quantity, from the source down. */
    public List<Value> values(String quantity) {
        return slots(inquiry.source()).filter(slot -> slot.symbol().name().equals(quantity)).map(Slot::value).toList();
    }

    /** Whether a mistake explains any reported figure that differs. */
    public boolean explains(Mistake mistake) {
        return review().findings(Kind.AUDIT).stream().anyMatch(finding -> finding.message().contains(mistake.heading().says()));
    }

    /** The places at which a rule's formulas can be worked out. */
    public List<Env> scopes(Rule rule) {
        return scopes(inquiry.source())
                .filter(scope -> scope.level().equals(rule.level()) && scope.admits(rule.selector()))
                .map(Env.class::cast)
                .toList();
    }

    /** The federal and permit standards of the source on its usual fuels. */
    public List<Applying> standards() {
        Scope run = inquiry.usualRun();
        List<Applying> all = new ArrayList<>();
        for (Inquiry.Candidate each : inquiry.candidates(run, rule -> true)) {
            Standard rule = each.rule();
            Standard.Limit limit = rule.limit();
            Value applies = Value.both(inquiry.coverage().covers(rule, inquiry.source()), each.when());
            if (!applies.isFalse()) {
                Bar bar = Bar.of(List.of(new Lane(run, run, rule)), UnitSystem.ENGLISH, false);
                Set<String> missing = inquiry.gaps().missing(applies);
                missing.addAll(limit == null ? Set.of() : inquiry.gaps().missing(Evaluator.evaluate(limit.formula(), run)));
                all.add(new Applying(rule, bar == null ? null : new Measure(bar.limit(), bar.unit(), false), List.copyOf(missing)));
            }
        }
        for (int i = 0; i < report.permitLimits().size(); i++) {
            PermitLimit permit = report.permitLimits().get(i);
            all.add(new Applying(Permits.standard(inquiry.book(), permit, i), permit.limit(), List.of()));
        }
        return all;
    }

    private static Stream<Scope> scopes(Scope scope) {
        return Stream.concat(Stream.of(scope), scope.lists().stream().flatMap(List::stream).flatMap(Probe::scopes));
    }

    private static Stream<Slot> slots(Scope scope) {
        return scopes(scope).flatMap(each -> each.slots().stream());
    }
}

package dev.stackcheck.engine.audit;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.Change;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.judge.Doubt;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.Exclusions;
import dev.stackcheck.engine.judge.OtherReading;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds every value against its possible and its usual range. */
public final class RangeAudit {
    private static final String IMPOSSIBLE = "audit.impossible";
    private static final String UNUSUAL = "audit.unusual";

    private final Evaluation evaluation;
    private final String type;
    private final Map<Slot, Stray> strays = new LinkedHashMap<>();

    /** A value outside a range. */
    private record Stray(Slot slot, Value value, Range range, boolean impossible) {
        Range.Interval interval() {
            return impossible ? range.possible() : range.usual();
        }
    }

    /** A run's points or samples share one finding for a quantity. */
    private record Together(Scope owner, String quantity, boolean impossible) {}

    private RangeAudit(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.type = evaluation.source().word(Field.TYPE);
    }

    /** An unusual value is a doubt with nothing to try, and so only a warning. */
    public static List<Doubt> of(Evaluation evaluation) {
        RangeAudit audit = new RangeAudit(evaluation);
        audit.visit(evaluation.source());
        Map<Together, List<Stray>> groups = audit.strays.values().stream()
                .filter(audit::isFirst)
                .collect(Collectors.groupingBy(RangeAudit::together, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream().map(RangeAudit::doubt).toList();
    }

    private void visit(Scope scope) {
        for (Slot slot : scope.slots()) {
            for (Range range : evaluation.book().ranges(slot.symbol().name())) {
                Stray stray = range.isFor(type) ? stray(slot, range) : null;
                if (stray != null) {
                    strays.merge(slot, stray, (first, next) -> first.impossible() || !next.impossible() ? first : next);
                }
            }
        }
        scope.lists().forEach(list -> list.forEach(this::visit));
    }

    private static @Nullable Stray stray(Slot slot, Range range) {
        Stray unusual = null;
        for (Value value : slot.value() instanceof Value.Series series ? series.items() : List.of(slot.value())) {
            if (value instanceof Value.Amount amount && !range.isPossible(amount.base())) {
                return new Stray(slot, value, range, true);
            }
            if (unusual == null
                    && value instanceof Value.Amount amount
                    && !range.usual().holds(amount.base())) {
                unusual = new Stray(slot, value, range, false);
            }
        }
        return unusual;
    }

    /** One slip throws out all that is derived from it, and only the slip is told. */
    private boolean isFirst(Stray stray) {
        Slot slot = stray.slot();
        if (slot.derivation() == null) {
            // A run's value is also each of its samples', and a test's date each of its runs'.
            Slot above = inheritedFrom(slot);
            return above == null || !strays.containsKey(above);
        }
        return slot.trace().stream()
                .filter(input -> !input.equals(slot))
                .map(strays::get)
                .noneMatch(earlier -> earlier != null && (earlier.impossible() || !stray.impossible()));
    }

    /** The owner's slot that a given value was inherited from, if it was. */
    private static @Nullable Slot inheritedFrom(Slot slot) {
        Scope owner = slot.scope().owner();
        Symbol symbol =
                owner == null ? null : owner.vocabulary().symbol(slot.symbol().name(), owner.level());
        Slot above = owner == null || symbol == null ? null : owner.slot(symbol);
        return above != null && Objects.equals(above.given(), slot.given()) ? above : null;
    }

    /** A slot, and those of its scope's parts that inherit from it. */
    private static Stream<Slot> withHeirs(Slot slot) {
        return Stream.concat(
                Stream.of(slot),
                slot.scope().lists().stream()
                        .flatMap(List::stream)
                        .flatMap(part -> part.slots().stream())
                        .filter(each -> each.given() != null && slot.equals(inheritedFrom(each))));
    }

    private static Together together(Stray stray) {
        Scope scope = stray.slot().scope();
        return new Together(
                Objects.requireNonNullElse(scope.above(Level.RUN), scope),
                stray.slot().symbol().name(),
                stray.impossible());
    }

    private static Doubt doubt(List<Stray> group) {
        Stray first = group.get(0);
        Slot slot = first.slot();
        String field = slot.quantity().field();
        Given given = slot.derivation() == null ? slot.given() : null;
        String shown =
                slot.value() instanceof Value.Series ? slot.quantity().type().show(first.value()) : slot.show();
        String where = slot.scope().part().isEmpty()
                ? ""
                : " at " + slot.scope().part() + (group.size() > 1 ? " and " + (group.size() - 1) + " more" : "");
        String message = "The " + GasLevels.says(slot) + where + (given == null ? " comes out as " : " is ") + shown
                + (first.impossible() ? ", which is not possible; it can be " : ", which is unusual; as a rule it is ")
                + (first.impossible() && first.range().orZero() ? "zero, or " : "")
                + ends(first.interval()) + ". "
                + (given == null
                        ? "It is worked out from " + inputs(slot) + "."
                        : "See " + Phrases.field(slot.quantity(), given, slot.scope()) + ".");
        Finding finding = Finding.of(
                        new Finding.Basis(
                                first.impossible() ? IMPOSSIBLE : UNUSUAL,
                                first.range().cite(),
                                ""),
                        Kind.AUDIT,
                        Status.WARNING,
                        slot.scope().subject().about(field),
                        message)
                .fixedBy(Phrases.join(
                        first.range().fix(),
                        (first.impossible() ? "Correct " : "Check ")
                                + (given == null ? "what `" + field + "` is worked out from" : "`" + field + "`")
                                + " against the original record."));
        if (!first.impossible() || Exclusions.isApproved(slot.scope())) {
            return new Doubt(finding, "", Doubt.Effect.IF_IT_DECIDES, List.of());
        }
        return new Doubt(finding, "`" + field + "` is impossible", Doubt.Effect.BLOCKS, atEachEnd(group));
    }

    /** A FAIL that holds at both ends of what is possible does not hang on the slip. */
    private static List<OtherReading> atEachEnd(List<Stray> group) {
        Stray first = group.get(0);
        List<OtherReading> readings = new ArrayList<>();
        Map<String, Range.@Nullable End> ends = new HashMap<>();
        ends.put("least", first.interval().least());
        ends.put("most", first.interval().most());
        ends.forEach((name, end) -> {
            if (end != null && first.slot().value() instanceof Value.Amount) {
                List<Change> changes = group.stream()
                        .flatMap(stray -> withHeirs(stray.slot()))
                        .map(slot -> Change.of(slot.scope(), slot.symbol(), new Value.Amount(end.base()), true))
                        .toList();
                readings.add(new OtherReading(first.slot().symbol().name() + " at " + name, changes, Map.of()));
            }
        });
        return readings;
    }

    private static String ends(Range.Interval interval) {
        Range.End least = interval.least();
        Range.End most = interval.most();
        if (least == null || most == null) {
            return least == null
                    ? "at most " + Objects.requireNonNull(most).written()
                    : (least.excluded() ? "" : "at least ") + least.written();
        }
        return least.written() + (least.excluded() ? " and at most " : " to ") + most.written();
    }

    private static String inputs(Slot slot) {
        return Spelling.series(slot.trace().stream()
                .filter(input -> input.derivation() == null && input.given() != null)
                .map(input -> "`" + input.quantity().field() + "`")
                .distinct()
                .toList());
    }
}

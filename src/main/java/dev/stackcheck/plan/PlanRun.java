package dev.stackcheck.plan;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.engine.ExampleRun;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.intake.FlatReportReader;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Selector;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules, run on one imagined run that holds only what a plan was told. It keeps track of what its figures rest on. */
final class PlanRun {
    private static final Place AT = Place.top("request");

    private final Rulebook book;
    private final ExampleRun example;
    private final Scope run;
    private final Set<Scope.Slot> used = new LinkedHashSet<>();

    /** @param points how many points of a line to lay out */
    PlanRun(Engine engine, Map<String, String> fields, int points) {
        this.book = engine.book();
        Node.Fields none = new Node.Fields(List.of(), AT);
        Node.Fields given = none.with("runs", none);
        for (Map.Entry<String, String> field : fields.entrySet()) {
            given = given.with(field.getKey(), new Node.Text(field.getValue(), AT));
        }
        if (points > 0) {
            List<Node> numbered = IntStream.rangeClosed(1, points)
                    .<Node>mapToObj(i -> none.with("point_number", new Node.Text(String.valueOf(i), AT)))
                    .toList();
            given = given.with("points", new Node.Items(numbered, AT));
        }
        this.example = engine.example(
                new FlatReportReader(book).read(Selector.ANY, given),
                new Review.Provenance("plan", "", "", book.edition().name(), "", true, false));
        this.run =
                (Scope) example.scopes(book.equations("points_per_line").get(0)).get(0);
    }

    Scope run() {
        return run;
    }

    List<Scope> points() {
        return run.list("point");
    }

    boolean knows(String name) {
        return run.read(name).isKnown();
    }

    Unit unit(String name, UnitSystem system) {
        return book.vocabulary().quantity(name).type().unit(system);
    }

    /** @param round makes the digits to show from the value in its unit */
    Plan.Figure figure(Scope scope, String name, Unit unit, Function<BigDecimal, String> round) {
        Symbol symbol = book.vocabulary().symbol(name, scope.level());
        Scope.Slot slot = symbol == null ? null : scope.slot(symbol);
        if (slot == null || !(slot.value() instanceof Value.Amount amount)) {
            String reason = scope.read(name) instanceof Value.Unknown unknown ? unknown.reason() : "";
            throw new BadInput(
                    AT,
                    (reason.isEmpty()
                                    ? "the rules give no "
                                            + book.vocabulary().quantity(name).says()
                                    : reason) + "; check the inputs, and any rules of your own");
        }
        slot.trace(used);
        Scope.Slot.Derivation worked = slot.derivation();
        BigDecimal value = unit.fromBase(amount.base());
        return new Plan.Figure(
                name.replaceFirst("^plan_", ""),
                Spelling.capital(slot.quantity().says()),
                value,
                unit.symbol(),
                unit.after(round.apply(value)),
                worked == null ? "" : worked.equation().id(),
                worked == null ? "As given" : worked.equation().heading().cite());
    }

    /** The quantities that the figures so far were worked from. */
    Set<String> used() {
        return used.stream().map(slot -> slot.symbol().name()).collect(Collectors.toSet());
    }

    Stream<String> caveats() {
        return used.stream()
                .flatMap(slot -> Stream.ofNullable(slot.derivation()))
                .flatMap(worked -> worked.equation().caveats().stream());
    }

    /** The findings that need attention, of the checks whose ids start so. */
    List<Finding> findings(String prefix) {
        return example.review().findings().stream()
                .filter(finding -> finding.status() == Status.FAIL || finding.status() == Status.WARNING)
                .filter(finding -> finding.basis().rule().startsWith(prefix))
                .toList();
    }
}

package dev.stackcheck.authoring;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problem;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.engine.ExampleRun;
import dev.stackcheck.finding.Review;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Value;
import dev.stackcheck.intake.FlatReportReader;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.report.Entry;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Heading;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import dev.stackcheck.rulebook.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a rule's examples: each becomes a small report that goes through the whole engine. */
public final class ExampleRunner {
    private final Engine engine;
    private final Rulebook book;
    private final FlatReportReader reports;

    /** @param fault why it failed; empty if it passed */
    public record Result(
            Rule rule, Heading.Example example, @Nullable ExampleRun run, String fault) {}

    public ExampleRunner(Engine engine) {
        this.engine = engine;
        this.book = engine.book();
        this.reports = new FlatReportReader(book);
    }

    public Stream<Result> of(Rule rule) {
        return rule.heading().examples().stream().map(example -> run(rule, example));
    }

    private Result run(Rule rule, Heading.Example example) {
        try {
            ExampleRun run = run(rule, example.given());
            return new Result(rule, example, run, new ExampleComparer(book, rule, run).fault(example.expect()));
        } catch (BadInput bad) {
            Problem first = bad.problems().get(0);
            // A built-in example may give a value that the user's own declaration refuses.
            return new Result(
                    rule,
                    example,
                    null,
                    book.readsRedeclared(rule) ? "" : "the example is not a valid report: " + first.message());
        } catch (Unreadable e) {
            return new Result(rule, example, null, "`expect` cannot be read: " + e.why());
        }
    }

    private ExampleRun run(Rule rule, Node.Fields given) {
        Map<Boolean, List<Node.Field>> isOutcome = given.fields().stream()
                .collect(Collectors.partitioningBy(field -> Timing.OUTCOME.contains(field.key())));
        Node.Fields plain = new Node.Fields(isOutcome.getOrDefault(false, List.of()), given.place());
        Report report = reports.read(
                rule.selector(), rule instanceof Standard standard ? labelled(plain, standard.tests()) : plain);
        return engine.example(
                withOutcome(report, isOutcome.getOrDefault(true, List.of())),
                new Review.Provenance("example", "", "", book.edition().name(), "", true, false));
    }

    /** An example of an interval says how the test came out, which no report may. */
    private Report withOutcome(Report report, List<Node.Field> outcome) {
        if (outcome.isEmpty()) {
            return report;
        }
        Entry source = report.source();
        Entry test = source.list(Level.TEST).get(0);
        Map<String, Given> values = new HashMap<>(test.values());
        for (Node.Field field : outcome) {
            Measure measure =
                    book.vocabulary().units().measure(field.value() instanceof Node.Text text ? text.text() : "");
            values.put(field.key(), new Given(field.key(), Value.Amount.of(measure), measure, field.place()));
        }
        Map<String, List<Entry>> lists = new HashMap<>(source.lists());
        lists.put(Level.TEST, List.of(new Entry(test.place(), values, test.lists())));
        return new Report(
                report.edition(),
                new Entry(source.place(), source.values(), lists),
                report.permitLimits(),
                report.unread());
    }

    /** A standard's example is of a test that the standard is for, unless it says otherwise. */
    private static Node.Fields labelled(Node.Fields given, TestFilter wants) {
        Map<Field, List<String>> wanted = Map.of(
                Field.LOCATION, wants.locations(),
                Field.CONDITION, wants.conditions(),
                Field.ROLE, wants.role().equals(TestFilter.OUTLET) ? List.of() : List.of(wants.role()),
                Field.PURPOSE, List.of(wants.purpose()));
        Node.Fields all = given;
        for (Map.Entry<Field, List<String>> each : wanted.entrySet()) {
            if (given.get(each.getKey().key()) == null && !each.getValue().isEmpty()) {
                all = all.with(
                        each.getKey().key(), new Node.Text(each.getValue().get(0), given.place()));
            }
        }
        return all;
    }
}

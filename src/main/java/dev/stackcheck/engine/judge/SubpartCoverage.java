package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.MissingFields;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Evaluator;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.rulebook.Applicability;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Standard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Which subparts cover the source. */
public final class SubpartCoverage {
    private final Rulebook book;
    private final MissingFields gaps;
    private final IdentityHashMap<Applicability, Value> answers = new IdentityHashMap<>();
    private final List<Applicability> asked = new ArrayList<>();

    SubpartCoverage(Rulebook book, MissingFields gaps) {
        this.book = book;
        this.gaps = gaps;
    }

    void fire(Applicability rule, Scope source) {
        Value type = source.read(Field.TYPE);
        Value applies =
                type.isKnown() || rule.selector().types().isEmpty() ? Value.of(source.admits(rule.selector())) : type;
        if (applies.isTrue()) {
            asked.add(rule);
            for (Applicability.Need need : rule.needs()) {
                applies = Value.both(applies, Evaluator.evaluate(need.that(), source));
            }
        }
        answers.put(rule, applies);
        source.open(rule.gives()).fill(applies);
    }

    /** Whether any built-in subpart covers the source, and so Subpart A does. */
    Value covered() {
        return answers.entrySet().stream()
                .filter(answer -> !answer.getKey().selector().types().isEmpty())
                .sorted(Comparator.comparing(answer -> answer.getKey().id()))
                .map(Map.Entry::getValue)
                .reduce(Value.Flag.FALSE, Value::either);
    }

    /** Whether some of these subparts, or sections of limits, are for the source's type, and none of those can cover it. */
    public boolean rulesOut(List<String> names) {
        List<Applicability> named = asked.stream()
                .filter(rule -> names.stream().anyMatch(name -> isCalled(rule, name)))
                .toList();
        return !named.isEmpty()
                && named.stream()
                        .allMatch(rule ->
                                Objects.requireNonNull(answers.get(rule)).isFalse());
    }

    private boolean isCalled(Applicability rule, String name) {
        return rule.selector().subpart().equalsIgnoreCase(name)
                || (name.contains(".")
                        && standards(rule)
                                .filter(each -> each.limit() != null)
                                .flatMap(each -> Stream.of(each.heading().cite().split("[ (,]")))
                                .anyMatch(name::equalsIgnoreCase));
    }

    /** Whether a standard's subpart covers the source. */
    public Value covers(Standard rule, Scope source) {
        String subpart = rule.selector().subpart();
        Symbol flag = subpart.isEmpty() ? null : book.vocabulary().symbol(Applicability.flag(subpart), Level.SOURCE);
        return !source.admits(rule.selector()) ? Value.Flag.FALSE : flag == null ? Value.Flag.TRUE : source.read(flag);
    }

    public List<Finding> findings(Scope source) {
        List<Finding> findings = new ArrayList<>();
        for (Applicability rule : asked) {
            Value applies = Objects.requireNonNull(answers.get(rule));
            if (rule.encoded() || !applies.isFalse()) {
                findings.add(finding(rule, applies, source).unverified(book.caveats(rule)));
            }
        }
        return findings;
    }

    /** The subparts that cover the source and are marked as not encoded, but for which a user has written limits. */
    List<String> partlyEncoded() {
        return asked.stream()
                .filter(rule -> !rule.encoded()
                        && Objects.requireNonNull(answers.get(rule)).isTrue()
                        && hasStandards(rule))
                .map(rule -> rule.selector().subpart())
                .toList();
    }

    public List<String> assumptions() {
        return asked.stream()
                .filter(rule ->
                        Objects.requireNonNull(answers.get(rule)).isTrue() && (rule.encoded() || hasStandards(rule)))
                .map(Applicability::assumes)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** Limits that were built in later do not count: a user's older copy of the subpart knows nothing of their terms. */
    private boolean hasStandards(Applicability rule) {
        return standards(rule).anyMatch(each -> !each.heading().origin().isEmpty());
    }

    private Stream<Standard> standards(Applicability rule) {
        return book.families().stream()
                .flatMap(List::stream)
                .filter(each -> each.selector().subpart().equals(rule.selector().subpart()));
    }

    /** Whether the source may be under a subpart that has built-in limits, but that a user's rule marks as not encoded. */
    public boolean isUnderAnOlderCopy() {
        return asked.stream()
                .anyMatch(rule -> !Objects.requireNonNull(answers.get(rule)).isFalse() && isOlderCopy(rule));
    }

    private boolean isOlderCopy(Applicability rule) {
        return !rule.encoded()
                && !rule.heading().origin().isEmpty()
                && standards(rule).anyMatch(each -> each.heading().origin().isEmpty());
    }

    private Finding finding(Applicability rule, Value applies, Scope source) {
        String subpart = "Subpart " + rule.selector().subpart();
        Set<String> missing = gaps.missing(applies);
        Status status = Status.INCONCLUSIVE;
        String message;
        if (!applies.isKnown()) {
            message = Phrases.join(
                    "It is not known whether " + subpart + " covers this source.", Phrases.why(applies, missing));
        } else if (applies.isFalse()) {
            status = Status.NOT_APPLICABLE;
            message = Phrases.join(
                    subpart + " does not cover this source.",
                    rule.needs().stream()
                            .filter(need ->
                                    Evaluator.evaluate(need.that(), source).isFalse())
                            .map(need -> need.otherwise().fill(source))
                            .findFirst()
                            .orElse(""));
        } else if (!rule.encoded() && hasStandards(rule)) {
            status = Status.WARNING;
            message = Phrases.join(
                    subpart + " covers this source. Only those of its limits that were added to the rules are checked.",
                    rule.heading().note());
        } else if (rule.encoded()) {
            status = Status.PASS;
            message = Phrases.join(
                    subpart + " covers this source.", rule.assumes().isEmpty() ? "" : "Assumed: " + rule.assumes());
        } else if (isOlderCopy(rule)) {
            message = "This source falls under " + subpart + ", which your `" + rule.id()
                    + "` marks as not encoded. Its limits are built in: delete your copies of the applicability rules to use them.";
        } else {
            message = Phrases.join(
                    "This source falls under " + subpart + ", whose limits are not among these rules.",
                    rule.heading().says());
        }
        return Finding.of(Phrases.basis(rule), Kind.APPLICABILITY, status, Finding.Subject.SOURCE, message)
                .lacking(missing);
    }
}

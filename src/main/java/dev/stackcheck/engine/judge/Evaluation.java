package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Change;
import dev.stackcheck.engine.derive.Deriver;
import dev.stackcheck.engine.derive.MissingFields;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.derive.ScopeTree;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.formula.Value;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Applicability;
import dev.stackcheck.rulebook.Check;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.Step;
import dev.stackcheck.rulebook.TestFilter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** One report under one edition's rules: its scopes, and what the rules that fired have left. */
public final class Evaluation {
    private final Rulebook book;
    private final Report report;
    private final ScopeTree tree;
    private final TestRoles roles;
    private final Matches matches = new Matches();
    private final MissingFields gaps;
    private final CheckResults checks;
    private final SubpartCoverage coverage;
    private final Candidates candidates = new Candidates();
    private final Map<Scope, Set<Slot>> judged = new HashMap<>();
    private final IdentityHashMap<Figures, HeldMean> means = new IdentityHashMap<>();
    private final Map<OpacityBreaches.Question, OpacityBreaches> opacity = new HashMap<>();

    /**
     * Fires the rules.
     *
     * @param changes what another reading puts in the place of the report's values
     */
    public Evaluation(Rulebook book, RuleMatcher matcher, Report report, List<Change> changes) {
        this.book = book;
        this.report = report;
        this.gaps = new MissingFields(book, false);
        this.checks = new CheckResults(book, gaps);
        this.coverage = new SubpartCoverage(book, gaps);
        String type = report.source().word(Field.TYPE.key());
        try (RuleMatcher.Session session = matcher.open(type, new Firing())) {
            this.tree = new ScopeTree(book, report, changes, session::announce);
            this.roles = new TestRoles(tests());
            Stream.concat(tests().stream(), Stream.of(tree.usualRun().at(Level.TEST)))
                    .forEach(test -> session.add(test, roles.judgedAs(test)));
            Stream.concat(
                            book.filters(type).stream(),
                            report.permitLimits().stream().flatMap(Standard::filters))
                    .distinct()
                    .forEach(matches::offer);
            matches.filters().forEach(session::add);
            session.fire();
        }
    }

    public Rulebook book() {
        return book;
    }

    public Report report() {
        return report;
    }

    public ScopeTree tree() {
        return tree;
    }

    public Scope source() {
        return tree.source();
    }

    public List<Scope> tests() {
        return tree.source().list(Level.TEST);
    }

    public MissingFields gaps() {
        return gaps;
    }

    public CheckResults checks() {
        return checks;
    }

    public SubpartCoverage coverage() {
        return coverage;
    }

    public Candidates candidates() {
        return candidates;
    }

    public TestRoles roles() {
        return roles;
    }

    Matches matches() {
        return matches;
    }

    /** The values of a run, or of a test as a whole, that a limit was held against. */
    public Set<Slot> judged(Scope run) {
        return judged.computeIfAbsent(run, key -> new LinkedHashSet<>());
    }

    /** What lies behind the figures of each finding on a mean. Equal figures may be those of different findings. */
    public IdentityHashMap<Figures, HeldMean> means() {
        return means;
    }

    OpacityBreaches opacity(OpacityBreaches.Question question) {
        return opacity.computeIfAbsent(question, key -> new OpacityBreaches(key, matches.of(key.tests())));
    }

    private final class Firing implements RuleMatcher.Consequence {
        @Override
        public void fire(int step, Scope scope) {
            apply(step, scope);
        }

        @Override
        public void reach(TestFilter limit, Scope test) {
            matches.add(limit, test);
        }
    }

    /** What a rule does once Drools has matched it to a scope. */
    private void apply(int index, Scope scope) {
        Step step = book.steps().get(index);
        Rule rule = step.rule();
        if (rule instanceof Equation equation) {
            Deriver.fire(equation, scope);
        } else if (rule instanceof Check check) {
            checks.fire(check, scope);
        } else if (rule instanceof Applicability applicability) {
            coverage.fire(applicability, scope);
        } else if (rule instanceof Standard standard) {
            candidates.consider(standard, scope);
        } else {
            Field field = Objects.requireNonNull(step.fills());
            if (field == Field.EMISSION_STANDARD) {
                if (!TestRoles.purpose(scope).equals(TestFilter.COMPLIANCE)) {
                    Value standard = new EmissionStandard(
                                    book, report.permitLimits(), coverage, roles.role(scope), scope)
                            .find();
                    scope.open(book.vocabulary().symbol(field)).fill(standard);
                }
                return;
            }
            Value value = switch (field) {
                case COVERED -> coverage.covered();
                case MEETS_VALIDITY_RULES -> Value.of(checks.voiding(scope).isEmpty());
                default ->
                    candidates.shareOfLimit(
                            scope,
                            each -> !coverage.covers(each, scope.at(Level.SOURCE))
                                    .isFalse());
            };
            if (field != Field.SHARE_OF_LIMIT || value.isKnown()) {
                scope.open(book.vocabulary().symbol(field)).fill(value);
            }
        }
    }
}

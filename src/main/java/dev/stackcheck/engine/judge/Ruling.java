package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.MonitorPairs;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Value;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A standard's finding while it is being made. */
final class Ruling {
    final Evaluation evaluation;
    Finding.Subject subject;
    /** The tests that it is made of, the inlets among them. */
    final Set<Scope> tests = new LinkedHashSet<>();
    /** The tests that need no finding of their own on this standard, since this one is theirs too. */
    final Set<Scope> settles = new LinkedHashSet<>();

    Status status = Status.PASS;
    Finding.Basis basis;
    String statement = "";
    String fix = "";

    /** The limit in a few words, for a list of alternatives; empty if it is not known. */
    String terms = "";

    @Nullable
    Figures figures;

    @Nullable
    Evidence evidence;

    final List<String> reasons = new ArrayList<>();
    final Set<String> missing = new LinkedHashSet<>();
    final Set<String> unverified = new LinkedHashSet<>();
    /** Audit findings that go with it. */
    final List<Finding> notes = new ArrayList<>();

    Ruling(Evaluation evaluation, Finding.Basis basis, Finding.Subject subject) {
        this.subject = subject;
        this.evaluation = evaluation;
        this.basis = basis;
    }

    void doubt(String reason) {
        status = Status.INCONCLUSIVE;
        if (!reasons.contains(reason)) {
            reasons.add(reason);
        }
    }

    /** @param field what would settle it; empty if no field would */
    void doubt(String reason, String field) {
        doubt(reason);
        if (!field.isEmpty()) {
            missing.add(field);
        }
    }

    void doubt(String reason, Value unknown) {
        Set<String> lacking = evaluation.gaps().missing(unknown);
        missing.addAll(lacking);
        String why = Phrases.why(unknown, lacking);
        boolean said = reasons.stream().anyMatch(each -> each.endsWith(why));
        if (!reasons.contains(Phrases.join(reason, why))) {
            doubt(said && !lacking.isEmpty() ? reason : Phrases.join(reason, why));
        }
        status = Status.INCONCLUSIVE;
    }

    /** Doubts it for whatever puts the whole test, or a run that counts, in doubt. */
    void doubtValidity(Scope test, boolean strict, boolean named) {
        String which = named ? "Test " + test.number() + ": " : "";
        CheckResults checks = evaluation.checks();
        List<CheckResults.Checked> all = new ArrayList<>(checks.of(test));
        test.list(Level.RUN).stream().filter(Scope::counts).forEach(run -> all.addAll(checks.of(run)));
        for (CheckResults.Checked each : all) {
            if (each.isValidity(Status.FAIL) || each.isValidity(Status.INCONCLUSIVE)) {
                missing.addAll(checks.missing(each));
                Sentence problem = each.check().problem();
                doubt(which
                        + (problem != null
                                        && each.holds().isKnown()
                                        && each.when().isKnown()
                                ? problem.fill(each.scope())
                                : "The test is not shown to meet "
                                        + each.check().heading().cite() + ": "
                                        + each.check().heading().says()));
            }
        }
        if (test.list(Level.RUN).stream().noneMatch(Scope::counts) && status != Status.INCONCLUSIVE) {
            doubt(which + "No run counts.");
        }
        if (strict && status == Status.PASS) {
            all.stream().filter(each -> each.isValidity(Status.NOT_CHECKED)).forEach(each -> {
                missing.addAll(checks.missing(each));
                doubt("Under strict checking, every validity rule must be checked, and some could not be.");
            });
        }
    }

    Finding finding() {
        MonitorPairs pairs = evidence == null ? null : evidence.pairs();
        String means = pairs == null ? "" : AuditWording.means(tests.iterator().next(), pairs);
        return Finding.of(basis, Kind.STANDARD, status, subject, Phrases.join(statement, Phrases.join(reasons), means))
                .with(figures)
                .fixedBy(fix)
                .lacking(missing)
                .unverified(List.copyOf(unverified))
                .shownBy(evidence);
    }
}

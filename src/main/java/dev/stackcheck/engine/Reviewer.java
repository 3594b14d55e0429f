package dev.stackcheck.engine;

import dev.stackcheck.engine.audit.ApprovalAudit;
import dev.stackcheck.engine.audit.Contradictions;
import dev.stackcheck.engine.audit.ParticleSizes;
import dev.stackcheck.engine.audit.PartsAndWholes;
import dev.stackcheck.engine.audit.RangeAudit;
import dev.stackcheck.engine.audit.ReportedFigures;
import dev.stackcheck.engine.audit.SeparateRuns;
import dev.stackcheck.engine.audit.UnreadContent;
import dev.stackcheck.engine.derive.Change;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.engine.judge.Doubt;
import dev.stackcheck.engine.judge.DoubtWeigher;
import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.OpenLimits;
import dev.stackcheck.engine.judge.OtherReading;
import dev.stackcheck.engine.judge.Outcomes;
import dev.stackcheck.engine.judge.RuleMatcher;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the rules left into a review, and draws the verdict. */
final class Reviewer {
    private static final Comparator<Finding> ORDER = Comparator.comparing(Finding::kind)
            .thenComparingInt(finding -> finding.subject().test() == 0
                    ? Integer.MAX_VALUE
                    : finding.subject().test())
            .thenComparingInt(finding -> finding.subject().run())
            .thenComparing(finding -> finding.basis().rule())
            .thenComparing(Finding::message);

    private final Evaluation evaluation;
    private final RuleMatcher matcher;
    private final Review.Provenance provenance;
    private final UnreadContent unread;
    private final List<Scope> tests;
    private final List<Finding> findings;
    private final List<Doubt> doubts = new ArrayList<>();

    Reviewer(Evaluation evaluation, RuleMatcher matcher, Review.Provenance provenance) {
        this.matcher = matcher;
        this.evaluation = evaluation;
        this.provenance = provenance;

        this.tests = evaluation.source().list(Level.TEST);
        this.findings = Outcomes.judged(evaluation, provenance);
        this.unread = new UnreadContent(evaluation.report(), findings, evaluation.coverage()::rulesOut);
        doubts.addAll(unread.doubts());
        doubts.addAll(RangeAudit.of(evaluation));
        doubts.addAll(Contradictions.of(evaluation));
        doubts.addAll(PartsAndWholes.of(evaluation));
        doubts.addAll(ParticleSizes.of(evaluation));
        doubts.addAll(new ApprovalAudit(evaluation).doubts());
        ReportedFigures auditor = new ReportedFigures(evaluation.book());
        for (Scope test : tests) {
            auditor.audit(test, findings, doubts);
            findings.addAll(evaluation.checks().idleApprovals(test));
        }
    }

    Review review() {
        tests.forEach(test -> doubts.addAll(SeparateRuns.of(evaluation, test)));
        return review(settle());
    }

    Status verdictOfCopies() {
        return Outcomes.verdict(settle().findings());
    }

    Review unweighed() {
        doubts.forEach(doubt -> findings.add(doubt.finding()));
        return review(new DoubtWeigher.Settled(findings, List.of()));
    }

    private DoubtWeigher.Settled settle() {
        List<Finding> all = OpenLimits.settle(evaluation, findings, this::judge);
        return doubts.isEmpty()
                ? new DoubtWeigher.Settled(all, List.of())
                : DoubtWeigher.settle(new Outcomes(evaluation.book(), all), doubts, this::judge);
    }

    /** Runs the rules again, on the report as these readings have it. */
    private Optional<Outcomes> judge(List<OtherReading> readings) {
        Map<String, String> edits = new TreeMap<>();
        readings.forEach(reading -> edits.putAll(reading.edits()));
        List<Change> changes =
                readings.stream().flatMap(reading -> reading.changes().stream()).toList();
        Report report = evaluation.report();
        return (edits.isEmpty() ? Optional.of(report) : report.edited().apply(edits))
                .map(other -> new Outcomes(evaluation.book(), Outcomes.judged(evaluate(other, changes), provenance)));
    }

    /** A result that only the other reading gives would be recomputed from the rest, and so never be tried. */
    private Evaluation evaluate(Report other, List<Change> changes) {
        Evaluation first = new Evaluation(evaluation.book(), matcher, other, changes);
        Map<String, Scope> own = runs(evaluation).collect(Collectors.toMap(Scope::id, run -> run, (one, next) -> one));
        List<Change> pinned = runs(first)
                .filter(run -> own.containsKey(run.id()))
                .flatMap(run -> run.slots().stream()
                        .filter(slot -> slot.given() != null
                                && slot.derivation() != null
                                && evaluation.book().isResult(slot.quantity()))
                        .filter(slot ->
                                run.entry().values().containsKey(slot.quantity().field())
                                        && !Objects.requireNonNull(own.get(run.id()))
                                                .entry()
                                                .values()
                                                .containsKey(slot.quantity().field()))
                        .map(slot -> Change.of(run, slot.symbol(), run.reported(slot.symbol()), true)))
                .toList();
        return pinned.isEmpty()
                ? first
                : new Evaluation(
                        evaluation.book(),
                        matcher,
                        other,
                        Stream.concat(changes.stream(), pinned.stream()).toList());
    }

    private static Stream<Scope> runs(Evaluation of) {
        return of.tests().stream().flatMap(test -> test.list(Level.RUN).stream());
    }

    private Review review(DoubtWeigher.Settled settled) {
        Timelines timelines = new Timelines(evaluation);
        List<Finding> all = Stream.concat(
                        settled.findings().stream(), timelines.lateReports(settled.findings()).stream())
                .sorted(ORDER)
                .toList();
        Status verdict = Outcomes.verdict(all);
        List<TestResult> results = RunResults.of(evaluation, all);
        Headline headline = new Headline(all, results, evaluation.book().edition());
        List<String> approvals = new ApprovalAudit(evaluation).counted();
        return new Review(
                provenance,
                verdict,
                Phrases.join(
                        headline.of(
                                verdict,
                                settled.reasons(),
                                approvals,
                                unread.caution(),
                                evaluation.roles().inletsByName().stream()
                                        .map(test -> test.word(Field.LOCATION))
                                        .distinct()
                                        .toList()),
                        unread.origin()),
                about(evaluation.source()),
                all,
                results,
                unread.harmless(),
                evaluation.coverage().assumptions(),
                approvals,
                () -> timelines.of(all));
    }

    private static Map<String, Review.Fact> about(Scope source) {
        Map<String, Review.Fact> about = new LinkedHashMap<>();
        for (Slot slot : source.slots()) {
            if (slot.given() != null) {
                about.put(
                        slot.quantity().field(), new Review.Fact(slot.quantity().says(), slot.show()));
            }
        }
        return about;
    }
}

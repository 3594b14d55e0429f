package dev.stackcheck.engine;

import dev.stackcheck.engine.judge.Evaluation;
import dev.stackcheck.engine.judge.RuleMatcher;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;

/** Runs reports through one edition's rules. It is compiled once and is safe to share between threads. */
public final class Engine {
    private final Rulebook book;
    private final RuleMatcher matcher;

    public Engine(Rulebook book) {
        this(book, new RuleMatcher(book.steps()));
    }

    private Engine(Rulebook book, RuleMatcher matcher) {
        this.book = book;
        this.matcher = matcher;
    }

    /** Starts Drools on another thread, so that it is loaded by the time that the rules are read. */
    public static void warmUp() {
        Thread thread = new Thread(RuleMatcher::warmUp);
        thread.setDaemon(true);
        thread.start();
    }

    public Rulebook book() {
        return book;
    }

    /** An engine for an edited rulebook. Where the edit moved only numbers, the knowledge bases are kept. */
    public Engine edited(Rulebook other) {
        return shape(other).equals(shape(book)) ? new Engine(other, matcher) : new Engine(other);
    }

    private static List<String> shape(Rulebook of) {
        return of.steps().stream()
                .map(step -> step.name()
                        + step.joins()
                        + Optional.ofNullable(step.rule()).map(Rule::selector))
                .toList();
    }

    public Review review(Report report, Review.Provenance provenance) {
        return new Reviewer(evaluate(report), matcher, provenance).review();
    }

    /** A rule's example, open to the questions that its expectation asks. */
    public ExampleRun example(Report report, Review.Provenance provenance) {
        return new ExampleRun(evaluate(report), matcher, provenance);
    }

    /** A report of one run that stands for an hour of monitor data. */
    public HourModel hour(Report report) {
        return new HourModel(evaluate(report));
    }

    /** The limits that cover a source, which need have no tests. */
    public List<Duty> duties(Report source) {
        return new Duties(evaluate(source)).all();
    }

    /** Which subparts cover a source, with no test at hand. */
    public List<Finding> subparts(Report source) {
        Evaluation evaluation = evaluate(source);
        return evaluation.coverage().findings(evaluation.source());
    }

    private Evaluation evaluate(Report report) {
        return new Evaluation(book, matcher, report, List.of());
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.formula.Worked;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An outcome for the terminal: the verdict, what needs attention, and the rest only on request. */
public final class TextReport {
    private static final int INDENT = 2;

    private TextReport() {}

    public static String of(Outcome outcome, boolean explain, boolean colour) {
        Terminal out = new Terminal(colour);
        if (outcome instanceof Review review) {
            review(out, review, explain);
        } else {
            out.tagged(0, "ERROR", 0, outcome.file());
            ((Refusal) outcome).errors().forEach(error -> out.line("  " + error));
        }
        return out.toString();
    }

    private static void review(Terminal out, Review review, boolean explain) {
        String who = Stream.of(
                        review.about("facility"),
                        review.about("unit"),
                        review.provenance().edition() + " edition")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        out.tagged(0, review.verdict().label(), 0, review.file())
                .wrapped(INDENT, who + ". " + review.headline())
                .blank();
        Predicate<Finding> worthALine = worthALine(review);
        List<Remark> shown = new ArrayList<>(Remark.attention(review));
        shown.addAll(Remark.of(review, review.findings().stream().filter(worthALine)));
        remarks(out, shown);
        review.findings(Kind.STANDARD).forEach(finding -> pairs(out, finding));

        List<Finding> rest = review.findings().stream()
                .filter(finding -> !finding.status().needsAttention() && !worthALine.test(finding))
                .toList();
        if (!explain) {
            long unchecked = rest.stream()
                    .filter(finding -> finding.status() == Status.NOT_CHECKED)
                    .count();
            long passed = rest.stream()
                    .filter(finding -> finding.status() == Status.PASS)
                    .count();
            out.blank()
                    .wrapped(
                            INDENT,
                            passed + " other checks passed and " + unchecked + " had no data; --explain lists them.");
            unverified(out, review);
            return;
        }
        out.blank().heading("  Other checks");
        remarks(out, Remark.of(review, rest.stream().sorted(Comparator.comparing(Finding::status))));
        if (!review.unused().isEmpty()) {
            out.blank().heading("  Not read, since it cannot bear on a verdict");
            review.unused().forEach(each -> out.wrapped(2 * INDENT, each.name() + " (" + each.place() + ")"));
        }
        for (TestResult test : review.tests()) {
            test.runs().forEach(run -> calculations(out, test, run));
        }
        out.blank()
                .wrapped(
                        INDENT,
                        "Input " + review.provenance().inputFingerprint() + ", rules "
                                + review.provenance().rulesFingerprint() + ".");
        unverified(out, review);
    }

    private static void pairs(Terminal out, Finding finding) {
        Evidence evidence = finding.evidence();
        if (evidence != null && evidence.pairs() != null) {
            Markup.Grid grid = AuditViews.table(evidence.pairs());
            out.blank()
                    .heading("  Test " + finding.subject().test() + " ("
                            + finding.subject().pollutant() + "), reference against monitor");
            out.table(
                    2 * INDENT,
                    Stream.concat(Stream.of(grid.heads()), grid.rows().stream()).toList());
        }
    }

    private static void unverified(Terminal out, Review review) {
        if (!review.unverified().isEmpty()) {
            out.wrapped(INDENT, ReviewParts.unverified(review));
        }
    }

    /** A tested standard is shown whatever it came to. Why a subpart does not apply is shown unless another does. */
    private static Predicate<Finding> worthALine(Review review) {
        boolean covered =
                review.findings(Kind.APPLICABILITY).stream().anyMatch(finding -> finding.status() == Status.PASS);
        return finding -> !finding.status().needsAttention()
                && ((finding.kind() == Kind.STANDARD && finding.subject().test() > 0)
                        || (finding.kind() == Kind.APPLICABILITY
                                && finding.status() == Status.NOT_APPLICABLE
                                && !covered));
    }

    private static void remarks(Terminal out, List<Remark> remarks) {
        int width = remarks.stream()
                .mapToInt(remark -> remark.finding().status().label().length())
                .max()
                .orElse(0);
        Set<String> said = new HashSet<>();
        for (Remark remark : remarks) {
            Finding finding = remark.finding();
            String margin = finding.kind() == Kind.STANDARD ? Remark.margin(finding) : "";
            String source = Stream.of(margin, remark.source())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            out.tagged(
                    INDENT,
                    finding.status().label(),
                    width,
                    (remark.where().isEmpty() ? "" : remark.where() + ": ")
                            + remark.message()
                            + (source.isEmpty() ? "" : " [" + source + "]"));
            // A doubt and the standard that it holds back have one fix.
            if (!finding.fix().isEmpty() && said.add(Remark.fixKey(finding))) {
                out.wrapped(
                        INDENT + width + 2,
                        "Fix: " + finding.fix()
                                + (finding.fix().contains("approvals")
                                        ? " The rule is `" + finding.basis().rule() + "`."
                                        : ""));
            }
        }
    }

    private static void calculations(Terminal out, TestResult test, RunResult run) {
        List<Calculation> steps = run.calculations().get();
        if (steps.stream().map(Calculation::working).noneMatch(each -> each != null && each.hasArithmetic())) {
            return;
        }
        out.blank()
                .heading("  Calculations for test " + test.test() + " (" + test.pollutant() + "), run " + run.name());
        for (Calculation step : steps) {
            Calculation.Working working = step.working();
            Worked worked = working == null ? null : working.worked();
            if (working == null || worked == null) {
                continue;
            }
            String title = Spelling.capital(step.says()) + (step.part().isEmpty() ? "" : ", " + step.part());
            String cite = " [" + working.basis().citation() + "]";
            String reported = step.reported().isEmpty() ? "" : "   (reported: " + step.reported() + ")";
            if (!working.hasArithmetic()) {
                out.blank().wrapped(2 * INDENT, title + ": " + worked.last().answer() + cite + reported);
                continue;
            }
            out.blank().wrapped(2 * INDENT, title + cite);
            for (Worked.Line line : worked.lines()) {
                String under = " ".repeat(2 * INDENT + line.sign().text().length() + 2) + " = ";
                out.line("      " + line.sign().text() + " = " + line.symbols().text());
                out.line(under + line.numbers().text());
                out.line(under + line.answer() + (line.equals(worked.last()) ? reported : ""));
            }
            worked.where().forEach(entry -> out.wrapped(4 * INDENT, entry.text()));
        }
    }
}

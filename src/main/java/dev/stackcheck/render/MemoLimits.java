package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Censoring;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The memo's table: a row for each limit, the worst first. */
final class MemoLimits {
    private static final int FIGURES = 4;
    private static final int MOST_FIGURES = 12;
    /** A removal of 99.996% is not one of 100. */
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    private static final String NONE = "–";

    /** A note under the table, and the mark of the rows that it is for. */
    private enum Footnote {
        REPORTED(
                "*",
                "Rests on figures of the tester's that the report lacks the field data to recompute.",
                evidence -> !evidence.recomputed()),
        LEFT_OUT(
                "†",
                "Both figures leave out the runs that do not count.",
                evidence -> evidence.runs().stream().anyMatch(run -> !run.counts())),
        NON_DETECT("‡", "An upper bound: what was not detected is taken at its detection limit.", Evidence::upperBound),
        AT_LEAST(
                "§",
                "A lower bound: what was not detected at the outlet is taken at its detection limit.",
                evidence -> evidence.bound() == Censoring.LOWER),
        NO_BOUND(
                "¶",
                "Rests on detection limits, and is not to be read as an upper or a lower bound.",
                evidence -> evidence.bound() == Censoring.NEITHER);

        private final String mark;
        private final String says;

        @SuppressWarnings("ImmutableEnumChecker") // the lambdas hold no state
        private final Predicate<Evidence> fits;

        Footnote(String mark, String says, Predicate<Evidence> fits) {
            this.mark = mark;
            this.says = says;
            this.fits = fits;
        }

        boolean fits(Finding finding) {
            Evidence evidence = finding.evidence();
            return evidence != null
                    && finding.figures() != null
                    && finding.figures().value() != null
                    && fits.test(evidence);
        }
    }

    private MemoLimits() {}

    /** Each limit that covers the source, tested or not, and each test that no limit covers. */
    static boolean isLimit(Finding finding) {
        return finding.kind() == Kind.STANDARD
                && (finding.subject().test() > 0 || finding.status() != Status.NOT_APPLICABLE);
    }

    static List<Finding> of(Review review) {
        return review.findings().stream()
                .filter(MemoLimits::isLimit)
                .sorted(Comparator.comparing(Finding::status))
                .toList();
    }

    static List<String> notes(List<Finding> limits) {
        return Stream.of(Footnote.values())
                .filter(note -> limits.stream().anyMatch(note::fits))
                .map(note -> note.mark + " " + note.says)
                .toList();
    }

    static MemoView.Limit row(Review review, Finding finding) {
        Figures figures = Objects.requireNonNullElse(finding.figures(), new Figures(null, null, null, ""));
        Evidence evidence = finding.evidence();
        LimitFacts facts = LimitFacts.of(review, finding);
        BigDecimal limit = figures.limit();
        BigDecimal value = figures.value();
        return new MemoView.Limit(
                Spelling.capital(finding.subject().pollutant())
                        + (facts.measure().isEmpty() ? "" : " " + facts.measure()),
                facts.tests().isEmpty()
                        ? ""
                        : (facts.tests().size() == 1 ? "Test " : "Tests ") + String.join(", ", facts.tests()),
                facts.method(),
                Stream.of(facts.location(), facts.condition())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                (facts.reported() == null ? "" : sign(evidence)) + show(facts.reported(), limit),
                (value == null ? "" : sign(evidence)) + show(value, limit),
                Stream.of(Footnote.values())
                        .filter(note -> note.fits(finding))
                        .map(note -> note.mark)
                        .collect(Collectors.joining()),
                limit == null ? NONE : (figures.minimum() ? "at least " : "") + ReviewParts.limit(limit),
                figures.unit()
                        + (facts.basis().isEmpty() ? "" : " " + facts.basis())
                        + (evidence != null && evidence.pairs() != null
                                ? " " + finding.subject().quantity().replace('_', ' ')
                                : ""),
                LimitFacts.isDecided(finding) ? Remark.margin(finding) : "",
                MemoView.Label.of(finding.status()),
                Remark.source(finding.basis()));
    }

    private static boolean keepsSide(BigDecimal value, int figures, BigDecimal bound) {
        return Decimals.round(value, figures).compareTo(bound) == Decimals.compare(value, bound);
    }

    private static String sign(@Nullable Evidence evidence) {
        Censoring bound = evidence == null ? Censoring.EXACT : evidence.bound();
        return bound == Censoring.UPPER ? "≤ " : bound == Censoring.LOWER ? "≥ " : "";
    }

    /** With more figures where four would hide on which side of the limit it lies. */
    private static String show(@Nullable BigDecimal value, @Nullable BigDecimal limit) {
        if (value == null) {
            return NONE;
        }
        int figures = FIGURES;
        while (limit != null
                && figures < MOST_FIGURES
                && !(keepsSide(value, figures, limit) && keepsSide(value, figures, WHOLE))) {
            figures++;
        }
        return Decimals.show(value, figures);
    }
}

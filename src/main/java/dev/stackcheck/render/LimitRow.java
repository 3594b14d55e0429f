package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the page: its row in the table, and the runs behind it.
 *
 * @param chart markup; empty if there is nothing to draw
 * @param total what the last row of runs is called
 * @param pairs the runs of a monitor's audit
 */
public record LimitRow(
        String where,
        Badge status,
        Figure value,
        String limit,
        String unit,
        String margin,
        Links.Cite cite,
        List<Links.Words> message,
        String chart,
        boolean recomputed,
        List<Run> runs,
        String total,
        String reported,
        Markup.@Nullable Grid pairs,
        int subject) {
    /** @param step the id of its derivation; empty if it has none */
    public record Figure(String text, String step) {
        static Figure of(@Nullable BigDecimal number, boolean upperBound, String step) {
            return number == null
                    ? new Figure("–", "")
                    : new Figure((upperBound ? "≤ " : "") + ReviewParts.show(number), step);
        }
    }

    public record Run(String name, boolean counts, Figure reported, Figure value) {}

    static LimitRow of(Review review, Remark remark, Links links, int subject) {
        Finding finding = remark.finding();
        Figures figures = Objects.requireNonNullElse(finding.figures(), new Figures(null, null, null, ""));
        Evidence evidence = finding.evidence();
        List<Evidence.RunValue> runs = evidence == null || figures.value() == null ? List.of() : evidence.runs();
        BigDecimal limit = figures.limit();
        Html chart = new Html();
        StandardChart.of(finding).ifPresent(drawn -> drawn.write(chart, false));
        return new LimitRow(
                remark.where().isEmpty()
                        ? Spelling.capital(finding.subject().pollutant()) + ", not tested"
                        : remark.where(),
                new Badge(finding.status().label()),
                Figure.of(
                        figures.value(), evidence != null && evidence.upperBound(), DerivationPage.id(review, finding)),
                limit == null ? "–" : (figures.minimum() ? "at least " : "") + ReviewParts.limit(limit),
                Remark.unit(finding),
                LimitFacts.isDecided(finding) ? Remark.margin(finding) : "",
                links.cite(finding.basis()),
                links.prose(finding, finding.message()),
                chart.toString(),
                evidence != null && evidence.recomputed(),
                runs.stream()
                        .map(run -> new Run(
                                run.name(),
                                run.counts(),
                                Figure.of(run.reported(), false, run.calculation()),
                                Figure.of(run.value(), false, DerivationPage.id(review, finding, run))))
                        .toList(),
                evidence == null ? "" : ReviewParts.total(evidence),
                evidence == null ? "" : ReviewParts.show(ReviewParts.reportedMean(evidence)),
                evidence == null || evidence.pairs() == null ? null : AuditViews.table(evidence.pairs()),
                subject);
    }
}

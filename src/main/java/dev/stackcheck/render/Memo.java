package dev.stackcheck.render;

import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The review as a memo to sign. It has no date of its own, so the same input gives the same memo. */
public final class Memo {
    private final Html html;
    private final ReviewParts parts;
    private final Review review;
    private final boolean pdf;

    private Memo(Html html, ReviewParts.Medium medium, Review review) {
        this.html = html;
        this.parts = new ReviewParts(html, medium);
        this.review = review;
        this.pdf = medium == ReviewParts.Medium.PDF;
    }

    /** One file with a memo for each outcome. */
    public static byte[] of(List<Outcome> outcomes, boolean pdf) {
        return pdf
                ? Pdf.of(outcomes.stream().map(outcome -> document(List.of(outcome), true)))
                : document(outcomes, false).getBytes(StandardCharsets.UTF_8);
    }

    /** The memos as HTML, for a browser or for {@link Pdf}. */
    public static String document(List<Outcome> outcomes, boolean pdf) {
        return Html.document(
                "Stack test review",
                html -> outcomes.forEach(outcome -> {
                    html.open("article.memo").add("h1", "Stack test review");
                    if (outcome instanceof Review review) {
                        new Memo(html, pdf ? ReviewParts.Medium.PDF : ReviewParts.Medium.HTML, review).write();
                    } else {
                        html.open("p.verdict")
                                .status("ERROR")
                                .text(" " + outcome.file() + " could not be read.")
                                .close();
                        html.list(((Refusal) outcome)
                                .errors().stream().map(Problem::toString).toList());
                    }
                    html.close();
                }));
    }

    private void write() {
        facility();
        html.add("h2", "Conclusion")
                .open("p.verdict")
                .status(review.verdict().label())
                .text(" " + review.headline())
                .close();
        html.add("h2", "Results against the limits");
        parts.standards(review);
        section(
                "Applicability, and limits that do not apply",
                finding -> finding.kind() == Kind.APPLICABILITY
                        || (finding.kind() == Kind.STANDARD
                                && finding.status() == Status.NOT_APPLICABLE
                                && finding.subject().test() == 0));
        section(
                "Deviations from the methods and procedures",
                finding -> (finding.kind() == Kind.VALIDITY || finding.kind() == Kind.PROCEDURE)
                        && finding.status().needsAttention());
        section(
                "Discrepancies",
                finding -> finding.kind() == Kind.AUDIT && finding.status().needsAttention());
        section("Not checked", finding -> finding.status() == Status.NOT_CHECKED);
        html.add("h2", "Assumptions").list(assumptions());
        signature();
        if (!review.unverified().isEmpty()) {
            html.add("p.footnote", ReviewParts.unverified(review));
        }
        Appendix.write(html, review, pdf);
    }

    private void facility() {
        html.add("h2", "Facility and test").open("table.facts").open("tbody");
        BiConsumer<String, String> row = (name, value) ->
                html.open("tr").add("th", name, "scope", "row").add("td", value).close();
        Comparator<String> namesFirst = Comparator.comparing(
                field -> !List.of("facility", "unit", "permit", "test_firm").contains(field));
        review.about().keySet().stream()
                .sorted(namesFirst)
                .map(review.about()::get)
                .filter(Objects::nonNull)
                .forEach(fact -> row.accept(Spelling.capital(fact.says()), fact.value()));
        review.tests()
                .forEach(test -> row.accept(
                        "Tested",
                        ReviewParts.title(test) + ", " + test.runs().size()
                                + (test.runs().size() == 1 ? " run" : " runs")));
        html.close().close();
    }

    private void section(String title, Predicate<Finding> wanted) {
        html.add("h2", title);
        parts.remarks(Remark.of(review, review.findings().stream().filter(wanted)));
    }

    private List<String> assumptions() {
        Review.Provenance made = review.provenance();
        Set<String> all = new LinkedHashSet<>();
        all.add("The law applied is " + made.editionSays() + ".");
        all.add(
                made.rounds()
                        ? "A mean is rounded to its limit's significant figures, following EPA's memo of 1990."
                        : "Means are not rounded.");
        all.add("The report's readings and statements are taken to be true."
                + (made.strict() ? " Checking was strict." : ""));
        review.assumptions().forEach(each -> all.add("Of the source: " + each));
        for (Finding finding : review.findings()) {
            if (finding.evidence() != null && !finding.evidence().recomputed()) {
                all.add("Results of test " + finding.subject().test() + " are taken as reported, wholly or in part.");
            }
        }
        return List.copyOf(all);
    }

    private void signature() {
        Review.Provenance made = review.provenance();
        html.open("section.signature").add("h2", "Reviewer");
        html.add("p", "These findings are an aid to review, not a legal determination.");
        html.add(
                "p",
                "Input: " + made.file().replaceFirst(".*[/\\\\]", "") + ", fingerprint " + made.inputFingerprint()
                        + ". Rules: " + made.edition() + " edition, fingerprint " + made.rulesFingerprint() + ".");
        html.open("table.sign").open("tbody").open("tr");
        Stream.of("Name and title", "Signature", "Date").forEach(blank -> html.add("td", blank));
        html.close().close().close().close();
    }
}

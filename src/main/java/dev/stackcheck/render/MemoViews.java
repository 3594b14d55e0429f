package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.finding.TestResult;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.notes.EditedFile;
import dev.stackcheck.notes.Entered;
import dev.stackcheck.notes.Notes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a review and the reviewer's notes into the parts of a memo. */
final class MemoViews {
    private static final List<String> NAMES = List.of("facility", "unit", "permit", "test_firm");

    private final Review review;
    private final Notes notes;
    private final FieldWords fieldWords;

    MemoViews(Review review, Notes notes, FieldWords fieldWords) {
        this.review = review;
        this.notes = notes;
        this.fieldWords = fieldWords;
    }

    /** @param files those that went into the memo and not into the verdict */
    MemoView view(List<Review.Input> files, String logo, String signed) {
        List<Finding> limits = MemoLimits.of(review);
        MemoItems items = new MemoItems(review, notes.comments(), fieldWords);
        boolean covered = review.findings(Kind.APPLICABILITY).stream().anyMatch(each -> each.status() == Status.PASS);
        List<MemoView.Item> conclusions = items.of(each -> each.kind() == Kind.APPLICABILITY
                ? each.status().needsAttention() || !covered
                : MemoLimits.isLimit(each) && !isUntested(each));
        List<MemoView.Item> untested = items.of(MemoViews::isUntested);
        List<MemoView.Item> deviations =
                items.of(each -> isOfMethod(each) && each.status().needsAttention());
        List<MemoView.Item> discrepancies =
                items.of(each -> each.kind() == Kind.AUDIT && each.status().needsAttention());
        List<MemoView.Item> notApplicable = items.of(each -> each.status() == Status.NOT_APPLICABLE
                && (each.kind() == Kind.APPLICABILITY
                        ? covered
                        : each.kind() == Kind.STANDARD && !MemoLimits.isLimit(each)));
        return new MemoView(
                FolderRole.name(review.file().replace('\\', '/')),
                review.about("facility"),
                review.about("unit"),
                review.about("permit"),
                review.about("test_firm"),
                testDates(),
                facts(),
                MemoView.Label.of(review.verdict()),
                fieldWords.prose(review.headline()),
                limits.stream().map(each -> MemoLimits.row(review, each)).toList(),
                MemoLimits.notes(limits),
                conclusions,
                deviations,
                checksMade(),
                discrepancies,
                items.rest(),
                untested,
                MemoGaps.of(review, each -> true, fieldWords),
                notApplicable,
                items.of(each -> each.status().needsAttention()),
                MemoGaps.of(review, each -> isOfMethod(each) && !each.missing().isEmpty(), fieldWords),
                review.approvals(),
                entered(),
                enteredCaution(),
                assumptions(),
                inputs(files),
                ReviewParts.unverified(review),
                notes.reviewer(),
                notes.title(),
                notes.comment(),
                notes.recommendation(),
                caution(),
                signed,
                logo);
    }

    private static boolean isUntested(Finding finding) {
        return finding.kind() == Kind.STANDARD
                && finding.status() == Status.NOT_CHECKED
                && finding.subject().test() == 0;
    }

    private static boolean isOfMethod(Finding finding) {
        return finding.kind() == Kind.VALIDITY || finding.kind() == Kind.PROCEDURE;
    }

    private String testDates() {
        List<String> dates = review.tests().stream()
                .map(TestResult::date)
                .filter(date -> !date.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return dates.size() > 2 ? dates.get(0) + " to " + dates.get(dates.size() - 1) : Spelling.series(dates);
    }

    private List<MemoView.Fact> facts() {
        return review.about().entrySet().stream()
                .filter(fact -> !NAMES.contains(fact.getKey()))
                .map(Map.Entry::getValue)
                .map(fact -> new MemoView.Fact(
                        Spelling.capital(fact.says()),
                        switch (fact.value()) {
                            case "true" -> "yes";
                            case "false" -> "no";
                            default -> fact.value();
                        }))
                .toList();
    }

    /** "None" alone would speak for the checks that had no data too. */
    private String checksMade() {
        Map<Boolean, Long> counts = review.findings().stream()
                .filter(each -> isOfMethod(each) && each.status() != Status.NOT_APPLICABLE)
                .map(each ->
                        new RuleUse(each.basis().rule(), each.subject().test(), each.status() == Status.NOT_CHECKED))
                .distinct()
                .collect(Collectors.partitioningBy(RuleUse::lacksData, Collectors.counting()));
        long made = counts.getOrDefault(false, 0L);
        long unmade = counts.getOrDefault(true, 0L);
        return (made == 0
                        ? "No check of the methods and procedures was made."
                        : made + (made == 1 ? " check" : " checks") + " of the methods and procedures "
                                + (made == 1 ? "was" : "were") + " made.")
                + (unmade == 0
                        ? ""
                        : " " + unmade + " could not be made, and may hide a deviation; see “Not checked”.");
    }

    private record RuleUse(String rule, int test, boolean lacksData) {}

    private String enteredCaution() {
        return notes.edited().stream().allMatch(each -> each.values().isEmpty())
                ? ""
                : "The reviewer entered or changed values. The verdict and both columns of results take in those that are in effect; see “Entered by the reviewer”.";
    }

    private List<String> entered() {
        return Stream.concat(notes.edited().stream().flatMap(this::entered), review.provenance().choices().stream())
                .toList();
    }

    private Stream<String> entered(EditedFile edits) {
        String caveat =
                edits.inEffect() ? "" : "Made in another version than the one checked, and not known to be in effect. ";
        Map<String, List<String>> byPlace = new LinkedHashMap<>();
        edits.values()
                .forEach(each -> byPlace.computeIfAbsent(each.where(), where -> new ArrayList<>())
                        .add(words(each)));
        return byPlace.entrySet().stream()
                .map(each -> caveat + edits.role()
                        + (each.getKey().isEmpty() ? "" : ", " + each.getKey().replace('_', ' ')) + ": "
                        + String.join("; ", each.getValue()) + ".");
    }

    private String words(Entered entry) {
        String field = fieldWords.of(entry.field());
        if (entry.value().isEmpty()) {
            return entry.was().isEmpty() ? field : field + " removed (it was " + entry.was() + ")";
        }
        return field
                + (entry.was().isEmpty()
                        ? " entered as " + entry.value()
                        : " changed from " + entry.was() + " to " + entry.value());
    }

    private List<MemoView.Prose> assumptions() {
        Review.Provenance made = review.provenance();
        return Stream.concat(
                        Stream.of(
                                "The law applied is " + made.editionSays() + ".",
                                made.rounds()
                                        ? "A mean is rounded to its limit's significant figures, following EPA's memo of 1990."
                                        : "Means are not rounded.",
                                "The report's readings and statements are taken to be true."
                                        + (made.strict() ? " Checking was strict." : "")),
                        review.findings(Kind.APPLICABILITY).stream()
                                .filter(each -> each.status() == Status.PASS)
                                .map(each -> each.message() + " (" + Remark.source(each.basis()) + ")"))
                .map(MemoView.Prose::of)
                .toList();
    }

    private List<MemoView.Input> inputs(List<Review.Input> files) {
        Review.Provenance made = review.provenance();
        List<Review.Input> came = notes.edited().stream()
                .filter(EditedFile::inEffect)
                .filter(each -> made.inputs().stream()
                        .noneMatch(input -> input.fingerprint().equals(each.fingerprint())))
                .map(each -> new Review.Input(each.role() + " as it came", each.name(), each.fingerprint()))
                .toList();
        return Stream.of(made.inputs(), came, files)
                .flatMap(List::stream)
                .map(each -> new MemoView.Input(each.role(), each.name(), each.fingerprint()))
                .toList();
    }

    private String caution() {
        return notes.recommendation().isBlank()
                        || notes.verdict().isEmpty()
                        || notes.verdict().equals(review.verdict().label())
                ? ""
                : "This was written when the verdict was " + notes.verdict() + ". It is now "
                        + review.verdict().label() + ".";
    }
}

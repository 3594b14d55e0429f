package dev.stackcheck.render;

import dev.stackcheck.finding.Status;
import java.util.List;

/** All that a memo's template can read. docs/memo.md lists these names, and agencies' templates rely on them. */
public record MemoView(
        String file,
        String facility,
        String unit,
        String permit,
        String testFirm,
        String testDates,
        List<Fact> facts,
        Label verdict,
        Prose headline,
        List<Limit> limits,
        List<String> limitNotes,
        List<Item> conclusions,
        List<Item> deviations,
        String checksMade,
        List<Item> discrepancies,
        List<Item> otherComments,
        List<Item> untested,
        List<Gap> notChecked,
        List<Item> notApplicable,
        List<Item> deficiencies,
        List<Gap> wanted,
        List<String> approvals,
        List<String> entered,
        String enteredCaution,
        List<Prose> assumptions,
        List<Input> inputs,
        String unverified,
        String reviewer,
        String reviewerTitle,
        String comment,
        String recommendation,
        String recommendationCaution,
        String signed,
        String logo) {

    /** Text that is already escaped, with its field names marked as code. */
    public record Prose(String markup) {
        static Prose of(String text) {
            return new Prose(new Html().prose(text).toString());
        }
    }

    public record Fact(String name, String value) {}

    /** @param style its class in the style sheet */
    public record Label(String word, String sign, String style) {
        static Label of(Status status) {
            Badge badge = new Badge(status.label());
            return new Label(badge.label(), badge.sign(), badge.style());
        }
    }

    /**
     * @param place the location and the load
     * @param mark refers to one of the notes under the table
     */
    public record Limit(
            String pollutant,
            String test,
            String method,
            String place,
            String reported,
            String result,
            String mark,
            String limit,
            String unit,
            String margin,
            Label status,
            String citation) {}

    /** A finding, with the reviewer's comments on it. */
    public record Item(Label status, String where, Prose message, String citation, Prose fix, List<String> comments) {}

    /** The checks that could not be made of one test, or of the source. */
    public record Gap(String where, List<Fact> checks) {}

    public record Input(String role, String name, String fingerprint) {}
}

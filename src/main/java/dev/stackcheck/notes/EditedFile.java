package dev.stackcheck.notes;

import dev.stackcheck.finding.Review;
import java.util.List;

/**
 * What the reviewer changed in one file.
 *
 * @param role such as "Report"
 * @param fingerprint of the file as it came
 * @param became the fingerprint of the file with these edits
 * @param inEffect false where the file at hand is not known to have them
 */
public record EditedFile(
        String role, String name, String fingerprint, String became, List<Entered> values, boolean inEffect) {
    public EditedFile {
        values = List.copyOf(values);
    }

    public static EditedFile of(Review.Input came, String became, List<Entered> values) {
        return new EditedFile(came.role(), came.name(), came.fingerprint(), became, values, true);
    }

    EditedFile inEffect(boolean now) {
        return new EditedFile(role, name, fingerprint, became, values, now);
    }
}

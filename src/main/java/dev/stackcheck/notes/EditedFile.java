package dev.stackcheck.notes;

import dev.stackcheck.finding.Review;
import java.util.List;

/**
 * What the reviewer changed in one file.
 *
 * @param role such as "Report"
 * @param fingerprint of the file as it came
 * @param undone true where the file is at hand as it came, so that the edits are not in it
 */
public record EditedFile(String role, String name, String fingerprint, List<Entered> values, boolean undone) {
    public EditedFile {
        values = List.copyOf(values);
    }

    public static EditedFile of(Review.Input came, List<Entered> values) {
        return new EditedFile(came.role(), came.name(), came.fingerprint(), values, false);
    }

    EditedFile undone(boolean now) {
        return new EditedFile(role, name, fingerprint, values, now);
    }
}

package dev.stackcheck.intake;

import java.util.List;
import dev.stackcheck.document.Node;
/**
 * A file of any format, laid out as a report but not yet checked.
 *
 * @param typeNeeded false for a format that does not say what the source is
 * @param unread what the file held that its reader did not understand
 */
public record Draft(Node.Fields root, boolean typeNeeded, List<String> unread) {
    public Draft with(String key, Node value) {
        return new Draft(root.with(key, value), typeNeeded, unread);
    }
}

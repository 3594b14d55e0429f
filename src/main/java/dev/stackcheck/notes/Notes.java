package dev.stackcheck.notes;

import dev.stackcheck.finding.Review;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the reviewer adds to a report. A text that she has not written is empty.
 *
 * @param verdict the report's verdict when the recommendation was written
 * @param comment on the whole
 * @param entered the values that she entered or changed
 * @param received the files that she changed, as they came
 */
public record Notes(
        String reviewer,
        String title,
        String recommendation,
        String verdict,
        String comment,
        List<Comment> comments,
        List<Entered> entered,
        List<Review.Input> received) {
    public static final Notes NONE = new Notes("", "", "", "", "", List.of(), List.of(), List.of());

    public Notes {
        comments = List.copyOf(comments);
        entered = List.copyOf(entered);
        received = List.copyOf(received);
    }

    /** With this reviewer, unless the name is empty. The title was the other one's. */
    public Notes by(String name) {
        return name.isBlank() || name.equals(reviewer)
                ? this
                : new Notes(
                        name,
                        reviewer.isEmpty() ? title : "",
                        recommendation,
                        verdict,
                        comment,
                        comments,
                        entered,
                        received);
    }

    /** With the edits of one more file. */
    public Notes after(Review.Input file, List<Entered> edits) {
        return new Notes(
                reviewer,
                title,
                recommendation,
                verdict,
                comment,
                comments,
                Stream.concat(entered.stream(), edits.stream()).distinct().toList(),
                Stream.concat(received.stream(), Stream.of(file)).distinct().toList());
    }
}

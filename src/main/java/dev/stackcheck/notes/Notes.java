package dev.stackcheck.notes;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the reviewer adds to a report. A text that she has not written is empty.
 *
 * @param verdict the report's verdict when the recommendation was written
 * @param comment on the whole
 * @param returned the day on which the report went back to the tester, while it is there
 */
public record Notes(
        String reviewer,
        String title,
        String recommendation,
        String verdict,
        String comment,
        List<Comment> comments,
        List<EditedFile> edited,
        String returned) {
    public static final Notes NONE = new Notes("", "", "", "", "", List.of(), List.of(), "");

    public Notes {
        comments = List.copyOf(comments);
        edited = List.copyOf(edited);
    }

    /** With this reviewer, unless the name is empty. A title does not pass from one to another. */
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
                        edited,
                        returned);
    }

    /** Edits are in effect where they made one of these files, at once or through later edits. */
    public Notes beside(Collection<String> fingerprints) {
        Set<String> made = new HashSet<>(fingerprints);
        for (int later = edited.size() - 1; later >= 0; later--) {
            if (made.contains(edited.get(later).became())) {
                made.add(edited.get(later).fingerprint());
            }
        }
        return with(edited.stream().map(each -> each.inEffect(made.contains(each.became()))));
    }

    /** With the edits of one more file, in place of any earlier ones from the same start. */
    public Notes after(EditedFile edits) {
        return with(Stream.concat(
                edited.stream().filter(each -> !each.fingerprint().equals(edits.fingerprint())), Stream.of(edits)));
    }

    /** What the reviewer wrote, as a review file has it, without the list of edits. */
    public List<List<String>> words() {
        return List.of(
                Stream.of(reviewer, title, recommendation, comment, returned)
                        .map(String::strip)
                        .toList(),
                comments.stream()
                        .map(each -> each.says().strip())
                        .filter(says -> !says.isEmpty())
                        .toList());
    }

    private Notes with(Stream<EditedFile> all) {
        return new Notes(reviewer, title, recommendation, verdict, comment, comments, all.toList(), returned);
    }
}

package dev.stackcheck.notes;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.finding.Review;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes {@code NAME.review.yaml}, which lies beside the report so that the tester's file stays as it came. */
public final class ReviewFile {
    public static final String ENDING = ".review.yaml";
    private static final String FORMAT = "1";
    private static final Place NOWHERE = Place.top("");
    /** A browser numbers a download whose name is taken. */
    private static final Pattern NAME = Pattern.compile("(?is).*\\.review( ?\\(\\d+\\))?\\.ya?ml");

    private static final Pattern NUMBER = Pattern.compile(" ?\\(\\d+\\)");
    private static final Pattern OF_A_REPORT = Pattern.compile("(?m)^[\"']?(tests|sources?)[\"']? *:");
    private static final Pattern OF_A_REVIEW =
            Pattern.compile("(?m)^(reviewer|title|recommendation|comments?|edited|returned) *:");
    private static final List<String> KEYS = List.of(
            "format", "reviewer", "title", "recommendation", "verdict", "comment", "returned", "comments", "edited");
    private static final List<String> COMMENT =
            List.of("rule", "pollutant", "test", "run", "quantity", "about", "finding", "status", "says");
    private static final List<String> ENTERED = List.of("where", "field", "value", "was");
    private static final List<String> EDITS = List.of("role", "name", "fingerprint", "became", "values");

    private ReviewFile() {}

    /** Where a report's review file is, if it has one. */
    public static Path beside(Path report) {
        return report.resolveSibling(String.valueOf(report.getFileName()).replaceFirst("\\.\\w+$", "") + ENDING);
    }

    /**
     * The review file of a report on disk, if it has one. A browser saves a second pair as {@code a (1).yaml} and
     * {@code a.review (1).yaml}.
     *
     * @throws BadInput if there is another that may be the report's and is no other's
     */
    public static Optional<Path> find(Path report) {
        String own = stem(report);
        List<Path> near;
        try (Stream<Path> files = Files.list(report.toAbsolutePath().resolveSibling(""))) {
            near = files.filter(file -> NUMBER.matcher(stem(file))
                            .replaceAll("")
                            .equals(NUMBER.matcher(own).replaceAll("")))
                    .map(file -> report.resolveSibling(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.of(beside(report)).filter(Files::exists);
        }
        Set<String> others = near.stream()
                .filter(file -> !hasName(file))
                .map(ReviewFile::stem)
                .filter(stem -> !stem.equals(own))
                .collect(Collectors.toSet());
        List<Path> found = near.stream()
                .filter(file -> hasName(file) && !file.equals(report) && !others.contains(stem(file)))
                .toList();
        Optional<Path> stray = found.stream()
                .filter(file -> found.size() > 1
                        ? !file.equals(beside(report))
                        : !stem(file).equals(own))
                .findFirst();
        if (stray.isPresent()) {
            throw new BadInput(
                    Place.top(stray.get().toString()),
                    "this may be the review file of " + report.getFileName() + "; name it "
                            + beside(report).getFileName() + ", or move it away");
        }
        return found.stream().findFirst();
    }

    private static boolean hasName(Path file) {
        return NAME.matcher(file.toString()).matches();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.review( ?\\(\\d+\\))?)?\\.\\w+$", "$2");
    }

    /** A report may have such a name too, and must not be passed over for it. */
    public static boolean isOne(String name, String text) {
        return NAME.matcher(name).matches()
                && !OF_A_REPORT.matcher(text).find()
                && (OF_A_REVIEW.matcher(text).find() || !text.contains("tests"));
    }

    /** @throws BadInput with every fault of the file */
    public static Notes read(String name, byte[] bytes) {
        Problems problems = new Problems();
        Form form = new Form(Documents.read(name, bytes, problems), "", KEYS, problems);
        if (form.has("format") && !form.text("format").equals(FORMAT)) {
            form.problem(form.place("format"), "this version reads review files of format 1; use a newer stackcheck");
        }
        Notes notes = new Notes(
                form.text("reviewer"),
                form.text("title"),
                form.text("recommendation"),
                form.text("verdict"),
                form.text("comment"),
                each(form, "comments", COMMENT, ReviewFile::comment),
                each(form, "edited", EDITS, ReviewFile::edits),
                form.text("returned"));
        problems.throwIfAny();
        return notes;
    }

    private static EditedFile edits(Form item) {
        return EditedFile.of(
                new Review.Input(item.text("role"), item.text("name"), item.text("fingerprint")),
                item.text("became"),
                each(
                        item,
                        "values",
                        ENTERED,
                        value -> new Entered(
                                value.text("where"), value.text("field"), value.text("value"), value.text("was"))));
    }

    private static Node written(EditedFile edits) {
        return with(
                block(EDITS, edits.role(), edits.name(), edits.fingerprint(), edits.became()),
                "values",
                edits.values().stream()
                        .map(each -> block(ENTERED, each.where(), each.field(), each.value(), each.was())));
    }

    private static Comment comment(Form item) {
        if (!item.has("rule") && !item.has("pollutant")) {
            item.problem(
                    item.place("rule"),
                    "name the finding by its `rule`, or a limit by its `pollutant`; a comment on the whole goes under `comment`");
        }
        return new Comment(
                item.text("rule"),
                item.text("pollutant"),
                item.count("test", 0),
                item.count("run", 0),
                item.text("quantity"),
                item.text("about"),
                item.text("finding"),
                item.text("status"),
                item.required("says", "The tester was asked for the field sheet."));
    }

    private static <T> List<T> each(Form form, String key, List<String> keys, Function<Form, T> read) {
        return form.list(key).stream()
                .map(item -> read.apply(new Form(item, key, keys, form.problems())))
                .toList();
    }

    /** @throws BadInput if it could not be read back, as when a comment is too long */
    public static String write(Notes notes) {
        Node.Fields file = block(
                KEYS,
                FORMAT,
                notes.reviewer(),
                notes.title(),
                notes.recommendation(),
                notes.verdict(),
                notes.comment(),
                notes.returned());
        file = with(
                file,
                "comments",
                notes.comments().stream()
                        .filter(each -> !each.says().isBlank())
                        .map(each -> block(
                                COMMENT,
                                each.rule(),
                                each.pollutant(),
                                count(each.test()),
                                count(each.run()),
                                each.quantity(),
                                each.about(),
                                each.finding(),
                                each.status(),
                                each.says())));
        file = with(file, "edited", notes.edited().stream().map(ReviewFile::written));
        String text = YamlWriter.write(file);
        read("review file", text.getBytes(StandardCharsets.UTF_8));
        return text;
    }

    private static String count(int number) {
        return number == 0 ? "" : String.valueOf(number);
    }

    private static Node.Fields with(Node.Fields file, String key, Stream<Node> items) {
        List<Node> list = items.toList();
        return list.isEmpty() ? file : file.with(key, new Node.Items(list, NOWHERE));
    }

    private static Node.Fields block(List<String> keys, String... values) {
        return new Node.Fields(
                IntStream.range(0, values.length)
                        .filter(at -> !values[at].isBlank())
                        .mapToObj(at -> new Node.Field(keys.get(at), NOWHERE, new Node.Text(values[at], NOWHERE)))
                        .toList(),
                NOWHERE);
    }
}

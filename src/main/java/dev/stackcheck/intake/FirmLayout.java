package dev.stackcheck.intake;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What one test firm's labels mean, as a user has taught it.
 *
 * @param firm a text that the firm's reports hold; empty if the layout is for every report
 * @param setAside labels whose figures bear on no limit
 */
public record FirmLayout(String name, String firm, List<Entry> labels, List<String> setAside, Place place) {
    public static final String KEY = "layout";
    public static final String FORMAT = "1";

    /** What a label can mean besides a field. */
    static final String RESULT = "result";

    static final String LIMIT = "limit";
    static final String RUN = "run";
    static final String AVERAGE = "average";
    static final String TITLE = "title";

    public static final List<String> OTHER_MEANINGS = List.of(RESULT, LIMIT, RUN, AVERAGE, TITLE);

    private static final List<String> KEYS = List.of(KEY, "format", "firm", "labels", Draft.SET_ASIDE);
    private static final List<String> ENTRY_KEYS = List.of("label", "field", "unit", "pollutant");
    private static final Pattern START = Pattern.compile("(?m)^layout *:");

    /** @param unit empty where the field has none, or the cells carry their own */
    public record Entry(String label, String field, String unit, String pollutant, Place place) {
        boolean means(Entry other) {
            return field.equals(other.field) && unit.equals(other.unit) && pollutant.equals(other.pollutant);
        }

        String meaning() {
            return (pollutant + " " + field + (unit.isEmpty() ? "" : " in " + unit)).strip();
        }
    }

    /** Whether a YAML file's text is a layout's, and so no report. */
    public static boolean isOne(String text) {
        return START.matcher(text).find() && !text.matches("(?s)(.*\\n)?(tests|sources?) *:.*");
    }

    /** @throws BadInput with every fault of the file */
    public static FirmLayout read(String file, byte[] bytes, Vocabulary vocabulary) {
        Problems problems = new Problems();
        if (!(Documents.read(file, bytes, problems) instanceof Node.Fields root) || root.get(KEY) == null) {
            throw new BadInput(
                    Place.top(file),
                    "this is not a layout; one starts with `layout:` and its name, and lists `labels`");
        }
        Form form = new Form(root, "", KEYS, problems);
        if (form.has("format") && !form.text("format").equals(FORMAT)) {
            form.problem(
                    form.place("format"),
                    "this version reads layouts of format " + FORMAT + "; use a newer stackcheck");
        }
        LayoutEntries reader = new LayoutEntries(vocabulary);
        List<Entry> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Node item : form.list("labels")) {
            Entry entry = reader.read(new Form(item, "labels[" + (entries.size() + 1) + "]", ENTRY_KEYS, problems));
            entries.add(entry);
            once(entry.label(), item.place(), seen, form);
        }
        form.list(Draft.SET_ASIDE).forEach(item -> once(form.textOf(item), item.place(), seen, form));
        FirmLayout layout = new FirmLayout(
                form.required(KEY, "Acme Source Testing"),
                form.text("firm"),
                entries,
                form.texts(Draft.SET_ASIDE),
                root.place());
        problems.throwIfAny();
        return layout;
    }

    private static void once(String label, Place place, Set<String> seen, Form form) {
        if (!seen.add(key(label))) {
            form.problem(place, Spelling.quote(label) + " is listed twice; keep one");
        }
    }

    /** Case, spaces and commas do not tell two labels apart. Signs do, and so do mg and Mg. */
    static String key(String label) {
        return SheetWords.plain(label)
                .replace("Mg", "tonne")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s,:]+", "");
    }
}

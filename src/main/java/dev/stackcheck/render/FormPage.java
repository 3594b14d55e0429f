package dev.stackcheck.render;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.formula.Type;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report as a form, generated from the vocabulary. Each box names its place as errors do: {@code tests[1].runs[2].o2}. */
public final class FormPage {
    private static final int MOST_RUNS = 30;

    private final Html html = new Html();
    private final Vocabulary vocabulary;

    private FormPage(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public static String of(Node.Fields root, Vocabulary vocabulary) {
        FormPage page = new FormPage(vocabulary);
        Node source = root.get("source");
        page.block(
                "Source",
                "source",
                source instanceof Node.Fields own ? own : new Node.Fields(List.of(), root.place()),
                Level.SOURCE);
        Node tests = root.get("tests");
        int number = 0;
        for (Node test : tests == null ? List.<Node>of() : tests.asList()) {
            number++;
            if (test instanceof Node.Fields fields && number <= MOST_RUNS) {
                page.block("Test " + number, "tests[" + number + "]", fields, Level.TEST);
            }
        }
        return page.html
                .add(
                        "p.hint",
                        "Points, samples, readings and permit limits are edited as YAML. A change made here rewrites the YAML without its comments.")
                .toString();
    }

    static boolean isPlain(Quantity quantity) {
        return !quantity.writing().internal()
                && quantity.type().kind() != Type.Kind.NUMBERS
                && quantity.levels().stream().anyMatch(List.of(Level.SOURCE, Level.TEST, Level.RUN)::contains);
    }

    static String key(String field, @Nullable Quantity quantity) {
        return quantity == null || quantity.writing().inside().isEmpty()
                ? field
                : quantity.writing().inside() + "." + field;
    }

    private void block(String title, String path, Node.Fields fields, String level) {
        html.open("fieldset").add("legend", title).open("div.fields");
        Set<String> keys = new LinkedHashSet<>(keys(fields));
        keys.add("fuels");
        for (String key : keys) {
            Quantity quantity = quantity(key);
            String label = quantity == null ? "Fuels" : Spelling.capital(quantity.says());
            input(html.open("label").add("span", label), path + "." + key, quantity, value(fields, key), label);
            html.close();
        }
        html.close();
        adder("Add a field to " + title.toLowerCase(Locale.ROOT), List.of(path), level, keys);
        Node runs = fields.get("runs");
        if (runs != null && runs.asList().size() <= MOST_RUNS) {
            runs(title, path, runs.asList());
        }
        html.close();
    }

    private void runs(String title, String path, List<Node> runs) {
        Set<String> keys = new LinkedHashSet<>();
        runs.stream().filter(Node.Fields.class::isInstance).forEach(run -> keys.addAll(keys((Node.Fields) run)));
        List<String> paths = IntStream.rangeClosed(1, runs.size())
                .mapToObj(run -> path + ".runs[" + run + "]")
                .toList();
        html.table(
                "Runs of " + title,
                Stream.concat(
                                Stream.of("Field"),
                                IntStream.rangeClosed(1, runs.size()).mapToObj(run -> "Run " + run))
                        .toList());
        for (String key : keys) {
            html.open("tr").add("th", key, "scope", "row");
            for (int i = 0; i < runs.size(); i++) {
                input(
                        html.open("td"),
                        paths.get(i) + "." + key,
                        quantity(key),
                        runs.get(i) instanceof Node.Fields run ? value(run, key) : "",
                        key + ", run " + (i + 1));
                html.close();
            }
            html.close();
        }
        html.endTable();
        adder("Add a field to the runs of " + title.toLowerCase(Locale.ROOT), paths, Level.RUN, keys);
    }

    private void adder(String label, List<String> paths, String level, Set<String> present) {
        html.open("select.adder", "aria-label", label, "data-add", String.join(" ", paths))
                .add("option", label + "…", "value", "");
        vocabulary.quantities(level).stream()
                .filter(quantity -> isPlain(quantity)
                        && !quantity.writing().top()
                        && quantity.name().equals(quantity.field()))
                .filter(quantity -> !present.contains(key(quantity.field(), quantity)))
                .sorted(Comparator.comparing(Quantity::name))
                .forEach(quantity -> html.add(
                        "option", quantity.field() + ": " + quantity.says(), "value", key(quantity.field(), quantity)));
        html.close();
    }

    private List<String> keys(Node.Fields fields) {
        return fields.fields().stream()
                .flatMap(field -> field.value() instanceof Node.Fields inner
                                && !field.key().equals("fuels")
                        ? inner.fields().stream().map(each -> field.key() + "." + each.key())
                        : Stream.of(field.key()))
                .filter(key -> key.equals("fuels")
                        || Optional.ofNullable(quantity(key))
                                .filter(FormPage::isPlain)
                                .isPresent())
                .toList();
    }

    private @Nullable Quantity quantity(String key) {
        return vocabulary.find(key.replaceFirst(".*\\.", ""));
    }

    private static String value(Node.Fields fields, String key) {
        String[] parts = key.split("\\.", 2);
        Node node = fields.get(parts[0]);
        if (parts.length > 1) {
            return node instanceof Node.Fields inner ? value(inner, parts[1]) : "";
        }
        return node == null ? "" : YamlWriter.plain(node).replaceAll("^\\[|]$", "");
    }

    static void input(Html html, String path, @Nullable Quantity quantity, String value, String label) {
        Type type = quantity == null ? Type.of(Type.Kind.WORD) : quantity.type();
        List<String> choices = type.kind() == Type.Kind.FLAG
                ? List.of("true", "false")
                : type.kind() == Type.Kind.WORD ? type.choices() : List.of();
        if (choices.isEmpty()) {
            String hint = quantity == null
                    ? "bituminous: 60 %, natural-gas: 40 %"
                    : type.kind() == Type.Kind.DATE
                            ? "2025-05-14"
                            : type.kind() == Type.Kind.WORDS
                                    ? String.join(", ", type.choices())
                                    : quantity.unit().symbol();
            html.empty(
                    "input",
                    "type",
                    "text",
                    "data-path",
                    path,
                    "value",
                    value,
                    "placeholder",
                    hint,
                    "aria-label",
                    label);
            return;
        }
        html.open("select", "data-path", path, "aria-label", label);
        Stream.of(List.of("", value), choices)
                .flatMap(List::stream)
                .distinct()
                .forEach(choice -> html.add(
                        "option",
                        choice,
                        choice.equals(value) ? new String[] {"selected", "selected"} : new String[0]));
        html.close();
    }
}

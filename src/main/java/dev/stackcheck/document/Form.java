package dev.stackcheck.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a block with fixed keys, and reports any key that is not one of them. */
public final class Form {
    private final Node.Fields fields;
    private final String path;
    private final Problems problems;

    public Form(Node node, String path, Collection<String> keys, Problems problems) {
        this.path = path;
        this.problems = problems;
        this.fields = new Node.Fields(fieldsOf(node, path, problems), node.place());
        for (Node.Field field : fields.fields()) {
            if (!keys.contains(field.key())) {
                problem(
                        field.place(),
                        "unknown field " + Spelling.quote(field.key()) + "; " + Spelling.advice(field.key(), keys));
            }
        }
    }

    public static List<Node.Field> fieldsOf(@Nullable Node node, String path, Problems problems) {
        if (node instanceof Node.Fields block) {
            return block.fields();
        }
        if (node != null && !node.isBlank()) {
            problems.add(node.place(), path, "expected fields here, each written `name: value`");
        }
        return List.of();
    }

    public Node.Fields fields() {
        return fields;
    }

    public String path() {
        return path;
    }

    public Problems problems() {
        return problems;
    }

    public void problem(Place place, String message) {
        problems.add(place, path, message);
    }

    public Place place(String key) {
        Node node = fields.get(key);
        return node == null ? fields.place() : node.place();
    }

    public @Nullable Node node(String key) {
        Node node = fields.get(key);
        return node == null || node.isBlank() ? null : node;
    }

    public boolean has(String key) {
        return node(key) != null;
    }

    public List<Node.Field> entries(String key) {
        return fieldsOf(node(key), path, problems);
    }

    public List<Node> list(String key) {
        Node node = node(key);
        return node == null ? List.of() : node.asList();
    }

    /** The text under a key, or nothing. */
    public String text(String key) {
        Node node = node(key);
        return node == null ? "" : textOf(node);
    }

    public String textOf(Node node) {
        if (node instanceof Node.Text text) {
            return text.text().strip();
        }
        problem(node.place(), "expected one value here; put text that holds brackets, braces or a colon in quotes");
        return "";
    }

    public String required(String key, String example) {
        if (!has(key)) {
            problem(place(key), "`" + key + "` is missing; add it, as in `" + key + ": " + example + "`");
        }
        return text(key);
    }

    /** One of some words, or {@code absent} where the key is not written. */
    public String choice(String key, Collection<String> choices, String absent) {
        return has(key) ? choices(key, choices).stream().findFirst().orElse(absent) : absent;
    }

    public List<String> choices(String key, Collection<String> choices) {
        List<String> chosen = new ArrayList<>();
        for (Node node : list(key)) {
            String word = textOf(node);
            if (choices.contains(word)) {
                chosen.add(word);
            } else {
                problem(
                        node.place(),
                        Spelling.quote(word) + " is not known for `" + key + "`; " + Spelling.advice(word, choices));
            }
        }
        return List.copyOf(chosen);
    }

    public List<String> texts(String key) {
        return list(key).stream().map(this::textOf).toList();
    }

    public boolean flag(String key, boolean absent) {
        return Boolean.parseBoolean(choice(key, List.of("true", "false"), String.valueOf(absent)));
    }

    public int count(String key, int absent) {
        if (has(key) && !text(key).matches("\\d{1,6}")) {
            problem(place(key), "`" + key + "` must be a whole number");
            return absent;
        }
        return has(key) ? Integer.parseInt(text(key)) : absent;
    }
}

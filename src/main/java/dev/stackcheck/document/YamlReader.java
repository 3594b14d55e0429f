package dev.stackcheck.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from the parser's events, so that no type is guessed and no tag builds an object. */
final class YamlReader {
    private static final Set<String> NOTHING = Set.of("~", "null", "Null", "NULL");

    private record Anchored(Node node, long values) {}

    private final String file;
    private final ParserImpl parser;
    private final TreeBuilder tree;
    private final Map<String, Anchored> anchors = new HashMap<>();

    private YamlReader(String file, String text, Problems problems) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.TEXT_BYTES);
        this.file = file;
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.tree = new TreeBuilder(problems);
    }

    static Node read(String file, String text, Problems problems) {
        refuseLongWords(file, text);
        try {
            // Text pasted from a page or a PDF has no-break spaces, which YAML does not take for spaces.
            return new YamlReader(file, text.replace('\u00A0', ' '), problems).document();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            Place place = mark == null ? Place.top(file) : new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
            throw new BadInput(place, "not valid YAML: " + advice(e));
        } catch (ReaderException e) {
            throw new BadInput(
                    placeOf(file, text, Math.max(0, text.indexOf(e.getCodePoint()))),
                    "holds a control character (U+%04X); remove it, or save the file as plain text"
                            .formatted(e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInput(Place.top(file), "not valid YAML; check its quotes, escapes and indents");
        }
    }

    /** The scanner's time grows with the square of an unbroken stretch, so a long one never reaches it. */
    private static void refuseLongWords(String file, String text) {
        int start = 0;
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || (c == ',' && !comment)) {
                start = i;
                comment = false;
            } else if (i - start > 10 * Limits.TEXT_LENGTH) {
                throw new BadInput(placeOf(file, text, i), "this line is far too long for YAML; break it up");
            }
            comment |= c == '#';
        }
    }

    private static Place placeOf(String file, String text, int offset) {
        long breaks = text.substring(0, offset).chars().filter(c -> c == '\n').count();
        return new Place(file, (int) breaks + 1, 1);
    }

    private static String advice(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        if (problem.contains("TAB")) {
            return "a tab is used to indent; use spaces";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "a colon is out of place; check this line's indent, or put text that holds a colon in quotes";
        }
        Mark opened = e.getContextMark();
        String since = opened == null ? "" : " from line " + (opened.getLine() + 1) + " on";
        return problem + "; check the indents, quotes and brackets" + since;
    }

    private Node document() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            return new Node.Text("", Place.top(file));
        }
        Node root = node(0);
        parser.getEvent();
        while (!parser.getEvent().is(Event.ID.StreamEnd)) {
            Node another = node(0);
            if (!another.isBlank()) {
                throw new BadInput(another.place(), "a second document starts here; give each its own file");
            }
            parser.getEvent();
        }
        return root;
    }

    private Node node(int depth) {
        Event event = parser.getEvent();
        Mark mark = event.getStartMark();
        Place place = new Place(file, mark.getLine() + 1, mark.getColumn() + 1);
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAnchor());
            if (anchored == null) {
                throw new BadInput(place, "*" + alias.getAnchor() + " names no earlier anchor; quote it if it is text");
            }
            tree.count(anchored.values(), depth, place);
            return anchored.node();
        }
        long before = tree.values();
        tree.count(1, depth, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = tree.text(scalar.isPlain() && NOTHING.contains(scalar.getValue()) ? "" : scalar.getValue(), place);
        } else {
            node = event.is(Event.ID.SequenceStart) ? items(depth, place) : fields(depth, place);
        }
        if (event instanceof NodeEvent named && named.getAnchor() != null) {
            anchors.put(named.getAnchor(), new Anchored(node, tree.values() - before));
        }
        return node;
    }

    private Node items(int depth, Place place) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.getEvent();
        return new Node.Items(items, place);
    }

    private Node fields(int depth, Place place) {
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Text name)) {
                throw new BadInput(key.place(), "a field's name must be plain text, as in `name: value`");
            }
            Node value = node(depth + 1);
            if (name.text().equals("<<")) {
                merged.addAll(value.asList());
            } else {
                tree.put(fields, new Node.Field(name.text(), name.place(), value));
            }
        }
        parser.getEvent();
        for (Node other : merged) {
            if (!(other instanceof Node.Fields more)) {
                throw new BadInput(other.place(), "`<<` takes fields, as in `<<: *first_run`");
            }
            more.fields().forEach(field -> fields.putIfAbsent(field.key(), field));
        }
        return new Node.Fields(List.copyOf(fields.values()), place);
    }
}

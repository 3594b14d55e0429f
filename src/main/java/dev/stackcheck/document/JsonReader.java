package dev.stackcheck.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON is YAML, but this reads it ten times as fast and allows tabs. */
final class JsonReader {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final String file;
    private final JsonParser parser;
    private final TreeBuilder tree;

    private JsonReader(String file, JsonParser parser, Problems problems) {
        this.file = file;
        this.parser = parser;
        this.tree = new TreeBuilder(problems);
    }

    /** The content, or null where the text is not strict JSON. The reason is then in {@code refusal}. */
    static @Nullable Node read(String file, String text, Problems problems, Problems refusal) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            JsonReader reader = new JsonReader(file, parser, problems);
            Node root = reader.node(parser.nextToken(), 0);
            if (parser.nextToken() != null) {
                throw new BadInput(reader.place(), "a second document starts here; give each its own file");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            refusal.add(
                    at == null ? Place.top(file) : new Place(file, at.getLineNr(), at.getColumnNr()),
                    "",
                    "not valid JSON: " + e.getOriginalMessage().split(" \\((start marker|for )|\n")[0]
                            + "; check the commas, quotes and brackets");
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Place place() {
        JsonLocation at = parser.currentTokenLocation();
        return new Place(file, at.getLineNr(), at.getColumnNr());
    }

    private Node node(JsonToken token, int depth) throws IOException {
        Place place = place();
        tree.count(1, depth, place);
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser.currentToken(), depth + 1));
            }
            return new Node.Items(items, place);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node.Field> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Place at = place();
                tree.put(fields, new Node.Field(key, at, node(parser.nextToken(), depth + 1)));
            }
            return new Node.Fields(List.copyOf(fields.values()), place);
        }
        return tree.text(token == JsonToken.VALUE_NULL ? "" : parser.getText(), place);
    }
}

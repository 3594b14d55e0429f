package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a block of a draft, for the readers of formats that are not YAML. */
final class Block {
    private final Map<String, Node.Field> fields = new LinkedHashMap<>();
    private final Place place;

    Block(Place place) {
        this.place = place;
    }

    static Block of(Node.Fields node) {
        Block block = new Block(node.place());
        node.fields().forEach(field -> block.put(field.key(), field.value()));
        return block;
    }

    static Node list(List<Block> blocks, Place place) {
        return new Node.Items(blocks.stream().<Node>map(Block::node).toList(), place);
    }

    Block put(String key, @Nullable Node value) {
        if (value != null && !value.asList().isEmpty()) {
            fields.put(key, new Node.Field(key, value.place(), value));
        }
        return this;
    }

    Block put(String key, String text) {
        return put(key, new Node.Text(text, place));
    }

    /** Adds to a block inside this one, such as {@code fuels}. */
    void putInside(String block, String key, Node value) {
        put(
                block,
                (get(block) instanceof Node.Fields earlier ? earlier : new Node.Fields(List.of(), value.place()))
                        .with(key, value));
    }

    void append(String list, Node item) {
        Node earlier = get(list);
        put(
                list,
                new Node.Items(
                        Stream.concat(earlier == null ? Stream.of() : earlier.asList().stream(), Stream.of(item))
                                .toList(),
                        place));
    }

    @Nullable
    Node get(String key) {
        Node.Field field = fields.get(key);
        return field == null ? null : field.value();
    }

    String text(String key) {
        return get(key) instanceof Node.Text text ? text.text() : "";
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    void remove(String key) {
        fields.remove(key);
    }

    Set<String> keys() {
        return fields.keySet();
    }

    Node.Fields node() {
        return new Node.Fields(List.copyOf(fields.values()), place);
    }
}

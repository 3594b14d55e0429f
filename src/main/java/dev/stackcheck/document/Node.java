package dev.stackcheck.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's content as typed: every scalar is still text, so {@code 0.80} keeps its two figures. */
public sealed interface Node {
    Place place();

    /** A scalar. A value left empty has no text. */
    record Text(String text, Place place) implements Node {}

    record Items(List<Node> items, Place place) implements Node {}

    record Fields(List<Field> fields, Place place) implements Node {
        public @Nullable Node get(String key) {
            for (Field field : fields) {
                if (field.key().equals(key)) {
                    return field.value();
                }
            }
            return null;
        }

        /** A copy in which {@code key} has this value. */
        public Fields with(String key, Node value) {
            List<Field> changed = new ArrayList<>(fields);
            Field field = new Field(key, value.place(), value);
            int at = fields.stream().map(Field::key).toList().indexOf(key);
            if (at < 0) {
                changed.add(field);
            } else {
                changed.set(at, field);
            }
            return new Fields(changed, place);
        }
    }

    record Field(String key, Place place, Node value) {}

    default boolean isBlank() {
        return this instanceof Text text && text.text().isBlank();
    }

    /** A list's items; anything else is a list of one. */
    default List<Node> asList() {
        if (this instanceof Items list) {
            return list.items();
        }
        return isBlank() ? List.of() : List.of(this);
    }
}

package dev.stackcheck.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.stackcheck.document.Problem;
import dev.stackcheck.quantity.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one line of JSON. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    public interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    public interface Item<T> {
        void write(T item) throws IOException;
    }

    private Json() {}

    /** An object with these fields. */
    public static byte[] object(Body fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 13);
        object(bytes, fields);
        return bytes.toByteArray();
    }

    static void object(OutputStream out, Body fields) {
        try (JsonGenerator json = FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A list with an object for each item. */
    public static <T> void objects(JsonGenerator json, String name, Collection<T> items, Item<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Left out when empty, as are the two below. */
    public static void text(JsonGenerator json, String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    public static void texts(JsonGenerator json, String name, Collection<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeArrayFieldStart(name);
            for (String text : texts) {
                json.writeString(text);
            }
            json.writeEndArray();
        }
    }

    public static void number(JsonGenerator json, String name, @Nullable BigDecimal number) throws IOException {
        if (number != null) {
            json.writeFieldName(name);
            json.writeNumber(Decimals.print(number.stripTrailingZeros()));
        }
    }

    public static void problems(JsonGenerator json, String name, List<Problem> problems) throws IOException {
        objects(json, name, problems, problem -> {
            json.writeStringField("file", problem.place().file());
            json.writeNumberField("line", problem.place().line());
            json.writeNumberField("column", problem.place().column());
            text(json, "cell", problem.place().cell());
            json.writeStringField("path", problem.path());
            json.writeStringField("message", problem.message());
        });
    }
}

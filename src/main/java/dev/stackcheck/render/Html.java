package dev.stackcheck.render;

import dev.stackcheck.document.Headroom;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Builds markup that is also well-formed XML, as the PDF writer needs. Tags and attribute names are the program's;
 * all text and every attribute value is escaped, so there is no way to put a user's text in as markup.
 */
public final class Html {
    private static final Pattern ILLEGAL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]|[\\uFFFE\\uFFFF\\p{Cs}]");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** The tag may carry classes, as {@code td.number}. The attributes are names and values in turn. */
    public Html open(String tag, String... attributes) {
        open.push(start(tag, attributes));
        out.append('>');
        return this;
    }

    public Html close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    public Html add(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Html empty(String tag, String... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    public Html text(String text) {
        out.append(ILLEGAL.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
        return this;
    }

    /** Text in which `backticks` mark the names of fields. */
    public Html prose(String text) {
        for (Links.Words words : Markup.prose(text)) {
            if (words.code()) {
                add("code", words.text());
            } else {
                text(words.text());
            }
        }
        return this;
    }

    /** Adds a template, which must itself be well-formed. It escapes the model's text. */
    Html fill(String template, Record model) {
        Headroom.require();
        return markup(Templates.fill(template, model));
    }

    /** Adds what a template or another builder made. */
    Html markup(String made) {
        out.append(ILLEGAL.matcher(made).replaceAll(" "));
        return this;
    }

    public Html status(String label) {
        Badge badge = new Badge(label);
        return open("span.status." + badge.style())
                .add("span", badge.sign() + " ", "aria-hidden", "true")
                .text(label)
                .close();
    }

    /** Opens a table and its body. It scrolls sideways on a narrow screen; {@link #endTable} closes it. */
    public Html table(String label, List<String> heads) {
        open("div.scroll", "tabindex", "0", "role", "group", "aria-label", label)
                .open("table")
                .open("thead")
                .open("tr");
        heads.forEach(head -> add("th", head, "scope", "col"));
        return close().close().open("tbody");
    }

    public Html endTable() {
        return close().close().close();
    }

    /** A table of text, whose first row is its heading. */
    public Html grid(String label, List<List<String>> rows) {
        table(label, rows.get(0));
        for (List<String> row : rows.subList(1, rows.size())) {
            open("tr");
            row.forEach(cell -> add("td", cell));
            close();
        }
        return endTable();
    }

    public Html list(Collection<String> items) {
        if (!items.isEmpty()) {
            open("ul");
            items.forEach(item -> open("li").prose(item).close());
            close();
        }
        return this;
    }

    /** A whole document, with its styles in it and leave to load nothing. */
    public static String document(String title, Consumer<Html> body) {
        return document(title, "", body);
    }

    static String document(String title, String moreStyles, Consumer<Html> body) {
        Html html = new Html();
        html.out.append("<!DOCTYPE html>\n");
        html.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
        html.add("title", title).open("style");
        html.out
                .append(resource("/META-INF/resources/shared.css"))
                .append(resource("/memo.css"))
                .append(resource("/appendix.css"))
                .append(moreStyles);
        body.accept(html.close().close().open("body").open("main"));
        return html.close().close().close() + "\n";
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String start(String tag, String... attributes) {
        Headroom.require();
        String[] parts = tag.split("\\.", 2);
        out.append('<').append(parts[0]);
        if (parts.length > 1) {
            out.append(" class=\"").append(parts[1].replace('.', ' ')).append('"');
        }
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1]).out.append('"');
        }
        return parts[0];
    }

    @Override
    public String toString() {
        return out.toString();
    }
}

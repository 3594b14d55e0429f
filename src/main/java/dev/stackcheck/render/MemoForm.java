package dev.stackcheck.render;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Review;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which paper is written of a review, and how it is laid out.
 *
 * @param template null for the built-in one
 * @param logo a {@code data:} address; empty for none
 * @param files the template and the logo, for the list of inputs
 */
public record MemoForm(
        Paper paper, boolean appendix, @Nullable MemoTemplate template, String logo, List<Review.Input> files) {
    public static final MemoForm USUAL = new MemoForm(Paper.MEMO, true, null, "", List.of());

    /** Only so that the author is told. What keeps these from loading is the document's policy, and {@link Pdf}. */
    private static final Pattern OUTSIDE = Pattern.compile(
            "(?i)<(script|link|iframe|object|embed|base)\\b|http-equiv\\s*=\\s*[\"']?refresh|@import|(\\bsrc\\s*=|\\burl\\()\\s*+[\"']?+(?!data:|\\{logo})");

    public enum Paper {
        MEMO("Stack test review"),
        DEFICIENCIES("Deficiencies in a stack test report"),
        APPENDIX("Sample calculations");

        private final String title;

        Paper(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The text of the built-in template, for an agency to copy. The appendix has none. */
        public String template() {
            return Html.resource("/templates/memo/" + word() + ".html");
        }
    }

    /** The agency's template is for the paper that it was given with. */
    public MemoForm of(Paper other, boolean withAppendix) {
        return other == paper || template == null
                ? new MemoForm(other, withAppendix, template, logo, files)
                : new MemoForm(other, withAppendix, null, logo, List.of());
    }

    public MemoForm withTemplate(String name, byte[] bytes) {
        MemoTemplate read = MemoTemplate.read(name, bytes);
        Matcher outside = OUTSIDE.matcher(Documents.decode(bytes));
        if (outside.find()) {
            int line = Documents.decode(bytes).substring(0, outside.start()).split("\n", -1).length;
            throw new BadInput(
                    new Place(name, line, 1),
                    "a template loads no file and runs no script; write styles in `<style>`, and give a picture with `--logo`");
        }
        return new MemoForm(paper, appendix, read, logo, List.of(Review.Input.of("Template", name, bytes)));
    }

    public MemoForm withLogo(String name, byte[] bytes) {
        Limits.requireAtMost(bytes, Limits.MEGABYTE, name);
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (!start.equals("89504e47") && !start.startsWith("ffd8ff")) {
            throw new BadInput(Place.top(name), "a logo is a PNG or a JPEG picture; save it as one");
        }
        String type = start.startsWith("ff") ? "jpeg" : "png";
        return new MemoForm(
                paper,
                appendix,
                template,
                "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes),
                files);
    }
}

package dev.stackcheck.render;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;

/** An HTML document made ready for the PDF writer, which has one font and reads only well-formed markup. */
final class PrintedHtml {
    /** A longer appendix is laid out in parts, since a layout takes hundreds of times its markup's memory. */
    static final int LONGEST = 250_000;

    private static final int NAMED = 12;
    private static final String BOX = "□";
    private static final String ONE_FONT = "* { font-family: 'DejaVu Sans' !important; } .running { display: block; }";

    private final Document document;
    private final boolean isLong;
    private final Set<Integer> lacking = new TreeSet<>();

    PrintedHtml(String html, IntPredicate inFont) {
        isLong = html.length() > LONGEST;
        document = Jsoup.parse(html);
        document.outputSettings().prettyPrint(false);
        document.select("script, link, object, embed, iframe, form, input, base")
                .remove();
        document.select("a").removeAttr("href").removeAttr("download");
        document.body().select("style").forEach(document.head()::appendChild);
        document.head().appendElement("style").appendChild(new DataNode(ONE_FONT));
        document.body().nodeStream(TextNode.class).forEach(node -> node.text(printable(node.getWholeText(), inFont)));
        if (!lacking.isEmpty()) {
            Objects.requireNonNullElse(document.selectFirst("main > article, main"), document.body())
                    .prependElement("p")
                    .addClass("caution")
                    .text(warning(lacking));
        }
    }

    Set<Integer> lacking() {
        return lacking;
    }

    static String warning(Set<Integer> letters) {
        return "The PDF's font cannot print " + letters.size() + (letters.size() == 1 ? " letter" : " letters")
                + ", shown as " + BOX + " ("
                + letters.stream()
                        .limit(NAMED)
                        .map(letter -> String.format(Locale.ROOT, "U+%04X", letter))
                        .collect(Collectors.joining(" "))
                + (letters.size() > NAMED ? " …" : "") + "). The HTML form has them: print that from a browser.";
    }

    private String printable(String text, IntPredicate inFont) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (letter < 0x7F || (inFont.test(letter) && !isRightToLeft(letter))) {
                out.appendCodePoint(letter);
            } else if (Character.isSpaceChar(letter)) {
                out.append(' ');
            } else if (Character.getType(letter) != Character.FORMAT) {
                lacking.add(letter);
                out.append(BOX);
            }
        });
        return out.toString();
    }

    /** The font has Arabic and Hebrew, but the writer would set them backwards. */
    private static boolean isRightToLeft(int letter) {
        byte direction = Character.getDirectionality(letter);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** Each is made only when its turn comes. */
    Stream<org.w3c.dom.Document> parts() {
        Element calculations = document.selectFirst("article.calculations");
        if (!isLong || calculations == null) {
            return Stream.of(dom());
        }
        calculations.select("> section.appendix").unwrap();
        Elements running = calculations.select("> .running").remove();
        List<List<Element>> parts = new ArrayList<>();
        int length = LONGEST;
        boolean afterHeading = false;
        for (Element block : calculations.children()) {
            if (length >= LONGEST / 2 && !afterHeading) {
                parts.add(new ArrayList<>());
                length = 0;
            }
            parts.get(parts.size() - 1).add(block);
            length += block.outerHtml().length();
            afterHeading = block.normalName().matches("h\\d");
        }
        return parts.stream().map(blocks -> {
            calculations
                    .empty()
                    .appendChildren(running)
                    .appendElement("section")
                    .addClass("appendix")
                    .appendChildren(blocks);
            return dom();
        });
    }

    private org.w3c.dom.Document dom() {
        return new W3CDom().fromJsoup(document);
    }
}

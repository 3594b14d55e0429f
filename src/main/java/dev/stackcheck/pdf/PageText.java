package dev.stackcheck.pdf;

import dev.stackcheck.pdf.Drawing.Glyph;
import dev.stackcheck.pdf.Drawing.Sight;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts a page's characters together as words, and its words as lines. Distances are in ems, the size of the type. */
final class PageText {
    /** Less text than this in another direction than the page's own is a stamp or a label. */
    private static final int GLYPHS_OF_A_PAGE = 60;

    private static final float WATERMARK_POINTS = 28;
    private static final float TOUCHING = 0.13f;
    private static final float SAME_BASELINE = 0.3f;

    private final int number;
    private final Drawing drawing;
    private final TableHints hints;
    private final PdfBudget budget;

    PageText(int number, Drawing drawing, TableHints hints, PdfBudget budget) {
        this.number = number;
        this.drawing = drawing;
        this.hints = hints;
        this.budget = budget;
    }

    /** The page as it reads in each direction, the one with the most text first. */
    List<PdfPage> pages() {
        Map<Integer, List<Glyph>> byDirection = drawing.glyphs().stream()
                .collect(Collectors.groupingBy(
                        glyph -> glyph.size() >= WATERMARK_POINTS && isOutsized(glyph)
                                ? Drawing.SLANTED
                                : glyph.direction(),
                        TreeMap::new,
                        Collectors.toList()));
        List<String> asides = new ArrayList<>(drawing.comments());
        List<List<Glyph>> read = new ArrayList<>();
        byDirection.entrySet().stream()
                .sorted(Comparator.comparing(each -> -each.getValue().size()))
                .forEach(each -> {
                    if (each.getKey() != Drawing.SLANTED
                            && (read.isEmpty() || each.getValue().size() >= GLYPHS_OF_A_PAGE)) {
                        read.add(each.getValue());
                    } else {
                        asides.add(inOrder(each.getValue()));
                    }
                });
        List<PdfPage> pages = new ArrayList<>();
        pages.add(page(read.isEmpty() ? List.of() : read.get(0), asides, drawing.pictured(), drawing.damaged()));
        read.stream().skip(1).forEach(glyphs -> pages.add(page(glyphs, List.of(), 0, false)));
        return pages;
    }

    /** On a page that is drawn large, all the type is. */
    private boolean isOutsized(Glyph glyph) {
        return glyph.size()
                > Math.min(drawing.paper().getWidth(), drawing.paper().getHeight()) / 25;
    }

    private static String inOrder(List<Glyph> glyphs) {
        StringBuilder text = new StringBuilder();
        Glyph last = glyphs.get(0);
        for (Glyph glyph : glyphs) {
            boolean apart = Math.hypot(glyph.x() - last.x(), glyph.y() - last.y()) > last.width() + last.size() / 4;
            text.append(apart ? " " : "").append(glyph.text());
            last = glyph;
        }
        return text.toString().strip();
    }

    private PdfPage page(List<Glyph> glyphs, List<String> asides, double pictured, boolean damaged) {
        int turns = glyphs.isEmpty() ? 0 : glyphs.get(0).direction();
        AffineTransform upright = AffineTransform.getScaleInstance(1, -1);
        upright.quadrantRotate(-turns);
        Rectangle2D paper = upright.createTransformedShape(drawing.paper()).getBounds2D();
        upright.preConcatenate(AffineTransform.getTranslateInstance(-paper.getMinX(), -paper.getMinY()));
        List<Line2D> strokes = drawing.strokes().stream()
                .<Line2D>map(line ->
                        new Line2D.Float(upright.transform(line.getP1(), null), upright.transform(line.getP2(), null)))
                .toList();
        List<Box> boxes =
                strokes.stream().map(line -> Box.of(line.getBounds2D())).toList();
        Rulings rulings = new Rulings(
                boxes.stream().filter(box -> box.height() < 1).toList(),
                boxes.stream().filter(box -> box.width() < 1).toList());
        List<Word> words = words(glyphs, upright);
        words.sort(Comparator.comparing(word -> word.base));
        strike(words, strokes);
        lift(words);
        words.sort(Comparator.comparing(word -> word.base));
        Phrases phrases = new Phrases(hints, rulings, words.stream().anyMatch(word -> word.spaces > 0));
        List<Line> lines = new ArrayList<>();
        for (int from = 0, to = 0; from < words.size(); from = to) {
            Word first = words.get(from);
            while (to < words.size() && words.get(to).base - first.base <= SAME_BASELINE * first.size) {
                to++;
            }
            Line line = phrases.line(words.subList(from, to));
            budget.phrases(line.phrases().size());
            lines.add(line);
        }
        boolean tabular = lines.stream().anyMatch(line -> !line.isSingle());
        return new PdfPage(
                number,
                turns,
                (float) paper.getHeight(),
                lines,
                tabular ? rulings : Rulings.NONE,
                asides,
                pictured,
                damaged,
                List.of());
    }

    /** Words follow the order of drawing, so that texts which lie on each other do not mix. */
    private List<Word> words(List<Glyph> glyphs, AffineTransform upright) {
        List<Word> words = new ArrayList<>();
        Map<Long, List<Glyph>> drawn = new HashMap<>();
        Word word = null;
        for (Glyph glyph : glyphs) {
            if (isReprinted(glyph, drawn)) {
                continue;
            }
            Point2D at = upright.transform(new Point2D.Float(glyph.x(), glyph.y()), null);
            float left = (float) at.getX();
            float base = (float) at.getY();
            float em = glyph.size();
            boolean next = word != null
                    && Math.abs(base - word.base) < 0.1f * em
                    && left - word.end - word.space < (glyph.first() ? TOUCHING / 2 : TOUCHING) * em
                    && left - word.end > -0.3f * em;
            boolean clipped = glyph.sight() == Sight.CLIPPED;
            if (word != null && next && glyph.text().equals(" ") && !clipped) {
                word.space = left + glyph.width() - word.end;
                word.spaces++;
            } else if (!glyph.text().equals(" ") || (next && clipped)) {
                if (word == null || !next || (word.spaces > 0 && !clipped) || Math.abs(em - word.size) > 0.1f * em) {
                    word = new Word(left, base, em);
                    word.hidden = clipped;
                    words.add(word);
                }
                word.text.append(word.spaces > 0 ? " " : "").append(glyph.text());
                word.space = 0;
                word.spaces = 0;
                word.end = left + glyph.width();
                word.right = clipped && !word.hidden ? word.right : word.end;
                word.hidden |= glyph.sight() == Sight.HIDDEN;
            }
        }
        words.removeIf(each -> each.text().isBlank());
        return words;
    }

    /** Bold type is sometimes made by printing a character again, a hair to the side. */
    private boolean isReprinted(Glyph glyph, Map<Long, List<Glyph>> drawn) {
        float near = Math.min(1, Math.min(0.12f * glyph.size(), glyph.width() / 2));
        for (long x = square(glyph.x() - near); x <= square(glyph.x() + near); x++) {
            for (long y = square(glyph.y() - near); y <= square(glyph.y() + near); y++) {
                for (Glyph other : drawn.getOrDefault((x << 32) + y, List.of())) {
                    budget.step();
                    if (other.text().equals(glyph.text())
                            && other.sight() == glyph.sight()
                            && Math.abs(other.x() - glyph.x()) <= near
                            && Math.abs(other.y() - glyph.y()) <= near) {
                        return true;
                    }
                }
            }
        }
        drawn.computeIfAbsent((square(glyph.x()) << 32) + square(glyph.y()), key -> new ArrayList<>(2))
                .add(glyph);
        return false;
    }

    private static long square(float position) {
        return (int) Math.floor(position / 8);
    }

    /** A line through the middle of a word strikes it. One under it or beside it does not. */
    private void strike(List<Word> words, List<Line2D> strokes) {
        List<Line2D> across = strokes.stream()
                .filter(line -> Math.abs(line.getX1() - line.getX2()) > 1)
                .toList();
        for (Word word : words) {
            budget.step();
            float width = word.right - word.left;
            for (Line2D line : across) {
                word.struck |= Math.max(line.getY1(), line.getY2()) > word.base - word.size
                        && Math.min(line.getY1(), line.getY2()) < word.base
                        && line.intersects(
                                word.left + width / 4, word.base - 0.55f * word.size, width / 2, 0.42f * word.size);
            }
        }
    }

    /** Puts superscripts and subscripts on the baseline of the word that they stand beside. */
    private void lift(List<Word> words) {
        float[] bases = new float[words.size()];
        for (int at = 0; at < words.size(); at++) {
            bases[at] = words.get(at).base;
        }
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            for (int step = -1; step <= 1; step += 2) {
                for (int other = at + step;
                        other >= 0 && other < bases.length && Math.abs(bases[other] - bases[at]) < word.size;
                        other += step) {
                    budget.step();
                    relate(word, bases[at], words.get(other), bases[other]);
                }
            }
        }
        // The second word of a script, as in "1, 2", stands beside the first and not beside the text.
        for (int at = 0; at < words.size(); at++) {
            Word word = words.get(at);
            for (int other = at - 1; other >= 0 && !word.raised && bases[at] - bases[other] < 0.1f; other--) {
                Word before = words.get(other);
                if (before.raised && before.size == word.size && Math.abs(word.left - before.right) < word.size / 2) {
                    word.raised = true;
                    word.base = before.base;
                }
            }
        }
    }

    private static void relate(Word word, float base, Word host, float hostBase) {
        float em = host.size;
        float rise = (hostBase - base) / em;
        float after = (word.left - host.right) / em;
        float before = (host.left - word.right) / em;
        if (Math.abs(rise) < 0.5f && Math.max(after, before) < -0.35f && word.hidden == host.hidden) {
            word.overprinted = true;
            return;
        }
        boolean beside = (after > -0.35f && after < 0.45f) || (before > -0.35f && before < 0.9f);
        boolean small = word.size < 0.9f * em;
        boolean script =
                small ? beside : Math.abs(after) < TOUCHING && rise > 0.2f && !host.lowered && word.size < 1.1f * em;
        if (script && !word.raised && !word.lowered && rise < 0.7f && rise > -0.6f) {
            word.raised = rise > 0.12f;
            word.lowered = !word.raised;
            word.base = hostBase;
        }
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.Limits;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A chart made of upright boxes and labels. A page gets it as SVG; the PDF writer reads no SVG, and gets the same
 * boxes as positioned blocks.
 */
final class Chart {
    private static final double HEIGHT = 180;
    private static final double LEFT = 58;
    private static final double TOP = 20;
    private static final double BOTTOM = HEIGHT - 24;
    private static final double LABEL_WIDTH = 150;

    private final String title;
    private final double width;
    private final double[] xs;
    private final double[] ys;
    private final List<Shape> shapes = new ArrayList<>();
    private double height = HEIGHT;

    /** A box, or with text a label whose {@code kind} is its alignment. */
    private record Shape(String kind, double x, double y, double width, double height, String text) {}

    /** The ranges are each a least and a most value. */
    Chart(String title, double width, double[] xs, double[] ys) {
        this.title = title;
        this.width = width;
        this.xs = xs;
        this.ys = ys[1] > ys[0] ? ys : new double[] {ys[0], ys[0] + 1};
        double span = this.ys[1] - this.ys[0];
        double unit = Math.pow(10, Math.floor(Math.log10(span / 2)));
        double step = unit * (span / unit > 10 ? 5 : span / unit > 5 ? 2 : 1);
        for (long i = (long) Math.ceil(this.ys[0] / step);
                i * step <= this.ys[1] && shapes.size() < Limits.DEPTH;
                i++) {
            shapes.add(new Shape("grid", LEFT, y(i * step), width - LEFT, 1, ""));
            shapes.add(new Shape("end", LEFT - 5, y(i * step) + 4, 0, 0, number(i * step)));
        }
    }

    static String number(double value) {
        return Double.isFinite(value) ? Decimals.show(BigDecimal.valueOf(value), 4) : "–";
    }

    void bar(String kind, double from, double to, double value) {
        box(kind, from, to, 0, value);
    }

    void box(String kind, double from, double to, double low, double high) {
        shapes.add(new Shape(kind, x(from), y(high), Math.max(1, x(to) - x(from)), Math.max(1, y(low) - y(high)), ""));
    }

    void level(String kind, double from, double to, double value) {
        shapes.add(new Shape(kind, x(from), y(value) - 1, Math.max(1, x(to) - x(from)), 2, ""));
    }

    void dot(String kind, double at, double value, double size) {
        shapes.add(new Shape(kind, x(at) - size / 2, y(value) - size / 2, size, size, ""));
    }

    void above(String align, double at, double value, String text) {
        shapes.add(new Shape(align, x(at), y(value) - 5, 0, 0, text));
    }

    void below(String align, double at, String text) {
        shapes.add(new Shape(align, x(at), BOTTOM + 16, 0, 0, text));
    }

    void axes(String across, String up) {
        height = HEIGHT + 12;
        shapes.add(new Shape("middle", (LEFT + width) / 2, height - 4, 0, 0, across));
        upright(up);
    }

    /** The upright axis has its title over it, since the PDF writer cannot turn text. */
    void upright(String text) {
        if (!text.isEmpty()) {
            shapes.add(new Shape("start", 0, 11, 0, 0, text));
        }
    }

    String markup(boolean asBlocks) {
        Html html = new Html();
        write(html, asBlocks);
        return html.toString();
    }

    void write(Html html, boolean asBlocks) {
        html.open("figure.chart");
        if (asBlocks) {
            html.open("div.blocks", "style", "width:" + px(width) + "px;height:" + px(height) + "px");
            shapes.forEach(shape -> block(html, shape));
        } else {
            html.open(
                    "svg",
                    "viewBox",
                    "0 0 " + px(width) + " " + px(height),
                    "width",
                    px(width),
                    "role",
                    "img",
                    "aria-label",
                    title);
            for (Shape shape : shapes) {
                if (shape.text().isEmpty()) {
                    html.empty(
                            "rect." + shape.kind(),
                            "x",
                            px(shape.x()),
                            "y",
                            px(shape.y()),
                            "width",
                            px(shape.width()),
                            "height",
                            px(shape.height()));
                } else {
                    html.add("text", shape.text(), "x", px(shape.x()), "y", px(shape.y()), "text-anchor", shape.kind());
                }
            }
        }
        html.close().add("figcaption", title).close();
    }

    private static void block(Html html, Shape shape) {
        if (shape.text().isEmpty()) {
            html.add(
                    "div." + shape.kind(),
                    "",
                    "style",
                    "left:" + px(shape.x()) + "px;top:" + px(shape.y()) + "px;width:" + px(shape.width()) + "px;height:"
                            + px(shape.height()) + "px");
            return;
        }
        double shift = shape.kind().equals("end") ? LABEL_WIDTH : shape.kind().equals("middle") ? LABEL_WIDTH / 2 : 0;
        html.add(
                "div.label." + shape.kind(),
                shape.text(),
                "style",
                "left:" + px(shape.x() - shift) + "px;top:" + px(shape.y() - 11) + "px;width:" + px(LABEL_WIDTH)
                        + "px");
    }

    private double x(double value) {
        return LEFT + (value - xs[0]) / (xs[1] - xs[0]) * (width - LEFT);
    }

    private double y(double value) {
        return BOTTOM - (value - ys[0]) / (ys[1] - ys[0]) * (BOTTOM - TOP);
    }

    private static String px(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}

package dev.stackcheck.pdf;

import dev.stackcheck.pdf.Drawing.Glyph;
import dev.stackcheck.pdf.Drawing.Sight;
import java.awt.geom.GeneralPath;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationMarkup;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationStrikeout;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Follows a page's drawing steps, and notes its characters, its lines and how much of it is pictures. */
final class PageScanner extends PDFGraphicsStreamEngine {
    private static final int MOST_SHAPES = 5_000;
    private static final int MOST_NESTED_STATES = 1_000;
    private static final float THIN = 2.5f;

    /** So many curves are a drawing, or text that was turned into outlines. */
    private static final int CURVES_OF_A_PICTURE = 2_000;

    private static final int SYMBOL_CODES = 0xF000;

    private final PdfBudget budget;
    private final Rectangle2D paper;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Line2D> strokes = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final List<Rectangle2D> backgrounds = new ArrayList<>();
    private final List<Line2D> path = new ArrayList<>();
    private final List<Rectangle2D> shapes = new ArrayList<>();
    private Point2D start = new Point2D.Float();
    private Point2D current = start;
    private Rectangle2D clip;
    private boolean clipping;
    private boolean first;
    private boolean curved;
    private boolean damaged;
    private int curves;
    private int fills;
    private double pictured;

    private PageScanner(PDPage page, PdfBudget budget) {
        super(page);
        this.budget = budget;
        this.paper = area(page.getCropBox());
        this.clip = paper;
    }

    static Drawing scan(PDPage page, PdfBudget budget) throws IOException {
        PageScanner scanner = new PageScanner(page, budget);
        // PDFBox reads a page's own steps past the filters that count what is unpacked.
        for (Iterator<PDStream> streams = page.getContentStreams(); streams.hasNext(); ) {
            COSStream stream = streams.next().getCOSObject();
            if (stream == null) {
                scanner.damaged = true;
            } else {
                stream.createView().close();
            }
        }
        scanner.damaged |= page.getCOSObject().containsKey(COSName.CONTENTS) && !page.hasContents();
        scanner.processPage(page);
        for (PDAnnotation annotation : page.getAnnotations()) {
            scanner.annotation(annotation);
        }
        double share = scanner.curves > CURVES_OF_A_PICTURE
                ? 1
                : scanner.pictured / (scanner.paper.getWidth() * scanner.paper.getHeight());
        return new Drawing(scanner.paper, scanner.glyphs, scanner.strokes, scanner.comments, share, scanner.damaged);
    }

    private static Rectangle2D area(PDRectangle box) {
        return new Rectangle2D.Float(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
    }

    private void annotation(PDAnnotation annotation) throws IOException {
        budget.operator();
        if (annotation instanceof PDAnnotationMarkup && annotation.getContents() != null) {
            comments.add(annotation.getContents());
        }
        if (annotation instanceof PDAnnotationStrikeout && annotation.getRectangle() != null) {
            Rectangle2D box = area(annotation.getRectangle());
            stroke(new Line2D.Double(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
            stroke(new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
        } else if ((annotation instanceof PDAnnotationWidget || annotation instanceof PDAnnotationMarkup)
                && !annotation.isHidden()) {
            showAnnotation(annotation);
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.operator();
        budget.require(getGraphicsStackSize() < MOST_NESTED_STATES, "a page of the PDF is nested too deeply");
        super.processOperator(operator, operands);
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) {
        // Steps that draw text or place a part of the page. A color that cannot be set loses nothing.
        damaged |= operator.getName().matches("T.|Do|['\"]");
    }

    @Override
    public void beginText() {
        first = true;
    }

    @Override
    protected void showText(byte[] string) throws IOException {
        clip = paper;
        for (Path2D each : getGraphicsState().getCurrentClippingPaths()) {
            budget.step();
            clip = clip.createIntersection(each.getBounds2D());
        }
        super.showText(string);
    }

    @Override
    protected void showGlyph(Matrix at, PDFont font, int code, Vector advance) throws IOException {
        budget.glyph(glyphs.size());
        double turns = Math.atan2(at.getShearY(), at.getScaleX()) / (Math.PI / 2);
        int direction =
                Math.abs(turns - Math.rint(turns)) < 0.04 ? Math.floorMod(Math.round(turns), 4) : Drawing.SLANTED;
        // Letters that are spaced out are still one word. A wider spacing is a way to reach the next cell.
        float spacing = getGraphicsState().getTextState().getCharacterSpacing()
                / getGraphicsState().getTextState().getFontSize();
        float width = (advance.getX() + (Math.abs(spacing) < 0.3f ? spacing : 0))
                * (float) Math.hypot(at.getScaleX(), at.getShearY());
        float size = (float) Math.hypot(at.getShearX(), at.getScaleY());
        if (font instanceof PDType3Font drawn) {
            // Such a font sets its own scale.
            float height = Math.abs(
                    drawn.getBoundingBox().getHeight() * drawn.getFontMatrix().getScaleY());
            size *= height > 2 ? height : 1;
        }
        if (!Float.isFinite(width + size + at.getTranslateX() + at.getTranslateY()) || size <= 0) {
            return;
        }
        Glyph glyph = new Glyph(
                text(font, code), at.getTranslateX(), at.getTranslateY(), width, size, direction, first, Sight.SHOWN);
        if (!glyph.isIn(clip)) {
            glyph = new Glyph(glyph.text(), glyph.x(), glyph.y(), width, size, direction, first, Sight.CLIPPED);
        } else if (isUnseen(glyph)) {
            glyph = glyph.hidden();
        }
        glyphs.add(glyph);
        first = false;
    }

    private static String text(PDFont font, int code) {
        String text = Objects.requireNonNullElse(font.toUnicode(code), "");
        if (text.length() == 1
                && (text.charAt(0) & 0xFF00) == SYMBOL_CODES
                && String.valueOf(font.getName()).contains("Symbol")) {
            // Word gives Greek letters and signs by their place in the Symbol font.
            String name = SymbolEncoding.INSTANCE.getName(text.charAt(0) - SYMBOL_CODES);
            text = Objects.requireNonNullElse(GlyphList.getAdobeGlyphList().toUnicode(name), "");
        }
        if (text.isEmpty() || text.length() > 8) {
            return Drawing.UNKNOWN;
        }
        char first = text.charAt(0);
        if (Character.isSpaceChar(first) || Character.isWhitespace(first)) {
            return " ";
        }
        return Character.isISOControl(first) || Character.getType(first) == Character.PRIVATE_USE
                ? Drawing.UNKNOWN
                : text;
    }

    private boolean isUnseen(Glyph glyph) {
        RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
        return !mode.isStroke()
                && (!mode.isFill()
                        || getGraphicsState().getNonStrokeAlphaConstant() == 0
                        || (isWhite() && backgrounds.stream().noneMatch(glyph::isIn)));
    }

    private boolean isWhite() {
        PDColor color = getGraphicsState().getNonStrokingColor();
        float[] parts = color.getComponents();
        return !color.isPattern()
                && (Arrays.equals(parts, new float[] {1, 1, 1})
                        || Arrays.equals(parts, new float[4])
                        || (parts.length == 1
                                && parts[0] == 1
                                && color.getColorSpace().getName().endsWith("Gray")));
    }

    @Override
    public void drawImage(PDImage image) {
        Rectangle2D box = getGraphicsState()
                .getCurrentTransformationMatrix()
                .createAffineTransform()
                .createTransformedShape(new Rectangle2D.Float(0, 0, 1, 1))
                .getBounds2D();
        pictured += box.getWidth() * box.getHeight();
        background(box);
        // Some scanners put their text first and the scan over it.
        if (box.getWidth() * box.getHeight() > 0.8 * paper.getWidth() * paper.getHeight()
                && !image.isStencil()
                && !(image.getCOSObject() instanceof COSStream stream && stream.containsKey(COSName.SMASK))) {
            cover(box);
        }
    }

    private void background(Rectangle2D box) {
        if (backgrounds.size() < MOST_SHAPES) {
            backgrounds.add(box);
        }
    }

    private void cover(Rectangle2D box) {
        if (getGraphicsState().getNonStrokeAlphaConstant() == 1
                && getGraphicsState().getBlendMode() == BlendMode.NORMAL
                && ++fills < MOST_SHAPES) {
            Rectangle2D painted = getGraphicsState().getCurrentClippingPaths().stream()
                    .map(Path2D::getBounds2D)
                    .reduce(box, Rectangle2D::createIntersection);
            glyphs.replaceAll(glyph -> glyph.sight() == Sight.SHOWN && glyph.isIn(painted) ? glyph.hidden() : glyph);
        }
    }

    @Override
    public void appendRectangle(Point2D origin, Point2D second, Point2D third, Point2D fourth) {
        moveTo((float) origin.getX(), (float) origin.getY());
        for (Point2D corner : List.of(second, third, fourth, origin)) {
            lineTo((float) corner.getX(), (float) corner.getY());
        }
    }

    @Override
    public void moveTo(float x, float y) {
        start = new Point2D.Float(x, y);
        current = start;
        if (shapes.size() < MOST_SHAPES) {
            shapes.add(new Rectangle2D.Float(x, y, 0, 0));
        }
    }

    @Override
    public void lineTo(float x, float y) {
        if (path.size() < MOST_SHAPES) {
            path.add(new Line2D.Float(current, new Point2D.Float(x, y)));
        }
        curved |= Math.abs(current.getX() - x) > THIN && Math.abs(current.getY() - y) > THIN;
        reach(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
        curves++;
        curved = true;
        reach(x1, y1);
        reach(x2, y2);
        reach(x, y);
    }

    private void reach(float x, float y) {
        current = new Point2D.Float(x, y);
        if (!shapes.isEmpty()) {
            shapes.get(shapes.size() - 1).add(current);
        }
    }

    @Override
    public Point2D getCurrentPoint() {
        return current;
    }

    @Override
    public void closePath() {
        lineTo((float) start.getX(), (float) start.getY());
    }

    @Override
    public void clip(int windingRule) {
        clipping = true;
    }

    @Override
    public void endPath() {
        if (clipping) {
            shapes.stream()
                    .reduce(Rectangle2D::createUnion)
                    .ifPresent(box -> getGraphicsState().intersectClippingPath(new GeneralPath(box)));
        }
        clipping = false;
        curved = false;
        path.clear();
        shapes.clear();
    }

    @Override
    public void strokePath() {
        path.forEach(this::stroke);
        endPath();
    }

    private void stroke(Line2D line) {
        if (strokes.size() < MOST_SHAPES && line.getP1().distance(line.getP2()) > THIN) {
            strokes.add(line);
        }
    }

    @Override
    public void fillPath(int windingRule) {
        fill();
        endPath();
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        fill();
        strokePath();
    }

    private void fill() {
        for (Rectangle2D box : shapes) {
            if (Math.min(box.getWidth(), box.getHeight()) > THIN) {
                if (!isWhite()) {
                    background(box);
                }
                if (!curved && shapes.size() == 1) {
                    cover(box);
                }
            } else if (!curved) {
                stroke(
                        box.getWidth() > box.getHeight()
                                ? new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY())
                                : new Line2D.Double(box.getCenterX(), box.getMinY(), box.getCenterX(), box.getMaxY()));
            }
        }
    }

    @Override
    public void shadingFill(COSName name) {
        background(paper);
    }
}

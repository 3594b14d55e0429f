package dev.stackcheck;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Writes invented PDFs line by line. A row's cells are parted by {@code |}, and {@code ^} raises the rest of a cell. */
public final class Pdfs {
    public static final float SIZE = 9;
    public static final float PITCH = 14;

    private final PDDocument document = new PDDocument();
    private final PDFont font;
    private PDPageContentStream page;
    private float y;

    public interface Step {
        void on(PDPageContentStream page) throws IOException;
    }

    public Pdfs() {
        try {
            font = PDType0Font.load(
                    document,
                    Objects.requireNonNull(
                            Pdfs.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")));
            page = open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PDPageContentStream open() throws IOException {
        PDPage next = new PDPage(PDRectangle.LETTER);
        document.addPage(next);
        y = 680;
        return new PDPageContentStream(document, next);
    }

    public PDDocument document() {
        return document;
    }

    /** The baseline of the next line. */
    public float y() {
        return y;
    }

    public Pdfs draw(Step step) {
        try {
            step.on(page);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Pdfs page() {
        return draw(last -> {
            last.close();
            page = open();
        });
    }

    public Pdfs picture() {
        return draw(on -> on.drawImage(
                LosslessFactory.createFromImage(document, new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB)),
                0,
                0,
                612,
                792));
    }

    public Pdfs text(Matrix at, float size, String text) {
        return draw(on -> {
            on.beginText();
            on.setFont(font, size);
            on.setTextMatrix(at);
            on.showText(text);
            on.endText();
        });
    }

    public Pdfs text(float x, float baseline, String text) {
        String[] parts = text.split("\\^", 2);
        text(Matrix.getTranslateInstance(x, baseline), SIZE, parts[0]);
        return parts.length == 1
                ? this
                : draw(on -> text(
                        Matrix.getTranslateInstance(x + font.getStringWidth(parts[0]) * SIZE / 1000, baseline + 3.5f),
                        6,
                        parts[1]));
    }

    /** Column 0 starts at 50, and the others end at 260, 330, 400 and so on. */
    public Pdfs rows(String rows) {
        for (String row : rows.lines().toList()) {
            String[] cells = row.split("\\|", -1);
            for (int at = 0; at < cells.length; at++) {
                String cell = cells[at];
                int column = at;
                draw(on -> text(
                        column == 0
                                ? 50
                                : 190 + 70 * column - font.getStringWidth(cell.split("\\^", 2)[0]) * SIZE / 1000,
                        y,
                        cell));
            }
            y -= PITCH;
        }
        return this;
    }

    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        draw(last -> {
            last.close();
            document.save(bytes);
            document.close();
        });
        return bytes.toByteArray();
    }
}

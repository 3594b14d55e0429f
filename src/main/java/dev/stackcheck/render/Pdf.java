package dev.stackcheck.render;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.stackcheck.document.Headroom;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.w3c.dom.Document;

/**
 * Prints documents as one PDF, with its fonts embedded. It has no date or random id, so one input gives one file.
 *
 * <p>A layout takes far more memory than its pages, so each document is laid out by itself, and numbers its own pages.
 */
public final class Pdf implements AutoCloseable {
    private static final Map<String, Integer> FONTS = Map.of("DejaVuSans", 400, "DejaVuSans-Bold", 700);

    /** About what a layout takes for each character of a memo's HTML. */
    private static final int LAYOUT_BYTES = 200;

    /** PDFBox remarks on system fonts that the memo does not use. A logger keeps its level only while it is held. */
    private static final Logger PDFBOX = Logger.getLogger("org.apache.pdfbox");

    private final PDDocument pdf;
    private final Map<String, PDFont> fonts = new TreeMap<>();
    private final Map<Integer, Boolean> printable = new HashMap<>();
    private final Set<Integer> lacking = new TreeSet<>();
    private long id;

    public Pdf() {
        PDFBOX.setLevel(Level.OFF);
        XRLog.setLoggingEnabled(false);
        pdf = new PDDocument();
        FONTS.keySet().forEach(name -> fonts.put(name, font(name)));
    }

    public static byte[] of(String document) {
        return of(Stream.of(document));
    }

    public static byte[] of(Stream<String> documents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Pdf pdf = new Pdf()) {
            documents.forEachOrdered(pdf::add);
            pdf.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** Adds an HTML document, from a new page. */
    public void add(String document) {
        Headroom.require((long) LAYOUT_BYTES * Math.min(document.length(), PrintedHtml.LONGEST));
        PrintedHtml printed = new PrintedHtml(document, this::canPrint);
        lacking.addAll(printed.lacking());
        int first = pdf.getNumberOfPages();
        printed.parts().forEach(part -> lay(part, pdf.getNumberOfPages() - first + 1));
        id = 31 * id + document.hashCode();
    }

    /** What to tell the user of letters that could not be printed, if any. The pages that lack them say so too. */
    public Optional<String> warning() {
        return lacking.isEmpty() ? Optional.empty() : Optional.of("Warning: " + PrintedHtml.warning(lacking));
    }

    private boolean canPrint(int letter) {
        return printable.computeIfAbsent(letter, each -> fonts.values().stream().allMatch(font -> has(font, each)));
    }

    private static boolean has(PDFont font, int letter) {
        try {
            return font.encode(Character.toString(letter)).length > 0;
        } catch (IllegalArgumentException | IOException lacks) {
            return false;
        }
    }

    private void lay(Document part, int firstPage) {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .withW3cDocument(part, null)
                .withProducer("stackcheck")
                .useInitialPageNumber(firstPage)
                .usePDDocument(pdf);
        builder.useUriResolver((base, uri) -> uri != null && uri.startsWith("data:image/") ? uri : null);
        fonts.forEach((name, font) -> builder.useFont(
                new PDFontSupplier(font), "DejaVu Sans", FONTS.get(name), BaseRendererBuilder.FontStyle.NORMAL, true));
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.layout();
            renderer.createPDFWithoutClosing();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(OutputStream out) {
        pdf.getDocumentInformation().setCreationDate(null);
        pdf.setDocumentId(id);
        try {
            pdf.save(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            pdf.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PDFont font(String name) {
        String path = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
        try (InputStream in = Objects.requireNonNull(Pdf.class.getResourceAsStream(path), path)) {
            return PDType0Font.load(pdf, in, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

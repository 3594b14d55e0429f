package dev.stackcheck.render;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Prints a document as PDF, with its fonts embedded. It has no date or random id, so one input gives one file. */
public final class Pdf {
    private static final Map<String, Integer> FONTS = Map.of("DejaVuSans", 400, "DejaVuSans-Bold", 700);

    /** PDFBox remarks on system fonts that the memo does not use. A logger keeps its level only while it is held. */
    private static final Logger PDFBOX = Logger.getLogger("org.apache.pdfbox");

    private Pdf() {}

    public static byte[] of(String document) {
        PDFBOX.setLevel(Level.OFF);
        XRLog.setLoggingEnabled(false);
        PdfRendererBuilder builder =
                new PdfRendererBuilder().withHtmlContent(document, null).withProducer("stackcheck");
        builder.useUriResolver((base, uri) -> null);
        new TreeMap<>(FONTS)
                .forEach((name, weight) -> builder.useFont(
                        () -> Pdf.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"),
                        "DejaVu Sans",
                        weight,
                        BaseRendererBuilder.FontStyle.NORMAL,
                        true));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.layout();
            renderer.createPDFWithoutClosing();
            try (PDDocument pdf = renderer.getPdfDocument()) {
                pdf.getDocumentInformation().setCreationDate(null);
                pdf.setDocumentId((long) document.hashCode());
                pdf.save(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}

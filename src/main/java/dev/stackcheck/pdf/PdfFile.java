package dev.stackcheck.pdf;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/**
 * The text of a PDF, and the tables of runs in it.
 *
 * @param pages a page comes once for each direction in which it has much text
 * @param attachments whether other files are packed in it
 */
public record PdfFile(List<PdfPage> pages, List<PdfTable> tables, boolean attachments) {
    private static final String OWN_PRODUCER = "stackcheck";
    private static final float PICTURE_PIXELS = 1800;
    private static final float PICTURE_SCALE = 2.5f;
    private static final float PICTURE_MARGIN = 10;

    private interface Work<T> {
        T on(PDDocument document, PdfBudget budget) throws IOException;
    }

    /** @throws BadInput if the file is locked, broken, too large or one of this program's memos */
    public static PdfFile read(String file, byte[] bytes, TableHints hints) {
        return open(file, bytes, (document, budget) -> {
            if (isMemo(document)) {
                throw new BadInput(
                        Place.top(file), "this is a memo that stackcheck wrote; check the report that it is about");
            }
            List<PdfPage> pages = new ArrayList<>();
            int number = 0;
            for (PDPage page : document.getPages()) {
                requirePages(++number, budget);
                pages.addAll(new PageText(number, PageScanner.scan(page, budget), hints, budget).pages());
            }
            if (number == 0 || number < document.getNumberOfPages()) {
                throw broken(file);
            }
            List<PdfPage> marked = SpilledColumns.join(RunningHeads.mark(pages, hints), hints);
            PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
            return new PdfFile(
                    marked,
                    new TableFinder(hints, budget).find(marked),
                    names != null && names.getEmbeddedFiles() != null);
        });
    }

    /** Whether this program wrote the file. One that cannot be read is not taken for a memo. */
    public static boolean isMemo(byte[] bytes) {
        try {
            return open("", bytes, (document, budget) -> isMemo(document));
        } catch (BadInput bad) {
            return false;
        }
    }

    private static boolean isMemo(PDDocument document) {
        return OWN_PRODUCER.equals(document.getDocumentInformation().getProducer());
    }

    /** A PNG of the part of a page where a table stands. */
    public static byte[] picture(String file, byte[] bytes, PdfTable.Part part) {
        return open(file, bytes, (document, budget) -> {
            Box box = part.box();
            float width = box.width() + 2 * PICTURE_MARGIN;
            float height = box.height() + 2 * PICTURE_MARGIN;
            float scale = Math.min(PICTURE_SCALE, PICTURE_PIXELS / Math.max(width, height));
            BufferedImage image = new BufferedImage(
                    (int) (width * scale) + 1, (int) (height * scale) + 1, BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.translate((PICTURE_MARGIN - box.left()) * scale, (PICTURE_MARGIN - box.top()) * scale);
            document.getPage(part.page() - 1).setRotation(90 * part.quarterTurns());
            renderer(document, budget).renderPageToGraphics(part.page() - 1, graphics, scale);
            graphics.dispose();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image, "png", out);
            }
            return png.toByteArray();
        });
    }

    private static PDFRenderer renderer(PDDocument document, PdfBudget budget) {
        PDFRenderer renderer = new PDFRenderer(document) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new PageDrawer(parameters) {
                    @Override
                    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                        budget.operator();
                        super.processOperator(operator, operands);
                    }
                };
            }
        };
        renderer.setSubsamplingAllowed(true);
        return renderer;
    }

    private static <T> T open(String file, byte[] bytes, Work<T> work) {
        PdfBudget budget = new PdfBudget(file);
        PdfBoxHooks.start(budget);
        try (PDDocument document = Loader.loadPDF(bytes)) {
            requirePages(document.getNumberOfPages(), budget);
            return work.on(document, budget);
        } catch (InvalidPasswordException e) {
            throw new BadInput(
                    Place.top(file), "the PDF is locked with a password; open it and save a copy without one");
        } catch (BadInput bad) {
            throw bad;
        } catch (IOException | RuntimeException | StackOverflowError | NoClassDefFoundError e) {
            // PDFBox meets a damaged file with exceptions of every kind.
            throw broken(file);
        } catch (OutOfMemoryError e) {
            throw budget.tooLarge("the PDF needs more memory than there is");
        } finally {
            PdfBoxHooks.stop();
        }
    }

    private static void requirePages(int pages, PdfBudget budget) {
        budget.require(pages <= PdfBudget.PAGES, "the PDF has more than " + PdfBudget.PAGES + " pages");
    }

    private static BadInput broken(String file) {
        return new BadInput(
                Place.top(file),
                "the PDF is damaged, cut short or locked with a certificate, and cannot be read; get another copy");
    }
}

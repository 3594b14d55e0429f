package dev.stackcheck.pdf;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.filter.DecodeResult;
import org.apache.pdfbox.filter.Filter;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/** Two changes to PDFBox. They take effect only on a thread that is reading a user's file. */
final class PdfBoxHooks {
    private static final ThreadLocal<@Nullable PdfBudget> BUDGET = new ThreadLocal<>();

    /** A logger keeps its level only while it is held. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
        boundFilters();
        FontMappers.set(new OneFont(FontMappers.instance()));
    }

    private PdfBoxHooks() {}

    static void start(PdfBudget budget) {
        BUDGET.set(budget);
    }

    static void stop() {
        BUDGET.remove();
    }

    /** PDFBox unpacks each stream whole, some while it opens the file, and has no setting that bounds them. */
    @SuppressWarnings("unchecked")
    private static void boundFilters() {
        try {
            Field filters = FilterFactory.class.getDeclaredField("filters");
            filters.setAccessible(true);
            ((Map<COSName, Filter>) filters.get(FilterFactory.INSTANCE))
                    .replaceAll((name, filter) -> new Bounded(filter));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of PDFBox keeps its filters elsewhere", e);
        }
    }

    private static final class Bounded extends Filter {
        private final Filter filter;

        Bounded(Filter filter) {
            this.filter = filter;
        }

        @Override
        public DecodeResult decode(InputStream in, OutputStream out, COSDictionary parameters, int index)
                throws IOException {
            return filter.decode(in, counted(out), parameters, index);
        }

        @Override
        public DecodeResult decode(
                InputStream in, OutputStream out, COSDictionary parameters, int index, DecodeOptions options)
                throws IOException {
            return filter.decode(in, counted(out), parameters, index, options);
        }

        @Override
        protected void encode(InputStream in, OutputStream out, COSDictionary parameters) throws IOException {
            filter.encode(in, out, parameters, 0);
        }

        private static OutputStream counted(OutputStream target) {
            PdfBudget budget = BUDGET.get();
            return budget == null ? target : new Counted(target, budget);
        }
    }

    private static final class Counted extends FilterOutputStream {
        private final PdfBudget budget;
        private long written;

        Counted(OutputStream out, PdfBudget budget) {
            super(out);
            this.budget = budget;
        }

        @Override
        public void write(int one) throws IOException {
            budget.unpack(1, ++written);
            out.write(one);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            written += length;
            budget.unpack(length, written);
            out.write(bytes, from, length);
        }
    }

    /**
     * Stands in for every font that a file does not embed. PDFBox would search the machine's fonts and write a list of
     * them into the user's home, and a file would then read differently from one machine to the next.
     */
    private static final class OneFont implements FontMapper {
        private static final String PATH = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

        private final FontMapper usual;
        private final TrueTypeFont font;

        OneFont(FontMapper usual) {
            this.usual = usual;
            try (InputStream in = Objects.requireNonNull(FontMapper.class.getResourceAsStream(PATH), PATH)) {
                this.font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return BUDGET.get() == null ? usual.getTrueTypeFont(name, descriptor) : new FontMapping<>(font, true);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return BUDGET.get() == null ? usual.getFontBoxFont(name, descriptor) : new FontMapping<>(font, true);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return BUDGET.get() == null
                    ? usual.getCIDFont(name, descriptor, system)
                    : new CIDFontMapping(null, font, true);
        }
    }
}

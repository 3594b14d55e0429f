package dev.stackcheck.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackcheck.document.Zipped;
import dev.stackcheck.intake.ReaderFuzzer.Reader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Small invented files from which {@link ReaderFuzzer} starts, one or more for each reader. */
public final class FuzzSeeds {
    /** @param reader one that takes it */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Seed(String name, Reader reader, byte[] bytes) {
        @Override
        public String toString() {
            return name;
        }
    }

    static final String FIRM = "Larkspur Testing";
    static final byte[] FIRM_SHEET = FirmLayoutTest.SHEET.getBytes(UTF_8);
    static final byte[] LAYOUT = FirmLayoutTest.LAYOUT.getBytes(UTF_8);

    private static final String PLANT = """
            Date,Hour,Operating time,NOx Rate Avg (lb/MMBtu),NOx status,SO2 (ppmvd),O2 (%)
            1/2/2025,0,1,0.61,OK,410,6.1
            1/2/2025,1,1,0.92,OK,420,6.0
            1/2/2025,2,1,0.95,OK,415,6.2
            1/2/2025,3,0.5,0,Calibration,405,6.3
            """;
    static final byte[] PLANT_DATA = PLANT.getBytes(UTF_8);

    private static final String TITLED = """
            Unit 1 Hourly
            All times are hour ending
            Time;U1_NOX_LBMMBTU;SO2 1-Hr Avg;Status
            ;;lb/mmBtu;
            2025-01-02T01:00-06:00;0.61;1.1;OK
            2025-01-02T02:00-06:00;0.72;1.3;OK
            Average;0.665;1.2;
            """;
    private static final String OPACITY = "time,opacity (%)\n2025-01-02 00:00,12\n2025-01-02 00:06,31\n";
    private static final String QUERY_TOOL = """
            State, Facility Name, Facility ID (ORISPL), Unit ID, Year, Date, Hour, Operating Time, SO2 (pounds),\
             Avg. NOx Rate (lb/MMBtu), NOx (pounds), Heat Input (MMBtu)
            ZZ,Invented,7,1,2025,01-02-2025,0,1,900,0.5,500,1000
            ZZ,Invented,7,1,2025,01-02-2025,1,1,1400,0.8,800,1000
            """;
    private static final String AMPD = """
            ORISPL_CODE,UNITID,OP_DATE,OP_HOUR,OP_TIME,NOX_RATE,NOX_RATE_MEASURE_FLG
            7,1,01-02-2025,0,1,0.8,Measured
            7,1,01-02-2025,1,1,0.9,Substitute
            """;
    private static final String CAMPD = """
            Facility ID,Unit ID,Date,Hour,Operating Time,NOx Rate (lbs/mmBtu),NOx Rate Measure Indicator
            7,"1",2025-01-02,0,1.00,0.8,Measured
            """;
    private static final String SMOKE = "7,\"1\",\"250102\",0,500,900,.5,1,100,-9,1000,1,2,1,1,-9\n";
    private static final String EVENTS = "start,end,cause\n2025-01-02 01:00,2025-01-02 03:00,malfunction\n";
    private static final String RUNS = """
            Pollutant,NOx
            Parameter,Run 1,Run 2,Run 3,Limit
            NOx (lb/hr),4,5,6,5.5
            """;

    private FuzzSeeds() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (Seed seed : all()) {
            Files.write(folder.resolve(Path.of(seed.name()).getFileName()), seed.bytes());
        }
    }

    static List<Seed> all() throws IOException {
        List<Seed> seeds = new ArrayList<>();
        for (String name : List.of(
                "files/clean.yaml",
                "files/by-row.csv",
                "files/tester.csv",
                "files/ert-isokinetic.xml",
                "files/ert-analyzer.xml",
                "files/ert-typed.xml",
                "files/workbooks/by-column.xls",
                "files/workbooks/by-column.xlsm",
                "pdf/calc-ruled.pdf",
                "pdf/calc-plain.pdf")) {
            seeds.add(new Seed(name, Reader.REPORT, saved(name)));
        }
        byte[] workbook = writtenOut(saved("files/workbooks/by-column.xlsm"));
        byte[] batch = Zipped.of("a/runs.csv", RUNS, "b/export.xml", saved("files/ert-typed.xml"));
        seeds.addAll(List.of(
                new Seed("workbook.parts", Reader.REPORT, workbook),
                new Seed("strict.parts", Reader.REPORT, strict(workbook)),
                new Seed("uncompressed.pdf", Reader.REPORT, uncompressedPdf()),
                new Seed("batch.zip", Reader.ZIP, batch),
                new Seed("batch.parts", Reader.ZIP, writtenOut(batch)),
                new Seed("layout.yaml", Reader.LAYOUT, LAYOUT),
                new Seed("firm.csv", Reader.TAUGHT_SHEET, FIRM_SHEET),
                new Seed("events.csv", Reader.EVENT_LOG, EVENTS.getBytes(UTF_8)),
                hourly("plant.csv", PLANT),
                hourly("titled.csv", TITLED),
                hourly("opacity.csv", OPACITY),
                hourly("query-tool.csv", QUERY_TOOL),
                hourly("ampd.csv", AMPD),
                hourly("campd.csv", CAMPD),
                hourly("smoke.txt", SMOKE),
                new Seed("plant.csv.gz", Reader.MONITOR_DATA, gzipped(PLANT_DATA)),
                new Seed(
                        "plant.parts",
                        Reader.MONITOR_DATA,
                        writtenOut(Samples.workbook(book -> Samples.sheet(book, "Hourly", PLANT))))));
        return seeds;
    }

    private static Seed hourly(String name, String text) {
        return new Seed(name, Reader.MONITOR_DATA, text.getBytes(UTF_8));
    }

    private static byte[] saved(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(FuzzSeeds.class.getResourceAsStream("/" + name))) {
            return in.readAllBytes();
        }
    }

    /** See {@link ReaderFuzzer#ENTRY}. */
    private static byte[] writtenOut(byte[] zip) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Path file = Files.write(Files.createTempFile("seed", ".zip"), zip);
        try (ZipFile entries = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(entries.entries())) {
                out.writeBytes((ReaderFuzzer.ENTRY + entry.getName() + "\n").getBytes(UTF_8));
                entries.getInputStream(entry).transferTo(out);
            }
        } finally {
            Files.delete(file);
        }
        return out.toByteArray();
    }

    /** Strict Open XML has other namespaces, and writes dates as text. */
    private static byte[] strict(byte[] workbook) {
        return new String(workbook, ISO_8859_1)
                .replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                .replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .replaceAll("t=\"n\"><v>45\\d{3}</v>", "t=\"d\"><v>2025-05-14T00:00:00</v>")
                .getBytes(ISO_8859_1);
    }

    /** Its page is plain text and it embeds no font, so most changes fall on what is drawn. */
    private static byte[] uncompressedPdf() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            document.addPage(page);
            try (PDPageContentStream on =
                    new PDPageContentStream(document, page, PDPageContentStream.AppendMode.OVERWRITE, false)) {
                on.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 9);
                float y = 680;
                for (String row : RUNS.lines().toList()) {
                    float x = 50;
                    for (String cell : row.split(",", -1)) {
                        on.addRect(x - 4, y - 4, 90, 14);
                        on.stroke();
                        on.beginText();
                        on.newLineAtOffset(x, y);
                        on.showText(cell);
                        on.endText();
                        x += 90;
                    }
                    y -= 14;
                }
            }
            document.save(out);
        }
        return out.toByteArray();
    }

    private static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }
}

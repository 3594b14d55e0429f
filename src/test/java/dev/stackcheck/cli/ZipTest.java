package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Zipped;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A zip is checked as the folder that it holds. */
class ZipTest {
    private static final String PASSING = Boiler.pm("0.05", "0.06", "0.07");
    private static final String FAILING = Boiler.pm("0.15", "0.16", "0.17");

    @TempDir
    Path folder;

    private Path zip(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("batch.zip"), bytes);
    }

    private void refused(byte[] bytes, String why) throws IOException {
        Files.writeString(folder.resolve("passing.yaml"), PASSING);
        for (Path named : new Path[] {zip(bytes), folder}) {
            Run run = Run.of("check", named);
            assertThat(run.out()).contains("batch.zip", why);
            assertThat(run.status()).isEqualTo(2);
        }
    }

    @Test
    void itsReportsAreCheckedAndWhatIsSkippedIsNamed() throws IOException {
        Path zip = zip(Zipped.of(
                "plant/",
                "",
                "./plant/a.yaml",
                PASSING,
                "plant\\b.yaml",
                FAILING,
                "plant/letter.docx",
                "",
                "stack.jpg",
                "",
                "__MACOSX/plant/._a.yaml",
                "x",
                "__MACOSX/c.yaml",
                "x",
                "plant/~$open.xlsx",
                ""));
        for (Path named : new Path[] {zip, folder}) {
            Run run = Run.of("check", named);
            assertThat(run.out())
                    .contains("batch.zip/plant/a.yaml", "batch.zip/plant/b.yaml", "2 reports: 1 FAIL, 1 PASS.");
            assertThat(run.err()).contains("plant/letter.docx").doesNotContain("stack.jpg", "MACOSX");
            assertThat(run.status()).isEqualTo(1);
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(zip);
        }
    }

    @Test
    void aReportTakesOnlyTheFacilityFileBesideIt() throws IOException {
        String report = "source: one\n" + PASSING.substring(PASSING.indexOf("tests:"));
        String facility = "sources:\n  one: {type: steam-generator, commenced: 1974-03-01,"
                + " heat_input_capacity: 1800 MMBtu/hr, fuels: [bituminous]}\n";
        Path zip = zip(Zipped.of("a/facility.yaml", facility, "a/r.yaml", report, "a/b/r.yaml", report));
        assertThat(Run.of("check", zip).out())
                .contains("2 reports: 1 ERROR, 1 PASS.", "there is no facility.yaml beside");
    }

    @Test
    void statisticsAreThoseOfTheFolder() throws IOException {
        Path loose = Files.createDirectory(folder.resolve("loose"));
        Files.writeString(loose.resolve("a.yaml"), PASSING);
        Files.writeString(loose.resolve("b.yaml"), FAILING);
        Path zip = zip(Zipped.of("a.yaml", PASSING, "b.yaml", FAILING));
        Run run = Run.of("stats", zip, "--pollutant", "PM");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().replace("batch.zip", "loose"))
                .isEqualTo(Run.of("stats", loose, "--pollutant", "PM").out());
    }

    @Test
    void aZipOfOtherThingsIsAnErrorIfNamedAndIsNamedIfFound() throws IOException {
        Files.writeString(folder.resolve("passing.yaml"), PASSING);
        assertThat(Run.of("check", zip(Zipped.of("stack.jpg", ""))).status()).isEqualTo(2);
        Run run = Run.of("check", folder);
        assertThat(run.err()).contains("batch.zip, which holds no report");
        assertThat(run.status()).isZero();
    }

    @Test
    void faultsOfItsShapeAreErrors() throws IOException {
        byte[] whole = Zipped.of("a.yaml", PASSING, "b.yaml", FAILING);
        refused(Zipped.of(), "the zip is empty");
        refused(new byte[0], "not a zip");
        refused(Arrays.copyOf(whole, whole.length - 30), "cut short");
        refused(Zipped.of("a.yaml", PASSING, "inner.zip", whole), "inside another zip");
        refused(Zipped.of("a.yaml", PASSING, "./a.yaml", FAILING), "two files named `a.yaml`");
        refused(Zipped.of("a.yaml", PASSING, "../b.yaml", FAILING), "outside its folder");
    }

    /** The offsets are those of the zip's list of entries: flags, method, checksum and unpacked size. */
    @ParameterizedTest
    @CsvSource({"8, 9, password", "10, 14, packed in a way", "16, 7, damaged", "24, 20, damaged", "24, 30000, damaged"})
    void whatItSaysOfAnEntryIsNotTakenOnTrust(int offset, short value, String why) throws IOException {
        byte[] bytes = Zipped.of("a.yaml", PASSING);
        int listed = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putShort(listed + offset, value);
        refused(bytes, why);
    }

    @Test
    void theLimitsOfSizeHoldForWhatItHolds() throws IOException {
        byte[] half = new byte[Limits.FILE_BYTES / 2 + 1];
        refused(Zipped.of("a.xml", half, "b.xml", half), "unpacks to more than 32 MB");
        refused(Zipped.of("a.yaml", PASSING + "#".repeat(Limits.TEXT_BYTES)), "larger than 4 MB");
        refused(
                Zipped.of(IntStream.rangeClosed(0, Limits.ZIPPED_FILES)
                        .boxed()
                        .flatMap(i -> Stream.of(i + ".yaml", ""))
                        .toArray()),
                "more than 1000 files");
    }
}

package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All data is invented. */
class StatsTest {
    @TempDir
    Path folder;

    private Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("runs.csv"), text);
    }

    @Test
    void readsAColumnWithDecimalCommasAndASummaryRow() throws IOException {
        Path file = csv("Lead tests\nRun;Pb (mg/dscm)\n1;1,5\n2;2,5\n3;3,5\nAverage;2,5\n");
        JsonNode json =
                Run.of("stats", file, "--column", "pb", "--format", "json").json();
        assertThat(json.get("n").asInt()).isEqualTo(3);
        assertThat(json.get("unit").asText()).isEqualTo("mg/dscm");
        assertThat(json.at("/fits/normal/mean").asDouble()).isEqualTo(2.5);
        assertThat(json.get("warnings").toString()).contains("skipped", "too few", "one day");
    }

    @Test
    void findsTheColumnOnAnySheet() throws IOException {
        Path book = folder.resolve("runs.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Invented");
            Worksheet sheet = workbook.newWorksheet("Runs");
            sheet.value(2, 1, "Pb");
            sheet.value(3, 1, "<1");
            sheet.value(4, 1, 2);
            sheet.value(5, 1, 4);
        }
        assertThat(Run.of("stats", book, "--column", "Pb").out()).contains("3 runs, 2 detected");
    }

    @Test
    void negativesAreNonDetectsOnlyOnRequest() throws IOException {
        Path file = csv("Run,Pb\n1,-1\n2,2\n3,4\n");
        Run refused = Run.of("stats", file, "--column", "Pb");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--negatives-are-non-detects");
        assertThat(Run.of("stats", file, "--column", "Pb", "--negatives-are-non-detects")
                        .out())
                .contains("3 runs, 2 detected");
    }

    @Test
    void drawsThePlots() throws IOException {
        Run run = Run.of("stats", csv("Run,Pb\n1,1\n2,2\n3,4\n"), "--column", "Pb", "--format", "html");
        assertThat(run.out()).contains("Lognormal: runs against", "Normal, detrended", "Sqrt, detrended");
    }

    @Test
    void takesRunsFromAFacilitysReports() {
        // The folder has two PM tests of three runs.
        Path facility = Path.of("facilities", "heron-bend-station");
        JsonNode json = Run.of("stats", facility, "--pollutant", "PM", "--format", "json")
                .json();
        assertThat(json.get("n").asInt()).isEqualTo(6);
        assertThat(json.get("unit").asText()).isEqualTo("lb/MMBtu");
        assertThat(Run.of("stats", facility, "--pollutant", "PM", "--quantity", "rate")
                        .err())
                .contains("emission_rate");
    }
}

package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.stackcheck.Boiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
    private static final String WRONG_FACTOR = "facilities/heron-bend-station/2025-pm-wrong-f-factor.yaml";

    @TempDir
    Path folder;

    /** Each sample's first comment says what it was invented to show. */
    @Test
    void theSamplesGetTheVerdictsThatTheyWereWrittenFor() {
        Run run = Run.of("check", "facilities");
        assertThat(run.out().lines().filter(line -> line.matches("[A-Z]+  .*")))
                .containsExactly(
                        "PASS  facilities/alder-creek-paper/2025-pm-and-nox.yaml",
                        "FAIL  facilities/brimstone-flats-acid/2025-so2-and-mist.yaml",
                        "INCONCLUSIVE  facilities/greywacke-cement/2025-cooler.yaml",
                        "PASS  facilities/greywacke-cement/2025-kiln.yaml",
                        "FAIL  facilities/heron-bend-station/1979-mixed-fuels.yaml",
                        "PASS  facilities/heron-bend-station/2024-pm-and-opacity.yaml",
                        "PASS  facilities/heron-bend-station/2025-monitor-audit.yaml",
                        "INCONCLUSIVE  facilities/heron-bend-station/2025-nox-analyzer.yaml",
                        "FAIL  facilities/heron-bend-station/2025-pm-wrong-f-factor.yaml",
                        "PASS  facilities/juniper-gap-paving/2025-pm-and-opacity.yaml",
                        "FAIL  facilities/larch-hollow-glass/2025-fine-particles.yaml",
                        "FAIL  facilities/larkspur-compressor-station/2025-nox.yaml",
                        "PASS  facilities/sable-draw-gas-plant/2025-nox-co-and-voc.yaml",
                        "PASS  facilities/saltmarsh-nitrogen/2025-nox-flasks.yaml",
                        "FAIL  facilities/tamarack-county-incinerator/2025-pm-and-lead.yaml");
        assertThat(run.out()).doesNotContain("\u001b");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Run.of("check", "--strict", "facilities/heron-bend-station/2024-pm-and-opacity.yaml")
                        .status())
                .isZero();
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        String[] blocks = readme.substring(readme.indexOf("```yaml")).split("```\\w*\n");
        Path report = write(blocks[1]);
        String shown = blocks[3].substring(blocks[3].indexOf('\n') + 1);
        assertThat(Run.of("check", report).out().replace(report.toString(), "report.yaml"))
                .isEqualTo(shown);
    }

    @Test
    void theExitStatusFollowsTheVerdict() throws IOException {
        assertThat(Run.of("check", write(Boiler.pm("0.05", "0.06", "0.07"))).status())
                .isZero();
        assertThat(Run.of("check", write(Boiler.pm("0.05", "0.06", "0.27"))).status())
                .isEqualTo(1);
        assertThat(Run.of("check", folder.resolve("absent.yaml")).status()).isEqualTo(2);
        assertThat(Run.of("check", write(Boiler.pm("0.05", "0.06"))).status()).isEqualTo(3);
    }

    @Test
    void aPermitLimitLeavesTheFederalFindingsAsTheyWere() throws IOException {
        String plain = Boiler.pm("0.05", "0.06", "0.07");
        String permitted = plain.replace(
                "tests:", "  permit_limits: [{pollutant: PM, limit: 0.05 lb/MMBtu, citation: Condition 1}]\ntests:");
        JsonNode without = Run.of("check", "--format=json", write(plain)).json();
        JsonNode with = Run.of("check", "--format=json", write(permitted)).json();
        assertThat(with.get("verdict").asText()).isEqualTo("FAIL");
        assertThat(with.get("findings")).containsAll(without.get("findings"));
    }

    @Test
    void anApprovalByCitationWaivesOneRule() throws IOException {
        // 60.46(b)(2)(i) asks for both 60 minutes and 30 dscf.
        String approved = Boiler.pm("0.05", "0.06", "0.07")
                .replace("    runs:", "    approvals: [{rule: 60.46(b)(2)(i), reference: Letter 1}]\n    runs:")
                .replace("{emission_rate: 0.05", "{duration: 50 min, emission_rate: 0.05");
        assertThat(Run.of("check", write(approved)).status()).isZero();
        assertThat(Run.of("check", write(approved.replace("50 min,", "50 min, sample_volume: 3 dscf,")))
                        .status())
                .isEqualTo(3);
    }

    @Test
    void aTestOverALongTermLimitDrawsAWarning() throws IOException {
        String report = Boiler.pm("0.05", "0.06", "0.07")
                .replace(
                        "tests:",
                        "  permit_limits: [{pollutant: PM, limit: 0.05 lb/MMBtu, averaging: 30 day}]\ntests:");
        assertThat(Run.of("check", write(report)).out()).startsWith("PASS").contains("over the long-term limit");
    }

    @Test
    void explainShowsEquationsAndTheAuditNamesTheMistake() {
        assertThat(Run.of("check", WRONG_FACTOR).out())
                .containsIgnoringCase("factor")
                .doesNotContain("Eq. 5-1");
        assertThat(Run.of("check", "--explain", WRONG_FACTOR).out()).contains("Eq. 5-1", "Eq. 19-1");
    }

    @Test
    void theSameInputGivesTheSameMemo() throws IOException {
        Path first = folder.resolve("first.pdf");
        Path second = folder.resolve("second.pdf");
        Run.of("check", WRONG_FACTOR, "--format=pdf", "--output", first);
        Run.of("check", WRONG_FACTOR, "--format=pdf", "--output", second);
        assertThat(first).hasSameBinaryContentAs(second);
        try (PDDocument memo = Loader.loadPDF(first.toFile())) {
            assertThat(new PDFTextStripper().getText(memo))
                    .contains("Conclusion", "Signature", "Page 1 of", "Appendix, page 1");
        }
    }

    @Test
    void aNameStaysTextInMemosAndTables() throws IOException {
        String name = "=CMD(1)<script>alert(1)</script>";
        Path report = write("facility: '" + name + "'\n" + Boiler.pm("0.05", "0.06", "0.07"));
        assertThat(Run.of("check", report, "--format=html").out())
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<link", "src=");
        assertThat(Run.of("check", report, "--format=csv").out())
                .contains("'=CMD(1)")
                .doesNotContain(",=CMD");
        Path tables = folder.resolve("tables.xlsx");
        Run.of("check", report, "--format=xlsx", "--output", tables);
        try (ReadableWorkbook book = new ReadableWorkbook(tables.toFile())) {
            List<Cell> cells = book.getFirstSheet().read().stream()
                    .flatMap(row -> row.stream())
                    .filter(cell -> cell != null)
                    .toList();
            assertThat(cells).noneMatch(cell -> cell.getType() == CellType.FORMULA);
            assertThat(cells).anyMatch(cell -> cell.getText().equals(name));
            assertThat(cells)
                    .anyMatch(cell ->
                            cell.getType() == CellType.NUMBER && cell.asNumber().doubleValue() == 0.06);
        }
    }

    /** Method 1, Table 1-2: the first of eight points on a diameter is at 3.2% of it. */
    @Test
    void pointsAreLaidOutByMethodOne() {
        assertThat(Run.of("points", "--diameter", "120in", "--points", "16").out())
                .contains("3.2 %", "96.8 %");
    }

    @Test
    void theCommandDescribesItself() {
        assertThat(Run.of("--help").out()).contains("check", "serve", "monitor");
        assertThat(Run.of("--version").out()).containsPattern("rules [0-9a-f]{8}");
        assertThat(Run.of("generate-completion").out()).contains("--strict");
        assertThat(Run.of("chek").err()).contains("Did you mean");
    }

    private Path write(String report) throws IOException {
        return Files.writeString(folder.resolve("report.yaml"), report);
    }
}

package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --tables} chooses among a PDF's tables of runs. */
class PdfTablesOptionTest {
    private static final String HEAD = "Parameter|Run 1|Run 2|Run 3\n";

    @TempDir
    Path folder;

    @Test
    void onlyTheChosenTablesAreJudgedAndTheOthersAreADoubt() throws IOException {
        Path pdf = Files.write(
                folder.resolve("report.pdf"),
                new Pdfs()
                        .rows("Table 1. Results\n" + HEAD + "Date|5/14/2025|5/14/2025|5/14/2025\nNOx (lb/hr)|20|21|22")
                        .page()
                        .rows("Table 2. Results\n" + HEAD + "Date|5/15/2025|5/15/2025|5/15/2025\nNOx (lb/hr)|50|51|52")
                        .bytes());
        Path source = Files.writeString(folder.resolve("source.yaml"), """
                source: {type: other, permit_limits: [{citation: C1, pollutant: NOx, limit: 45 lb/hr}]}
                """);
        assertThat(Run.of("check", pdf, "--source", source, "--tables", "1-2").status())
                .isEqualTo(1);
        assertThat(Run.of("check", pdf, "--source", source, "--tables", "2.1").status())
                .isEqualTo(1);

        Run first = Run.of("check", pdf, "--source", source, "--tables", "1");
        assertThat(first.out()).contains("INCONCLUSIVE", "not chosen").doesNotContain("FAIL");
        assertThat(Run.of("check", pdf, "--source", source, "--tables", "1", "--set-aside", "Tables not chosen")
                        .status())
                .isZero();
        assertThat(Run.of("check", pdf, "--source", source, "--tables", "3").status())
                .isEqualTo(2);
    }
}

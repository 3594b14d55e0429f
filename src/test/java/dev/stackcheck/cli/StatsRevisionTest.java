package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatsRevisionTest {
    @Test
    void aReportBesideItsRevisionIsSaid(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.yaml"), Boiler.pm("0.05", "0.06", "0.07") + "    date: 2025-05-14\n");
        Files.writeString(folder.resolve("b.yaml"), Boiler.pm("0.05", "0.06", "0.08") + "    date: 2025-05-14\n");
        assertThat(Run.of("stats", folder, "--pollutant", "PM", "--format", "json")
                        .out())
                .contains("Reports of one source and day");
    }
}

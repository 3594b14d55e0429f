package dev.stackcheck.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FilingTest {
    private static final Stackcheck CHECKER = Stackcheck.load();

    @Test
    void comesBackFromJsonAsItWas() throws IOException {
        Path report = Path.of("facilities/larkspur-compressor-station/2025-nox.yaml");
        Filing filing = Filing.of("larkspur/2025-nox.yaml", "turbine-1", CHECKER.check(report, Options.USUAL));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsBytes(filing), Filing.class)).isEqualTo(filing);
        assertThat(filing.date()).isEqualTo("2025-10-14");
    }

    @Test
    void wordsTheLimitsOfASourceWithNoTest() {
        Options.Upload facility = Options.Upload.of(Path.of("facilities/juniper-gap-paving/facility.yaml"));
        assertThat(SourceLimits.of(CHECKER, facility, "drum-mixer"))
                .contains(new SourceLimits.Line("permit.1", "PM", "0.030 lb/ton", "Permit condition 4", "5 yr"))
                .anyMatch(line -> line.limit().equals("under 20 %"));
    }
}

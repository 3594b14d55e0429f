package dev.stackcheck.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndexTest extends WorkspaceCase {
    @Test
    void aChangeByOtherMeansShowsEvenAtTheSameSizeAndTime() throws IOException {
        Path file = root.resolve(PATH);
        FileTime old = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(file, old);
        assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("PASS");
        Files.setLastModifiedTime(Files.writeString(file, report(25)), old);
        assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("FAIL");
        Files.writeString(root.resolve("works/facility.yaml"), FACILITY.replace("20 lb", "30 lb"));
        assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("PASS");
        Files.move(root.resolve("works"), root.resolve("mill"));
        assertThat(lines()).extracting(Lists.Line::path).containsExactly("mill/pm.yaml");
    }

    private void settle() throws IOException {
        for (String file : List.of(PATH, "works/facility.yaml")) {
            Files.setLastModifiedTime(root.resolve(file), FileTime.fromMillis(1_000_000_000_000L));
        }
        lines();
    }

    @Test
    void aRestartTakesFromTheCacheOnlyWhatStillHolds() throws IOException {
        settle();
        restart();
        assertThat(workspace.state().waiting()).isZero();
        Files.writeString(root.resolve(PATH), report(25));
        restart();
        assertThat(workspace.lists().reports("", "", "", 0).rows())
                .extracting(Lists.Line::verdict)
                .containsExactly("CHECKING");
    }

    @Test
    void aDamagedCacheDoesNoHarm() throws IOException {
        settle();
        Path cache = root.resolve(".stackcheck/cache/index.json.gz");
        byte[] bytes = Files.readAllBytes(cache);
        bytes[bytes.length - 6] ^= 1;
        Files.write(cache, bytes);
        restart();
        assertThat(workspace.state().waiting()).isOne();
        assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("PASS");
    }

    @Test
    void aSheetOfAnUncertainSourceHasNoVerdict() throws IOException {
        Files.writeString(
                root.resolve("works/runs.csv"), "Parameter,Run 1,Run 2,Run 3\nPM mass rate (lb/hr),14,15,16\n");
        assertThat(lines()).extracting(Lists.Line::verdict).containsExactly("NO SOURCE", "PASS");
    }

    @Test
    void searchAndASourcesPageFindItsResults() throws IOException {
        Files.writeString(root.resolve("works/later.yaml"), report(25).replace("2025-03", "2025-09"));
        lines();
        assertThat(workspace.lists().reports("example 2025-09", "", "", 0).rows())
                .extracting(Lists.Line::path)
                .containsExactly("works/later.yaml");
        assertThat(workspace.lists().facilities("KILN", 0).rows())
                .singleElement()
                .extracting(Lists.Site::sources)
                .isEqualTo(List.of("dryer", "kiln"));
        assertThat(workspace.source("works", "dryer").trends().get(0).points())
                .extracting(SourcePage.Point::date, SourcePage.Point::value, SourcePage.Point::status)
                .containsExactly(tuple("2025-09-20", "25", "FAIL"), tuple("2025-03-20", "15", "PASS"));
        assertThat(workspace.source("works", "kiln").trends()).isEmpty();
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        Files.writeString(root.resolve(".stackcheck/workspace.yaml"), "format: 2\n");
        assertThatThrownBy(this::restart).hasMessageContaining("newer stackcheck");
    }
}

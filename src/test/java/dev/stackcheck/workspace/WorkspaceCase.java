package dev.stackcheck.workspace;

import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.page.MemoRequest;
import dev.stackcheck.page.Submission;
import dev.stackcheck.render.MemoForm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A workspace of one invented plant, whose dryer may emit 20 lb/hr of PM. */
abstract class WorkspaceCase {
    static final String FACILITY = """
            facility: Example Works (invented)
            sources:
              dryer:
                type: other
                permit_limits:
                  - {pollutant: PM, limit: 20 lb/hr, citation: Condition 5}
              kiln:
                type: other
                permit_limits:
                  - {pollutant: PM, limit: 10 lb/hr, citation: Condition 6}
            """;
    static final String PATH = "works/pm.yaml";
    static final Stamps NONE = new Stamps("", "");

    @TempDir
    Path root;

    Stackcheck checker = Checks.CHECKER;
    Store.Disk disk = Store::writeThrough;
    Workspace workspace;

    static String report(int rate) {
        return "source: dryer\ntests:\n  - pollutant: PM\n    method: 5\n    date: 2025-03-20\n    runs:\n"
                + IntStream.of(-1, 0, 1)
                        .mapToObj(step -> "      - {mass_rate: " + (rate + step) + " lb/hr}\n")
                        .collect(Collectors.joining());
    }

    @BeforeEach
    void plant() throws IOException {
        Files.createDirectories(root.resolve("works"));
        Files.writeString(root.resolve("works/facility.yaml"), FACILITY);
        Files.writeString(root.resolve(PATH), report(15));
        restart();
    }

    void restart() {
        workspace = new Workspace(
                root,
                () -> checker,
                Clock.fixed(Instant.parse("2026-01-05T10:00:00Z"), ZoneOffset.UTC),
                (file, bytes) -> disk.write(file, bytes));
    }

    List<Lists.Line> lines() {
        workspace.turn();
        return workspace.lists().reports("", "", "", 0).rows();
    }

    static Submission sent(String name, String text, Map<String, String> cells) {
        return new Submission(
                Checks.upload(name, text),
                Checks.upload("works/facility.yaml", FACILITY),
                "",
                "",
                "",
                List.of(),
                cells,
                List.of(),
                List.of(),
                false,
                false,
                false);
    }

    static Notes notes(String yaml) {
        return ReviewFile.read("a.review.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    Saver.Saved edit(String text, Notes notes, Stamps seen) {
        return workspace.save(new ReportChange(
                new MemoRequest(sent(PATH, text, Map.of()), notes, null, null, null),
                "dryer",
                PATH,
                seen,
                "works",
                "pm",
                false));
    }

    Saver.Saved edit(String text) {
        return edit(text, workspace.open(PATH).notes(), workspace.stamps(PATH));
    }

    Saver.Saved drop(String folder, String name, String text, String source) {
        return workspace.save(new ReportChange(
                new MemoRequest(sent(name, text, Map.of()), null, null, null, null),
                source,
                "",
                NONE,
                folder,
                Names.stem(name),
                false));
    }

    Workspace.Seen seen(String verdict) {
        return new Workspace.Seen(
                PATH,
                workspace.stamps(PATH),
                workspace.stamps("works/facility.yaml").file(),
                checker.library().fingerprint(),
                verdict,
                false,
                false);
    }

    String memo(String path) {
        return Memos.html(workspace.memo(path, false, false), MemoForm.USUAL);
    }
}

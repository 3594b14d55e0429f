package dev.stackcheck.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The invented files of src/test/resources/files, and ways to compare what is read from them. */
public final class Samples {
    private Samples() {}

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream("/files/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name has no extension, so the format is told from the content. */
    public static Outcome check(byte[] bytes) {
        return Checks.CHECKER.check("file", bytes, Options.USUAL);
    }

    public static Outcome check(String text) {
        return check(text.getBytes(UTF_8));
    }

    public static Draft draft(byte[] bytes) {
        Problems problems = new Problems();
        Draft draft = Checks.CHECKER.intake().draft("file", bytes, problems);
        problems.throwIfAny();
        return draft;
    }

    public static Draft draft(String text) {
        return draft(text.getBytes(UTF_8));
    }

    public static List<String> errors(Outcome outcome) {
        if (outcome instanceof Refusal refusal) {
            return refusal.errors().stream().map(Problem::toString).toList();
        }
        throw new AssertionError("not refused: " + Stackcheck.json(outcome));
    }

    /** The verdict, every rule's status and every value of every run, without the notes on what was not read. */
    public static List<String> results(Outcome outcome) {
        Review review = Checks.review(outcome);
        List<String> lines = new ArrayList<>(List.of(review.verdict().toString()));
        review.findings().stream()
                .filter(finding -> !finding.basis().citation().isEmpty())
                .forEach(finding ->
                        lines.add(finding.basis().rule() + " " + finding.subject() + " " + finding.status()));
        review.tests()
                .forEach(test -> test.runs()
                        .forEach(run -> run.quantities()
                                .forEach(each -> lines.add(test.pollutant() + " " + run.id() + " " + each.name() + " "
                                        + each.value().stripTrailingZeros().toPlainString()))));
        return lines;
    }

    /** Each limit that was judged, as "NOx 2 of 3 lb/hr PASS". */
    static List<String> limits(Outcome outcome) {
        return Checks.tested(Checks.review(outcome)).stream()
                .filter(each -> each.figures() != null)
                .map(each -> String.join(
                        " ",
                        each.subject().pollutant(),
                        each.figures()
                                .value()
                                .round(new MathContext(4))
                                .stripTrailingZeros()
                                .toPlainString(),
                        "of",
                        each.figures().limit().toPlainString(),
                        each.figures().unit(),
                        each.status().toString()))
                .toList();
    }

    public static byte[] workbook(Consumer<Workbook> writer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            writer.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Lays comma-separated lines on a new sheet, with numbers as numbers. */
    public static Worksheet sheet(Workbook book, String name, String csv) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }
}

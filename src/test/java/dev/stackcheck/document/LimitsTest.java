package dev.stackcheck.document;

import static dev.stackcheck.intake.Samples.check;
import static dev.stackcheck.intake.Samples.errors;
import static dev.stackcheck.intake.Samples.text;
import static dev.stackcheck.intake.Samples.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.finding.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Files past the limits, or of no known kind, are refused with a reason. */
class LimitsTest {
    private static void refused(Outcome outcome, String reason) {
        assertThat(errors(outcome)).first().asString().contains(reason);
    }

    @Test
    void aliasesThatMultiply() {
        StringBuilder yaml = new StringBuilder("source: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            yaml.append("k%d: &a%d [%sx]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
        }
        refused(check(yaml.toString()), String.valueOf(Limits.VALUES));
    }

    @Test
    void deepNesting() {
        refused(check("source: " + "[".repeat(5_000)), "nested");
        refused(check("{\"source\": " + "[".repeat(5_000)), "nested");
        refused(check("<dataroot>" + "<a>".repeat(5_000)), "nested");
    }

    @Test
    void aDocumentType() {
        refused(check("<!DOCTYPE d [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><dataroot>&b;</dataroot>"), "DOCTYPE");
        refused(check("<!DOCTYPE d SYSTEM 'absent.dtd'><dataroot/>"), "DOCTYPE");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuch() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 40; i++) {
                zip.write(new byte[Limits.MEGABYTE]);
            }
        }
        refused(check(out.toByteArray()), "unpacks to more than 32 MB");
    }

    @Test
    void aHugeExponent() {
        refused(check(text("clean.yaml").replace("112.5", "1e999999999")), "check its exponent");
        refused(check(text("by-row.csv").replace("112.5", "1e-999999999")), "check its exponent");
    }

    @Test
    void tooMuchText() {
        refused(check("source:\n" + "#\n".repeat(Limits.TEXT_BYTES)), "larger than 4 MB");
        refused(check("a,b\n".repeat(Limits.VALUES)), "cells");
    }

    @Test
    void sheetsThatWouldTakeTooLong() {
        String top = "Pollutant,SO2\nParameter,Run 1";
        refused(check(top + "\nsome odd label,1".repeat(600)), "labels are not understood");
        refused(check(top + ",Run 2".repeat(1_000) + "\nx".repeat(1_000)), "cells");
        BigDecimal endless = new BigDecimal("0." + "1".repeat(2 * Limits.TEXT_LENGTH));
        refused(check(workbook(book -> book.newWorksheet("Runs").value(0, 0, endless))), "not a workbook");
    }

    @Test
    void filesOfOtherKinds() {
        refused(check(""), "empty");
        refused(check("%PDF-1.7"), "PDF");
        refused(check("PK\3\4 cut short"), "not a workbook");
    }
}

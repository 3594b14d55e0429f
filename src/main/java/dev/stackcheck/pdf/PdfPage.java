package dev.stackcheck.pdf;

import java.util.List;

/**
 * The text of a page that runs in one direction.
 *
 * @param number from 1, as a PDF viewer counts
 * @param quarterTurns to the right, which set this text upright
 * @param lines from the top
 * @param asides watermarks, stamps and comments
 * @param pictured the share of the page that pictures cover
 * @param damaged whether some of the page could not be drawn
 * @param spills the later pages whose text was laid to the right of its own
 */
public record PdfPage(
        int number,
        int quarterTurns,
        float height,
        List<Line> lines,
        Rulings rulings,
        List<String> asides,
        double pictured,
        boolean damaged,
        List<SpilledColumns.Spill> spills) {
    /** Its lines, less running heads and feet. */
    public List<Line> body() {
        return lines.stream().filter(line -> !line.running()).toList();
    }

    PdfPage with(List<Line> others) {
        return new PdfPage(number, quarterTurns, height, others, rulings, asides, pictured, damaged, spills);
    }
}

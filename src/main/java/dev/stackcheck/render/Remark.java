package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finding as people read it. Findings that say the same of several runs are one remark. */
public record Remark(Finding finding, List<Integer> runs) {
    public static List<Remark> of(Stream<Finding> findings) {
        Map<String, Remark> remarks = new LinkedHashMap<>();
        findings.forEach(finding -> {
            Finding.Subject subject = finding.subject();
            String key = finding.basis() + " " + finding.status() + " " + subject.inRun(0) + " " + finding.message();
            Remark remark = remarks.computeIfAbsent(key, unused -> new Remark(finding, new ArrayList<>()));
            if (subject.run() > 0) {
                remark.runs.add(subject.run());
            }
        });
        return List.copyOf(remarks.values());
    }

    /** What needs attention, the worst first. */
    public static List<Remark> attention(Review review) {
        return of(review.findings().stream()
                .filter(finding -> finding.status().needsAttention())
                .sorted(Comparator.comparing(Finding::status)));
    }

    /** Such as "Test 1 (PM), runs 1 and 2"; empty for the source. */
    public String where() {
        Finding.Subject subject = finding.subject();
        if (subject.test() == 0) {
            return "";
        }
        return "Test " + subject.test() + " (" + subject.pollutant() + ")"
                + (runs.isEmpty() ? "" : runs.size() == 1 ? ", run " : ", runs ")
                + Spelling.series(runs.stream().map(String::valueOf).toList());
    }

    /** The citation, and whose rule it is if not a built-in one. */
    public String source() {
        Finding.Basis basis = finding.basis();
        return basis.citation() + (basis.origin().isEmpty() ? "" : ", from " + basis.origin());
    }

    /** Such as "39% under"; empty where there is no margin. */
    public static String margin(Finding finding) {
        BigDecimal margin = finding.margin();
        if (margin == null) {
            return "";
        }
        String over = finding.status() == Status.PASS ? "% over, but allowed" : "% over";
        return margin.signum() == 0
                ? "at the limit"
                : Decimals.show(margin.abs(), 2) + (margin.signum() > 0 ? "% under" : over);
    }
}

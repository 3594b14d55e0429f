package dev.stackcheck.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.finding.Review;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemarksTest {
    private static final Review REVIEW = Checks.review(Boiler.report(
            "location: East stack",
            "id: M5-2, emission_rate: 0.05 lb/MMBtu, isokinetic: 115 %",
            "id: M5-3, emission_rate: 0.05 lb/MMBtu, isokinetic: 118 %",
            "id: M5-5, emission_rate: 0.05 lb/MMBtu, isokinetic: 121 %"));

    private static String flat(String text) {
        return text.replaceAll("\\s+", " ");
    }

    @Test
    void oneFaultOfThreeRunsIsOneEntryUnderTheTestersIds() {
        assertThat(flat(TextReport.of(REVIEW, false, false)))
                .containsOnlyOnce("isokinetic rate is")
                .contains("Test 1 (PM at East stack), runs M5-2, M5-3 and M5-5:", "115, 118 and 121 %");
    }

    @Test
    void everyFormatUsesTheTestersIds() {
        assertThat(Stackcheck.json(REVIEW)).contains("\"location\":\"East stack\",\"run\":2,\"run_id\":\"M5-3\"");
        assertThat(Memos.html(REVIEW)).contains("Run M5-5").doesNotContain("Run 3");
        assertThat(ResultsPage.of(REVIEW, new Links(REVIEW.file(), "", true, List.of()))
                        .rest())
                .contains("Run M5-5")
                .doesNotContain("Run 3");
        assertThat(new String(ReportTables.csv(REVIEW), StandardCharsets.UTF_8)).contains(",M5-5,East stack");
    }

    @Test
    void whatWasNotComparedWithTheOfficialTextIsSaidOnceAtTheEnd() {
        // 0.104 passes 0.10 only by the rounding of EPA's memo, which carries a mark.
        Review review = Checks.review(Boiler.pm("0.104", "0.104", "0.104"));
        String lead = "Not compared with the official text:";
        assertThat(review.findings()).noneMatch(finding -> finding.message().matches("(?is).*(unverified|recalled).*"));
        assertThat(flat(TextReport.of(review, false, false)))
                .containsOnlyOnce(lead)
                .matches(".*" + lead + "[^\\[]*");
        assertThat(Memos.html(review)).containsOnlyOnce(lead);
    }
}

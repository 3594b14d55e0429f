package dev.stackcheck.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Review;
import dev.stackcheck.render.Memo;
import dev.stackcheck.render.MemoForm;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    private static List<Entered> between(String before, String after) {
        return Differences.between(tree(before), tree(after));
    }

    private static Node tree(String yaml) {
        return Documents.read("r.yaml", yaml.getBytes(StandardCharsets.UTF_8), new Problems());
    }

    @Test
    void anEntryAChangeAndARemovalAreFound() {
        assertThat(between(
                        "source: {type: boiler}\ntests: [{runs: [{o2: 5 %, ppm: 7}]}]",
                        "source: {type: boiler, cyclone: true, unit: }\ntests: [{runs: [{o2: 6 %}]}]"))
                .containsExactly(
                        new Entered("source", "cyclone", "true", ""),
                        new Entered("test 1, run 1", "o2", "6 %", "5 %"),
                        new Entered("test 1, run 1", "ppm", "", "7"));
    }

    @Test
    void aRemovedRunIsNoChangeToTheLaterOnes() {
        assertThat(between(
                        "runs: [{id: a, x: 1}, {id: b, x: 9}, {id: c, x: 2}]", "runs: [{id: a, x: 1}, {id: c, x: 3}]"))
                .containsExactly(
                        new Entered("", "run 2 as it came", "", "id: b, x: 9"), new Entered("run 2", "x", "3", "2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain", "a: b # c", "two\nlines", "null", "- [x", "\"it's\"", "tests:\nsource: 北京", "*x &y"})
    void whatIsWrittenReadsBack(String text) {
        Notes notes = new Notes(
                text,
                text,
                text,
                "FAIL",
                text,
                List.of(new Comment("d.pm", "PM", 1, 2, "o2", text, text, "FAIL", text)),
                List.of(new EditedFile(
                        "Report", text, "0123456789012345", "1", List.of(new Entered("test 1", "o2", text, "")), true)),
                text);
        String file = ReviewFile.write(notes);
        assertThat(ReviewFile.isOne("a.review.yaml", file)).isTrue();
        assertThat(ReviewFile.read("a.review.yaml", file.getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(notes);
    }

    private static Review stacks(String... locations) {
        return Checks.review(Boiler.SOURCE + "tests:\n"
                + Stream.of(locations)
                        .map(at -> Boiler.test("PM", "5", "0.05 lb/MMBtu", "0.05 lb/MMBtu", "0.05 lb/MMBtu")
                                + "    location: " + at + "\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void aCommentStaysWithItsStackWhenAnEarlierTestIsRemoved() {
        Review both = stacks("North", "South");
        Review south = stacks("South");
        assertThat(Comment.on(both, Checks.tested(both).get(0), true).in(south)).isEmpty();
        assertThat(Comment.on(both, Checks.tested(both).get(1), true).in(south))
                .contains(Checks.tested(south).get(0));
    }

    @Test
    void aCommentFollowsAStackThatMovesAndChanges() {
        Review both = stacks("North", "South");
        Review south = Checks.review(Boiler.pm("0.06", "0.06", "0.06") + "    location: South\n");
        assertThat(Comment.on(both, Checks.tested(both).get(1), true).in(south))
                .contains(Checks.tested(south).get(0));
    }

    @Test
    void editsAreInEffectOnlyInTheFileThatTheyMade() {
        Review review = stacks("North");
        String file =
                "edited: [{role: Report, name: report.yaml, fingerprint: a, became: b, values: [{field: o2, value: 7 %%}]}, {fingerprint: b, became: \"%s\"}]";
        Function<String, String> memo = fingerprint -> Memos.html(
                Memo.Case.of(
                        review, "r.review.yaml", file.formatted(fingerprint).getBytes(StandardCharsets.UTF_8)),
                MemoForm.USUAL);
        assertThat(memo.apply(review.provenance().inputFingerprint()))
                .contains("entered as 7 %", "Report as it came", "The reviewer entered or changed values")
                .doesNotContain("not known to be in effect");
        assertThat(memo.apply("c")).containsPattern("not known to be in effect[^<]*entered as 7 %");
    }

    @Test
    void aReportWithSuchANameIsNoReviewFile() {
        assertThat(ReviewFile.isOne("peer.review.yaml", Boiler.pm("0.2"))).isFalse();
        assertThat(ReviewFile.isOne("peer.review.yaml", "{\"source\": \"a\", \"tests\": []}"))
                .isFalse();
    }
}

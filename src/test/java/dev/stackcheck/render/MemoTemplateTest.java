package dev.stackcheck.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackcheck.Boiler;
import dev.stackcheck.Checks;
import dev.stackcheck.Memos;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.finding.Review;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoTemplateTest {
    private static final Review REVIEW =
            Checks.review("facility: <i>Mill</i> {unit}\n" + Boiler.pm("0.2", "0.2", "0.2"));

    private static MemoForm form(String template) {
        return MemoForm.USUAL
                .of(MemoForm.Paper.MEMO, false)
                .withTemplate("own.html", template.getBytes(StandardCharsets.UTF_8));
    }

    private static String fill(String template) {
        return Memos.html(new Memo.Case(REVIEW), form(template));
    }

    @Test
    void anAgencysTemplateNeedNotBeWellFormed() {
        String template = """
                <style>h1 { color: navy; font-family: serif }</style>
                <h1>Air&nbsp;Division ≤ µ</h1><p>{facility}<br>
                {#for row in limits}{#if row.status.word == 'FAIL'}{row_count}. {row.pollutant} {row.result}{/if}{/for}
                of {limits.size} {permit ?: 'no permit'}
                """;
        assertThat(Memos.pages(Memos.pdf(REVIEW, form(template))).get(0))
                .contains("Division ≤ µ", "<i>Mill</i> {unit}", "1. PM 0.2 of 4 no permit");
    }

    @Test
    void aCopyOfTheBuiltInOneGivesTheSameMemoAndIsListedAsAnInput() {
        String own = fill(MemoForm.Paper.MEMO.template());
        assertThat(own).contains("own.html");
        assertThat(own.replaceFirst(" *<tr><th scope=\"row\">Template.*\n", ""))
                .isEqualTo(Memos.html(new Memo.Case(REVIEW), MemoForm.USUAL.of(MemoForm.Paper.MEMO, false)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {facilty}                                       | did you mean `facility`
            {#if comment}{recomendation}{/if}               | did you mean `recommendation`
            {#for row in limits}{row.fingerprint}{/for}     | has no
            {verdict}                                       | word
            {#if verdict == 'FAIL'}x{/if}                   | word
            {#if verdict.word == 'Fail'}x{/if}              | 'FAIL'
            {limits}                                        | {#for}
            {#if facility}                                  | {/if}
            {#for x in facility}{x}{/for}                   | lists
            <style>p {color:red}</style>                    | put a space after
            {facility.class}                                | has no
            {facility.getClass().getName()}                 | has no
            {facility.raw}                                  | has no
            {str:eval('x')}                                 | not part of the review
            {config:property('user.home')}                  | not part of the review
            {#include memo /}                               | no other file
            {#eval facility /}                              | no other file
            {#for i in 2000000000}x{/for}                   | one of the memo's lists
            <img src="file:///picture.png">{unit}           | loads no file
            <style>@import "x.css";</style>{unit}           | loads no file
            <script>1</script>{unit}                        | runs no script
            """)
    void aFaultHasItsLineAndItsFix(String line, String advice) {
        assertThatThrownBy(() -> fill("<p>Dear sir,</p>\n" + line))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("own.html:2:")
                .hasMessageContaining(advice)
                .hasMessageNotContaining("dev.stackcheck");
    }

    @Test
    void aPdfTakesTheLogoAndNoOtherPicture(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("seal.png");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        String withLogo = new String(
                Memos.pdf(REVIEW, form("<img src=\"{logo}\">").withLogo("seal.png", Files.readAllBytes(picture))),
                StandardCharsets.ISO_8859_1);
        assertThat(withLogo).contains("/Image");
        // An address that is put together gets past the reader's advice, and must still not load.
        String hidden = "<img s{#if unit}{/if}rc=\"" + picture.toUri() + "\">";
        assertThat(new String(Memos.pdf(REVIEW, form(hidden)), StandardCharsets.ISO_8859_1))
                .doesNotContain("/Image");
    }

    @Test
    void theDocsNameAllThatATemplateCanRead() throws IOException {
        String docs = Files.readString(Path.of("docs/memo.md"));
        Stream.concat(Stream.of(MemoView.class), Stream.of(MemoView.class.getDeclaredClasses()))
                .filter(type -> type != MemoView.Prose.class)
                .flatMap(type -> Stream.of(type.getRecordComponents()))
                .forEach(part -> assertThat(docs).contains("`" + part.getName() + "`"));
    }
}

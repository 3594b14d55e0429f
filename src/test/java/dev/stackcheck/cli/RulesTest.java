package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.stackcheck.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules commands. The rules and the report here are invented. */
class RulesTest {
    /** Under the 3.0 lb/ton of 60.72(a), and over the 2.0 below. */
    private static final String REPORT = """
            source: {type: nitric-acid-plant, commenced: 1980-01-01, acid_strength: 57 %}
            tests:
              - pollutant: NOx
                method: 7
                runs: [{emission_rate: 2.5 lb/ton}, {emission_rate: 2.5 lb/ton}, {emission_rate: 2.5 lb/ton}]
            """;

    private static final String TIGHTER = """
            standards:
              - id: g.nox
                cite: Invented rule 7
                says: NOx may not exceed 2.0 lb per ton.
                subpart: G
                pollutant: NOx
                result: emission_rate_per_ton
                limit: 2.0 lb/ton
                examples: [{given: {commenced: 1980-01-01, acid_strength: 57 %, emission_rate: 9 lb/ton}, expect: FAIL}]
            """;

    @TempDir
    Path folder;

    private Path rules(String name, String yaml) throws IOException {
        Path rules = Files.createDirectory(folder.resolve(name));
        Files.writeString(rules.resolve("mine.yaml"), yaml);
        return rules;
    }

    private Path report() throws IOException {
        return Files.writeString(folder.resolve("report.yaml"), REPORT);
    }

    @Test
    void anOverlayReplacesByIdAndChangesTheFingerprint() throws IOException {
        Path rules = rules("state", TIGHTER);
        Run run = Run.of("check", "--format", "json", "--rules", rules, report());
        assertThat(Checks.review(REPORT).verdict().label()).isEqualTo("PASS");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().findValuesAsText("origin")).containsOnlyOnce(rules.toString());
        assertThat(run.json().findValuesAsText("rule")).containsOnlyOnce("g.nox");
        assertThat(run.json().findValue("rules_fingerprint").asText())
                .isNotBlank()
                .isNotEqualTo(Checks.CHECKER.library().fingerprint());
    }

    @Test
    void aBrokenRuleFileStopsCheck() throws IOException {
        Run run = Run.of("check", "--rules", rules("state", TIGHTER.replace("2.0 lb/ton", "2.0 lb/hr")), report());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out() + run.err())
                .contains("mine.yaml:8:12", "mismatched units")
                .doesNotContain("PASS");
    }

    @Test
    void aNewFilePassesLintAndItsExamplesAndIsNeverOverwritten() {
        Path rules = folder.resolve("mine");
        assertThat(Run.of("rules", "new", "--rules", rules).status()).isZero();
        assertThat(Run.of("rules", "lint", "--rules", rules, "--format", "json")
                        .json()
                        .get("ok")
                        .asBoolean())
                .isTrue();
        assertThat(Run.of("rules", "test", "--rules", rules, "--mutate").status())
                .isZero();
        assertThat(Run.of("rules", "new", "--rules", rules).err()).contains("the file exists");
    }

    @Test
    void aLimitThatNoExamplePinsSurvivesMutation() throws IOException {
        Run run = Run.of("rules", "test", "--mutate", "--format", "json", "--rules", rules("state", TIGHTER));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("survivors")).hasSize(1);
        assertThat(run.json().get("survivors").toString()).contains("`2.0` to `2.1`");
        assertThat(run.json().get("boundaries_not_reached")).hasSize(1);
    }

    @Test
    void aWrongExampleFailsAtItsLine() throws IOException {
        Run run = Run.of("rules", "test", "--rules", rules("state", TIGHTER.replace("FAIL", "PASS")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("mine.yaml:9:", "expected PASS, but got FAIL");
    }

    @Test
    void diffNamesWhatChangedAndNothingElse() throws IOException {
        Path older = rules("old", TIGHTER);
        Path newer = rules("new", TIGHTER.replace("2.0 lb/ton", "2.6 lb/ton") + "choices: {pollutants: [HCN]}\n");
        Run run = Run.of("rules", "diff", "--format", "json", older, newer, report());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("rules").findValuesAsText("what"))
                .containsExactly("choices pollutants, HCN", "g.nox (1971)", "g.nox (current)");
        assertThat(run.json().at("/rules/1/after").asText()).isEqualTo("limit: 2.6 lb/ton");
        JsonNode verdict = run.json().at("/reports/0/changes/0");
        assertThat(verdict.toString()).isEqualTo("{\"what\":\"verdict\",\"before\":\"FAIL\",\"after\":\"PASS\"}");
        assertThat(Run.of("rules", "diff", older, older).status()).isZero();
    }

    @Test
    void rulesAreFoundByWordIdOrCitation() {
        assertThat(Run.of("rules", "list", "SO2").out())
                .contains("d.so2.solid", "h.so2")
                .doesNotContain("g.opacity");
        assertThat(Run.of("rules", "show", "60.43").out())
                .contains("d.so2.liquid", "0.80 lb/MMBtu", "Inputs", "Examples", "The editions differ in: limit")
                .doesNotContain("d.nox");
        Run wrong = Run.of("rules", "show", "d.so2.liqid");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("did you mean `d.so2.liquid`");
    }
}

package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.check;
import static dev.stackcheck.intake.Samples.errors;
import static dev.stackcheck.intake.Samples.results;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An invented report, typed in the ways that people type it, and with the mistakes that they make. */
class TypedYamlTest {
    private static final String CLEAN = """
            source: {type: steam-generator, commenced: 1974-03-01, heat_input_capacity: 1800 MMBtu/hr}
            tests:
              - pollutant: SO2
                method: 6
                date: 2025-05-14
                fuels: {bituminous: 100 %}
                stack_temperature: 300 °F
                flow: 385000 dscfm
                runs:
                  - emission_rate: 0.91 lb/MMBtu
                  - emission_rate: 0.88 lb/MMBtu
                  - emission_rate: 0.94 lb/MMBtu
            """;

    @Test
    void usualSpellingsGiveTheCleanResult() {
        List<String> clean = results(check(CLEAN));
        for (String typed : List.of(
                CLEAN.replace("lb/MMBtu", "lb/mmBtu"),
                CLEAN.replace(" lb/MMBtu", "lbs/MMBTU"),
                CLEAN.replace("°F", "F"),
                CLEAN.replace("385000", "385,000"),
                CLEAN.replace("SO2", "SO₂"),
                CLEAN.replace("SO2", "so2"),
                CLEAN.replace("method: 6", "Method: EPA Method 6"),
                CLEAN.replace("flow", "Qsd"),
                CLEAN.replace("2025-05-14", "5/14/2025"),
                CLEAN.replace(": ", ":\u00A0"),
                "\uFEFF" + CLEAN.replace("\n", "\r\n"))) {
            assertThat(results(check(typed))).as(typed).isEqualTo(clean);
        }
        for (String charset : List.of("windows-1252", "UTF-16", "UTF-16LE")) {
            assertThat(results(check(CLEAN.getBytes(Charset.forName(charset))))).isEqualTo(clean);
        }
    }

    @Test
    void eachMistakeHasItsLineAndItsFix() {
        Map.of(
                        CLEAN.replace("emission_rate: 0.88", "emision_rate: 0.88"),
                                ":11:.*did you mean `emission_rate`",
                        CLEAN.replace("0.88 lb/MMBtu", "0.88"), ":11:.*has no unit; write it in lb/MMBtu",
                        CLEAN.replace("0.88 lb/MMBtu", "0.88 ft"), ":11:.*wrong kind of unit",
                        CLEAN.replace("0.88", "-0.88"), ":11:.*cannot be negative",
                        CLEAN.replace("0.88", "0,88"), ":11:.*write decimals with a point",
                        CLEAN.replace("100 %", "60 %, residual-oil: 30 %"), ":6:.*90",
                        CLEAN.replace("date: 2025-05-14", "method: 6C"), ":5:.*`method`",
                        CLEAN.replace("2025-05-14", "14/5/2025"), ":5:.*the month comes before the day",
                        CLEAN.replace("1800", "1,800"), ":1:.*in quotes",
                        CLEAN.replace("    runs", "\truns"), ":9:.*use spaces")
                .forEach((typed, error) -> assertThat(errors(check(typed)))
                        .anySatisfy(each -> assertThat(each).containsPattern(error)));
    }

    @Test
    void allErrorsComeAtOnceInOrder() {
        assertThat(errors(
                        check(CLEAN.replace("0.94", "-1").replace("SO2", "S02").replace("flow", "flwo"))))
                .map(error -> error.split(":", -1)[1])
                .containsExactly("3", "8", "12");
    }

    @Test
    void aMessageCarriesNoTerminalCodes() {
        assertThat(errors(check(CLEAN.replace("SO2", "\"\\e[2J\""))))
                .singleElement()
                .asString()
                .doesNotContain("\u001B");
    }
}

package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.authoring.ExampleRunner;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.plan.PlanOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private static final String GAS = " --stack-temperature 300F --moisture 10% --o2 7% --co2 12%"
            + " --barometric-pressure 29.5inHg --static-pressure -0.5inH2O --meter-temperature 80F --delta-h-at 1.8inH2O ";

    @TempDir
    Path folder;

    @Test
    void thePlanningRulesPassTheirExamplesAndStayOutOfACheck() {
        Stackcheck checker = Stackcheck.load();
        Engine engine = checker.planning().engine("current");
        ExampleRunner examples = new ExampleRunner(engine);
        assertThat(engine.book().distinct().stream()
                        .filter(rule -> rule.id().startsWith("plan."))
                        .flatMap(examples::of)
                        .map(ExampleRunner.Result::fault))
                .hasSizeGreaterThan(50)
                .containsOnly("");
        checker.library().editions().values().forEach(book -> {
            assertThat(book.rules()).noneMatch(rule -> rule.id().startsWith("plan."));
            assertThat(book.vocabulary().quantities())
                    .noneMatch(each -> each.name().startsWith("plan_"));
        });
    }

    /** The meter's volume comes from ΔH by the orifice equation in the form that calibration sheets use. */
    @ParameterizedTest
    @CsvSource({"--velocity-head 0.64inH2O", "--velocity 95ft/s", "--velocity-head 0.2inH2O --nozzle 0.371in"})
    void theNozzleAndItsKFactorMakeAnIsokineticRun(String flow) throws IOException {
        JsonNode plan = json(flow + GAS);
        double head = figure(plan, "nozzle", "head");
        double orifice = figure(plan, "nozzle", "k_factor") * head;
        double meter = 60 * Math.sqrt(0.0319 * 539.67 * orifice / (1.8 * (29.5 + orifice / 13.6)) * 29 / 30.2);
        JsonNode run = check(
                "10 lb/hr",
                "duration: 60 min, meter_factor: 1, meter_temperature: 80 °F, pitot_coefficient: 0.84, stack_temperature: 300 °F,"
                        + " moisture: 10 %, o2: 7 %, co2: 12 %, barometric_pressure: 29.5 inHg, static_pressure: -0.5 inH2O,"
                        + " sqrt_velocity_head: " + Math.sqrt(head) + " √inH2O, orifice_pressure: " + orifice
                        + " inH2O,"
                        + " nozzle_diameter: " + figure(plan, "nozzle", "nozzle") + " in, meter_volume: " + meter
                        + " ft3");
        assertThat(run.at("/tests/0/runs/0/quantities/isokinetic/value").asDouble())
                .isCloseTo(100, within(0.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.01gr/dscf                             | 0.01 gr/dscf
            900µg/dscm                              | 900 µg/dscm
            25mg/dscm --corrected-to 7%O2           | 25 mg/dscm, corrected_to: 7 % O2
            0.08gr/dscf@12%CO2                      | 0.08 gr/dscf, corrected_to: 12 % CO2
            0.03lb/MMBtu --fuel bituminous          | 0.03 lb/MMBtu
            5lb/hr --flow 50000dscfm                | 5 lb/hr
            """)
    void aCatchAtTheDetectionLimitGivesTheStatedShare(String option, String limit) throws IOException {
        JsonNode plan = json("--detection-limit 3mg --share 30% --o2 10% --co2 9% --units english --limit " + option);
        double number = Double.parseDouble(limit.split(" ", 2)[0]);
        assertThat(result(limit, figure(plan, "sampling", "least_volume")) / number)
                .isCloseTo(0.30, within(1e-4));
        assertThat(100 * result(limit, figure(plan, "sampling", "volume")) / number)
                .isCloseTo(figure(plan, "sampling", "detection_share"), within(0.01))
                .isLessThanOrEqualTo(30);
    }

    /** Subpart Db asks 120 min and 60 dscf. At 0.4 dscfm the volume takes 150 min, or 6.25 at each of 24 points. */
    @Test
    void aSubpartsMinimumsHoldAndTimeIsRoundedUp() {
        String db = "--limit 0.03gr/dscf --detection-limit 1mg --points 24 --subpart db ";
        assertThat(plan(db + "--sampling-rate 0.4dscfm").out()).contains("156 min, 6.5 min at each point", "60.46b");
        assertThat(plan(db + "--min-time 60min").out()).contains("120 min, 5 min at each point");
        assertThat(plan(db + "--min-time 121min").out()).contains("132 min, 5.5 min at each point");
    }

    @Test
    void probeMarksAddThePortDepthInTheUsersUnits() {
        assertThat(plan("--diameter 120in --points 12 --port-depth 6in").out()).containsPattern("17.6 in +23.6 in");
        assertThat(plan("--length 2m --width 1m --points 12 --port-depth 15cm").out())
                .containsPattern("175.0 cm +190.0 cm")
                .contains("16.7 cm, 50.0 cm and 83.3 cm from the side wall");
    }

    @Test
    void aSmallDuctIsPointedToMethod1A() {
        assertThat(plan("--diameter 11in").out()).contains("use Method 1A");
        assertThat(plan("--diameter 12in --points 8").out()).doesNotContain("1A");
        assertThat(Run.of("points", "--length", "10in", "--width", "8in", "--points", "9")
                        .out())
                .contains("use Method 1A");
        assertThat(Run.of("points", "--diameter", "20cm").err()).contains("use Method 1A");
    }

    @Test
    void eachPartSaysWhatItLacksAndWhatItAssumes() {
        JsonNode plan = json(
                "--velocity 15m/s --stack-temperature 150C --moisture 8% --molecular-weight 29g/mol --limit 13ng/J");
        assertThat(plan.at("/nozzle/figures/nozzle/unit").asText()).isEqualTo("mm");
        assertThat(plan.at("/sampling/lacks"))
                .map(JsonNode::asText)
                .containsExactly("--detection-limit", "--o2", "--fuel or --f-factor");
        assertThat(plan.get("assumed").findValuesAsText("value"))
                .containsExactly("760 mmHg", "0 mmH2O", "0.84", "20 °C", "46.7 mmH2O", "0.0212 dscm/min");
        assertThat(Run.of("plan").status()).isEqualTo(2);
    }

    @Test
    void everyOptionTakesItsOwnExampleAndRefusesAWord() {
        Run refused = Run.of(Stream.concat(
                        Stream.of("plan"), Stream.of(PlanOption.values()).map(option -> option.flag() + "=some"))
                .toArray());
        Run taken = Run.of(Stream.concat(
                        Stream.of("plan"),
                        Stream.of(PlanOption.values()).map(option -> option.flag() + "=" + option.example()))
                .toArray());
        assertThat(List.of(PlanOption.values()))
                .allSatisfy(option -> assertThat(refused.err()).contains(option.flag() + ": "));
        assertThat(taken.err().lines()).allMatch(line -> line.matches(".*(give one or the other|leave the level out)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --diameter 72                                  | --diameter: `72` has no unit; write it as in `72 in`
            --moisture 0.1                                 | --moisture: `0.1` has no unit
            --moisture 100%                                | --moisture: Gas that is all water
            --velocity-head 0inH2O                         | --velocity-head: `0inH2O` is zero
            --barometric-pressure 750inHg                  | --barometric-pressure: `750inHg` is not possible
            --limit 20ppm                                  | --limit: `20ppm` is not a limit that a catch
            --limit 20mg/Nm3                               | write dscm for Nm3
            --limit 0.01gr/acf                             | write it in gr/dscf
            --after 8D                                     | --after: `8D` needs the duct's size
            --fuel gas                                     | write one of natural-gas
            --limit 1lb/MMBtu --o2 21%                     | --o2: This limit cannot be applied
            --limit 1mg/dscm --corrected-to 21%O2          | --corrected-to: No limit is corrected
            --diameter 72in --points 14                    | --points: 14 points cannot be laid out
            """)
    void badInputNamesItsOption(String options, String message) {
        Run run = plan(options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aNozzleWithNoRateWithholdsTheTime() {
        JsonNode plan = json("--limit 0.01gr/dscf --detection-limit 5mg --subpart D --nozzle 0.1875in"
                + " --velocity-head 0.5inH2O --stack-temperature 300F --moisture 10%");
        assertThat(plan.at("/sampling/lacks"))
                .map(JsonNode::asText)
                .containsExactly("--o2 and --co2, or --molecular-weight");
    }

    @Test
    void onlyTheOptionsThatNoFigureUsedAreNamed() {
        assertThat(
                        warnings(
                                "--limit 0.01gr/dscf --detection-limit 5mg --subpart Db --min-time 9min --fuel wood --port-depth 6in"))
                .contains("No figure used --port-depth, --fuel and --min-time.");
        assertThat(warnings(GAS
                        + "--diameter 72in --after 40ft --before 15ft --port-depth 6in --velocity 55ft/s --nozzle 1/4in"
                        + " --limit 0.03lb/MMBtu --fuel oil --detection-limit 3mg --subpart Db --share 40%"))
                .noneMatch(warning -> warning.contains("No figure"));
    }

    /** 54.189 ft/s gives 2001.5 dscfm for each of 50.265 square feet, and 0.68228 dscfm at a quarter-inch nozzle. */
    @Test
    void inputsThatDisagreeWarnAndGiveTheLargerSample() {
        String duct = GAS + "--diameter 96in --velocity-head 0.64inH2O --limit 5lb/hr --detection-limit 3mg ";
        assertThat(figure(json(duct + "--flow 5000dscfm"), "sampling", "flow")).isCloseTo(100_606, within(20.0));
        assertThat(warnings(duct + "--flow 5000dscfm")).anyMatch(warning -> warning.startsWith("The flow given"));
        assertThat(figure(json(duct + "--velocity 108.378ft/s"), "sampling", "flow"))
                .isCloseTo(201_212, within(40.0));
        assertThat(figure(json(duct + "--velocity 27.0945ft/s"), "sampling", "rate"))
                .isCloseTo(0.34114, within(1e-4));
        assertThat(warnings(duct + "--velocity 27ft/s")).anyMatch(warning -> warning.startsWith("The velocity given"));
    }

    @Test
    void aRectangularDuctCitesItsOwnSection() {
        assertThat(json("--length 60in --width 40in --points 12")
                        .at("/traverse/summary")
                        .asText())
                .contains("section 11.3.4");
    }

    @Test
    void aSubpartThatIsNotEncodedTakesTheGivenMinimums() {
        assertThat(plan("--limit 0.03gr/dscf --detection-limit 1mg --subpart Ea --min-time 120min --min-volume 60dscf")
                        .out())
                .contains("Sample for 120 min", "Subpart Ea is not encoded");
    }

    @Test
    void tooFewPointsGiveOneWarning() {
        assertThat(warnings("--diameter 72in --after 3D --before 1D --points 8"))
                .singleElement()
                .asString()
                .contains("at least 24");
        assertThat(warnings("--length 50in --width 41in --after 8D --before 2D --points 12"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            diameter         | 5ft 6in       | 66in
            diameter         | 5'-6 1/2"     | 66.5in
            diameter         | 47 1/2in      | 47.5in
            diameter         | 60"           | 60in
            diameter         | 5'            | 60in
            nozzle           | 1/4in         | 0.25in
            after            | 5D            | 30ft
            sampling-rate    | 0.5cfm        | 0.5dscfm
            sampling-rate    | 20L/min       | 0.02dscm/min
            flow             | 500000scfm    | 450000dscfm
            f-factor         | 9780scf/MMBtu | 9780dscf/MMBtu
            molecular-weight | 29            | 29g/mol
            limit            | 0.02kg/t      | 0.02kg/Mg
            production       | 90t/hr        | 90Mg/hr
            """)
    void shorthandMeansWhatThePlainFormDoes(String option, String brief, String plain) {
        String rest = "plan --format=json --diameter=72in --after=40ft --before=15ft --velocity=50ft/s --moisture=10%"
                + " --stack-temperature=300F --molecular-weight=30g/mol --detection-limit=3mg --production=100ton/hr"
                + (option.equals("f-factor") ? " --o2=7% --limit=0.03lb/MMBtu" : " --limit=0.04lb/ton");
        List<List<String>> shown = Stream.of(brief, plain)
                .map(value -> Stream.concat(
                        Stream.of(rest.split(" ")).filter(each -> !each.startsWith("--" + option + "=")),
                        Stream.of("--" + option + "=" + value)))
                .map(all -> Run.of(all.toArray()).json().findValuesAsText("shown"))
                .toList();
        assertThat(shown.get(0)).isNotEmpty().isEqualTo(shown.get(1));
    }

    /** 100,000 × 527.67 / 759.67 × 0.9 at standard pressure. */
    @Test
    void anActualFlowIsConvertedOrSaysWhatItLacks() {
        String flow = "--limit 5lb/hr --detection-limit 3mg --flow 100000acfm --moisture 10%";
        assertThat(json(flow).at("/sampling/lacks")).map(JsonNode::asText).containsExactly("--stack-temperature");
        assertThat(figure(json(flow + " --stack-temperature 300F"), "sampling", "flow"))
                .isCloseTo(62_514, within(10.0));
    }

    private static List<String> warnings(String options) {
        List<String> all = new ArrayList<>();
        json(options).path("warnings").forEach(warning -> all.add(warning.asText()));
        return all;
    }

    @Test
    void aUsersFolderOverridesThePlanningRules() throws IOException {
        Files.writeString(folder.resolve("firm.yaml"), """
                planning: true
                constants:
                  assumed_plan_share: {value: 10 %, cite: Our manual, says: The firm's margin.}
                """);
        // 6.479891 mg is 0.1 gr.
        JsonNode plan = json("--limit 0.01gr/dscf --detection-limit 6.479891mg --rules " + folder);
        assertThat(figure(plan, "sampling", "least_volume")).isCloseTo(100, within(1e-6));
        assertThat(plan.get("assumed").findValuesAsText("citation")).contains("Our manual");
    }

    @Test
    void aLimitCannotHideInAPlanningFile() throws IOException {
        Files.writeString(folder.resolve("state.yaml"), """
                planning: true
                standards:
                  - {id: state.pm, cite: Rule 1, says: A limit., pollutant: PM, limit: 1 lb/hr}
                """);
        assertThat(Run.of("check", "--rules", folder, "src/test/resources/files/clean.yaml")
                        .err())
                .contains("no report is judged by a planning file");
    }

    private double result(String limit, double volume) throws IOException {
        JsonNode review =
                check(limit, "catch: 3 mg, o2: 10 %, co2: 9 %, flow: 50000 dscfm, sample_volume: " + volume + " dscf");
        return review.findParents("limit").stream()
                .filter(finding -> finding.path("kind").asText().equals("standard"))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }

    private JsonNode check(String limit, String run) throws IOException {
        Path report = Files.writeString(folder.resolve("report.yaml"), """
                source: {type: other, permit_limits: [{pollutant: PM, limit: %s}]}
                tests:
                  - {pollutant: PM, method: 5, fuels: {bituminous: 100 %%}, runs: [{%s}, {%<s}, {%<s}]}
                """.formatted(limit, run));
        return Run.of("check", "--format", "json", report).json();
    }

    private static double figure(JsonNode plan, String part, String name) {
        return plan.get(part).get("figures").get(name).get("value").asDouble();
    }

    private static JsonNode json(String options) {
        return plan(options.strip() + " --format json").json();
    }

    private static Run plan(String options) {
        return Run.of((Object[]) ("plan " + options).split(" +"));
    }
}

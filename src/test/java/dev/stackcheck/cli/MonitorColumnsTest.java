package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Columns and cells that are not plain readings. The boiler's limits are 0.70 of NOx and 1.2 of SO2. */
class MonitorColumnsTest extends MonitorCase {
    private static final String SO2 = "SO2 (lb/MMBtu)";
    private static final String CLINKER = "NOx (lb/hr),production (ton/hr),operating time";

    private static void is(String status, Run run, String pollutant, String... words) {
        assertThat(of(run, pollutant).get("status").asText()).as(run.out()).isEqualTo(status);
        for (String word : words) {
            assertThat(of(run, pollutant).get("message").asText()).contains(word);
        }
    }

    private Run boiler(String head, String... rows) throws IOException {
        return judge(BOILER, rows(60, head, rows));
    }

    @Test
    void aFlagIsOfTheReadingThatItFollows() throws IOException {
        for (String second : List.of("status", "Status.1", "flag", "status (NOx)")) {
            Run run = boiler(SO2 + ",status," + NOX + "," + second, "3*1.5,OK,0,CAL", "97*0.8,OK,0.4,OK");
            is("FAIL", run, "SO2");
            near(of(run, "SO2"), "/downtime_hours", 0);
            near(of(run, "NOx"), "/downtime_hours", 3);
        }
    }

    @Test
    void aFlagThatMayBeAnothersHidesNoExcess() throws IOException {
        String[] words = {"another reading's", "`SO2 status`"};
        is(
                "INCONCLUSIVE",
                boiler("status," + SO2 + ",status," + NOX, "3*OK,1.5,CAL,0", "97*OK,0.8,OK,0.4"),
                "SO2",
                words);
        is("INCONCLUSIVE", boiler(SO2 + "," + NOX + ",status,status", "3*1.5,0,OK,CAL", "97*0.8,0.4,,"), "SO2", words);
        is("INCONCLUSIVE", boiler(SO2 + ",status," + NOX, "3*0,CAL,0.9", "97*0.8,OK,0.4"), "NOx", words);
        // One flag after all the readings is the row's.
        assertThat(boiler(SO2 + "," + NOX + ",status", "3*1.5,0.9,CAL", "97*0.8,0.4,OK")
                        .status())
                .isZero();
    }

    @Test
    void wordsOfAFaultInAnUnreadColumnAreADoubt() throws IOException {
        for (String head : List.of("", "comment", "plant notes", "operator")) {
            is("INCONCLUSIVE", boiler(SO2 + "," + head, "0.1,analyzer out of control", "47*0.8,"), "SO2", "data.csv:2");
            is("PASS", boiler(SO2 + "," + head, "0.1,checked by the day shift", "47*0.8,"), "SO2");
            is("FAIL", boiler(SO2 + "," + head, "3*1.5,scrubber down", "47*0.8,"), "SO2");
        }
        is("INCONCLUSIVE", boiler(SO2 + ",", "3*0.1,M"), "SO2", "number 3 (no heading)");
        is("INCONCLUSIVE", boiler(SO2 + ",," + NOX, "3*0.1,2.5,0.1"), "SO2", "no heading");
        is("PASS", boiler(SO2 + ",", "3*0.1,OK"), "SO2");
        is("PASS", boiler(SO2 + ",comment", ",invalid", "47*0.8,"), "SO2");
    }

    @Test
    void anUnreadFuelColumnMustAgreeWithTheSource() throws IOException {
        for (String columns : List.of(
                "coal (%),gas (%)=10,90",
                "coal (MMBtu/hr),gas (MMBtu/hr)=100,700",
                "coal (%)=10",
                "oil_gal=300",
                "fuel=natural gas",
                "Fuel type=coal/gas",
                "fuel code=2",
                "gas firing=yes")) {
            String[] parts = columns.split("=", -1);
            is("INCONCLUSIVE", boiler(NOX + "," + parts[0], "3*0.5," + parts[1]), "NOx", "`natural gas (%)`");
        }
        for (String columns : List.of(
                "coal (%),gas (%)=100,0",
                "coal (ton/hr)=40", "fuel=Coal", "fuel=bituminous", "flue gas flow (scfh)=9000000", "gas firing=no")) {
            String[] parts = columns.split("=", -1);
            is("PASS", boiler(NOX + "," + parts[0], "3*0.5," + parts[1]), "NOx");
        }
    }

    @Test
    void anIdleHourUnderLoadIsADoubt() throws IOException {
        String head = SO2 + ",operating time,heat input (MMBtu/hr)";
        is("INCONCLUSIVE", boiler(head, "2*,0,900", "9*0.8,1,900"), "SO2", "shows the unit running", "2 rows");
        // 5% of the 1800 MMBtu/hr is 90.
        is("PASS", boiler(head, "2*,0,80", "9*0.8,1,900"), "SO2");
        is("INCONCLUSIVE", boiler(head.replace("heat input", "bituminous"), ",0,900", "9*0.8,1,900"), "SO2", "running");
        is("INCONCLUSIVE", judge(KILN, rows(60, CLINKER, "9*,100,0", "800*140,100,1")), "NOx", "running");
    }

    @Test
    void aLongRunOfZerosIsADoubtWhereTheGasMustBeThere() throws IOException {
        is("INCONCLUSIVE", boiler(SO2, "12*0", "90*0.8"), "SO2", "dead analyzer", "12 hours");
        is("INCONCLUSIVE", boiler(NOX, "8*0", "", "8*0", "90*0.4"), "NOx", "16 hours");
        is("PASS", boiler(SO2, "11*0", "90*0.8"), "SO2");
        is("PASS", boiler(SO2, "30*<0.01"), "SO2");
        is("PASS", boiler(SO2 + ",operating time", "30*0,0", "9*0.8,1"), "SO2");
        String mixed = BOILER.replace("{bituminous: 100 %}", "[bituminous, natural-gas]");
        Run onGas = judge(mixed, rows(60, SO2 + ",bituminous (%),natural gas (%)", "30*0,0,100", "9*0.8,100,0"));
        is("PASS", onGas, "SO2");
        is("PASS", judge(KILN, rows(60, "SO2 (lb/hr),production (ton/hr)", "744*0,100")), "SO2");
    }

    @Test
    void aPartHourWeighsAsMuchAsItRan() throws IOException {
        // (0.1 × 1000 + 719 × 140) / (719.1 × 100) is 1.401. As a whole hour it would be 1.412.
        String source = KILN + ", permit_limits: [{pollutant: NOx, limit: 1.405 lb/ton, averaging: 30 day}]";
        assertThat(judge(source, rows(60, CLINKER, "1000,100,0.1", "719*140,100,1"))
                        .status())
                .isZero();
        assertThat(judge(source, rows(60, CLINKER, "1000,100,1", "719*140,100,1"))
                        .status())
                .isEqualTo(1);
        // Clean part hours dilute less: (360 × 0.1 × 10 + 360 × 170) / (396 × 100) is 1.55.
        is("FAIL", judge(KILN, rows(60, CLINKER, "360*10,100,0.1", "360*170,100,1")), "NOx");
    }

    @Test
    void theHoursLeftOutOfAKilnsAverageAreCounted() throws IOException {
        Object log = file("log.csv", "start,end,cause\n2025-01-01 00:00,2025-01-01 05:00,start-up\n");
        is(
                "PASS",
                judge(KILN, rows(60, CLINKER, "5*900,100,1", "739*140,100,1"), "--events", log),
                "NOx",
                "5 of the 744");
    }

    @Test
    void aLimitedPollutantsOnlyColumnIsADoubtIfItIsNotRead() throws IOException {
        String source = BOILER + ", permit_limits: [{pollutant: CO, limit: 40 ppmvd}]";
        for (String head : List.of(
                "CO duct (ppmvd)", "Stack carbon monoxide", "co_1hr", "COavg", "CO1", "CO high range", "Co (ppmvd)")) {
            is("INCONCLUSIVE", judge(source, rows(60, NOX + "," + head, "3*0.1,70")), "CO", head);
        }
        for (String head : List.of("CO2 (%)", "CO2 mass", "CO catalyst temp (F)", "county", "CO span (ppm)")) {
            assertThat(judge(source, rows(60, NOX + "," + head, "3*0.1,12")).status())
                    .as(head)
                    .isZero();
        }
        is("FAIL", judge(source, rows(60, "co (ppmvd)", "3*70")), "CO");
        is("FAIL", judge(source, rows(60, "CO stack (ppmvd)", "3*70")), "CO");
        is("INCONCLUSIVE", judge(source, rows(60, "CO (ppmvd),CO B (ppmvd)", "3*10,70")), "CO", "CO B");
    }

    @Test
    void anUnreadColumnMustNotNameSeveralStacks() throws IOException {
        for (String head : List.of("stack", "Stack ID", "boiler #", "unit name")) {
            is("INCONCLUSIVE", boiler(head + "," + NOX, "N,0.8", "S,0.2", "N,0.8"), "NOx", head, "`unit` column");
            is("PASS", boiler(head + "," + NOX, "3*N,0.5"), "NOx");
        }
        is("INCONCLUSIVE", boiler("unit,stack," + NOX, "1,N,0.8", "1,S,0.2", "1,N,0.8"), "NOx", "stack");
        is("PASS", boiler("unit,stack," + NOX, "3*1,N,0.5", "3*2,S,0.5"), "NOx");
        is("PASS", boiler("stack (F)," + NOX, "300,0.5", "310,0.5", "320,0.5"), "NOx");
    }

    @Test
    void aColumnThatIsRefusedIsNamedWithTheWayOut() throws IOException {
        Run stacks = boiler("NOx East (lb/MMBtu),NOx West (lb/MMBtu)", "3*0.1,0.1");
        assertThat(stacks.out() + stacks.err()).contains("NOx East");
        Run inlet = boiler(SO2 + ",inlet SO2 (ppmvd)", "3*0.1,900");
        assertThat(inlet.out() + inlet.err()).contains("per heat input").doesNotContain("needs a unit");
    }

    @Test
    void whatIsLackingIsAskedFor() throws IOException {
        Run ppm = boiler("NOx (ppm)", "3*100");
        assertThat(ppm.status()).isEqualTo(2);
        assertThat(ppm.out() + ppm.err()).contains("wet or dry", "(ppmvd)", "(ppmvw)");
        String mixed = BOILER.replace("{bituminous: 100 %}", "[bituminous, natural-gas]");
        is("INCONCLUSIVE", judge(mixed, rows(60, NOX, "3*0.1")), "NOx", "`bituminous (%)`", "`fuels: {");
    }
}

package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the data and its log say beside the readings. The boiler's SO2 limit is 1.2 lb/MMBtu. */
class MonitorStatementsTest extends MonitorCase {
    private static final String SO2 = "SO2 (lb/MMBtu)";

    /** @param doubt null for a pass with nothing to say */
    private static void expect(Run run, String pollutant, String doubt) {
        assertThat(of(run, pollutant).get("status").asText())
                .as(run.out())
                .isEqualTo(doubt == null ? "PASS" : "INCONCLUSIVE");
        if (doubt != null) {
            assertThat(of(run, pollutant).get("message").asText()).contains(doubt);
        }
    }

    /** 500 ppm is 0.95 lb/MMBtu at 3% O2, 0.96 at 15.5% CO2, and 1.66 at 9% CO2. */
    @ParameterizedTest
    @CsvSource({"9,either side", "15.5,"})
    void theRateByCo2IsHeldAgainstThatByO2(String co2, String doubt) throws IOException {
        expect(judge(BOILER, rows(60, "SO2 (ppmvd),O2 (%),CO2 (%)", "6*500,3," + co2)), "SO2", doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SO2 monitor out of control | 12:00 | in 12 hours
            CEMS failure               | 01:00 | in 1 hour
            O2 analyzer fault          | 02:00 | in 2 hours
            calibration                | 06:00 | in 6 hours
            calibration                | 01:00 |
            analyzer fault             | 00:10 |
            NOx monitor out of control | 12:00 |
            scrubber malfunction       | 12:00 |
            """)
    void anOutageInTheLogIsHeldAgainstUnflaggedHours(String cause, String end, String doubt) throws IOException {
        Object log = file("log.csv", "start,end,cause\n2025-01-01 00:00,2025-01-01 " + end + "," + cause + "\n");
        expect(judge(BOILER, rows(60, SO2, "48*0.9"), "--events", log), "SO2", doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            All concentrations are on a wet basis            | wet basis
            Permit limit: 0.80 lb/MMBtu SO2                  | permit_limits
            SO2 shall not exceed 900 lb/hr                   | permit_limits
            Limit: 0.8                                       | permit_limits
            Maximum SO2: 1.85 lb/MMBtu                       | no valid reading
            Exceedances: 3                                   | was an excess
            Exceedances: 0                                   |
            Unit 2 wet scrubber outlet                       |
            Stack flow is on a wet basis                     |
            SO2 limit 1.2 lb/MMBtu (3-hour) per 40 CFR 60.43 |
            SO2 limit 520 ng/J                               |
            NOx limit 0.5 lb/MMBtu                           |
            Opacity limit 20%                                |
            Excess emissions report for July 2025            |
            """)
    void titlesAndFootersAreWeighed(String line, String doubt) throws IOException {
        String data = rows(60, "SO2 (ppmvd),O2 (%)", "6*500,3");
        expect(judge(BOILER, line + "\n" + data), "SO2", doubt);
        expect(judge(BOILER, data + line + "\n"), "SO2", doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SO2 limit (lb/MMBtu) | 0.8 | permit_limits
            SO2 limit (lb/MMBtu) | 1.2 |
            Permit limit         | 0.8 | permit_limits
            Load limit (MW)      | 0.5 |
            Exceedance           | YES | was an excess
            Exceedance           | NO  |
            In compliance        | No  | was an excess
            Excess air (%)       | 20  |
            Basis                | wet | wet basis
            Basis                | dry |
            SO2 valid minutes    | 60  |
            SO2 valid minutes    | 5   | too few valid minutes
            """)
    void columnsThatSpeakOfTheHourAreWeighed(String head, String cell, String doubt) throws IOException {
        expect(judge(BOILER, rows(60, "SO2 (ppmvd),O2 (%)," + head, "6*500,3," + cell)), "SO2", doubt);
    }

    @ParameterizedTest
    @CsvSource({"Maximum,1.85,no valid reading", "Maximum,1.3,", "Total,43.6,"})
    void aSummaryOverTheLimitNeedsAReading(String label, String figure, String doubt) throws IOException {
        expect(judge(BOILER, rows(60, SO2, "1.3", "47*0.9") + label + "," + figure + "\n"), "SO2", doubt);
    }

    /** The limit is 1.5 lb/ton. 190 lb/hr is 1.58 lb/ton at capacity, and 160 lb/hr is 2.2 at 115 / 1.6 ton/hr. */
    @ParameterizedTest
    @CsvSource({"190,160,256,lowers the rate", "160,115,115,lowers the rate", "100,160,256,", "160,115,184,"})
    void productionIsTriedAtWhatCapacityAndFeedAllow(int mass, int clinker, int feed, String doubt) throws IOException {
        String data = rows(
                60,
                "NOx (lb/hr),clinker production (ton/hr),kiln feed (ton/hr)",
                "744*" + mass + "," + clinker + "," + feed);
        expect(judge(KILN + ", production_capacity: 120 ton/hr", data), "NOx", doubt);
    }

    @Test
    void aCo2ThatStandsInForO2MustBePossible() throws IOException {
        expect(judge(BOILER, rows(60, "SO2 (ppmvd),O2 (%),CO2 (%)", "6*500,,15.5")), "SO2", null);
        Run run = judge(BOILER, rows(60, "SO2 (ppmvd),O2 (%),CO2 (%)", "6*900,,95"));
        assertThat(run.out()).contains("CO2 (%)");
    }

    @Test
    void steamShowsThatAnIdleUnitRan() throws IOException {
        String head = "operating time," + SO2 + ",steam flow (klb/hr)";
        expect(judge(BOILER, rows(60, head, "6*1,0.9,650", "0,,650")), "SO2", "shows the unit running");
        expect(judge(BOILER, rows(60, head, "6*1,0.9,650", "0,,2")), "SO2", null);
    }

    /** Five percent of the boiler's 1800 MMBtu/hr is 26 MW. */
    @ParameterizedTest
    @CsvSource({
        "load (MW),300,shows the unit running",
        "load (MW),2,",
        "load (%),90,shows the unit running",
        "load (%),1,",
        "Gross MW,300,shows the unit running",
        "Generation (MWh),300,shows the unit running",
        "Generation (MWh),0,",
        "Steam (klb/hr),650,shows the unit running",
        "Aux load (MW),30,"
    })
    void loadShowsThatAnIdleUnitRan(String column, String load, String doubt) throws IOException {
        String head = "operating time," + SO2 + "," + column;
        expect(judge(BOILER, rows(60, head, "6*1,0.9," + load, "0,," + load)), "SO2", doubt);
    }

    @ParameterizedTest
    @CsvSource({"NH3 rate (gal/hr)", "NH3 (ppm)", "Ammonia (gph)"})
    void aColumnOfAmmoniaThatNoLimitNeedsIsLeftUnread(String column) throws IOException {
        expect(judge(BOILER, rows(60, SO2 + "," + column, "6*0.9,3")), "SO2", null);
    }

    /** Three hours at 0.9 are over the boiler's NOx limit of 0.70. */
    @ParameterizedTest
    @CsvSource({
        "SO2 cal,0.9,another reading",
        "SO2 monitor fault,0.9,another reading",
        "SO2 cal,0.3,",
        "SCR maintenance,0.9,flag",
        "Scrubber down,0.9,flag",
        "NOx analyzer down for repair,0.9,",
        "NOx cal,0.9,",
        "SO2/NOx cal,0.9,",
        "cal,0.9,"
    })
    void aFaultOfAnotherMonitorDoesNotHideAnExcess(String status, String rate, String doubt) throws IOException {
        String data =
                rows(60, NOX + "," + SO2 + ",status", "40*0.3,0.9,", "3*" + rate + ",0.9," + status, "40*0.3,0.9,");
        expect(judge(BOILER, data), "NOx", doubt);
    }

    /** 22 hours at 0.32 and two zeros average 0.293 a day. */
    @ParameterizedTest
    @CsvSource({"0.32,exactly zero", "0.29,"})
    void zerosBetweenReadingsCannotPullAnAverageUnder(String reading, String doubt) throws IOException {
        String source = "type: other, permit_limits: [{pollutant: NOx, limit: 0.300 lb/MMBtu, averaging: 24 hr}]";
        String data = rows(60, "NOx (lb/MMBtu)", "2*" + reading, "2*0", "20*" + reading);
        expect(judge(source, data), "NOx", doubt);
    }

    /** 0.2 of 3.0 is a removal of 93.3%. */
    @ParameterizedTest
    @CsvSource({"83,was an excess", "93,"})
    void thePlantsOwnRemovalIsHeldAgainstTheMinimum(String stated, String doubt) throws IOException {
        String source = "type: other, permit_limits: [{pollutant: SO2, result: removal, at_least: 90 %}]";
        expect(
                judge(source, rows(60, SO2 + ",inlet SO2 (lb/MMBtu),SO2 removal (%)", "6*0.2,3.0," + stated)),
                "SO2",
                doubt);
    }
}

package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.check;
import static dev.stackcheck.intake.Samples.limits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented sheets in which a limit or a mean is easy to take too leniently. A new line is written as a semicolon. */
class SheetLimitsTest {
    private static Outcome of(String lines) {
        return check("Source type,other\n" + lines.replace(';', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Item,Units,Run 1,Run 2,Run 3,Limit,Limit Units;CO,kg/hr,4,4,4,5,lb/hr | CO 8.818 of 5 lb/hr FAIL
            Permit limit: 5 lb/hr NOx;Item,Run 1,Run 2,Run 3;Operating mode,Base,Base,Base;NOx (lb/hr),6,6,6 | NOx 6 of 5 lb/hr FAIL
            Item,Run 1,Run 2,Run 3,Limit;Particulate;Filterable;lb/hr,2,2,2;Condensable;lb/hr,3,3,3;Total;lb/hr,3,3,3,4 | PM-total 5 of 4 lb/hr FAIL
            Item,Run 1,Run 2,Run 3,Units,Limit,Units;CO,4,4,4,kg/hr,5,lb/hr | CO 8.818 of 5 lb/hr FAIL
            Item,Run 1,Run 2,Run 3,Limit;Formaldehyde (ppmvd),0.12,0.12,0.12,91 ppb | formaldehyde 120 of 91 ppbvd FAIL
            Item,Units,Run 1,Run 2,Run 3;NOx,lb/hr,6,6,6;;NOx limit,5,lb/hr | NOx 6 of 5 lb/hr FAIL
            Item,Units,Run 1,Run 2,Run 3;NOx,lb/hr,6,6,6;Permit limit,5,lb/hr | NOx 6 of 5 lb/hr FAIL
            Item,Run 1,Run 2,Run 3;NOx (ng/J),60,60,60;NOx limit (ng/J),50 | NOx 60 of 50 ng/J FAIL
            Item,Units,Run 1,Run 2,Run 3;NOx,lb/hr,6,6,6;NOx limit,5 lb/hr | NOx 6 of 5 lb/hr FAIL
            Item,Units,Run 1,Run 2,Run 3;Total PM;Filterable,lb/hr,3,3,3;Total,lb/hr,6,6,6;Total PM limit,lb/hr,5 | PM-total 6 of 5 lb/hr FAIL
            """)
    void aLimitKeepsItsOwnUnitAndFraction(String lines, String expected) {
        assertThat(limits(of(lines))).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Units,Run 1,Run 2,Run 3,Limit;,,,,,lb/hr;CO,kg/hr,4,4,4,5",
                "Run,CO (kg/hr);1,4;2,4;3,4;Limit,5;,lb/hr",
                "Item,Units,Run 1,Run 2,Run 3;Filterable PM,lb/hr,3,3,3;Total PM,lb/hr,6,6,6;Limit,lb/hr,5,5,5",
                "Item,Units,Run 1,Run 2,Run 3,Limit,Basis;PM,lb/hr,3,3,3,5,filterable + condensable",
                "Pollutant,Limit,Units,Basis;NOx,45,ppmvd,3% O2;;Item,Run 1,Run 2,Run 3;O2 (%),10,10,10;NOx (ppmvd),41,41,41",
                "Pollutant,Limit,Units,Citation;NOx,45,ppmvd,Condition 4 (3% O2);;Item,Run 1,Run 2,Run 3;NOx (ppmvd),41,41,41",
                "Item,Run 1,Run 2,Run 3,Run 4,Run 5,Run 6,Limit;NOx (lb/hr),6,6,6,2,2,2,5",
                "Item,1A,1B,2A,2B,3A,3B,Limit;NOx (lb/hr),2,6,2,6,2,6,5",
                "Item,Run 1,Run 2,Run 3;Boiler 1;NOx (ppmvd),200,200,200;Boiler 2;Flow (dscfm),2000,2000,2000;NOx limit (lb/hr),9",
                "Item,Run 1,Run 2,Run 3,Run 4,Limit;NOx (lb/hr),11,11,11,0,9",
                "Item,Run 1,Run 2,Run 3,Limit;PM (lb/hr),3,3,3,5;Cyclonic flow,Yes,Yes,Yes",
                "Item,Run 1,Run 2,Run 3;NOx (ppmvd),20,20,20;NOx limit (ppmvd @ 3% O2),30;Process data;O2 (%),3,3,3",
                "Item,Run 1,Run 2,Run 3;Filterable PM (lb/hr),3,3,3;Condensable PM (lb/hr),4,4,4;PM limit (lb/hr),5",
                "Run,Limit,NOx lb/hr,Limit,CO lb/hr;1,20,15,4,2;2,20,16,4,2;3,20,17,4,2",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (lb/hr),3,3,3,5;All values x 1000",
                "Item,Run 1,Run 2,Run 3,Run 4,Limit;Load (%),50,50,100,100;NOx (lb/hr),10,10,30,30,22",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (lb/hr),15,15,15,22;Limit applies to both stacks combined",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (lb/hr),3,3,3,5;NOx system bias (%),1,7.5,1",
                "Item,Units,Run 1,Run 2,Run 3,Limit;,ppmvd,8,8,8;NOx,lb/hr,3,3,3,5;,ppmvw,97,98,99,90;CO,lb/hr,3,3,3,5",
                "Run,NOx (lb/hr);1,2;2,2;3,2;Limit,5;In compliance?,No",
                "Item,Run 1,Run 2,Run 3,Limit;O2 (%),5,20.8,5.1;NOx (ppmvd),60,0.4,61,50",
                "Item,Run 1,Run 2,Run 3;Flow (dscfm),50000,500,50000;NOx (ppmvd),42,42,42;NOx limit (lb/hr),12",
                "Run,NOx (lb/hr);U1-1,2;U2-1,2;U3-1,2;Limit,5",
                "Item,Run 1,Run 2,Run 3,Limit (gas),Limit (oil);NOx (lb/hr),8,8,8,7,12",
                "Item,Run 1,Run 2,Run 3;NOx (lb/hr),8,8,8;NOx gas limit (lb/hr),7",
                "Item,Run 1,Run 2,Run 3,Limit;O2 (%),11,11,11;CO (ppmvd),82,82,82,100;Corrected to 7% oxygen.",
                "Item,Run 1,Run 2,Run 3,Limit*;PM (lb/hr),2,2,2,3;* Includes condensable PM.",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (lb/hr),4,4,4,5;CO (lb/hr),6,6,6,ditto",
                "Run,NOx (lb/hr),CO (lb/hr);1,4,6;2,4,6;3,4,6;Limit,5,See permit",
                "Item,Units,Run 1,Run 2,Run 3,Limit;NOx,lb/hr,4,4,4,5;NOx (ppmvd),90,91,92",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (ppmvd),4,4,4,5;Limits apply at three percent oxygen",
                "Run,Stack ID,NOx (lb/hr);1,S-1,2;2,S-2,3;3,S-3,7;Limit,,5",
                "Run,Engine #,NOx (lb/hr);1,1,2;2,2,3;3,3,7;Limit,,5",
                "Run,Asset,NOx (lb/hr);1,North,2;2,North,2;3,South,6;4,South,6;5,South,6;Limit,,5",
                "Item,Run 1,Run 2,Run 2R,Run 3,Limit;NOx (lb/hr),6,1,6,6,5",
                "Run,Date,NOx (lb/hr);1,5/14/24,2;2,5/14/24,2;3,5/14/25,6;4,5/14/25,6;5,5/14/25,6;Limit,,5",
                "Item,Run 1,Run 2,Run 3,Limit;SO2 as S (lb/hr),4,4,4,5",
                "Item,Run 1,Run 2,Run 3,Limit;Dilution factor,10,10,10;NOx (ppmvd),4,4,4,5",
                "Item,Run 1,Run 2,Run 3;Date,5/14/25,5/14/25,5/14/25;PM (mg/Nm3),48,49,48;PM limit (gr/dscf),0.02",
                "Item,Run 1,Run 2,Run 3,Limit;NOx (lb/hr),4,4.1*,4,5"
            })
    void whatMayHideAFailureGivesNoPass(String lines) {
        assertThat(Checks.review(of(lines)).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void sixRunsPassOrFailWhereTheirHighestThreeAgree() {
        String head = "Item,Run 1,Run 2,Run 3,Run 4,Run 5,Run 6,Limit;NOx (lb/hr),";
        assertThat(limits(of(head + "4,4,4,2,2,2,5"))).containsExactly("NOx 3 of 5 lb/hr PASS");
        assertThat(limits(of(head + "9,9,9,3,3,3,5"))).containsExactly("NOx 6 of 5 lb/hr FAIL");
    }

    @Test
    void aLimitMergedDownSeveralLinesIsNoOnes() {
        byte[] book = Samples.workbook(each -> Samples.sheet(
                        each,
                        "Runs",
                        "Source type,other\nItem,Run 1,Run 2,Run 3,Limit\nNOx (lb/hr),3,3,3,5\nCO (lb/hr),7,7,7")
                .range(2, 4, 3, 4)
                .merge());
        assertThat(Checks.review(check(book)).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void aFuelInATitleIsTriedAsTheTests() {
        // 0.35 lb/MMBtu is under coal's 0.70 and over gas's 0.20.
        String boiler =
                "Source type,boiler\nCommenced,1974-03-01\nHeat input capacity,1150 MMBtu/hr\nSource fuels,bituminous\n";
        String table = "\nItem,Run 1,Run 2,Run 3\nNOx (lb/MMBtu),0.35,0.35,0.35\n";
        assertThat(Checks.review(check(boiler + "Natural Gas Firing" + table)).verdict())
                .isEqualTo(Status.INCONCLUSIVE);
        assertThat(Checks.review(check(boiler + "Bituminous Coal Firing" + table))
                        .verdict())
                .isEqualTo(Status.PASS);
    }

    @Test
    void aZeroAmongRunsFarUnderTheLimitPasses() {
        assertThat(limits(of("Item,Run 1,Run 2,Run 3,Limit;CO (lb/hr),0.3,0,0.3,5")))
                .containsExactly("CO 0.2 of 5 lb/hr PASS");
    }

    /** 8.9 x 5.9 / 5.7 is 9.21, and the level of 15% is exact. */
    @Test
    void aCorrectedResultThatIsTooLowDoesNotAgree() {
        Outcome outcome = of(
                "Item,Run 1,Run 2,Run 3;O2 (%),15.2,15.2,15.2;NOx (ppmvd),8.9,8.9,8.9;NOx (ppmvd @ 15% O2),8.7,8.7,8.7");
        assertThat(((Review) outcome).findings())
                .anyMatch(each ->
                        each.status() == Status.WARNING && each.message().contains("9.212"));
    }

    /** 43 lb/hr is 2.15 lb a ton of 20 tons, and 3.77 lb a ton of the pure acid in them. */
    @ParameterizedTest
    @CsvSource({"Acid production,INCONCLUSIVE", "Acid production as 100% HNO3,PASS"})
    void acidThatMayBeStatedAsMadeIsTriedAsSuch(String label, Status verdict) {
        Outcome outcome = check(
                "Source type,nitric-acid-plant\nCommenced,1980-01-01\nAcid strength,57 %\nItem,Run 1,Run 2,Run 3\nNOx (lb/hr),43,43,43\n"
                        + label + " (ton/hr),20,20,20\n");
        assertThat(((Review) outcome).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\nSample volume (dscf),45,45,45\nFlow (dscfm),20000,20000,20000"})
    void catchesThatJoinNoRunsAreADoubt(String more) {
        Outcome outcome = check(Samples.workbook(book -> {
            Samples.sheet(book, "Stack", "Source type,other\nItem,Run 1,Run 2,Run 3,Limit\nPM (lb/hr),1,1,1,2");
            Samples.sheet(book, "Lab", "Item,Run 1,Run 2,Run 3\nTotal PM catch (g),0.04,0.04,0.04" + more);
        }));
        assertThat(((Review) outcome).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void anEarlierTestDoesNotFailThisOne() {
        Outcome outcome = check(Samples.workbook(book -> {
            Samples.sheet(book, "Stack", "Source type,other\nItem,Run 1,Run 2,Run 3,Limit\nNOx (lb/hr),21,21,21,25");
            Samples.sheet(book, "History", "Item,Run 1,Run 2,Run 3\nNOx (lb/hr),28,28,28");
        }));
        assertThat(((Review) outcome).verdict()).isEqualTo(Status.INCONCLUSIVE);
    }

    @Test
    void runsUnderTwoFuelsAreTwoTests() {
        assertThat(
                        limits(
                                of(
                                        ",Natural Gas,,,No. 2 Oil;Item,Run 1,Run 2,Run 3,Run 4,Run 5,Run 6,Limit;NOx (lb/hr),2,2,2,6,6,6,5")))
                .containsExactly("NOx 2 of 5 lb/hr PASS", "NOx 6 of 5 lb/hr FAIL");
    }
}

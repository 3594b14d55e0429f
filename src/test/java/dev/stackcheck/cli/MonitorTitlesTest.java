package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What titles and clocks say of the rows. Subpart D holds coal to 0.70 lb/MMBtu of NOx. */
class MonitorTitlesTest extends MonitorCase {
    private static final String HEAD = "Date/Time," + NOX + "\n";
    private static final String EARLY = HEAD + "2025-03-04 00:00,0.4\n2025-03-04 01:00,0.9\n";
    private static final String LATE = HEAD + "2025-03-04 02:00,0.9\n2025-03-04 03:00,0.1\n";

    @ParameterizedTest
    @CsvSource({"Unit 1 Hourly,Unit 2 Hourly,2", "Boiler A report,Boiler B report,2", "Unit 1 page 1,Unit 1 page 2,1"})
    void blocksAreOfTheUnitsInTheirTitles(String first, String second, int units) throws IOException {
        // As one unit, 0.4, 0.9 and 0.9 average 0.73.
        Run run = judge(BOILER, first + "\n" + EARLY + "\n" + second + "\n" + LATE);
        assertThat(run.json().at("/units").size()).isEqualTo(units);
        assertThat(run.status() == 1).isEqualTo(units == 1);
    }

    @ParameterizedTest
    @CsvSource({
        "Fuel: Natural Gas,3",
        "Averaging period: 720 hours,3",
        "All values are substituted data,3",
        "Fuel: Bituminous coal,0"
    })
    void aTitleThatChangesWhatTheReadingsAreHoldsBackAPass(String title, int status) throws IOException {
        Run run = judge(
                BOILER, title + "\n" + HEAD + "2025-03-04 00:00,0.5\n2025-03-04 01:00,0.5\n2025-03-04 02:00,0.5\n");
        assertThat(run.status()).as(run.out()).isEqualTo(status);
    }

    @Test
    void aRemarkAmongTheRowsNamesNoUnit() throws IOException {
        Run run = judge(BOILER, "Unit 1\n" + EARLY + "Unit 2 tripped here\n" + LATE.replace(HEAD, ""));
        near(of(run, "NOx"), "/excess_hours", 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "All times are hour ending~time,NOx (lb/MMBtu)|2025-03-04 0%d:00|4",
                "Period ending 3/31/2025~time,NOx (lb/MMBtu)|2025-03-04 0%d:00|3",
                "Date/Time,NOx (lb/MMBtu)~Hour Ending,|2025-03-04 0%d:00|4",
                "Date/Time,NOx~Hour Ending,lb/MMBtu|2025-03-04 0%d:00|4",
                "Date/Time,NOx (lb/MMBtu)~Hour Beginning,|2025-03-04 0%d:00|3",
                "Date/Time,NOx (lb/MMBtu)|03/04/2025 0%d:59:59|3",
                "Date/Time,NOx (lb/MMBtu)|03/04/2025 0%d:59|3",
                "Date,Time,NOx #/MMBtu|04-Mar-25,0%d:00|3"
            })
    void theFirstHourStartsAtThree(String header, String time, int first) throws IOException {
        StringBuilder data = new StringBuilder(header.replace('~', '\n') + "\n");
        for (int hour = first; hour < first + 3; hour++) {
            data.append(time.formatted(hour)).append(",0.9\n");
        }
        Run run = judge(BOILER, data.toString());
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(of(run, "NOx").toString()).contains("2025-03-04T03:00").doesNotContain("T02:00", "T07:00");
    }

    @Test
    void dataWithNoGoodRowHasNoPeriod() throws IOException {
        Run run = run(BOILER, file("data.csv", HEAD + "2025-03-04 00:20,0.1\n2025-03-04 01:20,0.1\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).doesNotContain("1970", "1969");
    }
}

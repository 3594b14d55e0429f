package dev.stackcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers as plants and EPA's older query tool write them. Subpart D holds coal to 0.70 lb/MMBtu of NOx, and 1.2 of SO2. */
class MonitorHeadingsTest extends MonitorCase {
    /** Four hours under a header whose rows are parted by {@code ~}. */
    private static String under(String header, String cells) {
        return header.replace('~', '\n') + rows(60, "", "4*" + cells).substring("time,".length());
    }

    private void isRead(String header, String low, String high) throws IOException {
        Run clean = judge(BOILER, under(header, low));
        assertThat(clean.status()).as(clean.out() + clean.err()).isZero();
        near(of(judge(BOILER, under(header, high)), "NOx"), "/excess_hours", 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NOx Rate Avg (lb/MMBtu)",
                "U1_NOX_LBMMBTU",
                "NOX_LB_MMBTU",
                "NOx lb/mmBtu 1-Hr Avg",
                "Unit 1 NOx (lb/MMBtu) Value",
                "Hourly Average NOx Emission Rate [lbs/mmBtu]",
                "BLR2.NOx #/MMBtu",
                "Outlet NOx (lb/MMBtu)",
                "NOx~,lb/MMBtu",
                "NOx~,(lb/MMBtu)~,1-Hr Avg",
                "U1_NOX~mm/dd/yyyy hh:mm,lb/mmBtu"
            })
    void aPlantsHeadingIsRead(String heading) throws IOException {
        isRead("Date/Time," + heading, "0.4", "0.8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Invented Station~Hourly report~Period ending:,6/30/2025,Pollutant:,NOx~~time,NOx (lb/MMBtu)",
                "Time,All hours,NOx~time,NOx (lb/MMBtu)",
                "Daily emissions report~Source:,Unit 1~Parameter:,NOx~Date/Time,lb/MMBtu",
                ",NOx~time,lb/MMBtu"
            })
    void titlesAndRowsOfHeadingsMayStandAbove(String header) throws IOException {
        isRead(header, "0.4", "0.8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,NOx 30-Day Rolling Avg (lb/MMBtu)",
                "time,U1_NOX_LBMMBTU_30D",
                "time,NOx lb/MMBtu 3-Hr Avg",
                "time,NOX_24HR_LBMMBTU",
                "time,Unit 3-Hr NOx (lb/MMBtu)",
                "time,Daily Avg NOx (lb/MMBtu)",
                "time,NOx Limit (lb/MMBtu)",
                "time,NOx Inlet (lb/MMBtu)",
                "time,U1_NOX_IN_LBMMBTU",
                "time,NOx Min (lb/MMBtu)",
                "time,NOx 6-min avg (lb/MMBtu)",
                "time,NOx (lb/MMBtu) YTD",
                "time,NOx~,lb/MMBtu~,30-day avg",
                "time,NOx (lb/MMBtu)~,30-day avg",
                ",30-Day~time,NOx (lb/MMBtu)",
                ",Inlet~time,NOx~,lb/MMBtu",
                ",Limit~time,NOx (lb/MMBtu)",
                "NOx 30-day rolling average report~time,NOx Avg (lb/MMBtu)",
                "SCR inlet~time,U1_NOX_LBMMBTU",
                "Interval:,3-hour rolling~Parameter:,NOx~time,lb/MMBtu",
                "time,NOx~Average,24-hr~Units,lb/MMBtu"
            })
    void whatIsNotTheHoursOutletValueNeverPasses(String header) throws IOException {
        Run run = judge(BOILER, under(header, "0.4"));
        assertThat(run.status()).as(run.out()).isIn(2, 3);
    }

    @Test
    void theHourlyColumnIsPickedFromAmongItsAveragesAndLimit() throws IOException {
        isRead(
                "time,NOx 30-Day Avg (lb/MMBtu),NOx 1-Hr Avg (lb/MMBtu),NOx Limit (lb/MMBtu)",
                "0.3,0.4,0.7",
                "0.3,0.8,0.7");
        isRead("time,NOx Avg (lb/MMBtu),NOx (lb/MMBtu)", "0.3,0.4", "0.3,0.8");
        String both = "time,U1_NOX_PPM,U1_NOX_LBMMBTU,U1_O2_PCT";
        assertThat(judge(BOILER, under(both, "500,0.8,6")).status()).isEqualTo(1);
        // The ppm is not read, and might contradict the rate.
        assertThat(judge(BOILER, under(both, "500,0.4,6")).status()).isEqualTo(3);
    }

    @Test
    void columnsOfSeveralUnitsAreNotMixed() throws IOException {
        assertThat(judge(BOILER, under("time,U1_NOX_PPMVD,U2_O2_PCT", "100,3")).status())
                .isEqualTo(2);
        assertThat(judge(BOILER, under("time,U1_NOX_LBMMBTU,U2_NOX_LBMMBTU", "0.4,0.8"))
                        .status())
                .isEqualTo(2);
        Run two = run(
                BOILER,
                file("one.csv", under("time,U1_NOX_LBMMBTU", "0.4")),
                file("two.csv", under("time,Unit 2 NOx (lb/MMBtu)", "0.8")),
                "--format",
                "json");
        near(two.json(), "/units/0/pollutants/NOx/excess_hours", 0);
        near(two.json(), "/units/1/pollutants/NOx/excess_hours", 4);
    }

    /** 500 ppm at 6% O2 is 500 × 1.194e-7 × 9780 × 20.9 / 14.9 = 0.82 lb/MMBtu. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,Unit 1 NOx (ppmvd) Value,Unit 1 NOx (ppmvd) Status,Unit 1 O2 (%) Value,Unit 1 O2 (%) Status",
                "time,U1_NOX_PPM_DRY,U1_NOX_STATUS,U1_O2_PCT,U1_O2_STATUS",
                "time,NOx,,O2,~,ppmvd,Status,%,Status"
            })
    void statusColumnsFlagTheirReadings(String header) throws IOException {
        isRead(header, "200,OK,6,OK", "500,OK,6,OK");
        near(of(judge(BOILER, under(header, "0,CAL,6,OK")), "NOx"), "/downtime_hours", 4);
        near(of(judge(BOILER, under(header, "200,OK,0,CAL")), "NOx"), "/downtime_hours", 4);
    }

    @Test
    void aPpmThatIsNeitherWetNorDryIsAsked() throws IOException {
        Run run = judge(BOILER, under("time,Unit 1 NOx (ppm) Value,Status,O2 (%)", "200,OK,6"));
        assertThat(run.out() + run.err()).contains("Unit 1 NOx (ppm) Value", "wet or dry");
    }

    @Test
    void aHeaderOfTwoRowsMayBeRepeatedButNotChanged() throws IOException {
        String pages = "time,NOx\n,lb/MMBtu\n2025-01-01 00:00,0.4\ntime,NOx\n,%s\n2025-01-01 01:00,0.4\n";
        assertThat(judge(BOILER, pages.formatted("lb/MMBtu")).status()).isZero();
        assertThat(judge(BOILER, pages.formatted("ng/J")).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Period ending|2025-01-01 0%2$d:00",
                "End time|2025-01-01 0%1$d:59",
                "Date,End Time|1/1/2025,0%2$d:00",
                "Start time,End time|2025-01-01 0%1$d:00,2025-01-01 0%2$d:00",
                "Date,Start time,End time|1/1/2025,0%1$d:00,0%1$d:59",
                "Start date/time,End time|2025-01-01 0%1$d:00,0%2$d:00"
            })
    void anEndNamesTheHourBeforeIt(String heads, String time) throws IOException {
        StringBuilder csv = new StringBuilder(heads + "," + NOX + "\n");
        for (int hour = 0; hour < 3; hour++) {
            csv.append(time.formatted(hour, hour + 1)).append(",0.8\n");
        }
        Run run = judge(BOILER, csv.toString());
        assertThat(run.status()).as(run.out()).isEqualTo(1);
        assertThat(of(run, "NOx").findValuesAsText("start")).containsOnly("2025-01-01T00:00");
    }

    @Test
    void aRowOfSeveralHoursOrAMidnightOfTheWrongDayIsAnError() throws IOException {
        assertThat(judge(BOILER, "Start time,End time," + NOX + "\n2025-01-01 01:00,2025-01-01 04:00,0.4\n")
                        .out())
                .contains("not within an hour of its start");
        assertThat(judge(BOILER, "Date,End time," + NOX + "\n1/1/2025,23:00,0.4\n1/1/2025,00:00,0.4\n")
                        .out())
                .contains("write 24:00");
    }

    /** 6000 lb of SO2 from 4000 MMBtu is 1.5 lb/MMBtu. */
    @Test
    void theQueryToolsHoursAreReadAndItsDaysRefused() throws IOException {
        String heads =
                "State, Facility Name, Facility ID (ORISPL), Unit ID, Associated Stacks, Year, Date,%s Program(s), Operating Time,"
                        + " Gross Load (MW), Steam Load (1000lb/hr), SO2 (%2$s), Avg. NOx Rate (lb/MMBtu), NOx (%2$s), CO2 (short tons),"
                        + " Heat Input (MMBtu), Fuel Type (Primary), SO2 Control(s), NOx Control(s), PM Control(s)\n";
        String row =
                "KS,Invented,9901,1,,2020,3/1/2020,%sARP,1,400,,6000,0.4,1600,410,4000,Coal,Wet Limestone,Overfire Air,Baghouse,\n";
        Run run = judge(
                BOILER,
                heads.formatted(" Hour,", "pounds") + row.formatted("0,") + row.formatted("1,") + row.formatted("2,"));
        near(of(run, "SO2"), "/excess_hours", 3);
        assertThat(of(run, "NOx").path("status").asText()).as(run.out()).isEqualTo("PASS");
        assertThat(run.out()).contains("substitute values cannot be told");
        Run daily = judge(BOILER, heads.formatted("", "tons") + row.formatted(""));
        assertThat(daily.out() + daily.err()).contains("this is daily data");
    }

    @Test
    void anXlsIsReadAsDataToo() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            for (String line : under("time,NOx~,lb/MMBtu", "0.8").lines().toList()) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                row.createCell(0).setCellValue(line.split(",")[0]);
                row.createCell(1).setCellValue(line.split(",")[1]);
            }
            book.write(folder.resolve("data.xls").toFile());
        }
        near(of(run(BOILER, folder.resolve("data.xls"), "--format", "json"), "NOx"), "/excess_hours", 4);
    }
}

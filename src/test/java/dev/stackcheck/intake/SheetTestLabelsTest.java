package dev.stackcheck.intake;

import static dev.stackcheck.intake.Samples.draft;
import static dev.stackcheck.intake.Samples.sheet;
import static dev.stackcheck.intake.Samples.workbook;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackcheck.Checks;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.finding.Status;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTestLabelsTest {
    private static final String HEAD = "Source type,other\nPollutant,NOx\n";
    private static final String LIMIT = "Permit limit,10 lb/hr\n";
    private static final String BY_COLUMN = "Parameter,Run 1,Run 2,Run 3\nMass rate (lb/hr),5,6,7\n";
    private static final String BY_ROW = "Run,Mass rate (lb/hr)\n1,5\n2,6\n3,7\n";

    private static Status verdict(String csv) {
        return Checks.review(Samples.check(csv)).verdict();
    }

    /** Each test's role, condition and purpose, with a semicolon between tests. */
    private static String labels(Draft draft) {
        return Objects.requireNonNull(draft.root().get("tests")).asList().stream()
                .map(test -> Stream.of("role", "condition", "purpose")
                        .map(((Node.Fields) test)::get)
                        .filter(Objects::nonNull)
                        .map(YamlWriter::plain)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Role,Outlet                          | Outlet         | PASS
            Role,Inlet                           | Inlet          | INCONCLUSIVE
            Role: inlet                          | inlet          | INCONCLUSIVE
            Purpose,Compliance                   | Compliance     | PASS
            Test purpose,RATA                    | RATA           | INCONCLUSIVE
            Condition,50 % load                  | 50 % load      | PASS
            Operating condition,Full load        | Full load      | PASS
            Condition,Good                       | Good           | PASS
            Condition,Good;Condition,Fair        | Good           | PASS
            Conditions,Sunny                     | ''             | PASS
            Role,Team lead                       | ''             | PASS
            Purpose,Annual compliance test       | ''             | PASS
            Purpose,Compliance test and RATA     | ''             | PASS
            Purpose,Annual RATA                  | ''             | INCONCLUSIVE
            Role,Scrubber inlet                  | ''             | INCONCLUSIVE
            Role,outlet;Role,informational       | outlet         | INCONCLUSIVE
            Condition,Run 2 void                 | ''             | INCONCLUSIVE
            Condition,Limit is 4 lb/hr           | ''             | INCONCLUSIVE
            Condition,12.5                       | ''             | INCONCLUSIVE
            """)
    void aRowIsReadWhereverItStands(String rows, String labels, Status verdict) {
        String more = rows.replace(';', '\n') + "\n";
        for (String table : List.of(BY_COLUMN, BY_ROW)) {
            for (String csv : List.of(HEAD + LIMIT + more + table, HEAD + LIMIT + table + more)) {
                assertThat(labels(draft(csv))).as(csv).isEqualTo(labels);
                assertThat(verdict(csv)).as(csv).isEqualTo(verdict);
            }
        }
    }

    /** The first three runs average 6 lb/hr and the last three 12, so all six average 9, under the limit of 10. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Role,outlet,outlet,outlet,inlet,inlet,inlet           | outlet;inlet | PASS
            Role,inlet,inlet,inlet,outlet,outlet,outlet           | inlet;outlet | FAIL
            Role,,,,inlet,inlet,inlet                             | ''           | INCONCLUSIVE
            Role,informational,,,,,                               | ''           | INCONCLUSIVE
            Condition,Low,Low,Low,High,High,High                  | Low;High     | FAIL
            Condition,Low,,,High,,                                | Low;High     | FAIL
            Condition,Low,Low,Low,Low,High,High                   | ''           | INCONCLUSIVE
            Condition,Good,good,Good,Good,Good,Good               | Good         | INCONCLUSIVE
            Condition,Good,Good,Fair,Fair,Good,Good               | ''           | INCONCLUSIVE
            Condition,Normal,Normal,Normal,Normal,Normal,Soot blow | ''          | INCONCLUSIVE
            Condition,Good,Good,Good,Good,Good,Void               | ''           | INCONCLUSIVE
            """)
    void runsThatDifferAreSeparateTests(String row, String labels, Status verdict) {
        String csv = HEAD + LIMIT + "Run,1,2,3,4,5,6\nMass rate (lb/hr),5,6,7,11,12,13\n" + row;
        assertThat(labels(draft(csv))).isEqualTo(labels);
        assertThat(verdict(csv)).isEqualTo(verdict);
        assertThat(draft(csv).yaml()).containsOnlyOnce("limit: 10 lb/hr");
    }

    @Test
    void eachConditionOfATableMayHaveItsOwnLimit() {
        String csv = HEAD + """
                Run,Condition,Mass rate (lb/hr),Permit limit (lb/hr)
                1,Low,5,8
                2,Low,6,8
                3,Low,7,8
                1,High,11,15
                2,High,12,15
                3,High,13,15
                """;
        assertThat(verdict(csv)).isEqualTo(Status.PASS);
        assertThat(verdict(csv.replace(",15", ",8"))).isEqualTo(Status.FAIL);
        assertThat(verdict(csv.replace(",8", ",4"))).isEqualTo(Status.FAIL);
    }

    @Test
    void aSheetsOwnLabelReplacesTheCoverSheets() {
        byte[] book = workbook(each -> {
            sheet(each, "Cover", HEAD + "Condition,Good\nPurpose,Compliance");
            sheet(each, "One", LIMIT + "Condition,Full load\n" + BY_COLUMN);
            sheet(each, "Two", "Role,inlet\n" + BY_COLUMN.replace("5,6,7", "50,60,70"));
        });
        assertThat(labels(draft(book))).isEqualTo("Full load Compliance;inlet Good Compliance");
        assertThat(Checks.review(Samples.check(book)).verdict()).isEqualTo(Status.PASS);
    }
}

package dev.stackcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.stackcheck.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    private static final Units UNITS =
            Checks.CHECKER.library().usual().vocabulary().units();

    /** From the definitions: 1 lb = 453.59237 g = 7000 gr, 1 ft = 0.3048 m, 1 Btu = 1055.056 J. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 lb/MMBtu; ng/J; 429.923
            1 gr/dscf; g/dscm; 2.28835
            1 lb/ton; kg/Mg; 0.5
            250 MMBtu/hr; MW; 73.2678
            1 Mg; mg; 1e9
            68 °F; °C; 20
            1,800 lb/hr; lb/min; 30
            """)
    void converts(String typed, String unit, double expected) {
        Measure measure = UNITS.measure(typed);
        assertThat(UNITS.unit(unit).accepts(measure.unit())).isTrue();
        assertThat(UNITS.unit(unit).fromBase(measure.base()).doubleValue())
                .isCloseTo(expected, withinPercentage(0.001));
    }

    @Test
    void wetIsNotDryAndMassIsNotARate() {
        assertThat(UNITS.unit("ppmvd").accepts(UNITS.unit("ppmvw"))).isFalse();
        assertThat(UNITS.unit("lb/hr").accepts(UNITS.unit("lb"))).isFalse();
    }

    @Test
    void aMeasureKeepsItsPrintedFiguresAndItsNonDetectMark() {
        assertThat(UNITS.measure("0.80 lb/MMBtu").number()).hasToString("0.80");
        assertThat(UNITS.measure("<0.5 µg").nonDetect()).isTrue();
        assertThat(UNITS.measure("0.5 µg").nonDetect()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "lb", "3 furlongs", "1,5 lb", "1.2.3 lb", "NaN", "1e999999999 lb", "3 lb/"})
    void isUnreadable(String typed) {
        assertThatThrownBy(() -> UNITS.measure(typed)).isInstanceOf(Unreadable.class);
    }
}

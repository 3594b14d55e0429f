package dev.stackcheck.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReaderFuzzerTest {
    static List<FuzzSeeds.Seed> seeds() throws IOException {
        return FuzzSeeds.all();
    }

    /** A seed that is refused at its first line would leave its reader unfuzzed. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedIsReadToItsEnd(FuzzSeeds.Seed seed) {
        assertThat(ReaderFuzzer.readersOf(seed.bytes())).contains(seed.reader());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDamagedSeedIsReadOrRefused(FuzzSeeds.Seed seed) {
        Random random = new Random(1);
        for (int trial = 0; trial < 2; trial++) {
            byte[] damaged = seed.bytes().clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(damaged)).doesNotThrowAnyException();
        }
    }
}

package dev.stackcheck.history;

import dev.stackcheck.*;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out when each limit of a folder's sources is next to be tested. */
public final class Schedule {
    private Schedule() {}

    public static List<Due> of(Stackcheck checker, String folder, Options.@Nullable Upload facilityFile, List<Filing> ofTheFolder, LocalDate asOf) {
        return List.of();
    }
}

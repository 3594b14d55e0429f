package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.ZipFolder;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Review;
import dev.stackcheck.history.Filing;
import dev.stackcheck.history.Schedule;
import dev.stackcheck.history.SourceIds;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the filings of one directory's reports, for {@code check}. */
final class DirectoryFilings {
    private final Stackcheck checker;
    private final Options options;
    private @Nullable SourceIds ids;
    private @Nullable Boolean hasIntervals;

    DirectoryFilings(Stackcheck checker, Options options) {
        this.checker = checker;
        this.options = options;
    }

    Filing of(ReportFile file, Outcome outcome) {
        try {
            ZipFolder.Member member = file.read();
            String source = ids(member.facility()).of(member.report(), outcome);
            Filing filing = Filing.of(file.slashed(), source, outcome);
            // A sheet is checked without the facility's limits. Its test must restart their clocks all the same.
            if (!source.isEmpty()
                    && !filing.listed()
                    && hasIntervals(member.facility())
                    && checker.check(member, checker.beside(member.report(), member.facility(), options))
                            instanceof Review whole) {
                return Filing.of(file.slashed(), source, whole);
            }
            return filing;
        } catch (BadInput bad) {
            return Filing.of(file.slashed(), "", outcome);
        }
    }

    private synchronized SourceIds ids(Options.@Nullable Upload facility) {
        if (ids == null) {
            ids = new SourceIds(facility);
        }
        return ids;
    }

    private synchronized boolean hasIntervals(Options.@Nullable Upload facility) {
        if (hasIntervals == null) {
            hasIntervals = !Schedule.ofWhatCanBeRead(checker, "", facility, List.of(), LocalDate.EPOCH)
                    .isEmpty();
        }
        return hasIntervals;
    }
}

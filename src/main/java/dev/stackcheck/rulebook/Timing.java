package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.quantity.Interval;
import dev.stackcheck.quantity.Unreadable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How often a limit is to be tested, and how soon after a test its report is due. Either may be unsaid. */
public record Timing(@Nullable Interval testEvery, @Nullable Interval reportWithin) {
    public static final String TEST_EVERY = "test_every";
    public static final String REPORT_WITHIN = "report_within";

    public static final String JUDGED_SHARE = "judged_share";
    public static final String JUDGED_OPACITY = "judged_opacity";
    /** The quantities by which an interval's equation knows how the last test came out. */
    public static final List<String> OUTCOME = List.of(JUDGED_SHARE, JUDGED_OPACITY);

    static Timing read(Form limit) {
        return new Timing(shortest(limit, TEST_EVERY), shortest(limit, REPORT_WITHIN));
    }

    /** Alternatives make one limit with one clock, so the shortest of theirs holds. */
    private static @Nullable Interval shortest(Form limit, String key) {
        List<Interval> all = new ArrayList<>();
        gather(limit.fields(), key, limit, all);
        return all.stream().min(Comparator.naturalOrder()).orElse(null);
    }

    private static void gather(Node.Fields block, String key, Form limit, List<Interval> all) {
        Node written = block.get(key);
        if (written != null && !written.isBlank()) {
            try {
                all.add(Interval.read(written instanceof Node.Text text ? text.text() : ""));
            } catch (Unreadable e) {
                limit.problems().add(written.place(), limit.path() + "." + key, e.why());
            }
        }
        Stream.of(LimitReader.ANY_OF, LimitReader.ALL_OF)
                .flatMap(list -> Stream.ofNullable(block.get(list)))
                .flatMap(list -> list.asList().stream())
                .filter(Node.Fields.class::isInstance)
                .forEach(member -> gather((Node.Fields) member, key, limit, all));
    }
}

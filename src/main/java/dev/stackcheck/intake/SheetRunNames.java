package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.WordList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks at the names that a tester gave the runs, which may show that one is no ordinary run. */
final class SheetRunNames {
    private final SheetWords words;
    private final SheetLedger ledger;
    private final WordList counted;

    SheetRunNames(SheetFields fields) {
        this.words = fields.words();
        this.counted = fields.vocabulary().words("label_run_numbers");
        this.ledger = fields.ledger();
    }

    /** The runs, less those that are blanks. */
    List<Block> withoutBlanks(List<Block> all) {
        List<Block> runs = new ArrayList<>();
        for (Block run : all) {
            if (run.get(Field.ID.key()) instanceof Node.Text id && words.isBlankSample(id.text())) {
                ledger.add(SheetDoubts.blankSample(id));
                release(run);
            } else {
                runs.add(run);
            }
        }
        return runs;
    }

    /** The runs, less those from where the numbering starts again: a retest must not be averaged with its test. */
    List<Block> withoutSecondSet(List<Block> all) {
        List<Block> runs = new ArrayList<>();
        Map<String, List<String>> ids = new HashMap<>();
        Set<String> ended = new HashSet<>();
        for (Block run : all) {
            String kind = SheetTests.kind(run);
            String id = run.text(Field.ID.key());
            List<String> before = ids.computeIfAbsent(kind, key -> new ArrayList<>());
            boolean again = before.size() > 1
                    && before.get(0).equals(id)
                    && !before.get(1).equals(id);
            if (again && !id.isEmpty() && !run.has(SheetTests.POINT) && ended.add(kind)) {
                Place place = run.node().place();
                ledger.add(Unread.doubt(
                        place.cell(),
                        place,
                        "The runs start again with " + Spelling.quote(id) + " at " + place.cell()
                                + ", and this second set was not read.",
                        SheetDoubts.TABLE_FIX));
            }
            if (ended.contains(kind)) {
                release(run);
            } else {
                before.add(id);
                runs.add(run);
            }
        }
        return runs;
    }

    private void release(Block run) {
        SheetLedger.places(run.node()).forEach(ledger::release);
    }

    /** Doubts a run of one test that is named "Void 2", or "Retest 1" among 1, 2 and 3. */
    void check(List<Block> runs) {
        severalSources(runs);
        repeats(runs);
        Map<String, Long> counts = runs.stream().collect(Collectors.groupingBy(this::stem, Collectors.counting()));
        String usual = runs.stream()
                .map(this::stem)
                .reduce((best, next) -> counts.getOrDefault(next, 0L) > counts.getOrDefault(best, 0L) ? next : best)
                .orElse("");
        for (Block run : runs) {
            if (run.get(Field.ID.key()) instanceof Node.Text id
                    && !run.has(Field.EXCLUDED.key())
                    && (!stem(run).equals(usual) || words.statesFault(id.text(), false))) {
                ledger.counted(
                        Unread.doubt(
                                id.text(),
                                id.place(),
                                SheetDoubts.at(id)
                                        + " was counted as a run, but its name suggests that it is no ordinary one.",
                                "Name it as the other runs, or give the reason for leaving it out under `Excluded`."),
                        List.of(run));
            }
        }
    }

    /** "2" beside "2R", or "2A" beside "2B", may be a run and its repeat. If every run has such a twin, they are paired trains. */
    private void repeats(List<Block> runs) {
        Map<String, List<Block>> byNumber = runs.stream()
                .filter(run -> run.text(Field.ID.key()).matches(".*\\d.*"))
                .collect(Collectors.groupingBy(
                        run -> run.text(Field.ID.key()).replaceFirst("(?i)(?<=\\d)[ -]?[a-z]$", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (byNumber.values().stream().allMatch(twins -> twins.size() > 1)) {
            return;
        }
        for (List<Block> twins : byNumber.values()) {
            if (twins.size() > 1
                    && twins.stream().noneMatch(run -> run.has(Field.EXCLUDED.key()))
                    && twins.get(0).get(Field.ID.key()) instanceof Node.Text id
                    && !twins.get(1).text(Field.ID.key()).equals(id.text())) {
                ledger.counted(
                        Unread.doubt(
                                id.text(),
                                id.place(),
                                SheetDoubts.at(id) + " was counted as a run, but "
                                        + Spelling.quote(twins.get(1).text(Field.ID.key())) + " may be its repeat.",
                                "Give each run a number of its own, or the reason for leaving one out under `Excluded`."),
                        List.of(twins.get(0)));
            }
        }
    }

    /** "U1-1" and "U2-1" are the first runs of two units. */
    private void severalSources(List<Block> runs) {
        Map<String, String> byNumber = new HashMap<>();
        for (Block run : runs) {
            if (run.get(Field.ID.key()) instanceof Node.Text id
                    && id.text().matches(".*\\d\\D+\\d+")
                    && !run.has(Field.EXCLUDED.key())) {
                String earlier = byNumber.putIfAbsent(id.text().replaceFirst(".*\\D", ""), id.text());
                if (earlier != null && !earlier.equals(id.text())) {
                    ledger.add(Unread.doubt(
                            id.text(),
                            id.place(),
                            Spelling.quote(earlier) + " and " + SheetDoubts.at(id)
                                    + " may be runs at two sources, but were read as one test.",
                            SheetDoubts.TABLE_FIX));
                    return;
                }
            }
        }
    }

    /** A name less its numbers, and the letter of "2A". */
    private String stem(Block run) {
        return counted.has(run.text(Field.ID.key()))
                ? ""
                : Spelling.fold(run.text(Field.ID.key())
                        .replaceFirst("(?i)(?<!\\p{L})[a-z]$", "")
                        .replaceAll("\\d", ""));
    }
}

package dev.stackcheck.engine.judge;

import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.MissingFields;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.engine.derive.Scope.Slot;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Rulebook;
import java.util.Set;

/** Warns of a result that has part of its field data, and is taken as reported all the same. */
final class RecomputationNotes {
    private RecomputationNotes() {}

    static void add(Mean measured, Ruling ruling) {
        Rulebook book = ruling.evaluation.book();
        MissingFields eager = new MissingFields(book, true);
        for (Slot result : measured.sets().stream()
                .flatMap(set -> set.slots().stream())
                .distinct()
                .toList()) {
            Scope run = result.scope().above(Level.RUN);
            if (run == null
                    || (run.slots().stream()
                                    .noneMatch(slot -> slot.given() != null && book.isFieldData(slot.quantity()))
                            && run.lists().size() < 2)) {
                continue;
            }
            for (Slot slot : result.trace()) {
                // One stray reading does not make a flow or a moisture partly measured; it does a result.
                MissingFields gaps =
                        slot.quantity().systemRank() > 1 || slot.equals(result) ? eager : ruling.evaluation.gaps();
                MissingFields.Route route = isTakenAsReported(slot) ? gaps.toRecompute(slot) : null;
                if (route != null && gaps.hasFieldData(route)) {
                    ruling.notes.add(note(run, slot, route.missing()));
                }
            }
        }
    }

    static boolean isTakenAsReported(Slot slot) {
        return slot.derivation() == null
                && slot.table() == null
                && slot.given() != null
                && slot.scope().book().isResult(slot.quantity());
    }

    private static Finding note(Scope run, Slot slot, Set<String> missing) {
        return Finding.of(
                        Phrases.basis("audit.not-recomputed", run.book().constant(Constant.AUDIT_TOLERANCE)),
                        Kind.AUDIT,
                        Status.WARNING,
                        run.subject().about(slot.quantity().field()),
                        Phrases.join(
                                "The run has part of its field data, but its " + GasLevels.says(slot)
                                        + " cannot be recomputed and is taken as reported.",
                                Phrases.lacks(missing)))
                .lacking(missing);
    }
}

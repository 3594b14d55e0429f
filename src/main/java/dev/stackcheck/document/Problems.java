package dev.stackcheck.document;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that a user sees all of a file's at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    private int repeated;

    public void add(Place place, String path, String message) {
        // A cell that several tests share is mended once.
        if (!place.cell().isEmpty()
                && found.stream()
                        .anyMatch(each ->
                                each.place().equals(place) && each.message().equals(message))) {
            repeated++;
            return;
        }
        found.add(new Problem(place, path, message));
        if (found.size() >= Limits.PROBLEMS) {
            found.add(new Problem(place, "", "stopped after " + Limits.PROBLEMS + " errors; fix these and try again"));
            throwIfAny();
        }
    }

    public void addAll(List<Problem> problems) {
        found.addAll(problems);
    }

    public int count() {
        return found.size() + repeated;
    }

    public List<Problem> inOrder() {
        return found.stream()
                .sorted(Comparator.comparing((Problem p) -> p.place().file())
                        .thenComparingInt(p -> p.place().line()))
                .toList();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInput(inOrder());
        }
    }
}

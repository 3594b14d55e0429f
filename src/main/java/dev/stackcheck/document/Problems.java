package dev.stackcheck.document;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that a user sees all of a file's at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String path, String message) {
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
        return found.size();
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

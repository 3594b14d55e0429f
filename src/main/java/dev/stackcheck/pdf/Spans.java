package dev.stackcheck.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says which rows or columns each label is of, where no rulings do. The labels may each stand at the first of theirs, or
 * each in the middle. A row or column has a label only if every reading that fits gives it that one.
 *
 * @param slots where each row or column lies
 * @param keys what tells apart those of one label, such as their units. Empty for runs
 * @param needed how many of the slots must have a label
 * @param slack how far a label may stand from its place
 */
record Spans(List<Float> slots, List<String> keys, int needed, float slack) {
    static final int UNSURE = -1;
    /** Of a label that came before these. */
    static final int EARLIER = -2;
    /** After the last label's slots. */
    static final int NONE = -3;

    /** A label of several lines has a length. */
    record Mark(float from, float to) {}

    /**
     * The index of each slot's label.
     *
     * @param goesOn whether the first slots may be of an earlier label
     */
    int[] owners(List<Mark> labels, boolean goesOn) {
        List<int[]> readings = new ArrayList<>();
        leading(labels, goesOn).ifPresent(readings::add);
        centered(labels).ifPresent(readings::add);
        List<int[]> likely = readings.stream().filter(this::isLikely).toList();
        List<int[]> kept = new ArrayList<>(likely.isEmpty() ? readings : likely);
        if (kept.stream().noneMatch(this::repeats)) {
            trailing(labels)
                    .filter(this::repeats)
                    .filter(any -> !kept.isEmpty())
                    .ifPresent(kept::add);
        }
        return IntStream.range(0, slots.size())
                .map(at -> !kept.isEmpty() && kept.stream().allMatch(each -> each[at] == kept.get(0)[at])
                        ? kept.get(0)[at]
                        : UNSURE)
                .toArray();
    }

    private boolean isAt(Mark label, float place) {
        return place >= label.from() - slack && place <= label.to() + slack;
    }

    private Optional<int[]> leading(List<Mark> labels, boolean goesOn) {
        int[] owners = new int[slots.size()];
        int next = 0;
        for (int at = 0; at < owners.length; at++) {
            next += next < labels.size() && isAt(labels.get(next), slots.get(at)) ? 1 : 0;
            owners[at] = next == 0 ? EARLIER : at < needed ? next - 1 : NONE;
        }
        return next == labels.size() && (goesOn || owners[0] == 0) ? Optional.of(owners) : Optional.empty();
    }

    private Optional<int[]> trailing(List<Mark> labels) {
        int[] owners = new int[slots.size()];
        int next = 0;
        for (int at = 0; at < owners.length; at++) {
            owners[at] = next;
            next += next < labels.size() && isAt(labels.get(next), slots.get(at)) ? 1 : 0;
        }
        return next == labels.size() && owners[owners.length - 1] < next ? Optional.of(owners) : Optional.empty();
    }

    private Optional<int[]> centered(List<Mark> labels) {
        int[] owners = new int[slots.size()];
        Arrays.fill(owners, NONE);
        int from = 0;
        for (int label = 0; label < labels.size(); label++) {
            int to = from;
            while (to < owners.length && !isAt(labels.get(label), (slots.get(from) + slots.get(to)) / 2)) {
                to++;
            }
            if (to == owners.length) {
                return Optional.empty();
            }
            Arrays.fill(owners, from, to + 1, label);
            from = to + 1;
        }
        return from >= needed ? Optional.of(owners) : Optional.empty();
    }

    /** A label has no unit twice, and conditions have as many runs each. */
    private boolean isLikely(int[] owners) {
        List<List<String>> groups = groups(owners);
        return keys.isEmpty()
                ? groups.stream().map(List::size).distinct().count() == 1
                : groups.stream().allMatch(group -> Set.copyOf(group).size() == group.size());
    }

    /** Whether several labels have several slots, and all of these the same ones. */
    private boolean repeats(int[] owners) {
        List<List<String>> several =
                groups(owners).stream().filter(group -> group.size() > 1).toList();
        return several.size() > 1 && Set.copyOf(several).size() == 1;
    }

    private List<List<String>> groups(int[] owners) {
        return List.copyOf(IntStream.range(0, needed)
                .boxed()
                .collect(Collectors.groupingBy(
                        at -> owners[at],
                        Collectors.mapping(at -> keys.isEmpty() ? "" : keys.get(at), Collectors.toList())))
                .values());
    }
}

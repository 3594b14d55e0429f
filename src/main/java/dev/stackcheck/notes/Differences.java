package dev.stackcheck.notes;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.YamlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what was entered in a file by holding it against the file as it came. */
public final class Differences {
    /** A list of plain values up to this long is shown whole. */
    private static final int SHORT_LIST = 8;
    /** Past this many pairs of items, two lists are compared by position. */
    private static final int MOST_PAIRS = 250_000;

    /** Of a whole test that was added or removed, the memo shows this many characters. */
    private static final int LONGEST = 1_500;

    private final List<Entered> found = new ArrayList<>();

    private Differences() {}

    public static List<Entered> between(Node before, Node after) {
        Differences differences = new Differences();
        differences.compare("", "", before, after);
        return List.copyOf(differences.found);
    }

    private void compare(String where, String field, @Nullable Node before, @Nullable Node after) {
        if (before instanceof Node.Fields old && after instanceof Node.Fields now) {
            String inside = where.isEmpty() || field.isEmpty() ? where + field : where + ", " + field;
            Stream.concat(now.fields().stream(), old.fields().stream())
                    .map(Node.Field::key)
                    .distinct()
                    .forEach(key -> compare(inside, key, old.get(key), now.get(key)));
        } else if (before instanceof Node.Items old
                && after instanceof Node.Items now
                && !(isShort(old) && isShort(now))) {
            items(where, field.replaceFirst("s$", ""), old.items(), now.items());
        } else if (!plain(before).equals(plain(after))) {
            found.add(new Entered(where, field, shown(after), shown(before)));
        }
    }

    private static boolean isShort(Node.Items list) {
        return list.items().size() <= SHORT_LIST && list.items().stream().allMatch(Node.Text.class::isInstance);
    }

    private static String plain(@Nullable Node node) {
        return node == null ? "" : YamlWriter.plain(node).replaceFirst("^\\[]$", "");
    }

    private static String shown(@Nullable Node node) {
        String whole = plain(node);
        return whole.length() > LONGEST ? whole.substring(0, LONGEST) + "…" : whole;
    }

    /** Pairs the items that have most in common, so that a removed run does not read as a change to each later one. */
    private void items(String where, String item, List<Node> before, List<Node> after) {
        int[][] best = likeness(before, after);
        int old = 0;
        int now = 0;
        while (old < before.size() || now < after.size()) {
            boolean both = old < before.size() && now < after.size();
            if (both && (best.length == 0 || best[old][now] > Math.max(best[old + 1][now], best[old][now + 1]))) {
                compare(where, item + " " + (now + 1), before.get(old++), after.get(now++));
            } else if (now == after.size() || (both && best[old + 1][now] >= best[old][now + 1])) {
                compare(where, item + " " + (old + 1) + " as it came", before.get(old++), null);
            } else {
                compare(where, item + " " + (now + 1), null, after.get(now++));
            }
        }
    }

    /** The best score of the items from each pair of positions on; empty where they go by position. */
    private static int[][] likeness(List<Node> before, List<Node> after) {
        if (before.size() == after.size() || (long) before.size() * after.size() > MOST_PAIRS) {
            return new int[0][0];
        }
        List<Set<String>> old = before.stream().map(Differences::parts).toList();
        List<Set<String>> now = after.stream().map(Differences::parts).toList();
        int[][] best = new int[old.size() + 1][now.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = now.size() - 1; j >= 0; j--) {
                int shared =
                        (int) old.get(i).stream().filter(now.get(j)::contains).count();
                best[i][j] = Math.max(best[i + 1][j + 1] + 1 + 2 * shared, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        return best;
    }

    private static Set<String> parts(Node node) {
        return node instanceof Node.Fields block
                ? block.fields().stream()
                        .map(field -> field.key() + ": " + plain(field.value()))
                        .collect(Collectors.toSet())
                : Set.of(plain(node));
    }
}

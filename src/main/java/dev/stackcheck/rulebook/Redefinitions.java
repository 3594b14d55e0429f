package dev.stackcheck.rulebook;

import dev.stackcheck.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in names to which a user's folder gives a meaning of its own. */
final class Redefinitions {
    private static final List<String> SECTIONS = List.of("units", "quantities", "constants", "tables");
    private static final List<String> PROSE =
            List.of("id", "cite", "says", "note", "fix", "unverified", "examples", "group", "sign");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*(?:-\\p{L}+)?");

    private final Set<String> own = new TreeSet<>();
    /** With the built-in names that are defined by them. */
    private final Set<String> affected = new TreeSet<>();

    Redefinitions(List<RuleFile> files) {
        List<Node.Field> builtIn = declared(files, true);
        declared(files, false).stream().flatMap(Redefinitions::spellings).forEach(own::add);
        own.retainAll(builtIn.stream().flatMap(Redefinitions::spellings).collect(Collectors.toSet()));
        affected.addAll(own);
        for (int before = 0; before < affected.size(); ) {
            before = affected.size();
            builtIn.stream()
                    .filter(field ->
                            own.contains(field.key()) || !in(field.value()).isEmpty())
                    .toList()
                    .forEach(field -> spellings(field).forEach(affected::add));
        }
    }

    private static List<Node.Field> declared(List<RuleFile> files, boolean builtIn) {
        List<Node.Field> all = new ArrayList<>();
        for (RuleFile file : files) {
            for (String section : SECTIONS) {
                if (file.origin().isEmpty() == builtIn
                        && file.content() instanceof Node.Fields top
                        && top.get(section) instanceof Node.Fields entries) {
                    all.addAll(entries.fields());
                }
            }
        }
        return all;
    }

    /** Only a unit's other spellings can stand in a rule. */
    private static Stream<String> spellings(Node.Field field) {
        Node also = field.value() instanceof Node.Fields block && block.get("says") == null ? block.get("also") : null;
        return Stream.concat(Stream.of(field.key()), also == null ? Stream.of() : texts(also));
    }

    private static Stream<String> texts(Node node) {
        if (node instanceof Node.Fields block) {
            return block.fields().stream()
                    .filter(field -> !PROSE.contains(field.key()))
                    .flatMap(field -> Stream.concat(Stream.of(field.key()), texts(field.value())));
        }
        return node instanceof Node.Text text
                ? Stream.of(text.text())
                : node.asList().stream().flatMap(Redefinitions::texts);
    }

    /** The words of a declaration, outside its prose. */
    static Set<String> names(Node node) {
        return texts(node)
                .flatMap(text -> NAME.matcher(text).results())
                .flatMap(name -> Stream.concat(
                        Stream.of(name.group()), Stream.of(name.group().split("-", -1))))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    boolean isOwn(String name) {
        return own.contains(name);
    }

    /** Those that a declaration uses: the user's own if it has any, else those that rest on them. */
    List<String> in(Node node) {
        Set<String> names = names(node);
        return names.stream()
                .filter((names.stream().anyMatch(own::contains) ? own : affected)::contains)
                .toList();
    }
}

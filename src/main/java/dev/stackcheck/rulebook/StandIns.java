package dev.stackcheck.rulebook;

import dev.stackcheck.document.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What takes the place of a built-in declaration that a user's names have broken. A rule's stand-in keeps its id and
 * says that it was left out, wherever the rule would have counted. Each is tried in turn, the narrowest first.
 */
final class StandIns {
    /** A fact that no report can give, so that what asks for it is unknown. */
    static final String UNKNOWN = "left_out_rule";

    private static final List<String> SCOPE =
            List.of("id", "cite", "says", "edition", "subpart", "for", "pollutant", "method");

    private final Redefinitions names;
    private final Node.Fields old;
    private final String why;

    StandIns(Redefinitions names, Node.Fields old, String why) {
        this.names = names;
        this.old = old;
        this.why = why;
    }

    /** When none is left, the declaration is taken out. That is never so for a standard, a check or a subpart. */
    List<Node.Fields> of(String section) {
        return switch (section) {
            case "standards" -> standard();
            case "checks" -> check();
            case "equations" -> equation();
            case "applicability" -> List.of(applicability());
            case "ranges" -> range();
            case "quantities" -> quantity();
            default -> List.of();
        };
    }

    private List<Node.Fields> standard() {
        Node.Fields bare = keep(only(SCOPE), "role", "purpose", "location", "condition")
                .with("undecided", text("true"))
                .with("says", text("This standard was left out, because " + why + "."));
        return List.of(keep(withCondition(bare), "overrides"), bare);
    }

    private List<Node.Fields> check() {
        boolean audit = word("kind").equals("audit");
        boolean blocks = audit
                ? (old.get("blocks_pass") != null || old.get("other_reading") != null) && !names.isOwn(word("quantity"))
                : !word("otherwise").equals("WARNING");
        Node.Fields bare = audit || !blocks
                ? warning(blocks)
                : keep(finding(), "kind", "if_missing").with("otherwise", text("INCONCLUSIVE"));
        Node.Fields scoped = keep(bare, "per");
        return List.of(
                withCondition(scoped),
                audit ? scoped.with("when", text("known(" + word("quantity") + ")")) : scoped,
                scoped,
                bare);
    }

    /** The quantity may still be reported, or come from a lesser equation, and then nothing has checked it. */
    private List<Node.Fields> equation() {
        Node.Fields bare = warning(true);
        Node.Fields known = bare.with("when", text("known(" + word("gives") + ")"));
        return names.isOwn(word("gives")) ? List.of() : List.of(keep(known, "per"), known, bare);
    }

    private Node.Fields applicability() {
        Node needs = old.get("needs");
        List<Node> kept = new ArrayList<>(needs == null ? List.of() : needs.asList());
        kept.removeIf(need -> !names.in(need).isEmpty());
        kept.add(only(List.of()).with("that", text(UNKNOWN)));
        return keep(withParts(only(SCOPE), new Node.Items(kept, old.place())), "assumes", "encoded")
                .with("needs", new Node.Items(kept, old.place()));
    }

    private List<Node.Fields> range() {
        Node of = old.get("of");
        List<Node> rest = of == null
                ? List.of()
                : of.asList().stream()
                        .filter(name -> !(name instanceof Node.Text text && names.isOwn(text.text())))
                        .toList();
        List<Node.Fields> all = new ArrayList<>();
        if (!rest.isEmpty()) {
            all.add(old.with("of", new Node.Items(rest, old.place())));
        }
        return all;
    }

    /** Its two units may no longer measure the same thing. */
    private List<Node.Fields> quantity() {
        Node unit = old.get("unit");
        return unit == null
                ? List.of()
                : unit.asList().stream().map(one -> old.with("unit", one)).toList();
    }

    private Node.Fields finding() {
        return only(SCOPE)
                .with("require", text("false"))
                .with("problem", text("This built-in rule was left out, because " + why + "."))
                .with("fix", text("Use another name in your rules."));
    }

    private Node.Fields warning(boolean blocks) {
        Node.Fields audit = finding().with("kind", text("audit"));
        return blocks ? audit.with("blocks_pass", text("true")) : audit;
    }

    private Node.Fields withCondition(Node.Fields rule) {
        Node when = old.get("when");
        return when == null ? rule : withParts(rule.with("when", when), when);
    }

    /** Adds the parts under {@code where} that a formula needs. One that nothing reads would be a fault. */
    private Node.Fields withParts(Node.Fields rule, Node formula) {
        List<Node.Field> parts = old.get("where") instanceof Node.Fields where ? where.fields() : List.of();
        Set<String> needed = Redefinitions.names(formula);
        for (int before = 0; before < needed.size(); ) {
            before = needed.size();
            parts.stream()
                    .filter(part -> needed.contains(part.key()))
                    .toList()
                    .forEach(part -> needed.addAll(Redefinitions.names(part.value())));
        }
        List<Node.Field> kept =
                parts.stream().filter(part -> needed.contains(part.key())).toList();
        return kept.isEmpty() ? rule : rule.with("where", new Node.Fields(kept, old.place()));
    }

    private Node.Fields only(List<String> keys) {
        return new Node.Fields(
                old.fields().stream()
                        .filter(field -> keys.contains(field.key()))
                        .toList(),
                old.place());
    }

    private Node.Fields keep(Node.Fields rule, String... keys) {
        Node.Fields kept = rule;
        for (Node.Field field : only(List.of(keys)).fields()) {
            kept = kept.with(field.key(), field.value());
        }
        return kept;
    }

    private String word(String key) {
        return old.get(key) instanceof Node.Text text ? text.text() : "";
    }

    private Node.Text text(String text) {
        return new Node.Text(text, old.place());
    }
}

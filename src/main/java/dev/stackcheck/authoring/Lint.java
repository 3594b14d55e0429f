package dev.stackcheck.authoring;

import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.formula.Value;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Rule;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Selector;
import dev.stackcheck.rulebook.Standard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds what is wrong with rules that load: gaps, overlaps, dead rules and missing examples. */
public final class Lint {
    private final Rulebook book;
    private final Domains domains;
    private final List<Problem> problems = new ArrayList<>();

    private Lint(Rulebook book) {
        this.book = book;
        this.domains = new Domains(book);
    }

    /** A fault that both editions have is reported once. */
    public static List<Problem> of(Library library) {
        Map<String, Problem> found = new LinkedHashMap<>();
        library.editions().values().parallelStream()
                .map(book -> new Lint(book).run())
                .toList()
                .forEach(list -> list.forEach(problem ->
                        found.putIfAbsent(problem.place() + problem.message().split(" with ")[0], problem)));
        Problems sorted = new Problems();
        sorted.addAll(List.copyOf(found.values()));
        return sorted.inOrder();
    }

    private List<Problem> run() {
        for (Rule rule : book.distinct()) {
            if (rule.heading().examples().isEmpty()) {
                add(rule, "the rule has no example; add one under `examples`, with `given` and `expect`");
            }
            if (find(world -> fires(rule, world) ? "fires" : "").isEmpty()) {
                add(
                        rule,
                        "the rule can never fire: its conditions cannot all hold, or a rule that overrides it always applies; loosen them");
            }
        }
        book.families().forEach(this::family);
        book.vocabulary().quantities().forEach(quantity -> rivals(book.equations(quantity.name())));
        return problems;
    }

    private boolean fires(Rule rule, Imagined world) {
        if (rule instanceof Standard standard) {
            world.assume(Field.POLLUTANT, standard.pollutant());
        }
        return !world.applies(rule).isFalse()
                && !(rule instanceof Standard
                        && book.all(Standard.class).stream()
                                .anyMatch(other -> other.overrides().contains(rule.id())
                                        && world.applies(other).isTrue()));
    }

    private void family(List<Standard> family) {
        Standard blamed = family.stream()
                .max(Comparator.comparing(rule -> rule.heading().origin().length()))
                .orElseThrow();
        Selector selector = blamed.selector();
        if (selector.subpart().isEmpty()) {
            return;
        }
        List<String> types =
                family.stream().anyMatch(rule -> rule.selector().types().isEmpty())
                        ? List.of()
                        : family.stream()
                                .flatMap(rule -> rule.selector().types().stream())
                                .toList();
        Optional<String> fault = find(world -> {
            world.assume(Field.POLLUTANT, blamed.pollutant());
            if (world.among(Field.TYPE, types).isFalse()) {
                return "";
            }
            List<Standard> sure = new ArrayList<>();
            boolean open = false;
            for (Standard rule : family) {
                Value applies = world.meets(rule);
                open |= !applies.isKnown();
                if (applies.isTrue()) {
                    sure.add(rule);
                }
            }
            List<String> left = sure.stream()
                    .map(Standard::id)
                    .filter(id ->
                            sure.stream().noneMatch(other -> other.overrides().contains(id)))
                    .toList();
            // Coverage is asked last, and only of a faulty case, since it multiplies the cases.
            if (left.size() == 1
                    || (left.isEmpty() && open)
                    || !world.covered(selector).isTrue()) {
                return "";
            }
            if (left.size() > 1) {
                return "`" + left.get(0) + "` and `" + left.get(1) + "` both apply, and neither overrides the other,";
            }
            return "a source falls between the " + blamed.pollutant() + " standards of Subpart " + selector.subpart();
        });
        fault.ifPresent(words -> add(
                blamed,
                words + "; "
                        + (words.startsWith("`")
                                ? "name one under the other's `overrides`, or narrow a `when`"
                                : "widen a `when`, or add a rule with `exempt: true`")));
    }

    private void rivals(List<Equation> equations) {
        for (int i = 0; i < equations.size(); i++) {
            for (Equation second : equations.subList(i + 1, equations.size())) {
                Equation first = equations.get(i);
                if (first.level().equals(second.level())
                        && first.role() == second.role()
                        && !first.overrides().contains(second.id())
                        && !second.overrides().contains(first.id())
                        && find(world -> world.applies(first).isTrue()
                                                && world.applies(second).isTrue()
                                        ? "both"
                                        : "")
                                .isPresent()) {
                    boolean mine = !first.heading().origin().isEmpty();
                    add(
                            mine ? first : second,
                            "`" + (mine ? second : first).id() + "` gives `"
                                    + first.gives().name()
                                    + "` too, and neither overrides the other; name one under the other's `overrides`, or narrow a `when`");
                }
            }
        }
    }

    private Optional<String> find(Function<Imagined, String> question) {
        return Imagined.find(book, domains, question);
    }

    private void add(Rule rule, String message) {
        problems.add(new Problem(rule.heading().place(), rule.id(), message));
    }
}

package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Type;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Dimension;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Numbers;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.quantity.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the units, levels, choices and quantities that the rule files declare. */
final class VocabularyReader {
    static final List<String> LEVEL_KEYS = List.of("list", "written_as", "under", "mix", "inherits");
    static final List<String> UNIT_KEYS = List.of("base", "is", "system", "also", "zero", "basis", "pure");
    static final List<String> QUANTITY_KEYS = List.of(
            "says",
            "unit",
            "kind",
            "choices",
            "per",
            "group",
            "sign",
            "also",
            "written_as",
            "shown_as",
            "inside",
            "top",
            "internal",
            "inherited",
            "non_detect",
            "signed",
            "positive",
            "most",
            "system_rank");
    private static final Map<String, Type.Kind> KINDS = new TreeMap<>(Map.of(
            "number", Type.Kind.NUMBER,
            "date", Type.Kind.DATE,
            "clock", Type.Kind.CLOCK,
            "text", Type.Kind.WORD,
            "flag", Type.Kind.FLAG,
            "numbers", Type.Kind.NUMBERS,
            "words", Type.Kind.WORDS));
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private final Problems problems;
    private final Units units = new Units();
    private final Map<String, Level> levels = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> choices = new HashMap<>();
    private final Map<String, Map<String, String>> spellings = new HashMap<>();
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();

    private VocabularyReader(Problems problems) {
        this.problems = problems;
    }

    static Vocabulary read(Sections sections, Problems problems) {
        VocabularyReader reader = new VocabularyReader(problems);
        reader.units(sections.all("units"));
        sections.all("levels").forEach(reader::level);
        sections.layers("choices").forEach(layers -> layers.forEach(reader::choices));
        sections.all("quantities").forEach(reader::quantity);
        sections.rules().stream()
                .filter(rule -> rule.section().equals("applicability"))
                .forEach(reader::flag);
        for (Field field : Field.values()) {
            Quantity quantity = reader.quantities.get(field.key());
            if (quantity == null || !quantity.levels().contains(field.level())) {
                problems.add(
                        quantity == null ? Place.top("rules") : quantity.place(),
                        "quantities",
                        "the program needs `" + field.key() + "` per " + field.level() + "; restore it");
            }
        }
        Map<String, WordList> words = new HashMap<>();
        for (List<Sections.Declared> layers : sections.layers("words")) {
            List<String> phrases = layers.stream()
                    .flatMap(layer -> reader.words(layer.node()).stream())
                    .toList();
            words.put(layers.get(0).name(), new WordList(phrases));
        }
        return new Vocabulary(reader.units, reader.levels, reader.quantities, reader.spellings, words);
    }

    /** What each group of quantities holds: field data, results or neither. */
    static Map<String, String> groups(Sections sections) {
        return sections.all("groups").stream()
                .collect(Collectors.toMap(
                        Sections.Declared::name, group -> group.node() instanceof Node.Text holds ? holds.text() : ""));
    }

    /** A unit may be defined by one that a later file declares, so passes go on while any gets further. */
    private void units(List<Sections.Declared> declared) {
        List<Sections.Declared> left = new ArrayList<>(declared);
        Problems last = new Problems();
        for (int before = -1; !left.isEmpty() && left.size() != before; ) {
            before = left.size();
            Problems pass = new Problems();
            left.removeIf(each -> unit(each, pass));
            last = pass;
        }
        problems.addAll(last.inOrder());
    }

    private boolean unit(Sections.Declared declared, Problems pass) {
        Form form = new Form(declared.node(), declared.name(), UNIT_KEYS, problems);
        try {
            Measure size = form.has("base")
                    ? new Measure(BigDecimal.ONE, Unit.NONE, false)
                    : size(form.required("is", "1000 g"));
            Unit like = size.unit();
            Unit unit = new Unit(
                    declared.name(),
                    form.has("base") ? Dimension.of(form.text("base")) : like.dimension(),
                    size.number().multiply(like.factor(), Decimals.WORKING),
                    form.has("zero") ? Numbers.read(form.text("zero")) : BigDecimal.ZERO,
                    UnitSystem.valueOf(upper(form.choice("system", List.of("english", "metric"), "neither"))),
                    Unit.Basis.valueOf(upper(form.choice(
                            "basis",
                            List.of("dry", "wet", "either"),
                            like.basis().name()))),
                    !form.has("base") && like.pure());
            if (unit.factor().signum() <= 0) {
                throw new Unreadable("a unit's size must be more than zero");
            }
            units.define(declared.name(), unit);
            if (!form.has("base")) {
                units.define(unit, size);
            }
            form.texts("also").forEach(spelling -> units.define(spelling, unit));
            return true;
        } catch (Unreadable e) {
            pass.add(declared.place(), declared.name(), e.why());
            return false;
        }
    }

    /** Reads {@code 453.59237 g} or {@code 5/9 K}. */
    private Measure size(String text) {
        Matcher fraction = Pattern.compile("([\\d.]+)/([1-9][\\d.]*) (.*)").matcher(text);
        return fraction.matches()
                ? new Measure(
                        Numbers.read(fraction.group(1)).divide(Numbers.read(fraction.group(2)), Decimals.WORKING),
                        units.unit(fraction.group(3)),
                        false)
                : units.measure(text);
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private void level(Sections.Declared declared) {
        Form form = new Form(declared.node(), declared.name(), LEVEL_KEYS, problems);
        String list = form.text("list");
        // An owner comes before what it owns, so levels cannot form a ring.
        String under = levels.isEmpty() ? "" : form.choice("under", levels.keySet(), Level.RUN);
        levels.put(
                declared.name(),
                new Level(
                        declared.name(),
                        list,
                        form.has("written_as") ? form.text("written_as") : list,
                        under,
                        form.flag("mix", false),
                        form.flag("inherits", false)));
    }

    /** A list of words, or words each with its other spellings. */
    private void choices(Sections.Declared declared) {
        Map<String, String> words = choices.computeIfAbsent(declared.name(), key -> new LinkedHashMap<>());
        if (declared.node() instanceof Node.Fields block) {
            for (Node.Field field : block.fields()) {
                words.put(field.key(), field.key());
                words(field.value()).forEach(other -> words.put(other, field.key()));
            }
        } else {
            words(declared.node()).forEach(word -> words.put(word, word));
        }
    }

    private List<String> words(Node node) {
        Form form = new Form(new Node.Text("", node.place()), "choices", List.of(), problems);
        return node.asList().stream().map(form::textOf).toList();
    }

    private void quantity(Sections.Declared declared) {
        String name = declared.name();
        Form form = new Form(declared.node(), name, QUANTITY_KEYS, problems);
        if (!NAME.matcher(name).matches()) {
            form.problem(
                    declared.place(), "write a quantity's name in small letters, digits and _, as in `ammonia_feed`");
        }
        try {
            String field = form.has("written_as") ? form.text("written_as") : name;
            List<String> per = form.choices("per", levels.keySet());
            boolean zero = form.text("non_detect").equals("zero");
            quantities.put(
                    name,
                    new Quantity(
                            name,
                            form.required("says", "ammonia feed rate"),
                            type(name, form),
                            per.isEmpty() ? List.of(Level.RUN) : per,
                            form.has("group") ? form.text("group") : "Other",
                            form.has("sign") ? form.text("sign") : name,
                            new Quantity.Writing(
                                    field,
                                    form.has("shown_as") ? form.text("shown_as") : name,
                                    form.texts("also"),
                                    form.text("inside"),
                                    form.flag("top", false),
                                    form.flag("internal", false),
                                    form.flag("inherited", true),
                                    zero || form.flag("non_detect", false),
                                    zero),
                            new Quantity.Range(
                                    form.flag("signed", false),
                                    form.flag("positive", false),
                                    form.has("most") ? units.measure(form.text("most")) : null),
                            form.count("system_rank", 0),
                            declared.place(),
                            declared.origin().isEmpty()));
        } catch (Unreadable e) {
            form.problem(form.place("unit"), e.why());
        }
    }

    private Type type(String name, Form form) {
        String usual = form.has("choices") ? "text" : "number";
        Type.Kind kind = KINDS.getOrDefault(form.choice("kind", KINDS.keySet(), usual), Type.Kind.NUMBER);
        if (form.has("choices")) {
            Map<String, String> words = new LinkedHashMap<>();
            if (form.node("choices") instanceof Node.Text) {
                words.putAll(choices.getOrDefault(form.choice("choices", choices.keySet(), ""), Map.of()));
            } else {
                form.texts("choices").forEach(word -> words.put(word, word));
            }
            // A spelling that two choices share, as "co" is CO's and Co's, means neither.
            Map<String, String> folded = new HashMap<>();
            words.forEach((typed, word) -> folded.merge(Spelling.fold(typed), word, (a, b) -> a.equals(b) ? a : ""));
            folded.values().removeIf(String::isEmpty);
            spellings.put(name, folded);
            return Type.word(words.values().stream().distinct().toList()).as(kind);
        }
        List<Unit> shown = form.texts("unit").stream().map(units::unit).toList();
        if (shown.isEmpty()) {
            return Type.of(kind);
        }
        if (!shown.get(0).dimension().equals(shown.get(shown.size() - 1).dimension())) {
            throw new Unreadable("mismatched units: the English and the metric unit must measure the same thing");
        }
        return Type.number(shown.get(0), shown.get(shown.size() - 1)).as(kind);
    }

    private void flag(Sections.Declared rule) {
        if (((Node.Fields) rule.node()).get("subpart") instanceof Node.Text subpart) {
            String name = Applicability.flag(subpart.text());
            Quantity.Writing writing =
                    new Quantity.Writing(name, name, List.of(), "", false, true, false, false, false);
            Quantity earlier = quantities.put(
                    name,
                    new Quantity(
                            name,
                            "coverage by Subpart " + subpart.text(),
                            Type.FLAG,
                            List.of(Level.SOURCE),
                            "Source",
                            name,
                            writing,
                            new Quantity.Range(false, false, null),
                            0,
                            rule.place(),
                            rule.origin().isEmpty()));
            if (earlier != null) {
                problems.add(
                        rule.place(),
                        rule.name(),
                        "the subpart already has an applicability rule at " + earlier.place()
                                + "; give this one the same id to replace it");
            }
        }
    }
}

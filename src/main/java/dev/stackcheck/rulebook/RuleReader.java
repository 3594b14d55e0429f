package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.formula.Operation;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.TableColumn;
import dev.stackcheck.formula.Type;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Unreadable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads the rules of one edition, and checks their names and units. */
final class RuleReader {
    private final Sections sections;
    private final Terms terms;
    private final Vocabulary vocabulary;
    private final Problems problems;
    private final List<PermitResult> permitResults;
    private final Map<String, Sections.Declared> declared = new LinkedHashMap<>();

    RuleReader(Sections sections, Terms terms, Problems problems) {
        this.sections = sections;
        this.terms = terms;
        this.vocabulary = terms.vocabulary();
        this.problems = problems;
        sections.rules().forEach(rule -> declared.put(rule.name(), rule));
        this.permitResults = readPermitResults();
    }

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        for (Sections.Declared each : declared.values()) {
            Form form = new Form(each.node(), each.name(), RuleKeys.of(each.section()), problems);
            try {
                Heading heading = heading(each, form);
                for (String level : levels(each.section(), form)) {
                    Terms.Scope scope = terms.at(level, form);
                    rules.add(
                            switch (each.section()) {
                                case "applicability" -> applicability(heading, form, scope);
                                case "standards" -> standard(heading, form, scope);
                                case "checks" -> check(heading, form, scope, level);
                                case "equations" -> equation(heading, form, scope, level);
                                default -> mistake(heading, form, scope);
                            });
                    scope.checkParts();
                }
            } catch (Terms.Reported e) {
                // The problem is on record; the other rules are still read.
            } catch (Unreadable e) {
                form.problem(each.place(), e.why());
            }
        }
        return rules;
    }

    List<PermitResult> permitResults() {
        return permitResults;
    }

    private List<PermitResult> readPermitResults() {
        List<PermitResult> results = new ArrayList<>();
        for (Sections.Declared each : sections.all("permit_results")) {
            Form form = new Form(
                    each.node(),
                    each.name(),
                    List.of("pollutant", "tested_as", "result", "corrected", "readings", "compares"),
                    problems);
            try {
                List<String> pollutants = form.choices("pollutant", choices(Field.POLLUTANT));
                for (String pollutant : pollutants.isEmpty() ? List.of("") : pollutants) {
                    results.add(new PermitResult(
                            pollutant,
                            form.choice("tested_as", choices(Field.POLLUTANT), ""),
                            symbol(form, "result", Level.PERMIT),
                            form.has("corrected") ? symbol(form, "corrected", Level.PERMIT) : null,
                            new LimitForm(form, vocabulary, false).readings(),
                            form.list("compares").stream()
                                    .map(name -> symbol(form, name, Level.RUN))
                                    .toList()));
                }
            } catch (Terms.Reported e) {
                // The problem is on record; the other entries are still read.
            }
        }
        return results;
    }

    private List<String> levels(String section, Form form) {
        if (section.equals("standards")) {
            return List.of(Level.RUN);
        }
        List<String> per = form.choices(
                "per", vocabulary.levels().stream().map(Level::name).toList());
        Quantity gives = vocabulary.find(form.text("gives"));
        if (!per.isEmpty()) {
            return per;
        }
        return List.of(
                section.equals("applicability")
                        ? Level.SOURCE
                        : gives == null ? Level.RUN : gives.levels().get(0));
    }

    private Heading heading(Sections.Declared rule, Form form) {
        List<Heading.Example> examples = new ArrayList<>();
        for (Node node : form.list("examples")) {
            Form example = new Form(node, rule.name(), List.of("given", "expect", "edition", "note"), problems);
            Node.Fields given = new Node.Fields(rule.defaults(), node.place());
            for (Node.Field field : example.entries("given")) {
                given = given.with(field.key(), field.value());
            }
            if (sections.isForThisEdition(example.fields())) {
                examples.add(new Heading.Example(given, need(example, "expect", "PASS"), node.place()));
            }
        }
        return new Heading(
                rule.name(),
                form.required("cite", "40 CFR 60.43(a)"),
                form.required("says", "One plain sentence."),
                form.text("note"),
                form.text("unverified"),
                rule.origin(),
                form.fields(),
                examples);
    }

    private Applicability applicability(Heading heading, Form form, Terms.Scope scope) {
        need(form, "subpart", "D");
        List<Applicability.Need> needs = new ArrayList<>();
        for (Node node : form.list("needs")) {
            Form each = new Form(node, heading.id(), List.of("that", "otherwise"), problems);
            needs.add(new Applicability.Need(
                    scope.term(need(each, "that", "commenced > 1971-08-17"), Type.FLAG, "`that`"),
                    scope.sentence(
                            Objects.requireNonNullElse(each.node("otherwise"), new Node.Text("", node.place())))));
        }
        Selector selector = selector(form);
        return new Applicability(
                heading,
                selector,
                flag(form, selector.subpart()),
                needs,
                form.text("assumes"),
                form.flag("encoded", true));
    }

    private Standard standard(Heading heading, Form form, Terms.Scope scope) {
        LimitReader reader = new LimitReader(vocabulary, permitResults, terms.constants(), scope);
        boolean undecided = form.flag("undecided", false);
        List<Limit> limits = form.flag("exempt", false) || undecided ? List.of() : reader.read(form);
        TestFilter tests = reader.tests(form, limits);
        return new Standard(
                heading,
                selector(form, tests.pollutants()),
                limits.isEmpty()
                        ? String.join(" + ", tests.pollutants())
                        : limits.get(0).pollutant(),
                tests,
                condition(form, scope),
                limits,
                undecided,
                overrides(form, "standards"),
                false,
                Timing.read(form));
    }

    private Check check(Heading heading, Form form, Terms.Scope scope, String level) {
        need(form, "kind", "validity");
        Kind kind =
                Kind.valueOf(form.choice("kind", List.of("validity", "procedure", "audit", "applicability"), "audit")
                        .toUpperCase(Locale.ROOT));
        Quantity quantity = vocabulary.find(form.text("quantity"));
        if (form.has("quantity") && quantity == null) {
            throw scope.fault(form.place("quantity"), scope.advice(form.text("quantity")));
        }
        Check.Demand demand;
        if (form.has("at_least") || form.has("at_most")) {
            Node about = need(form, "quantity", "duration");
            Expr value = scope.term("", Objects.requireNonNullElse(form.node("value"), about));
            if (!value.type().isOrdered()) {
                throw scope.fault(about.place(), "only numbers and dates have bounds; use `require`");
            }
            Node least = form.node("at_least");
            Node most = form.node("at_most");
            demand = new Check.Bounds(
                    value,
                    least == null ? null : scope.term(least, value.type(), "`at_least`"),
                    most == null ? null : scope.term(most, value.type(), "`at_most`"));
        } else {
            demand = new Check.Condition(scope.term(need(form, "require", "o2 < 20.9%"), Type.FLAG, "`require`"));
        }
        boolean audit = kind == Kind.AUDIT;
        String ifMissing = form.choice(
                "if_missing",
                List.of("NOT_CHECKED", "INCONCLUSIVE", "WARNING", "nothing"),
                audit ? "nothing" : "NOT_CHECKED");
        List<String> outcomes =
                audit ? List.of("WARNING") : List.of("FAIL", "WARNING", "INCONCLUSIVE", "NOT_APPLICABLE");
        Node problem = form.node("problem");
        Selector selector = selector(form);
        return new Check(
                heading,
                selector,
                kind,
                level,
                when(form, scope, selector),
                quantity,
                demand,
                Status.valueOf(form.choice("otherwise", outcomes, outcomes.get(0))),
                ifMissing.equals("nothing") ? null : Status.valueOf(ifMissing),
                problem == null ? null : scope.sentence(problem),
                form.text("fix"),
                form.flag("waivable", true),
                StakesReader.read(form, kind, scope));
    }

    private Equation equation(Heading heading, Form form, Terms.Scope scope, String level) {
        Symbol gives = symbol(form, "gives", level);
        if (!gives.level().equals(level)) {
            throw scope.fault(form.place("per"), "`" + gives.name() + "` has no value per " + level + "; change `per`");
        }
        List<String> roles =
                Arrays.stream(Equation.Role.values()).map(Equation.Role::word).toList();
        Selector selector = selector(form);
        return new Equation(
                heading,
                selector,
                gives,
                List.of(Equation.Role.values()).get(roles.indexOf(form.choice("role", roles, roles.get(0)))),
                when(form, scope, selector),
                scope.term(
                        need(form, "formula", "concentration * flow"),
                        gives.type(),
                        "the formula for `" + gives.name() + "`"),
                overrides(form, "equations"),
                form.node("checks_given") instanceof Node.Fields own
                        ? tableCheck(new Form(own, form.path(), List.of("settled_by", "says"), problems))
                        : form.flag("checks_given", false) ? new Equation.TableCheck("", "") : null);
    }

    private static Equation.TableCheck tableCheck(Form form) {
        return new Equation.TableCheck(
                form.required("settled_by", "fuel_analysis"), form.required("says", "the fuel analysis"));
    }

    private Mistake mistake(Heading heading, Form form, Terms.Scope scope) {
        List<Mistake.Trial> trials = new ArrayList<>();
        Map<String, Expr> instead = new LinkedHashMap<>();
        for (Node.Field field : form.entries("instead")) {
            instead.put(
                    field.key(),
                    scope.term(field.value(), replaced(field, scope).type(), "`" + field.key() + "`"));
        }
        if (!instead.isEmpty()) {
            trials.add(new Mistake.Trial("", instead));
        }
        for (Node.Field field : form.entries("instead_each")) {
            TableColumn table = scope.column(form.textOf(field.value()));
            if (table == null || !table.type().matches(replaced(field, scope).type())) {
                throw scope.fault(
                        field.place(), "name a table's column in the unit of `" + field.key() + "`, as in `fuels.fd`");
            }
            table.rows().forEach((row, cell) -> trials.add(new Mistake.Trial(row, Map.of(field.key(), cell))));
        }
        if (trials.isEmpty()) {
            need(form, "instead", "{flow: flow * 60}");
        }
        Selector selector = selector(form);
        return new Mistake(heading, selector, when(form, scope, selector), trials);
    }

    private Symbol replaced(Node.Field field, Terms.Scope scope) {
        Symbol symbol = vocabulary.symbol(field.key(), Level.RUN);
        if (symbol == null) {
            throw scope.fault(field.place(), scope.advice(field.key()));
        }
        return symbol;
    }

    private Selector selector(Form form) {
        return selector(form, form.choices("pollutant", choices(Field.POLLUTANT)));
    }

    private Selector selector(Form form, List<String> pollutants) {
        String subpart = form.text("subpart");
        List<String> types = form.choices("for", choices(Field.TYPE));
        if (!subpart.isEmpty() && types.isEmpty()) {
            // A subpart's rules are for the types that its applicability rule names.
            types = declared.values().stream()
                    .filter(rule -> rule.section().equals("applicability"))
                    .map(rule -> new Form(rule.node(), rule.name(), RuleKeys.of(rule.section()), problems))
                    .filter(rule -> rule.text("subpart").equals(subpart))
                    .flatMap(rule -> rule.texts("for").stream())
                    .toList();
        }
        if (!subpart.isEmpty()) {
            flag(form, subpart);
        }
        return new Selector(
                subpart,
                terms.addedTypes(form).widen(types),
                pollutants,
                form.choices("method", choices(Field.METHOD)));
    }

    private Symbol flag(Form form, String subpart) {
        Symbol flag = vocabulary.symbol(Applicability.flag(subpart), Level.SOURCE);
        if (flag == null) {
            form.problem(
                    form.place("subpart"),
                    "no applicability rule has `subpart: " + subpart + "`; add one or take this line out");
            throw new Terms.Reported();
        }
        return flag;
    }

    private static Expr condition(Form form, Terms.Scope scope) {
        Node when = form.node("when");
        return when == null ? Terms.ALWAYS : scope.term(when, Type.FLAG, "`when`");
    }

    /** The rule's own condition with its selectors, so that a method or type left out of a report is unknown. */
    private Expr when(Form form, Terms.Scope scope, Selector selector) {
        Expr when = condition(form, scope);
        if (!selector.subpart().isEmpty()) {
            when = both(new Expr.Name(flag(form, selector.subpart())), when);
        } else {
            when = among(Field.TYPE, selector.types(), when);
        }
        if (scope.find(Field.METHOD.key()) == null
                && !(selector.methods().isEmpty() && selector.pollutants().isEmpty())) {
            throw scope.fault(form.place("per"), "a rule per source has no pollutant or method; change `per`");
        }
        return among(Field.METHOD, selector.methods(), when);
    }

    private Expr among(Field field, List<String> words, Expr rest) {
        List<Expr> parts = new ArrayList<>(List.of(new Expr.Name(vocabulary.symbol(field))));
        words.forEach(word -> parts.add(new Expr.Literal(new Value.Word(word), word, Type.of(Type.Kind.WORD))));
        return words.isEmpty() ? rest : both(new Expr.Call(Operation.IN, parts, Type.FLAG), rest);
    }

    private static Expr both(Expr first, Expr second) {
        return second.equals(Terms.ALWAYS) ? first : new Expr.Call(Operation.AND, List.of(first, second), Type.FLAG);
    }

    private Set<String> overrides(Form form, String section) {
        Set<String> all = new TreeSet<>();
        Deque<Node> next = new ArrayDeque<>(form.list("overrides"));
        while (!next.isEmpty()) {
            Node named = next.pop();
            String id = form.textOf(named);
            Sections.Declared other = declared.get(id);
            if (other == null || !other.section().equals(section)) {
                problems.add(
                        named.place(),
                        "overrides",
                        "none of the " + section + " has the id " + Spelling.quote(id) + "; "
                                + Spelling.advice(id, declared.keySet()));
            } else if (id.equals(form.path())) {
                form.problem(
                        form.place("overrides"), "the rule overrides itself, through others; take one override out");
            } else if (all.add(id)) {
                Optional.ofNullable(((Node.Fields) other.node()).get("overrides"))
                        .ifPresent(more -> next.addAll(more.asList()));
            }
        }
        return all;
    }

    private Symbol symbol(Form form, String key, String level) {
        return symbol(form, need(form, key, "emission_rate"), level);
    }

    private Symbol symbol(Form form, Node node, String level) {
        String name = form.textOf(node);
        Symbol symbol = vocabulary.symbol(name, level);
        if (symbol == null) {
            Terms.Scope scope = terms.at(level, form);
            throw scope.fault(node.place(), scope.advice(name));
        }
        return symbol;
    }

    private List<String> choices(Field field) {
        return vocabulary.symbol(field).type().choices();
    }

    private static Node need(Form form, String key, String example) {
        Node node = form.node(key);
        if (node == null) {
            form.required(key, example);
            throw new Terms.Reported();
        }
        return node;
    }
}

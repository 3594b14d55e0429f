package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.authoring.ExampleResults;
import dev.stackcheck.authoring.Lint;
import dev.stackcheck.authoring.MutationResults;
import dev.stackcheck.authoring.ReferencePages;
import dev.stackcheck.authoring.RulesDiff;
import dev.stackcheck.authoring.Schemas;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.render.Json;
import dev.stackcheck.render.RuleCard;
import dev.stackcheck.render.RuleText;
import dev.stackcheck.render.Terminal;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Read, check and compare rules.", synopsisSubcommandLabel = "COMMAND")
final class RulesCommand {
    private final Console console;

    RulesCommand(Console console) {
        this.console = console;
    }

    /** The options of a command that prints text or JSON. */
    static final class Shape {
        enum Format {
            TEXT,
            JSON
        }

        @Option(names = "--format", paramLabel = "text|json", description = "How to print the answer.")
        Format format = Format.TEXT;

        boolean isJson() {
            return format == Format.JSON;
        }
    }

    @Command(description = "Find errors, gaps, overlaps and dead rules. Exits 1 on any.")
    int lint(@Mixin RuleOptions rules, @Mixin Shape shape) {
        List<Problem> problems;
        String summary = "";
        try {
            Library library = Library.load(rules.folders).withPlanning();
            problems = Lint.of(library);
            summary = " in "
                    + library.editions().values().stream()
                            .flatMap(book -> book.rules().stream())
                            .map(Rule::id)
                            .distinct()
                            .count()
                    + " rules";
        } catch (BadInput bad) {
            problems = bad.problems();
        }
        print(
                shape,
                problems.isEmpty(),
                Map.of("errors", problems),
                problems.size() + (problems.size() == 1 ? " problem" : " problems") + summary + ".");
        return problems.isEmpty() ? 0 : Main.FAILED;
    }

    @Command(
            description =
                    "Run the rules' examples. Exits 1 if one fails, a rule is unreached, or a serious change goes unnoticed.")
    int test(
            @Mixin RuleOptions rules,
            @Mixin Shape shape,
            @Option(
                            names = "--mutate",
                            description =
                                    "Move each number and flip each comparison, and list what no example notices. With --rules, in your own rules only.")
                    boolean mutate,
            @Option(
                            names = "--only",
                            paramLabel = "START",
                            description = "Mutate only ids that start so, or a section such as standards.")
                    @Nullable
                    List<String> only) {
        Stackcheck checker = rules.load().planning();
        List<Engine> engines = checker.library().editions().keySet().parallelStream()
                .map(checker::engine)
                .toList();
        ExampleResults run = ExampleResults.of(engines);
        Map<String, List<Problem>> lists = new LinkedHashMap<>();
        lists.put("boundaries_not_reached", run.boundaries());
        lists.put("rules_not_reached", run.unreached());
        lists.put("failures", run.failures());
        boolean ok = run.failures().isEmpty() && run.unreached().isEmpty();
        String summary = run.examples() - run.failures().size() + " passed, "
                + run.failures().size() + " failed. No example reaches "
                + run.unreached().size() + " rules and " + run.boundaries().size() + " boundaries.";
        if (mutate && run.failures().isEmpty()) {
            MutationResults mutation = MutationResults.of(checker.library(), engines, only == null ? List.of() : only);
            lists.put("other_survivors", mutation.others());
            lists.put("survivors", mutation.serious());
            ok &= mutation.serious().isEmpty();
            summary += " Of " + mutation.tried() + " changes, "
                    + mutation.serious().size() + " went unnoticed in standards, applicability and your own rules, and "
                    + mutation.others().size() + " elsewhere.";
        }
        print(shape, ok, lists, summary);
        return ok ? 0 : Main.FAILED;
    }

    private void print(Shape shape, boolean ok, Map<String, List<Problem>> lists, String summary) {
        if (shape.isJson()) {
            console.json(Json.object(json -> {
                json.writeBooleanField("ok", ok);
                json.writeStringField("summary", summary);
                for (Map.Entry<String, List<Problem>> list : lists.entrySet()) {
                    Json.problems(json, list.getKey(), list.getValue());
                }
            }));
            return;
        }
        Terminal out = new Terminal(console.colour());
        lists.forEach((name, problems) -> {
            if (!problems.isEmpty()) {
                out.heading(Spelling.capital(name.replace('_', ' ')));
                problems.forEach(problem -> out.line("  " + problem));
                out.blank();
            }
        });
        console.out().print(out.wrapped(0, summary));
    }

    @Command(description = "List the rules, or those that match some words.")
    int list(
            @Mixin RuleOptions rules,
            @Mixin Shape shape,
            @Option(names = "--edition", paramLabel = "NAME", defaultValue = "") String edition,
            @Parameters(paramLabel = "WORD", description = "A subpart, pollutant, citation or any word.") @Nullable
                    List<String> words) {
        Library library = Library.loadWithPlanning(rules.folders);
        List<RuleCard> cards = RuleCard.search(
                library,
                edition.isEmpty()
                        ? ""
                        : library.edition(edition, Place.top("--edition"))
                                .edition()
                                .name(),
                words == null ? "" : String.join(" ", words));
        if (shape.isJson()) {
            console.json(RuleCard.json(cards, library.fingerprint()));
        } else {
            console.out().print(RuleText.list(cards));
        }
        return 0;
    }

    @Command(description = "Show a rule in plain words, with its formula, inputs, examples and editions.")
    int show(
            @Mixin RuleOptions rules,
            @Mixin Shape shape,
            @Parameters(paramLabel = "ID", description = "An id, or a citation such as 60.43.") String wanted) {
        Library library = Library.loadWithPlanning(rules.folders);
        List<RuleCard> all = RuleCard.all(library);
        List<RuleCard> cards = RuleCard.named(all, wanted);
        if (cards.isEmpty()) {
            throw new BadInput(
                    Place.top("rules"),
                    "no rule has the id or citation " + Spelling.quote(wanted) + "; "
                            + Spelling.nearest(
                                            wanted,
                                            all.stream().map(RuleCard::id).toList())
                                    .map(id -> "did you mean `" + id + "`?")
                                    .orElse("see `rules list`"));
        }
        if (shape.isJson()) {
            console.json(RuleCard.json(cards, library.fingerprint()));
        } else {
            console.out().print(RuleText.show(cards, console.colour()));
        }
        return 0;
    }

    @Command(
            name = "new",
            description =
                    "Write a commented rule file to start from: to FILE, into the --rules folder, or to the screen.")
    int create(@Mixin RuleOptions rules, @Parameters(paramLabel = "FILE", arity = "0..1") @Nullable Path named)
            throws IOException {
        Path file = named != null || rules.folders.isEmpty() ? named : rules.folders.get(0);
        if (file != null && !file.toString().matches(".*\\.ya?ml")) {
            file = file.resolve("my-rules.yaml");
        }
        if (file != null && Files.exists(file)) {
            throw new BadInput(Place.top(file.toString()), "the file exists; name another");
        }
        if (file != null && file.getParent() != null) {
            Files.createDirectories(file.getParent());
        }
        try (InputStream starter =
                Objects.requireNonNull(RulesCommand.class.getResourceAsStream("/starter-rules.yaml"))) {
            byte[] text = starter.readAllBytes();
            console.deliver(file, out -> out.writeBytes(text));
        }
        if (file != null) {
            console.error("Wrote " + file);
        }
        return 0;
    }

    @Command(
            description =
                    "Show which rules differ between two folders, and which findings that changes. Exits 1 on any change.")
    int diff(
            @Mixin Shape shape,
            @Mixin JudgingOptions judging,
            @Parameters(index = "0", paramLabel = "OLD_DIR") Path older,
            @Parameters(index = "1", paramLabel = "NEW_DIR") Path newer,
            @Parameters(index = "2..*", paramLabel = "REPORT") @Nullable List<Path> reports) {
        Stackcheck before = new Stackcheck(Library.from(older));
        Stackcheck after = new Stackcheck(Library.from(newer));
        Options options = judging.options(after);
        List<RulesDiff.Change> rules =
                RulesDiff.rules(before.library().withPlanning(), after.library().withPlanning());
        Map<String, List<RulesDiff.Change>> findings = new LinkedHashMap<>();
        List<Problem> unread = new ArrayList<>();
        for (ReportFile file : Reports.find(reports == null ? List.of() : reports, null, console)) {
            Outcome first = file.check(before, options);
            Outcome second = file.check(after, options);
            if (first instanceof Refusal && second instanceof Refusal refusal) {
                unread.addAll(refusal.errors());
            } else {
                findings.put(file.name(), RulesDiff.findings(first, second));
            }
        }
        if (shape.isJson()) {
            console.json(RuleText.diffJson(rules, findings, unread));
        } else {
            console.out().print(RuleText.diff(rules, findings, console.colour()));
            unread.forEach(problem -> console.error(problem.toString()));
        }
        return !unread.isEmpty()
                ? Main.BAD_INPUT
                : rules.isEmpty() && findings.values().stream().allMatch(List::isEmpty) ? 0 : Main.FAILED;
    }

    @Command(description = "Print the JSON Schema of report, facility or rules files.")
    int schema(@Mixin RuleOptions rules, @Parameters(paramLabel = "report|facility|rules") String kind) {
        console.out().print(new Schemas(Library.load(rules.folders)).of(oneOf(kind, Schemas.KINDS)));
        return 0;
    }

    @Command(description = "Print a Markdown table of the fields, or of the methods' equations.")
    int reference(@Mixin RuleOptions rules, @Parameters(paramLabel = "fields|methods") String kind) {
        Library library = Library.load(rules.folders);
        console.out()
                .print(
                        oneOf(kind, List.of("fields", "methods")).equals("fields")
                                ? ReferencePages.fields(library)
                                : ReferencePages.methods(library));
        return 0;
    }

    private static String oneOf(String typed, List<String> choices) {
        if (!choices.contains(typed)) {
            throw new BadInput(
                    Place.top("rules"), Spelling.quote(typed) + " is not known; " + Spelling.advice(typed, choices));
        }
        return typed;
    }
}

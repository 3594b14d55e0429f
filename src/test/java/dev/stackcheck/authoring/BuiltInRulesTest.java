package dev.stackcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stackcheck.Checks;
import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.YamlWriter;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.formula.Type;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.RuleFile;
import dev.stackcheck.rulebook.RuleKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInRulesTest {
    private static final Library LIBRARY = Checks.CHECKER.library();

    @Test
    void lintIsClean() {
        assertThat(Lint.of(LIBRARY.withPlanning())).isEmpty();
    }

    @Test
    void everyExamplePassesAndEveryRuleIsReached() {
        ExampleResults run = ExampleResults.of(
                LIBRARY.editions().keySet().stream().map(Checks.CHECKER::engine).toList());
        assertThat(run.examples()).isGreaterThan(1000);
        assertThat(run.failures()).isEmpty();
        assertThat(run.unreached()).isEmpty();
    }

    @Test
    void everyNumberThatAReportMayGiveHasAPossibleRange() {
        LIBRARY.editions()
                .values()
                .forEach(book -> assertThat(book.vocabulary().quantities())
                        .filteredOn(quantity -> !quantity.writing().internal()
                                && (quantity.isNumber() || quantity.type().kind() == Type.Kind.NUMBERS))
                        .hasSizeGreaterThan(100)
                        .allSatisfy(quantity -> assertThat(book.ranges(quantity.name()))
                                .as(quantity.name())
                                .anyMatch(range -> range.types().isEmpty()
                                        && (range.possible().least() != null
                                                || range.possible().most() != null))));
    }

    @Test
    void everyRuleThatTheListOfParagraphsNamesExists() throws IOException {
        List<String> ids = LIBRARY.editions().values().stream()
                .flatMap(book -> book.distinct().stream())
                .map(rule -> rule.id())
                .toList();
        assertThat(Pattern.compile("`([a-z][a-z0-9]*\\.[a-z0-9.-]+)`")
                        .matcher(Files.readString(Path.of("docs/paragraphs.md")))
                        .results()
                        .map(match -> match.group(1)))
                .hasSizeGreaterThan(100)
                .isSubsetOf(ids);
    }

    @Test
    void everyEquationOfMethod19IsEncodedAndReached() {
        List<String> cited = citationsReached("current");
        assertThat(IntStream.rangeClosed(1, 31).boxed())
                .allSatisfy(number -> assertThat(cited)
                        .as("Eq. 19-" + number)
                        .anyMatch(Pattern.compile("^m19\\.\\S+ .*Eq\\. 19-" + number + "\\b")
                                .asPredicate()));
    }

    @Test
    void theOtherMethodsEquationsAreEncodedAndReached() {
        assertThat(String.join("\n", citationsReached("current")))
                .contains("Eq. 3B-1", "Eq. 3B-2", "Eq. 5-1\n", "Eq. 5-2", "Eq. 5-3", "Eq. 5-6", "Eq. 5-8")
                .contains("Eq. 7E-1", "Eq. 7E-2", "Eq. 7E-4", "Eq. 7E-5a and 7E-5b", "Appendix E-9")
                .contains("60.45(f)", "60.46(d)", "60.54(c)(1)", "60.54(c)(2)", "60.73(b)", "60.84(b)", "60.84(d)");
        assertThat(String.join("\n", citationsReached("1971")))
                .contains("Eq. 1-1", "Eq. 2-2", "Eq. 2-3", "Eq. 3-1", "Eq. 3-2", "Eq. 4-1", "Eq. 4-3", "Eq. 5-5")
                .contains("Eq. 5-6", "Eq. 6-1", "Eq. 6-2", "Eq. 7-1", "Eq. 7-2", "Eq. 8-1", "8-2 and 8-3");
    }

    /** The id and citation of each equation that gives the expected value in one of its examples. */
    private static List<String> citationsReached(String edition) {
        Engine engine = Checks.CHECKER.engine(edition);
        ExampleRunner examples = new ExampleRunner(engine);
        return engine.book().distinct().stream()
                .filter(Equation.class::isInstance)
                .filter(rule -> examples.of(rule)
                        .anyMatch(result -> result.fault().isEmpty()
                                && !YamlWriter.plain(result.example().expect()).equals("nothing")))
                .map(rule -> rule.id() + " " + rule.heading().cite())
                .toList();
    }

    @Test
    void theOrderOfFilesAndOfRulesChangesNoResult() throws IOException {
        Random random = new Random(60);
        List<RuleFile> files = new ArrayList<>(
                LIBRARY.everyFile().stream().map(file -> shuffled(file, random)).toList());
        Collections.shuffle(files, random);
        Stackcheck shuffled = new Stackcheck(Library.of(files));
        try (Stream<Path> paths = Files.walk(Path.of("facilities"))) {
            assertThat(paths.filter(path -> path.getFileName().toString().matches("\\d{4}-.*\\.yaml")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(
                            report -> assertThat(result(shuffled, report)).isEqualTo(result(Checks.CHECKER, report)));
        }
    }

    /** As a tree, since a run's quantities are printed in the order in which they are declared. */
    private static Object result(Stackcheck checker, Path report) throws IOException {
        return new ObjectMapper().readTree(Stackcheck.json(checker.check(report, Options.USUAL)));
    }

    private static RuleFile shuffled(RuleFile file, Random random) {
        Node.Fields top = (Node.Fields) file.content();
        for (String section : RuleKeys.sections()) {
            if (top.get(section) instanceof Node.Items rules) {
                List<Node> items = new ArrayList<>(rules.items());
                Collections.shuffle(items, random);
                top = top.with(section, new Node.Items(items, rules.place()));
            }
        }
        return new RuleFile(file.relative(), file.origin(), top, file.digest());
    }

    @Test
    void theGeneratedFilesAreUpToDate() {
        for (String kind : Schemas.KINDS) {
            assertThat(Path.of("docs/schemas", kind + ".json"))
                    .as("run: ./stackcheck rules schema %s > docs/schemas/%<s.json", kind)
                    .usingCharset("UTF-8")
                    .hasContent(new Schemas(LIBRARY).of(kind));
        }
        assertThat(Path.of("docs/fields.md"))
                .as("run: ./stackcheck rules reference fields > docs/fields.md")
                .usingCharset("UTF-8")
                .hasContent(ReferencePages.fields(LIBRARY));
        assertThat(Path.of("docs/methods.md"))
                .as("run: ./stackcheck rules reference methods > docs/methods.md")
                .usingCharset("UTF-8")
                .hasContent(ReferencePages.methods(LIBRARY));
    }
}

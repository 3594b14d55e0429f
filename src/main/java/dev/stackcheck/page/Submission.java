package dev.stackcheck.page;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.render.DerivationPage;
import dev.stackcheck.render.Links;
import dev.stackcheck.report.Report;
import dev.stackcheck.rulebook.PermitLimits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A report as the page sends it, with all that it is judged by. The service keeps nothing between requests.
 *
 * @param question an open question of its pairing, which stands in the place of a verdict
 * @param converted true for the YAML made of a sheet or an ERT export, whose notes name the lines of the original
 */
public record Submission(
        Options.Upload report,
        Options.@Nullable Upload facility,
        String sourceId,
        String question,
        String edition,
        List<String> setAside,
        Map<String, String> cells,
        List<String> tables,
        List<Options.Upload> layouts,
        boolean converted,
        boolean unrounded,
        boolean strict) {

    public Submission {
        Objects.requireNonNull(report);
        setAside = List.copyOf(setAside);
        cells = Map.copyOf(cells);
        tables = List.copyOf(tables);
        layouts = List.copyOf(layouts);
    }

    public Options options() {
        return new Options(edition, !unrounded, strict, facility, sourceId, setAside, cells)
                .withTables(tables)
                .withLayouts(layouts);
    }

    public Outcome judge(Stackcheck checker) {
        return question.isEmpty()
                ? checker.check(report.name(), report.bytes(), options())
                : Refusal.of(report.name(), unpaired());
    }

    /** A facility file's source, or a report's together with its edits and whatever its facility file adds. */
    public Report source(Stackcheck checker) {
        if (!question.isEmpty()) {
            throw unpaired();
        }
        return checker.source(report, null, options());
    }

    private BadInput unpaired() {
        return new BadInput(Place.top(report.name()), question);
    }

    /** Where each of the source's permit limits is written, in the order of their numbers. */
    List<Place> permitLimits(Stackcheck checker) {
        Draft draft = checker.draft(report.name(), report.bytes(), null, options(), new Problems());
        Node limits = draft.root().get("source") instanceof Node.Fields source ? source.get(PermitLimits.KEY) : null;
        return limits == null
                ? List.of()
                : limits.asList().stream().map(Node::place).toList();
    }

    Links links(Stackcheck checker) {
        return new Links(report.name(), facility == null ? "" : facility.name(), !converted, permitLimits(checker));
    }

    /** The report as YAML with its facility file's source in it, as {@code import --source} writes it. */
    public String withSource(Stackcheck checker) {
        Problems problems = new Problems();
        Draft draft = checker.draft(report.name(), report.bytes(), null, options(), problems);
        problems.throwIfAny();
        return draft.yaml();
    }

    /** The markup of every figure's derivation. */
    public String derivations(Stackcheck checker) {
        return judge(checker) instanceof Review review ? DerivationPage.of(review, links(checker)) : "";
    }
}

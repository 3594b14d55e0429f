package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.WordList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the titles among a table's lines, which say whose the lines under them are. */
final class SheetSections {
    private static final int WORDS_IN_A_TITLE = 10;

    private final SheetFields fields;

    /** A title that has other titles under it, and the last of those. */
    private LabelText outer = LabelText.NONE;

    private LabelText inner = LabelText.NONE;
    private LabelText whole;
    private Node.@Nullable Text title;
    private final List<String> earlier = new ArrayList<>();
    private boolean afterTitle;
    private boolean inlet;
    private boolean unsure;
    private boolean foreign;
    private boolean named;
    private boolean ofPlant;

    /** @param whole what the table's own title says of all its results */
    SheetSections(SheetFields fields, LabelText whole) {
        this.fields = fields;
        this.whole = whole;
    }

    /** What the titles say of the lines that now follow. */
    LabelText text() {
        return whole.and(inner.pollutants().isEmpty() ? outer : outer.withPollutants(Set.of()))
                .and(inner);
    }

    Optional<Node.Text> title() {
        return Optional.ofNullable(title);
    }

    boolean isInlet() {
        return inlet;
    }

    /** Whether a result that names no pollutant may be one that the rules do not know. */
    boolean isUnsure() {
        return unsure;
    }

    /** Whether the results here are of a blank, an earlier test or the like, whatever they name. */
    boolean isForeign() {
        return foreign;
    }

    /** Whether the last title speaks of the plant, its fuel or its controls. */
    boolean isOfPlant() {
        return ofPlant;
    }

    void line() {
        afterTitle = false;
    }

    /** Whether a title's words say no more than that results follow. */
    static boolean isPlain(SheetFields fields, LabelText title) {
        WordList plain = fields.vocabulary().words("label_plain_titles");
        return fields.lines()
                .fields()
                .namesResult(
                        title.words().stream().filter(word -> !plain.has(word)).collect(Collectors.toSet()));
    }

    /** "Total" among the titles of PM's fractions is PM with its condensables. */
    private LabelText ofFraction(LabelText title) {
        LabelText above = text();
        boolean ofPm = above.has(Mark.CONDENSABLE) || above.has(Mark.FILTERABLE);
        return ofPm && title.pollutants().isEmpty() && title.marks().equals(Set.of(Mark.TOTAL))
                ? title.withPollutants(Set.of(LabelParser.TOTAL_PM))
                : title;
    }

    void title(Node.Text cell) {
        if (cell.text().split(" ").length > WORDS_IN_A_TITLE) {
            return;
        }
        SheetWords words = fields.words();
        LabelText own = ofFraction(fields.lines().parse(cell));
        if (earlier.stream().anyMatch(each -> words.nameOtherCases(each, cell.text()))) {
            fields.ledger()
                    .add(Unread.doubt(
                            cell.text(),
                            cell.place(),
                            SheetDoubts.at(cell)
                                    + " may start another source or load, but its lines were read with those above it.",
                            "Repeat the runs' headings under it, or give it a sheet of its own."));
        }
        if (earlier.size() < Limits.PROBLEMS) {
            earlier.add(cell.text());
        }
        boolean names = !own.pollutants().isEmpty() || own.has(Mark.CONDENSABLE) || own.has(Mark.FILTERABLE);
        boolean plain = isPlain(fields, own);
        if (plain && (names || own.level() != null || own.has(Mark.LIMIT))) {
            fields.ledger().use(cell);
        }
        boolean wasForeign = foreign && afterTitle;
        foreign = wasForeign
                || (!plain
                        && (words.has(
                                        Words.QUALIFIERS,
                                        cell.text().replaceAll("(?i)inlet|condens\\w+|corrected|adjusted", ""))
                                || (words.namesLimit(cell.text()) && !own.has(Mark.LIMIT))));
        inlet = own.has(Mark.INLET)
                ? !own.has(Mark.OUTLET)
                : inlet && !own.has(Mark.OUTLET) && !cell.text().matches("(?i)stack|exhaust");
        if (fields.vocabulary().words("label_measured_titles").isIn(cell.text())) {
            whole = whole.withoutLevel();
            outer = outer.withoutLevel();
            inner = inner.withoutLevel();
        } else if (inner.level() != null
                && inner.pollutants().isEmpty()
                && outer.pollutants().isEmpty()
                && own.level() == null
                && (names || !plain)) {
            // A level stays in force under the titles that follow, until one takes it back.
            whole = whole.and(inner.onlyLevel());
        }
        if (afterTitle) {
            outer = inner;
        } else if (!names && plain && !inner.pollutants().isEmpty()) {
            outer = inner;
        } else if (names == !outer.pollutants().isEmpty() || (!names && !plain)) {
            outer = LabelText.NONE;
        }
        inner = own;
        named |= names;
        ofPlant = !names
                && !own.has(Mark.INLET)
                && !own.has(Mark.OUTLET)
                && (words.namesPlant(cell.text())
                        || fields.vocabulary().words("label_plant_titles").isIn(cell.text()));
        unsure = (names && (!plain || own.pollutants().size() > 1))
                || (!names && !plain && (named || !words.pollutants(cell.text()).isEmpty()))
                || (!names && plain && unsure);
        title = names || unsure || foreign || !outer.pollutants().isEmpty() ? cell : null;
        afterTitle = true;
    }
}

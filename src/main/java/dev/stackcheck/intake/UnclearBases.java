package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.report.Unread;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.WordList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Doubts figures of a sheet that were read, but not shown to be what a result needs. */
final class UnclearBases {
    private static final String PRODUCTION = "production";

    private final SheetFields fields;

    UnclearBases(SheetFields fields) {
        this.fields = fields;
    }

    /** @param tests the runs of each */
    void check(Map<Block, List<Block>> tests) {
        tests.values().forEach(this::acid);
        Set<String> withResults = tests.entrySet().stream()
                .filter(each -> !isOfCatches(each.getKey(), each.getValue()))
                .map(each -> pollutant(each.getKey()))
                .collect(Collectors.toSet());
        tests.forEach((test, runs) -> {
            String own = pollutant(test);
            // On a Method 5 sheet, "total catch" is most often the filter and the rinse.
            boolean mayBeFilterable = own.equals(LabelParser.TOTAL_PM)
                    && withResults.contains(LabelParser.PM)
                    && runs.stream().anyMatch(run -> run.has("catch"));
            if (mayBeFilterable
                    || (isOfCatches(test, runs)
                            && withResults.stream().anyMatch(other -> SheetFractions.isSame(own, other)))) {
                doubtCatches(runs.get(0).node().place());
            }
        });
    }

    private String pollutant(Block test) {
        return fields.words().pollutant(test.text(Field.POLLUTANT.key()));
    }

    /** A limit is per ton of pure acid, and a plant may state its production as it is made. */
    private void acid(List<Block> runs) {
        Measure strength = SheetFigures.measure(fields.units(), fields.source().text("acid_strength"))
                .orElse(null);
        Node.Text label = runs.stream()
                .flatMap(run -> Stream.ofNullable(run.get(PRODUCTION)))
                .flatMap(cell -> fields.ledger().nameOf(cell.place()).stream())
                .findFirst()
                .orElse(null);
        if (strength == null
                || label == null
                || label.text().contains("100")
                || label.text().equals(PRODUCTION)) {
            return;
        }
        Map<Block, String> pure = new LinkedHashMap<>();
        runs.forEach(run -> SheetFigures.measure(fields.units(), run.text(PRODUCTION))
                .ifPresent(made -> pure.put(
                        run,
                        made.number().multiply(strength.base()).toPlainString() + " "
                                + made.unit().symbol())));
        fields.ledger()
                .disagree(
                        Unread.doubt(
                                label.text(),
                                label.place(),
                                SheetDoubts.at(label) + " was read as 100% acid, and the plant's acid is " + strength
                                        + ".",
                                "Give it as 100% acid, labelled `Production, 100% HNO3` or `Production, 100% H2SO4`."),
                        PRODUCTION,
                        pure);
    }

    private boolean isOfCatches(Block test, List<Block> runs) {
        WordList catches = fields.vocabulary().words("sheet_catches");
        List<String> figures = Stream.concat(Stream.of(test), runs.stream())
                .flatMap(block -> block.keys().stream())
                .filter(key -> Optional.ofNullable(fields.labels().read(key, ""))
                        .filter(Labels.Label::isRunNumber)
                        .isPresent())
                .toList();
        return !figures.isEmpty() && figures.stream().allMatch(catches::has);
    }

    /** A laboratory's sheet that joined no table of results would not be held against them. */
    private void doubtCatches(Place place) {
        fields.ledger()
                .add(Unread.doubt(
                        "Catches at " + place.cell(),
                        place,
                        "The catches at " + place.cell() + " were not joined to the table of results.",
                        SheetDoubts.TABLE_FIX + " Label the filter and the rinse together `Filterable PM catch`."));
    }
}

package dev.stackcheck.intake;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the entries of a layout, and holds each against the vocabulary. */
final class LayoutEntries {
    private final Vocabulary vocabulary;
    private final LineReader lines;
    private final Labels labels;

    LayoutEntries(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.labels = new Labels(vocabulary);
        this.lines = new LineReader(vocabulary, labels, new SheetWords(vocabulary), AppliedLayout.none());
    }

    /** The fields that a label can be given to. */
    static List<Quantity> teachable(Vocabulary vocabulary) {
        return vocabulary.quantities().stream()
                .filter(each -> !each.writing().internal()
                        && each.writing().inside().isEmpty()
                        && each.levels().contains(Level.RUN))
                .toList();
    }

    FirmLayout.Entry read(Form form) {
        String label = form.required("label", "Gas sampled, cf");
        String field = form.required("field", "meter_volume");
        List<String> known = Stream.concat(
                        FirmLayout.OTHER_MEANINGS.stream(),
                        teachable(vocabulary).stream().map(Quantity::field))
                .distinct()
                .toList();
        if (!field.isEmpty() && !known.contains(field)) {
            form.problem(
                    form.place("field"),
                    "unknown field " + Spelling.quote(field) + "; " + Spelling.advice(field, known));
        }
        Quantity pollutants = vocabulary.quantity(Field.POLLUTANT.key());
        String pollutant = form.has("pollutant") ? vocabulary.choice(pollutants, form.text("pollutant")) : "";
        if (pollutant == null) {
            form.problem(
                    form.place("pollutant"),
                    "unknown pollutant " + Spelling.quote(form.text("pollutant")) + "; "
                            + Spelling.advice(
                                    form.text("pollutant"), pollutants.type().choices()));
        } else if (pollutant.isEmpty() && field.equals(FirmLayout.TITLE)) {
            form.required("pollutant", "NOx");
        }
        String unit = form.text("unit");
        if (!unit.isEmpty() && known.contains(field) && !suits(field, unit)) {
            form.problem(form.place("unit"), Spelling.quote(unit) + " is no unit of `" + field + "`; " + wanted(field));
        }
        return new FirmLayout.Entry(
                label,
                field,
                unit,
                Objects.requireNonNullElse(pollutant, ""),
                form.fields().place());
    }

    private boolean suits(String field, String unit) {
        LabelText text = lines.parse(unit);
        if (!text.words().isEmpty()
                || List.of(FirmLayout.RUN, FirmLayout.AVERAGE).contains(field)) {
            return false;
        }
        return FirmLayout.OTHER_MEANINGS.contains(field)
                ? labels.isResult("1 "
                                + text.unit()
                                        .replaceFirst("(?i)^ppmv?$", field.equals(FirmLayout.LIMIT) ? "ppmvd" : "$0"))
                        || (text.unit().equals("%") && field.equals(FirmLayout.LIMIT))
                : lines.fields().fit(field, text.unit(), text).isPresent()
                        && (text.level() == null || CorrectedResults.fieldFor(field, vocabulary) != null);
    }

    private String wanted(String field) {
        List<String> units = teachable(vocabulary).stream()
                .filter(each -> each.field().equals(field) && each.isNumber())
                .map(each -> each.unit().symbol())
                .filter(unit -> !unit.isEmpty())
                .toList();
        return List.of(FirmLayout.RESULT, FirmLayout.LIMIT, FirmLayout.TITLE).contains(field)
                ? "write one such as `lb/hr`, `ppmvd` or `ppm@15%O2`"
                : units.isEmpty() ? "take it out" : "write one such as " + String.join(" or ", units);
    }
}

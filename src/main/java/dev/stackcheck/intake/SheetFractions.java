package dev.stackcheck.intake;

import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.intake.LineMeaning.Kind;
import dev.stackcheck.intake.SheetParts.Entry;
import java.util.List;
import java.util.Objects;

/** Puts a table's lines for filterable, condensable and total PM in one test, each in the field for its fraction. */
final class SheetFractions {
    private static final String PM = LabelParser.PM;
    private static final String TOTAL_PM = LabelParser.TOTAL_PM;

    private final SheetFields fields;

    SheetFractions(SheetFields fields) {
        this.fields = fields;
    }

    /** Whether two names are one pollutant, as far as its test goes. */
    static boolean isSame(String one, String other) {
        return one.replace(TOTAL_PM, PM).equals(other.replace(TOTAL_PM, PM));
    }

    /** Whether a label is of PM with its condensables. */
    static boolean isTotal(LabelText text) {
        return text.pollutant().equals(TOTAL_PM) || (text.has(Mark.CONDENSABLE) && text.has(Mark.FILTERABLE));
    }

    void apply(List<Entry> entries, String usual) {
        List<Entry> own = entries.stream().filter(this::isFigure).toList();
        boolean apart = usual.equals(PM)
                || own.stream()
                        .anyMatch(each -> each.pollutant().equals(PM)
                                && !isTotal(
                                        Objects.requireNonNull(each.meaning()).text()));
        boolean parted = own.stream().anyMatch(each -> each.has(Mark.CONDENSABLE));
        boolean totalled = own.stream()
                .anyMatch(each -> isTotal(Objects.requireNonNull(each.meaning()).text()));
        entries.replaceAll(entry -> {
            LineMeaning meaning = entry.meaning();
            if (meaning == null) {
                return entry;
            }
            LabelText text = meaning.text();
            boolean ofPm = isSame(entry.pollutant().isEmpty() ? usual : entry.pollutant(), PM)
                    || (entry.pollutant().isEmpty() && usual.isEmpty() && apart);
            if (!ofPm) {
                // A part of a metal's catch is not the whole of it.
                return text.has(Mark.CONDENSABLE) || text.has(Mark.FILTERABLE) ? entry.unread() : entry;
            }
            boolean total = isTotal(text)
                    || (parted && text.has(Mark.TOTAL) && !text.has(Mark.CONDENSABLE) && !text.has(Mark.FILTERABLE));
            if (meaning.kind() == Kind.LIMIT
                    && entry.pollutant().isEmpty()
                    && !total
                    && (parted || (apart && totalled))) {
                // It could be on any of the fractions.
                return entry.unread();
            }
            if (meaning.kind() == Kind.LIMIT) {
                return total ? entry.of(TOTAL_PM) : text.has(Mark.CONDENSABLE) ? entry.unread() : entry;
            }
            if (!isFigure(entry)) {
                return apart && entry.pollutant().equals(TOTAL_PM) ? entry.of(PM) : entry;
            }
            if (total) {
                return apart ? moved(entry, meaning, "total_") : entry.of(TOTAL_PM);
            }
            return text.has(Mark.CONDENSABLE) ? moved(entry, meaning, "condensable_") : entry;
        });
    }

    private boolean isFigure(Entry entry) {
        LineMeaning meaning = entry.meaning();
        return meaning != null
                && meaning.kind() != Kind.LIMIT
                && fields.labels().isOwn(meaning.label());
    }

    private Entry moved(Entry entry, LineMeaning meaning, String fraction) {
        String key = meaning.label().key();
        String field =
                key.startsWith(fraction) ? key : (fraction + key).replace("condensable_catch", "condensable_mass");
        return fields.lines()
                .fields()
                .fit(field, meaning.label().unit(), meaning.text())
                .map(label -> new Entry(entry.line(), meaning.as(label), PM, entry.inlet(), entry.title()))
                .orElseGet(entry::unread);
    }
}

package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.rulebook.WordList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a run's heat input, production, kiln feed, power, load or fuel flow from ERT's process rates. */
final class ErtProcess {
    private static final String COPIES = "qryEFProcessParams";
    private static final String COPIED = "Process_Parameter_Value";
    private static final Pattern SHARE = Pattern.compile(
            "(?i)(%|percent)( of)?( the| its)?( (?:rated|design|max\\w*|nameplate|permitted|capacity))+");

    /** @param nominal its name says that it is a rating */
    private record Rate(String name, String key, String unit, ErtRow row, boolean nominal) {}

    private final ErtRemarks remarks;
    private final ErtExport export;
    private final ErtValues values;
    private final Set<String> products = new LinkedHashSet<>();

    ErtProcess(ErtExport export, ErtValues values) {
        this.export = export;
        this.values = values;
        this.remarks = new ErtRemarks(values);
    }

    /** The names of the rates that were taken as production. */
    Set<String> products() {
        return products;
    }

    /** The number by which a run's process rates are filed. */
    private static String number(ErtRow run) {
        return run.text("ProcRunID").isEmpty() ? run.run() : plainNumber(run.text("ProcRunID"));
    }

    private static String plainNumber(String text) {
        return ErtRow.plain(text).replaceFirst("^0+(?=\\d)", "");
    }

    private List<ErtRow> rates(ErtRow run) {
        return export.rows(ErtExport.RATES, ErtRow::run, number(run));
    }

    private List<ErtRow> kinds(ErtRow rate) {
        return export.rows(ErtExport.PROCESSES, each -> each.text("ProcessParamID"), rate.text("ProcessParamID"));
    }

    /** What was written about a run: its comments, and the names and comments of its process rates. */
    List<String> remarks(ErtRow run) {
        List<String> texts = new ArrayList<>(remarks.of(run));
        for (ErtRow rate : rates(run)) {
            texts.addAll(remarks.of(rate));
            for (ErtRow kind : values.isEntered(rate.text("Value")) ? kinds(rate) : List.<ErtRow>of()) {
                texts.add(kind.text("Name"));
                texts.addAll(remarks.of(kind));
            }
        }
        return texts;
    }

    void read(Block run, ErtRow row) {
        List<Rate> unsure = new ArrayList<>();
        for (ErtRow rate : rates(row)) {
            rate.use(row.pollutant());
            if (values.isEntered(rate.text("Value"))) {
                kinds(rate).forEach(kind -> take(run, rate, kind.use(""), unsure));
            }
        }
        for (Rate rate : unsure) {
            if (rate.nominal() && run.has(rate.key())) {
                values.notes().harmless("the process rate " + rate.name(), rate.row());
            } else {
                doubt(
                        run,
                        rate,
                        "Value",
                        "The process rate " + Spelling.quote(rate.name())
                                + " was not used: by its name or comment it may not be the `" + rate.key()
                                + "` during the run");
            }
        }
        export.rows(COPIES, copy -> plainNumber(copy.text("ProcessRunNumber")), number(row))
                .forEach(copy -> compare(run, row, copy));
    }

    /** ERT's summary repeats the rates, and should have no figure that they lack. */
    private void compare(Block run, ErtRow row, ErtRow copy) {
        String name = ErtNotes.brief(copy.text("Process_Parameter"));
        BigDecimal figure = values.number(copy, COPIED);
        String unit = values.unit(copy.text("Process_Parameter_Rate"));
        String key = field(name, unit);
        boolean repeats = rates(row).stream()
                .filter(rate -> kinds(rate).stream()
                        .anyMatch(kind ->
                                key.equals(field(ErtNotes.brief(kind.text("Name")), values.unit(kind.text("UOM"))))))
                .anyMatch(rate -> ErtResults.printAlike(values.number(rate, "Value"), figure));
        if (!repeats && values.takes(key, unit)) {
            doubt(
                    run,
                    new Rate(COPIES, key, unit, copy, false),
                    COPIED,
                    "ERT's summary gives " + Spelling.quote(name) + " as " + Spelling.quote(copy.text(COPIED))
                            + ", which the table of process rates does not, and was not used");
        }
    }

    private void doubt(Block run, Rate rate, String field, String what) {
        Block other = new Block(rate.row().place());
        values.take(other, rate.key(), rate.row(), field, rate.unit());
        if (other.has(rate.key())) {
            values.notes().doubt(rate.name(), rate.row(), what, run, rate.key(), other.text(rate.key()));
        }
    }

    /** Whether its name or a comment calls it a rating. A share of one, as in "90% of capacity", is none. */
    private boolean isNominal(ErtRow rate, ErtRow kind) {
        return Stream.of(List.of(kind.text("Name")), remarks.of(kind), remarks.of(rate))
                .flatMap(List::stream)
                .map(text -> SHARE.matcher(text).replaceAll(" "))
                .anyMatch(values.words("not_actual")::isIn);
    }

    /** Any power may be written in hp or kW, so there the name must be known word for word. */
    private boolean isKnownName(String name, String key) {
        WordList known = values.words(key + "_name");
        List<String> words = ErtRemarks.words(name);
        return known.phrases().isEmpty()
                || (!words.isEmpty() && words.stream().allMatch(word -> known.isIn(word) || word.matches("\\d+")));
    }

    private void take(Block run, ErtRow rate, ErtRow kind, List<Rate> unsure) {
        String unit = values.unit(kind.text("UOM"));
        String name = ErtNotes.brief(kind.text("Name"));
        String key = field(name, unit);
        boolean nominal = isNominal(rate, kind);
        if (key.isEmpty()) {
            values.notes().harmless("the process rate " + name, kind);
        } else if (!values.takes(key, unit)) {
            values.notes()
                    .warning(
                            name,
                            kind,
                            "The process rate " + Spelling.quote(name) + " is in " + Spelling.quote(unit)
                                    + ", which is no known unit of `" + key + "`, and was not used",
                            ErtNotes.byImport("give each run its `" + key + "`"));
        } else if (nominal || !isKnownName(kind.text("Name"), key)) {
            unsure.add(
                    new Rate(name, key, unit, rate, values.words("not_actual").isIn(name) && nominal));
        } else if (!run.has(key)) {
            values.take(run, key, rate, "Value", unit);
            if (key.equals("production")) {
                products.add(name);
            }
        } else {
            doubt(
                    run,
                    new Rate(name, key, unit, rate, false),
                    "Value",
                    "Two process rates could be the `" + key + "`. The first was used, and " + Spelling.quote(name)
                            + " was not");
        }
    }

    /** The field that a rate of this name would fill; empty for one that no limit needs. */
    private String field(String name, String unit) {
        String written = unit.toLowerCase(Locale.ROOT);
        if (written.contains("btu") && !name.matches("(?i).*(output|steam|content|value).*")) {
            return "heat_input";
        }
        if (values.takes("electrical_output", unit)) {

            return values.words("electric").isIn(name)
                    ? "electrical_output"
                    : values.takes("power", unit) ? "power" : "";
        }
        if (unit.equals("%") && values.words("load").isIn(name)) {
            return "load";
        }
        if (values.words("fuel").isIn(name) && values.takes("fuel_flow", unit) && !values.accepts("production", unit)) {
            return "fuel_flow";
        }
        if (values.words("not_product").isIn(name)
                || !(values.accepts("production", unit) || written.contains("ton"))) {
            return "";
        }
        return values.words("feed").isIn(name)
                ? "kiln_feed"
                : values.words("product").isIn(name) ? "production" : "";
    }
}

package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.SheetLeftover.Kind;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.report.Unread;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides how far cells that were not read can bear on a verdict. A number does, unless it is known not to. */
final class SheetDoubts {
    static final String LIMIT_FIX = "Move it to a row named `Permit limit` above the table, with its unit, or to"
            + " `permit_limits` in the source's file.";
    static final String STATUS_FIX =
            "If a run does not count, move the reason to a row or column named `Excluded`, in that run's cell.";
    static final String TABLE_FIX =
            "Put all of a test's runs in one table, and another test on a sheet of its own or in another file.";
    static final String MAY_NOT_COUNT = " may say that a run failed or does not count, and was not read.";
    private static final String RUN_FIX =
            "If it is a run, name it `Run` and a number, and give any reason for leaving it out under `Excluded`.";
    private static final String LABEL_FIX = "Label it with a field's name and one unit, as in `Emission rate"
            + " (lb/MMBtu)`, with a value for each run; docs/fields.md lists the names. Or explain the label in a layout.";

    private final SheetWords words;
    private final Labels labels;

    SheetDoubts(SheetWords words, Labels labels) {
        this.words = words;
        this.labels = labels;
    }

    SheetWords words() {
        return words;
    }

    Labels labels() {
        return labels;
    }

    /** "`Wind` at A4". */
    static String at(Node.Text cell) {
        return Spelling.quote(cell.text()) + " at " + cell.place().cell();
    }

    Unread weigh(SheetLeftover all) {
        SheetLeftover left = all.with(all.values().stream()
                .filter(cell -> !words.table().isNoValue(cell.text()))
                .toList());
        return limit(left)
                .or(() -> blank(left))
                .or(() -> status(left))
                .or(() -> figures(left))
                .or(() -> note(left))
                .or(() -> fuel(left))
                .or(() -> twoSources(left))
                .orElseGet(() -> Unread.harmless(name(left), place(left)));
    }

    private Optional<Unread> limit(SheetLeftover left) {
        String label = left.label();
        if (words.has(Words.LIMIT_SHARES, label)
                && label.matches("(?is).*(%|percent).*")
                && left.values().stream().allMatch(cell -> isUpToHundred(cell.text()))) {
            return Optional.of(Unread.harmless(name(left), place(left)));
        }
        boolean named = left.labels().stream().anyMatch(cell -> words.namesLimit(cell.text()));
        return Stream.concat(
                        left.values().stream().filter(cell -> named && SheetWords.hasNumber(cell.text())),
                        cells(left).filter(cell -> words.statesLimit(cell.text())))
                .findFirst()
                .map(cell -> doubt(left, quoted(left, cell) + " may be a limit, and was not read.", LIMIT_FIX));
    }

    private static boolean isUpToHundred(String percent) {
        String number = percent.replaceAll("^< ?| ?%$", "");
        return number.matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?") && Double.parseDouble(number) <= 100;
    }

    /** A blank can only lower a result, so it holds no PASS back. */
    private Optional<Unread> blank(SheetLeftover left) {
        return left.kind() == Kind.RUN && words.isBlankSample(left.name().text()) && hasFigures(left)
                ? Optional.of(blankSample(left.name()))
                : Optional.empty();
    }

    static Unread blankSample(Node.Text name) {
        return Unread.warning(
                name.text(),
                name.place(),
                at(name) + " is taken for a blank or a check sample. It is not counted as a run, or taken off one.",
                "If it is a run, name it `Run` and a number.");
    }

    private Optional<Unread> status(SheetLeftover left) {
        String label = left.label();
        boolean ofRuns = left.kind() == Kind.LINE;
        boolean denied = !left.values().isEmpty()
                && left.values().stream().allMatch(cell -> words.is(Words.STATUS_NO, cell.text()));
        if (words.statesFault(label, ofRuns && !hasFigures(left))) {
            return denied
                    ? Optional.of(Unread.harmless(name(left), place(left)))
                    : Optional.of(
                            doubt(left, subject(left) + MAY_NOT_COUNT, left.kind() == Kind.RUN ? RUN_FIX : STATUS_FIX));
        }
        boolean status = (ofRuns || left.kind() == Kind.RUN) && words.has(Words.STATUS_LABELS, label);
        boolean aboutRun = ofRuns || left.kind() == Kind.ATTACHED || words.has(Words.RUN_WORDS, label);
        // "Y, N, Y" singles a run out, whatever the question was.
        boolean marked = ofRuns
                && !words.namesPlant(label)
                && left.values().stream().anyMatch(cell -> words.is(Words.STATUS_GOOD, cell.text()));
        return left.values().stream()
                .filter(cell -> words.statesFault(cell.text(), aboutRun)
                        || (ofRuns && words.is(Words.BLANKS, cell.text().replaceAll("\\d", "")))
                        || (marked
                                && words.is(Words.STATUS_NO, cell.text())
                                && !words.is(Words.STATUS_GOOD, cell.text()))
                        || (words.has(Words.VERDICT_LABELS, label)
                                && words.is(Words.STATUS_NO, cell.text())
                                && !words.is(Words.STATUS_GOOD, cell.text())
                                && !words.isFigure(cell.text()))
                        || (status && !words.isFigure(cell.text()) && !words.is(Words.STATUS_GOOD, cell.text())))
                .findFirst()
                .map(cell -> doubt(left, quoted(left, cell) + MAY_NOT_COUNT, STATUS_FIX));
    }

    /** Runs differ in a label that names a source, or fall into sets under one that is not known. */
    private Optional<Unread> twoSources(SheetLeftover left) {
        Map<String, Long> counts = left.values().stream()
                .collect(Collectors.groupingBy(cell -> Spelling.fold(cell.text()), Collectors.counting()));
        String label = left.name().text();
        String thing = isIdentifier(label) ? label.replaceFirst("[ ]*(#|\\S+)$", "") : label;
        boolean inSets =
                !counts.containsValue(1L) && !hasFigures(left) && !isHarmlessLabel(thing) && !words.namesPlant(label);
        boolean differ = left.kind() == Kind.LINE
                && counts.size() > 1
                && (inSets || Stream.of(label, thing).anyMatch(each -> words.is(Words.SOURCES, each)));
        return differ
                ? Optional.of(doubt(
                        left,
                        subject(left) + " differs from run to run, but the runs were read as one test.",
                        TABLE_FIX))
                : Optional.empty();
    }

    private Optional<Unread> figures(SheetLeftover left) {
        if (left.kind() == Kind.NOTE || !hasFigures(left)) {
            return Optional.empty();
        }
        if (isHarmless(left)) {
            return twoSources(left).or(() -> Optional.of(Unread.harmless(name(left), place(left))));
        }
        if (words.is(Words.CLOCK_LABELS, SheetWords.stem(left.label()))
                && left.values().stream().allMatch(cell -> SheetWords.isClock(cell.text()))) {
            return Optional.of(Unread.warning(
                    name(left),
                    place(left),
                    subject(left) + " was not read, so these clock times were not checked.",
                    "Give them as `Start time` and `End time`."));
        }
        Set<String> named = words.pollutants(left.label());
        if (left.name().isBlank()) {
            return Optional.of(doubt(
                    left,
                    at(left.values().get(0)) + " has no label or heading, and was not read.",
                    "Give it a field's name, or `Run` and a number; or look for a stray separator."));
        }
        if (named.size() == 1 && left.kind() != Kind.RUN) {
            return Optional.of(results(left, named.iterator().next()));
        }
        return Optional.of(
                left.kind() == Kind.RUN
                        ? doubt(left, subject(left) + " has numbers and may be a run, but was not read.", RUN_FIX)
                        : doubt(left, subject(left) + " has numbers that were not read" + why(left) + ".", LABEL_FIX));
    }

    private Unread results(SheetLeftover left, String pollutant) {
        String says = subject(left) + " has figures for " + pollutant + " that were not read.";
        if (pollutant.equals("opacity")) {
            return doubt(
                    left,
                    says,
                    "Opacity is judged from its readings; give them as `template --method 9` lays them out.");
        }
        return words.isPollutant(pollutant)
                ? doubt(
                        left,
                        says,
                        "Label each with the pollutant and one unit, such as `" + pollutant
                                + " (lb/hr)`, with `ppmvd` or `ppmvw` for ppm, or explain the label in a layout.")
                : doubt(left, says, "The rules know no such pollutant, so judge it apart.");
    }

    private String why(SheetLeftover left) {
        String text = left.name().text();
        String stem = SheetWords.stem(text);
        if (labels.read(text) != null) {
            return "";
        }
        return labels.read(stem) == null
                ? ": it is no field that the rules know"
                : ": what follows " + Spelling.quote(stem) + " is not one known unit";
    }

    /** Whether numbers under this label cannot bear on a verdict. */
    boolean isHarmless(SheetLeftover left) {
        String label = left.label();
        String all = cells(left).map(Node.Text::text).collect(Collectors.joining(", "));
        if (words.has(Words.OTHER_LIMITS, label)) {
            return true;
        }
        if (words.has(Words.RESULT_UNITS, all)) {
            return false;
        }
        boolean process = words.has(Words.PROCESS_WORDS, label) || words.has(Words.REAGENTS, label);
        if (words.has(Words.MASS_RATE_UNITS, all) && !process) {
            return false;
        }
        if (left.labels().stream().anyMatch(cell -> isIdentifier(cell.text()))
                && left.values().stream().noneMatch(cell -> cell.text().matches("0?\\.\\d+"))) {
            return true;
        }
        boolean decimals = left.values().stream().anyMatch(cell -> words.isDecimal(cell.text()));
        boolean unit = left.labels().stream().anyMatch(cell -> hasUnit(cell.text()));
        if (words.is(Words.THINGS, SheetWords.stem(left.name().text())) && (decimals || unit)) {
            return false;
        }
        if (left.labels().stream().anyMatch(cell -> isHarmlessLabel(cell.text()))
                && left.labels().stream()
                        .allMatch(cell -> words.is(Words.HARMLESS_LABELS, cell.text())
                                || words.pollutants(cell.text()).isEmpty())
                && (isHarmlessLabel(left.labels().get(0).text())
                        || !words.namesMeasured(label)
                        || label.contains("@"))) {
            return true;
        }
        // A run may be named for its load or its fuel, so a word alone does not clear what lies as a run does.
        return left.kind() != Kind.RUN && words.namesPlant(label) && (unit || !decimals || !words.isCase(label));
    }

    private boolean hasUnit(String text) {
        String after =
                text.substring(Math.min(text.length(), SheetWords.stem(text).length()));
        return labels.isUnit(text) || labels.isUnit(after.replaceFirst("^[ ,]+", ""));
    }

    boolean isHarmlessLabel(String text) {
        String stem = SheetWords.stem(text);
        int last = stem.lastIndexOf(' ');
        return words.is(Words.HARMLESS_LABELS, stem)
                || words.is(Words.THINGS, stem)
                || (last > 0
                        && labels.isUnit(stem.substring(last + 1))
                        && words.is(Words.HARMLESS_LABELS, stem.substring(0, last)));
    }

    /** "Filter no." or "Meter box #", but not the gas NO. */
    boolean isIdentifier(String text) {
        String stem = SheetWords.stem(text).replaceFirst(":$", "");
        String last = stem.substring(stem.lastIndexOf(' ') + 1);
        return stem.endsWith("#") || (words.is(Words.IDENTIFIERS, last) && !stem.equals("NO"));
    }

    private Optional<Unread> note(SheetLeftover left) {
        return cells(left)
                .filter(cell -> words.statesResult(cell.text()))
                .findFirst()
                .map(cell -> doubt(
                        left,
                        quoted(left, cell) + " has a figure that a result may rest on, and was not read.",
                        "Move the figure to a row of its own, labelled with a field's name from docs/fields.md."));
    }

    private Optional<Unread> fuel(SheetLeftover left) {
        return left.values().stream()
                .filter(cell ->
                        words.is(Words.FUEL_LABELS, left.name().text()) && !words.is(Words.PLAIN_FUELS, cell.text()))
                .findFirst()
                .map(cell -> {
                    String says = quoted(left, cell) + " was not read, and a limit may depend on the fuel.";
                    String fix = "Give the test's fuel once, in a row named `Fuels`, as in `natural-gas`.";
                    return words.isFuel(cell.text()) ? doubt(left, says, fix) : warning(left, says, fix);
                });
    }

    private boolean hasFigures(SheetLeftover left) {
        return left.values().stream().anyMatch(cell -> words.isFigure(cell.text()));
    }

    static Stream<Node.Text> cells(SheetLeftover left) {
        return Stream.of(left.labels(), left.values()).flatMap(List::stream);
    }

    static Unread doubt(SheetLeftover left, String says, String fix) {
        return Unread.doubt(name(left), place(left), says, fix);
    }

    static Unread warning(SheetLeftover left, String says, String fix) {
        return Unread.warning(name(left), place(left), says, fix);
    }

    /** What has no label goes by its cell. */
    private static String name(SheetLeftover left) {
        return left.name().isBlank() ? place(left).cell() : left.name().text();
    }

    private static Place place(SheetLeftover left) {
        return (left.name().isBlank() && !left.values().isEmpty()
                        ? left.values().get(0)
                        : left.name())
                .place();
    }

    private static String subject(SheetLeftover left) {
        return at(
                left.name().isBlank() && !left.values().isEmpty()
                        ? left.values().get(0)
                        : left.name());
    }

    static String quoted(SheetLeftover left, Node.Text cell) {
        if (left.kind() == Kind.ATTACHED) {
            return Spelling.quote(left.name().text()) + " says " + Spelling.quote(cell.text()) + ", which";
        }
        return left.name().isBlank() || cell.equals(left.name())
                ? at(cell)
                : Spelling.quote(left.name().text()) + " has " + at(cell) + ", which";
    }
}

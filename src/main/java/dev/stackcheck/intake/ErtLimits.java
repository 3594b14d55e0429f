package dev.stackcheck.intake;

import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.PermitLimits;
import dev.stackcheck.rulebook.Rulebook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an export's limits. One whose every word is not understood is left out, and is a doubt. */
final class ErtLimits {
    static final Pattern CORRECTED = Pattern.compile("(?i)(.*?) ?(?:corrected)? ?(?:@|at|to) ?([\\d.]+) ?% ?(C?O2)");
    private static final Pattern GAS_LEVEL = Pattern.compile("(?i)\\d ?(%|percent) ?(C?O[2₂]|oxygen)");

    private static final String FIX = ErtNotes.byImport("add the limit to `permit_limits` if it binds what was tested");

    private final ErtExport export;
    private final ErtValues values;
    private final ErtCompounds compounds;
    private final PermitLimits permits;
    private final List<ErtRuns> tests;
    private final Set<String> products;

    ErtLimits(ErtExport export, ErtValues values, Rulebook book, List<ErtRuns> tests, Set<String> products) {
        this.export = export;
        this.values = values;
        this.compounds = values.compounds();
        this.permits = new PermitLimits(book);
        this.tests = tests;
        this.products = products;
    }

    List<Block> read() {
        Map<ErtRow, Block> limits = new LinkedHashMap<>();
        for (ErtRow row : export.rows(ErtExport.LIMITS)) {
            String pollutant = values.pollutant(row.compound());
            row.use(pollutant).pass("Location", "Unit", "Part_SubPart", "RegDesc");
            if (values.isEntered(row.text("Limit")) || !row.compound().isEmpty()) {
                try {
                    limits.put(row, limit(row, pollutant));
                    values.checkCompound(row, row.compound());
                } catch (Unreadable e) {
                    unread(row, row.text("Limit") + " " + row.text("Unit"), e.why());
                }
            }
        }
        limits.values().stream()
                .map(limit -> limit.text("pollutant"))
                .distinct()
                .forEach(pollutant -> locate(pollutant, limits));
        for (ErtRow row : export.rows(ErtExport.METHODS)) {
            String pollutant = values.pollutant(row.compound());
            if (values.isEntered(row.text("LbHrLimit"))) {
                unread(
                        row.use(pollutant),
                        row.text("LbHrLimit") + " lb/hr",
                        "it is in the test plan's `LbHrLimit`, which is not read");
            }
        }
        Set<List<String>> written = export.rows(ErtExport.LIMITS).stream()
                .map(row -> figure(row, "Unit"))
                .collect(Collectors.toSet());
        for (ErtRow copy : export.rows("qryEFRegs")) {
            if (values.isEntered(copy.text("Limit")) && !written.contains(figure(copy, "EmissionUnit"))) {
                unread(
                        copy.use(values.pollutant(copy.compound())),
                        copy.text("Limit") + " " + copy.text("EmissionUnit"),
                        "it is in ERT's summary and not in " + ErtExport.LIMITS);
            }
        }
        new ErtProse(export, values, limits).check();
        return List.copyOf(limits.values());
    }

    private List<String> figure(ErtRow row, String unit) {
        return List.of(
                Spelling.fold(row.compound()),
                values.number(row, "Limit").stripTrailingZeros().toString(),
                Spelling.fold(row.text(unit)));
    }

    private void unread(ErtRow row, String limit, String why) {
        String name = (ErtNotes.brief(row.compound()) + " limit "
                        + ErtNotes.brief(limit.strip().split(" ", -1)[0]))
                .strip();
        values.notes()
                .doubt(
                        name,
                        row,
                        "The limit " + Spelling.quote(limit) + " on " + Spelling.quote(row.compound())
                                + " is not checked: " + why,
                        FIX);
    }

    private Block limit(ErtRow row, String pollutant) {
        String written = row.text("Unit").replaceAll("\\s+", " ");
        Matcher corrected = CORRECTED.matcher(written.length() > Limits.PROBLEMS ? "" : written);
        String wording = corrected.matches() ? corrected.group(1) : written;
        Optional<String> removal = values.words("removal").firstIn(wording);
        String unit = values.unit(removal.map(word -> wording.replaceFirst("(?i)" + Pattern.quote(word), ""))
                .orElse(wording));
        String citation = (row.text("Part_SubPart") + " " + row.text("RegDesc")).strip();
        if (pollutant.isEmpty()) {
            throw new Unreadable("that is no pollutant that the rules know");
        }
        if (!values.isEntered(row.text("Limit"))) {
            throw new Unreadable("no figure was entered");
        }
        if (!values.vocabulary().units().knows(unit)) {
            throw new Unreadable("its unit is not known");
        }
        requireSameBasis(row, pollutant);
        Block limit = new Block(row.place())
                .put("pollutant", pollutant)
                .put(removal.isPresent() ? "at_least" : "limit", row.text("Limit") + " " + unit)
                .put("result", removal.isPresent() ? LimitedResult.REMOVAL : "")
                .put("corrected_to", corrected.matches() ? corrected.group(2) + " % " + corrected.group(3) : "")
                .put("per", basis(wording, unit, pollutant))
                .put("citation", citation);
        if (!row.text("Limit").matches("[\\d.,eE+-]+")
                || permits.read(limit.node(), new Problems()).isEmpty()) {
            throw new Unreadable("its figure, unit or correction does not fit a result for " + pollutant);
        }
        if (!corrected.matches()
                && GAS_LEVEL.matcher(citation).find()
                && (values.accepts("ppm", unit) || values.accepts("concentration", unit))) {
            throw new Unreadable("its description names a gas level, and its unit does not");
        }
        return limit;
    }

    /** Organic gases as carbon are not those as propane, and filterable PM10 is not all of it. */
    private void requireSameBasis(ErtRow row, String pollutant) {
        List<ErtRuns> own = tests.stream()
                .filter(test -> test.pollutant().equals(pollutant))
                .toList();
        Stream<ErtRuns> alike = own.isEmpty() && compounds.isOrganic(pollutant)
                ? tests.stream().filter(test -> compounds.isOrganic(test.pollutant()))
                : own.stream();
        Optional<ErtRuns> other = alike.filter(test -> !test.isNamedBy(row)).findFirst();
        if (compounds.hasBases(pollutant) && other.isPresent()) {
            throw new Unreadable(
                    "the results are of " + Spelling.quote(other.get().compound()) + ", which may be another basis");
        }
    }

    /** What the words after the unit say that a limit per ton is per. Words that say anything else are not dropped. */
    private String basis(String wording, String unit, String pollutant) {
        Matcher qualifier = ErtBases.QUALIFIER.matcher(wording);
        if (!qualifier.find()) {
            return "";
        }
        String words = qualifier.group(2);
        if (values.accepts("emission_rate_per_ton", unit)
                && !values.words("not_product").isIn(words)) {
            if (values.words("feed").isIn(words)) {
                return "feed";
            }
            String material = Spelling.fold(words.split(" ", -1)[0]);
            if (material.startsWith("product")
                    || products.stream().allMatch(name -> Spelling.fold(name).contains(material))) {
                return Spelling.fold(words).contains("clinker") ? "clinker" : "";
            }
            throw new Unreadable("the process rate is " + Spelling.quote(String.join(", ", products))
                    + ", which may be another basis");
        }
        if (new ErtBases(values).isPlain(wording, unit, pollutant)) {
            return "";
        }
        throw new Unreadable("the words " + Spelling.quote(qualifier.group()) + " were not understood");
    }

    /**
     * Limits that are all for the one tested location need no `location`, and so also hold for tests that are added to an
     * imported report. Otherwise each limit that names a location is for that one alone.
     */
    private void locate(String pollutant, Map<ErtRow, Block> limits) {
        Map<String, String> tested = new LinkedHashMap<>();
        tests.stream()
                .filter(test -> test.pollutant().equals(pollutant)
                        || (pollutant.equals(compounds.total())
                                && test.pollutant().equals(compounds.filterable())))
                .forEach(
                        test -> tested.put(test.first().location(), test.first().text("Location")));
        List<ErtRow> rows = limits.keySet().stream()
                .filter(row -> values.pollutant(row.compound()).equals(pollutant))
                .toList();
        boolean apart = rows.stream()
                .anyMatch(row ->
                        !row.location().isEmpty() && !Set.of(row.location()).containsAll(tested.keySet()));
        for (ErtRow row : rows) {
            if (apart && !row.location().isEmpty()) {
                Objects.requireNonNull(limits.get(row)).put("location", row.text("Location"));
            } else if (tested.size() > 1) {
                values.notes()
                        .warning(
                                pollutant + " locations",
                                row,
                                "The export does not say where the limit on " + pollutant + " holds, so of "
                                        + ErtNotes.some(tested.values().stream()
                                                .map(Spelling::quote)
                                                .toList())
                                        + ", each outlet is held against it",
                                ErtNotes.byImport("give the limit its `location`, or a test its `role`"));
            }
        }
    }
}

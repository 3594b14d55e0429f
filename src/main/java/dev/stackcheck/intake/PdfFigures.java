package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Sheet;
import dev.stackcheck.rulebook.PermitLimits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures, limits and pollutants that were read from a PDF. The rest of it may repeat them without a finding. */
final class PdfFigures {
    static final Pattern NUMBER = Pattern.compile(
            "(?<![\\p{L}\\d.,^/])(?:\\d{1,12}+(?:,\\d{3}){0,4}+(?:\\.\\d{1,12}+)?|\\.\\d{1,12}+)(?:[eE][-+]?\\d{1,2}+)?");

    private static final String GAS = "(?<gas>c?o2|oxygen|carbon dioxide)\\b";
    private static final String PERCENT = "(?<![\\d.])(?<percent>\\d{1,2}+(?:\\.\\d{1,3}+)?+) ?";
    private static final List<Pattern> LEVELS = List.of(
            Pattern.compile("(?i)" + PERCENT + "(?:%|percent|pct)? ?(?:(?:dry|excess) )?" + GAS),
            Pattern.compile("(?i)\\b" + GAS + " (?:\\p{L}++ )?of " + PERCENT + "(?:%|percent)"));

    private final TreeSet<BigDecimal> numbers = new TreeSet<>();
    private final Map<String, List<StatedLimits.Limit>> limits;
    private final Set<String> pollutants;
    private final SheetWords words;
    private final Set<String> levels;
    private final boolean wet;
    private final boolean opacity;
    private final RunRemarks remarks;

    PdfFigures(Collection<Sheet> sheets, Draft draft, PdfWords words) {
        this.words = words.sheet();
        this.remarks = new RunRemarks(this.words.vocabulary(), RunRemarks.mostRuns(draft.root()));
        sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .flatMap(List::stream)
                .flatMap(cell -> numbers(cell.text()))
                .forEach(numbers::add);
        this.limits = entries(
                        draft.root().get("source") instanceof Node.Fields source ? source : draft.root(),
                        PermitLimits.KEY)
                .collect(Collectors.groupingBy(
                        limit -> this.words.pollutant(text(limit, "pollutant")),
                        Collectors.mapping(
                                limit -> new StatedLimits.Limit(
                                        text(limit, Labels.PERMIT_LIMIT), text(limit, "corrected_to")),
                                Collectors.toList())));
        this.pollutants = entries(draft.root(), "tests")
                .flatMap(test -> this.words.pollutants(text(test, "pollutant")).stream())
                .collect(Collectors.toSet());
        List<String> texts = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .flatMap(List::stream)
                .map(Node.Text::text)
                .toList();
        this.levels = texts.stream().flatMap(PdfFigures::levels).collect(Collectors.toSet());
        this.wet = texts.stream().anyMatch(text -> saysWet(text) && !this.words.has(SheetWords.Words.FLOWS, text));
        this.opacity = pollutants.stream().anyMatch(name -> words.has(PdfWords.Listed.OPACITY, name));
    }

    private static Stream<String> levels(String text) {
        List<String> found = new ArrayList<>();
        for (Pattern pattern : LEVELS) {
            Matcher level = pattern.matcher(SheetWords.plain(text));
            while (level.find()) {
                found.add(new BigDecimal(level.group("percent"))
                                .stripTrailingZeros()
                                .toPlainString()
                        + level.group("gas").substring(0, 1).toLowerCase(Locale.ROOT));
            }
        }
        return found.stream();
    }

    boolean namesOtherLevel(String text) {
        return !levels(text).allMatch(levels::contains);
    }

    private boolean saysWet(String text) {
        return words.has(SheetWords.Words.WET, words.without(SheetWords.Words.NOT_BASIS, text));
    }

    /** Whether it calls concentrations wet, where no table does. One that also says "dry" tells how they were made so. */
    boolean namesOtherBasis(String text) {
        return !wet
                && saysWet(text)
                && words.has(SheetWords.Words.CONCENTRATIONS, text)
                && !words.has(SheetWords.Words.DRY, words.without(SheetWords.Words.WET, text));
    }

    /** The first sentence that singles out a run with other than plain words and figures that were read. */
    Optional<String> remarkOnARun(List<String> sentences) {
        return remarks.in(sentences, false, this::has);
    }

    boolean hasOpacity() {
        return opacity;
    }

    /** A figure of such a pollutant is in no table, though one may have the same number. */
    boolean namesOnlyOtherPollutants(String text) {
        Set<String> named = words.pollutants(text);
        return !named.isEmpty() && Collections.disjoint(named, pollutants);
    }

    private static Stream<Node.Fields> entries(Node.Fields block, String key) {
        Node list = block.get(key);
        return list == null
                ? Stream.of()
                : list.asList().stream().filter(Node.Fields.class::isInstance).map(Node.Fields.class::cast);
    }

    private static String text(Node.Fields block, String key) {
        return block.get(key) instanceof Node.Text text ? text.text() : "";
    }

    static Stream<BigDecimal> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> new BigDecimal(found.group().replace(",", "")));
    }

    /** Whether a table that was read has the number, or one that rounds to it in two figures or more. */
    boolean has(BigDecimal number) {
        return numbers.contains(number)
                || (number.precision() > 1
                        && Stream.of(numbers.lower(number), numbers.higher(number))
                                .anyMatch(near -> near != null
                                        && near.setScale(number.scale(), RoundingMode.HALF_UP)
                                                        .compareTo(number)
                                                == 0));
    }

    /** Another pollutant's limit does not stand for it, though the figure is the same. */
    boolean statesOtherLimit(String text) {
        Set<String> named = words.pollutants(text);
        Function<String, List<StatedLimits.Limit>> of = pollutant -> limits.keySet().stream()
                .filter(each -> SheetFractions.isSame(each, pollutant))
                .flatMap(each -> limits.getOrDefault(each, List.of()).stream())
                .toList();
        List<List<StatedLimits.Limit>> read = named.isEmpty()
                ? List.copyOf(limits.values())
                : named.stream().map(of).toList();
        return new StatedLimits(words)
                .other(
                        text,
                        read.contains(List.of())
                                ? List.of()
                                : read.stream().flatMap(List::stream).toList())
                .isPresent();
    }

    boolean namesOtherPollutant(String text) {
        Set<String> named = words.pollutants(text);
        return !pollutants.containsAll(named);
    }
}

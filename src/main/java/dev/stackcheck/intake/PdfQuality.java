package dev.stackcheck.intake;

import dev.stackcheck.finding.Status;
import dev.stackcheck.formula.Expr;
import dev.stackcheck.intake.PdfWords.Listed;
import dev.stackcheck.pdf.Line;
import dev.stackcheck.pdf.Phrase;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.quantity.Units;
import dev.stackcheck.rulebook.Check;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.WordList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the quality figures, outside the tables that were read, that break a method's bound or their own criterion. */
final class PdfQuality {
    private static final String NUMBER = "(\\d{1,6}+(?:\\.\\d{1,6}+)?+|\\.\\d{1,6}+)";
    private static final Pattern PERCENT =
            Pattern.compile("(?i)(?<![\\p{L}\\d.])" + NUMBER + " ?(?:%|percent)(?! ?(?:c?o2|oxygen))");
    private static final Pattern VALUE = Pattern.compile("[-+−]?" + NUMBER + " ?(%|\\p{L}\\S*+)?+\\D*+");
    private static final Pattern CRITERION =
            Pattern.compile("(\\D*?)" + NUMBER + "(?: ?%? ?(?:[-–]|to) ?" + NUMBER + ")? ?(%|\\p{L}\\S*+)?+(\\D*+)");

    /** How far after its name a figure may stand, in characters. */
    private static final int REACH = 120;

    private static final Pattern LEAK = Pattern.compile("(?i)\\bleak[^;]{0,80}?(?<![\\d.])" + NUMBER + " ?a?cfm\\b");

    private final PdfWords words;
    private final Units units;
    private final @Nullable Constant highestLeak;
    private final List<Bound> bounds = new ArrayList<>();

    /** A check's names, and its bounds in percent. */
    private record Bound(
            WordList names,
            @Nullable BigDecimal least,
            @Nullable BigDecimal most) {
        boolean refuses(BigDecimal value) {
            return (least != null && value.compareTo(least) < 0) || (most != null && value.compareTo(most) > 0);
        }
    }

    PdfQuality(Rulebook book, PdfWords words) {
        this.words = words;
        this.units = book.vocabulary().units();
        this.highestLeak = book.constants().get("highest_leak");
        for (String name : words.phrases(Listed.BOUNDED)) {
            WordList names = book.vocabulary().words("pdf_names_" + name);
            Constant constant = book.constants().get(name);
            if (constant != null) {
                bounds.add(new Bound(names, null, percent(constant.number())));
            }
            // The sentence may not say which method it is of, so the narrowest bounds hold.
            book.all(Check.class).stream()
                    .filter(check -> check.otherwise() == Status.FAIL
                            && check.quantity() != null
                            && check.quantity().name().equals(name))
                    .map(Check::demand)
                    .filter(Check.Bounds.class::isInstance)
                    .map(Check.Bounds.class::cast)
                    .map(own -> new Bound(names, percent(own.least()), percent(own.most())))
                    .max(Comparator.comparing(bound -> Objects.requireNonNullElse(bound.least(), BigDecimal.ZERO)))
                    .ifPresent(bounds::add);
        }
    }

    private static @Nullable BigDecimal percent(@Nullable Expr bound) {
        return bound instanceof Expr.Constant number ? number.english().base().movePointRight(2) : null;
    }

    /** A percentage is of the checks that are named last before it, or else of one that is named just after it. */
    boolean isBrokenIn(String sentence) {
        if (leaks(sentence)) {
            return true;
        }
        Matcher figure = PERCENT.matcher(sentence);
        List<Bound> named = List.of();
        boolean quoted = false;
        for (int from = 0; figure.find(); from = figure.end()) {
            String before = sentence.substring(Math.max(from, figure.start() - REACH), figure.start());
            List<Bound> after = named(sentence.substring(figure.end()).strip().split("[ ,.;]", 2)[0]);
            boolean criterion = words.has(Listed.CRITERIA, before) || before.matches(".*[±<>≤≥] ?");
            List<Bound> own = after.isEmpty() ? named(before) : after;
            quoted = criterion || (quoted && own.isEmpty());
            named = words.has(Listed.NOT_QUALITY, sinceName(before)) ? after : own.isEmpty() ? named : own;
            BigDecimal value = new BigDecimal(figure.group(1));
            boolean isBound = quoted
                    && (bounds.stream()
                                    .anyMatch(bound ->
                                            bound.most() != null && bound.most().compareTo(value) == 0)
                            || named.stream().anyMatch(bound -> bound.least() != null));
            if (!isBound && !named.isEmpty() && named.stream().allMatch(bound -> bound.refuses(value))) {
                return true;
            }
        }
        return false;
    }

    private boolean leaks(String sentence) {
        Constant most = highestLeak;
        return most != null
                && LEAK.matcher(sentence)
                        .results()
                        .flatMap(found -> SheetFigures.measure(units, found.group(1) + " cfm").stream())
                        .anyMatch(rate -> Decimals.compare(
                                        rate.base(), most.number().english().base())
                                > 0);
    }

    /** What follows the last name of a check; all of it if there is none. */
    private String sinceName(String text) {
        for (int at = text.lastIndexOf(' '); at >= 0; at = text.lastIndexOf(' ', at - 1)) {
            if (!named(text.substring(at)).isEmpty()) {
                return text.substring(at);
            }
        }
        return text;
    }

    private List<Bound> named(String text) {
        return bounds.stream().filter(bound -> bound.names().isIn(text)).toList();
    }

    /** A check may be named by its row or by its column. */
    List<Line> brokenRows(List<Line> table) {
        List<Line> broken = new ArrayList<>();
        List<Line> headings = new ArrayList<>();
        boolean inHeadings = true;
        for (Line row : table) {
            if (row.figures() > 0) {
                inHeadings = false;
                if (isBroken(row, headings)) {
                    broken.add(row);
                }
            } else if (inHeadings && headings.size() < 3) {
                headings.add(row);
            } else if (row.phrases().stream()
                            .anyMatch(phrase -> isCriterion(phrase.text())
                                    || !named(phrase.text()).isEmpty())
                    && named(row.phrases().get(0).text()).isEmpty()) {
                headings = new ArrayList<>(List.of(row));
                inHeadings = true;
            }
        }
        return broken;
    }

    private boolean isCriterion(String heading) {
        return words.has(Listed.CRITERION_HEADINGS, heading);
    }

    private boolean isBroken(Line row, List<Line> headings) {
        String label = row.phrases().stream()
                .filter(phrase -> !phrase.isFigure() && !isCriterion(heading(phrase, headings)))
                .map(Phrase::text)
                .collect(Collectors.joining(" "));
        List<String> criteria = row.phrases().stream()
                .skip(1)
                .filter(phrase -> isCriterion(heading(phrase, headings)) && !words.hasResultUnit(row.text()))
                .map(Phrase::text)
                .toList();
        for (Phrase phrase : row.phrases().subList(1, row.phrases().size())) {
            Matcher value = VALUE.matcher(phrase.text());
            String heading = heading(phrase, headings);
            if (!value.matches() || isCriterion(heading)) {
                continue;
            }
            BigDecimal number = new BigDecimal(value.group(1));
            String unit = value.group(2) == null ? "" : value.group(2);
            String said = label + " " + heading;
            List<Bound> named = named(heading).isEmpty() ? named(label) : named(heading);
            boolean percent = (unit.isEmpty() ? said : unit).matches("(?is).*(%|percent).*");
            boolean result = words.has(Listed.RESULT_HEADINGS, heading) || words.namesOneRun(heading);
            boolean other = words.has(
                    Listed.NOT_QUALITY, named(heading).isEmpty() ? sinceName(" " + label) + " " + heading : heading);
            if ((percent
                            && !other
                            && !words.headsRuns(heading)
                            && !named.isEmpty()
                            && named.stream().allMatch(bound -> bound.refuses(number)))
                    || (result && criteria.stream().anyMatch(criterion -> breaks(number, unit, criterion, label)))) {
                return true;
            }
        }
        return false;
    }

    /** A bare criterion is a maximum, unless the row is of something that must reach it. */
    private boolean breaks(BigDecimal value, String unit, String criterion, String label) {
        Matcher parts = CRITERION.matcher(criterion);
        if (!parts.matches() || (!unit.isEmpty() && parts.group(4) != null && !unit.equals(parts.group(4)))) {
            return false;
        }
        BigDecimal bound = new BigDecimal(parts.group(2));
        if (parts.group(3) != null) {
            return value.compareTo(bound) < 0 || value.compareTo(new BigDecimal(parts.group(3))) > 0;
        }
        String sign = parts.group(1);
        boolean aroundOther =
                sign.matches(".*(±|\\+/-).*") && named(label).stream().anyMatch(each -> each.least() != null);
        boolean minimum = sign.matches(".*[>≥].*")
                || (!sign.matches(".*[<≤±].*") && words.has(Listed.MINIMUMS, label + " " + sign));
        return !aroundOther && (minimum ? value.compareTo(bound) < 0 : value.compareTo(bound) > 0);
    }

    /** The nearest phrase of each line of headings. Where there are several lines, it must stand over the cell. */
    private static String heading(Phrase cell, List<Line> headings) {
        return headings.stream()
                .flatMap(line -> line.phrases().stream()
                        .min(Comparator.comparing(head -> gap(head, cell)))
                        .filter(head -> headings.size() == 1 || gap(head, cell) < line.size())
                        .stream())
                .map(Phrase::text)
                .collect(Collectors.joining(" "));
    }

    private static float gap(Phrase one, Phrase other) {
        return Math.max(one.left() - other.right(), other.left() - one.right());
    }
}

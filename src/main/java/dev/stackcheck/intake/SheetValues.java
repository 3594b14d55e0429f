package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.intake.Labels.Label;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Unreadable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a cell's text in the form that a report takes, where it can be read only one way. */
final class SheetValues {
    private static final String CLOCK = "(\\d{1,2}:\\d\\d(?::\\d\\d)?|\\d{3,4})(?: ?([ap])\\.?m\\.?)?";
    private static final Pattern RANGE = Pattern.compile("(?i)" + CLOCK + " ?(?:[-–—/]|to) ?" + CLOCK);
    private static final Pattern BARE = Pattern.compile("<? ?[-+−]?[\\d.,]+([eE][-+]?\\d+)?");
    private static final Pattern COMMON_FRACTION =
            Pattern.compile("(?:(\\d{1,4})[ -])?(\\d{1,2})[/⁄](2|4|8|16|32|64)(\"| ?\\p{L}.*)?");
    private static final Pattern SHORT_YEAR = Pattern.compile(
            "(\\d\\d?([-/])\\d\\d?\\2|\\d\\d?[- ]\\p{L}{3,9}[- ]|\\p{L}{3,9}\\.? \\d\\d?, ?)'?(\\d\\d)");
    private static final Pattern DATE_AND_TIME = Pattern.compile("(?i)(\\S*[-/]\\S*\\d) (" + CLOCK + ")");
    private static final Pattern NON_DETECT = Pattern.compile(
            "(?i)(?:nd|bdl) ?[(\\[]? ?<? ?([\\d.,]+(?:e[-+]?\\d+)?) ?[)\\]]?|<? ?([\\d.,]+(?:e[-+]?\\d+)?) ?[(\\[]?(?:nd|bdl)[)\\]]?");
    private static final int LONGEST = 60;

    private SheetValues() {}

    static boolean isBare(String text) {
        return BARE.matcher(text).matches();
    }

    /** Whether each cell that has a digit is like 08:05-09:05. */
    static boolean hasRanges(List<Node.Text> cells) {
        List<Node.Text> filled = cells.stream()
                .filter(cell -> cell.text().matches("(?s).*\\d.*"))
                .toList();
        return !filled.isEmpty()
                && filled.stream().allMatch(cell -> RANGE.matcher(cell.text()).matches());
    }

    /** One end of a range. In "1:05-2:05 pm" the start has no mark of its own, and is the one just before the end. */
    static Node.Text endOf(Node.Text cell, boolean start) {
        Matcher range = RANGE.matcher(cell.text());
        if (!range.matches()) {
            return cell;
        }
        String first = clock(range.group(1));
        String last = clock(range.group(3));
        String before = range.group(2);
        String after = range.group(4);
        if (before == null && after != null) {
            before = hourOf(first) <= hourOf(last) ? after : after.equalsIgnoreCase("p") ? "a" : "p";
        }
        String mark = start ? before : after;
        return new Node.Text((start ? first : last) + (mark == null ? "" : " " + mark + "m"), cell.place());
    }

    private static int hourOf(String clock) {
        return Integer.parseInt(clock.substring(0, clock.indexOf(':'))) % 12;
    }

    /** 0805 is 08:05. */
    private static String clock(String text) {
        return text.replaceFirst("^(\\d\\d?)(\\d\\d)$", "$1:$2");
    }

    /** A number, with its label's unit if it has none of its own. */
    static String amount(Label label, String typed) {
        String text = typed.length() > LONGEST ? typed : nonDetect(typed);
        String unit = label.unit();
        Matcher fraction = COMMON_FRACTION.matcher(text);
        if (label.isLength() && fraction.matches()) {
            BigDecimal whole = new BigDecimal(Objects.requireNonNullElse(fraction.group(1), "0"));
            String own = Objects.requireNonNullElse(fraction.group(4), unit).replace("\"", "in");
            return (whole.add(new BigDecimal(fraction.group(2)).divide(new BigDecimal(fraction.group(3))))
                                    .toPlainString()
                            + " " + own.strip())
                    .strip();
        }
        if (unit.equals(LabelFields.FRACTION)) {
            return text.matches("\\d?\\.?\\d{1,20}")
                    ? new BigDecimal(text).movePointRight(2).toPlainString() + " %"
                    : text;
        }
        return isBare(text) ? (text + " " + unit).strip() : text;
    }

    /** "ND (0.5)" and "0.5 ND" are "<0.5". */
    private static String nonDetect(String text) {
        Matcher found = NON_DETECT.matcher(text);
        return found.matches() ? "<" + Objects.requireNonNullElse(found.group(1), found.group(2)) : text;
    }

    static String time(String text) {
        Matcher both = DATE_AND_TIME.matcher(text.length() > LONGEST ? "" : text);
        return clock(both.matches() ? both.group(2) : text);
    }

    /** @param usual whether a day is one that the field usually has, by which a two-digit year gets its century */
    static String date(String typed, Predicate<LocalDate> usual) {
        Matcher both = DATE_AND_TIME.matcher(typed.length() > LONGEST ? "" : typed);
        String text = both.matches() ? both.group(1) : typed;
        Matcher brief = SHORT_YEAR.matcher(text);
        if (!brief.matches()) {
            return text;
        }
        List<LocalDate> fitting = Stream.of("19", "20")
                .flatMap(century -> day(brief.group(1) + century + brief.group(3)).stream())
                .filter(usual)
                .toList();
        return fitting.size() == 1 ? fitting.get(0).toString() : text;
    }

    private static Optional<LocalDate> day(String text) {
        try {
            return Optional.of(Dates.date(text));
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }
}

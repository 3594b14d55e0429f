package dev.stackcheck.intake;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.quantity.Measure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in a citation or other prose a figure that may be a limit, and is not one of those that were read. */
final class StatedLimits {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d.,])(\\d++(?:,\\d{3})*+(?:\\.\\d++)?+|\\.\\d++)(?!\\.\\d)(?:[eE]-?\\d++)?");
    private static final String LEVEL = "([\\d.]++) ?(?:%|percent) ?(c?o2|oxygen)";
    private static final Pattern GAS_LEVEL = Pattern.compile("(?i)" + LEVEL);
    private static final Pattern CORRECTION = Pattern.compile("(?i)[^\\d;]{0,40}+" + LEVEL);
    private static final Pattern UNIT = Pattern.compile("[^\\s@,;()]++");
    private static final Pattern LINK = Pattern.compile("(?i)(?:\\b(?:is|of|to|was|now|exceed)|[:=]) *+$");
    private static final int NEAR = 60;

    private final SheetWords words;

    /** @param correction such as "15 % O2", or nothing */
    record Limit(String amount, String correction) {}

    StatedLimits(SheetWords words) {
        this.words = words;
    }

    /** The first such figure, with its unit. */
    Optional<String> other(String prose, List<Limit> read) {
        String text = SheetWords.plain(prose);
        Matcher number = NUMBER.matcher(text);
        while (number.find()) {
            String before = text.substring(Math.max(0, number.start() - NEAR), number.start());
            String after = text.substring(number.end(), Math.min(text.length(), number.end() + NEAR))
                    .stripLeading();
            Matcher written = UNIT.matcher(after);
            String unit =
                    hasUnit(after) && written.lookingAt() ? written.group().replaceFirst("\\.$", "") : "";
            boolean stated = !unit.isEmpty() || isBareLimit(before, number.group(), after);
            if (stated && read.stream().noneMatch(limit -> isSame(number.group(), unit, after, limit))) {
                return Optional.of((number.group() + " " + unit).strip());
            }
        }
        return Optional.empty();
    }

    private boolean hasUnit(String after) {
        String unit = SheetWords.plain(after).replaceFirst("^[ %]+", "");
        return words.pattern(Words.RESULT_UNITS).matcher(unit).lookingAt()
                || words.pattern(Words.MASS_RATE_UNITS).matcher(unit).lookingAt();
    }

    /** "The limit is 10" or "limit 0.45", but not "limit of 40 CFR 60.44" or "Emission Limits 3.1". */
    private boolean isBareLimit(String before, String number, String after) {
        String clause = before.replaceFirst("(?s).*[.;] ", "");
        return words.has(Words.LIMITS, words.without(Words.OTHER_LIMITS, clause))
                && (LINK.matcher(clause).find() || number.matches("0?\\..*"))
                && !GAS_LEVEL.matcher(number + after).lookingAt()
                && !after.matches("(?is)(cfr|[-/(:]\\w).*");
    }

    private boolean isSame(String number, String unit, String after, Limit limit) {
        Optional<Measure> read = measure(limit.amount());
        Matcher correction = CORRECTION.matcher(after);
        Matcher own = GAS_LEVEL.matcher(limit.correction());
        if (read.isEmpty()
                || (correction.lookingAt() && !(own.find() && level(own).equals(level(correction))))) {
            return false;
        }
        Measure known = read.get();
        // The same limit in other units is rounded. In the same unit, it must be the same number.
        return measure(number + " " + (unit.isEmpty() ? known.unit().symbol() : unit))
                .filter(said -> said.unit().equals(known.unit())
                        ? said.number().compareTo(known.number()) == 0
                        : SheetFigures.isMean(said, List.of(known)))
                .isPresent();
    }

    private static String level(Matcher found) {
        return found.group(1).replaceFirst("\\.0*$", "")
                + Spelling.fold(found.group(2)).replace("oxygen", "o2");
    }

    private Optional<Measure> measure(String amount) {
        return SheetFigures.measure(words.units(), amount.replaceFirst("(?i)(pp[mb])v?$", "$1vd"));
    }
}

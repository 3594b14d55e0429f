package dev.stackcheck.intake;

import dev.stackcheck.intake.PdfWords.Listed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which a PDF's prose gives a limit, or a result against one, without a plain figure and unit. */
final class LimitWordings {
    private static final Pattern SPLIT_UNIT = Pattern.compile(
            "(?i)(?<![\\d.,])(\\d[\\d.,]*+ ?)(\\p{L}++) (?:of )?([\\p{L}\\d.]++(?: \\p{L}++)??)( ?/| per )");
    private static final Pattern AFTER_FIGURE = Pattern.compile("\\d ?(\\p{L}++)");
    private static final Pattern SHARE =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,6}+(?:\\.\\d{1,6}+)?) ?(%|percent|times|x\\b|×)");
    private static final Pattern RATE = Pattern.compile("(?<![\\d.,])(\\d++(?:\\.\\d++)?) ?(\\p{L}++/\\p{L}++)");
    private static final int NEAR = 64;

    private final PdfWords words;
    private final SheetWords sheet;

    LimitWordings(PdfWords words) {
        this.words = words;
        this.sheet = words.sheet();
    }

    /** "0.45 lb NOx/MMBtu" and "pounds of NOx per hour" have their pollutant moved out of the unit. */
    String plainUnits(String text) {
        return SPLIT_UNIT
                .matcher(text)
                .replaceAll(found -> sheet.pollutant(found.group(3)).isEmpty() ? "$0" : "$3 $1$2$4");
    }

    /** The pollutant, figure and unit of a sentence that gives one limit on a rate and no term that could change it. */
    Optional<String> plainLimit(String text) {
        Set<String> pollutants = sheet.pollutants(text);
        List<MatchResult> rates = RATE.matcher(text).results().toList();
        boolean plain = pollutants.size() == 1
                && rates.size() == 1
                && sheet.units().knows(rates.get(0).group(2))
                && !words.hasResultUnit(RATE.matcher(text).replaceAll(" "))
                && !text.matches("(?is).*(%|percent|@).*")
                && !words.has(Listed.LIMIT_TERMS, text)
                && !sheet.has(SheetWords.Words.TROUBLE, sheet.without(SheetWords.Words.NO_TROUBLE, text));
        return plain
                ? Optional.of(String.join(
                        " ",
                        pollutants.iterator().next(),
                        rates.get(0).group(1),
                        sheet.units().unit(rates.get(0).group(2)).symbol()))
                : Optional.empty();
    }

    /** "108% of the limit", "1.08 times the limit" or "8% over the limit". */
    boolean isOverItsLimit(String text) {
        return SHARE.matcher(text).results().anyMatch(found -> {
            String after = text.substring(found.end());
            BigDecimal whole = found.group(2).matches("(?i)%|percent") ? BigDecimal.TEN.pow(2) : BigDecimal.ONE;
            String next = after.strip().split(" ", 2)[0];
            return sheet.namesLimit(after.substring(0, Math.min(after.length(), NEAR)))
                    && (words.is(Listed.OVER, next) || new BigDecimal(found.group(1)).compareTo(whole) > 0);
        });
    }

    /** A mass of something emitted may be a limit, in whatever words it is put per hour or per ton. */
    boolean weighsAnEmission(String text) {
        return (!sheet.pollutants(text).isEmpty() || words.has(Listed.EMISSIONS, text))
                && AFTER_FIGURE.matcher(text).results().anyMatch(found -> words.is(Listed.MASSES, found.group(1)));
    }
}

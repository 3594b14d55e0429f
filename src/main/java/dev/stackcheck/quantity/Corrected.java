package dev.stackcheck.quantity;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A concentration or its unit together with the gas level that it is corrected to, as in {@code 2.0 ppm@15%O2}.
 *
 * @param amount what is left without the level. A corrected ppm is dry unless it says otherwise
 * @param percent the level's number
 * @param gas O2 or CO2
 */
public record Corrected(String amount, String percent, String gas) {
    private static final int LONGEST = 200;
    private static final Pattern LEVEL =
            Pattern.compile("(?i)(?:\\b(?:corr(?:ected|\\.)?|adj(?:usted|\\.)?) ?(?:to|at|@)?|@|\\bat) ?"
                    + "(\\d{1,2}(?:\\.\\d{1,3})?) ?(?:%|percent|pct)? ?(c?o[2₂]|oxygen|carbon dioxide)(?![\\p{L}\\d])");

    /** Empty unless the text names exactly one level. */
    public static Optional<Corrected> in(String text) {
        Matcher level = LEVEL.matcher(text.length() > LONGEST ? "" : text);
        if (!level.find() || LEVEL.matcher(text.substring(level.end())).find()) {
            return Optional.empty();
        }
        String rest = (text.substring(0, level.start()).replaceFirst("[ ,]+$", "") + text.substring(level.end()))
                .replaceAll("[(\\[] *[)\\]]", "")
                .strip();
        return Optional.of(new Corrected(
                rest.replaceFirst("(?i)(pp[mb])v?$", "$1vd"),
                level.group(1),
                level.group(2).matches("(?i)c.*") ? "CO2" : "O2"));
    }

    /** As a limit's {@code corrected_to} is written. */
    public String level() {
        return percent + " % " + gas;
    }

    /** Whether another's level is this one's, however it is written. */
    public boolean hasLevelOf(Corrected other) {
        return gas.equals(other.gas) && new BigDecimal(percent).compareTo(new BigDecimal(other.percent)) == 0;
    }
}

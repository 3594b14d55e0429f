package dev.stackcheck.plan;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a tester jots down for a plan into the forms that the rules read. A report is not read so loosely. */
final class Shorthand {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?|\\.\\d+)";
    private static final Pattern FRACTION = Pattern.compile("(?<![\\d./])(?:(\\d+)[ -]+)?(\\d+)/([1-9]\\d*)");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(?i)" + NUMBER + " *(?:ft|feet|foot)\\.?[ ,-]*" + NUMBER + " *(?:in|inch|inches)\\.?");
    private static final Pattern DIAMETERS = Pattern.compile("(?i)" + NUMBER + " *(?:de?|dia|diam|diameters?)\\.?");
    private static final Pattern NORMAL = Pattern.compile("(?i)(?<![a-z])d?Nm\\^?[3³]");

    private final Rulebook book;
    private final Consumer<String> taken;

    /** @param taken is told how a form that could mean two things was taken */
    Shorthand(Rulebook book, Consumer<String> taken) {
        this.book = book;
        this.taken = taken;
    }

    String plain(PlanOption option, String text) {
        if (NORMAL.matcher(text).find()) {
            throw new Unreadable(Spelling.quote(text) + " is in normal cubic metres, whose temperature is not the"
                    + " methods'; bring it to dry gas at the methods' standard conditions, and write dscm for Nm3");
        }
        return switch (option) {
            case DIAMETER, LENGTH, WIDTH, AFTER, BEFORE, PORT_DEPTH, NOZZLE -> length(text);
            case MOLECULAR_WEIGHT -> text.matches(NUMBER) ? text + " g/mol" : text;
            case SAMPLING_RATE -> told(text, rate(dry(text)), "dry gas at standard conditions");
            case F_FACTOR -> told(text, dry(text), "the dry factor Fd, and not Fw or Fc");
            case LIMIT -> told(text, text.replaceFirst("(?<=g) ?/ ?t$", "/Mg"), "for a metric ton");
            case PRODUCTION -> told(text, text.replaceFirst("(?<=[\\d ])t ?/", "Mg/"), "in metric tons");
            default -> text;
        };
    }

    /** The number in {@code 8D}, or empty if the text is not a count of diameters. */
    static String diameters(String text) {
        Matcher count = DIAMETERS.matcher(text);
        return count.matches() ? count.group(1) : "";
    }

    private String told(String typed, String plain, String how) {
        if (!plain.equals(typed)) {
            taken.accept(Spelling.quote(typed) + " is taken as " + plain + ": " + how + ".");
        }
        return plain;
    }

    private String length(String text) {
        String marked = text.replaceAll("''|[\"″”]", "in ").replaceAll("['′’]", "ft ");
        String plain = FRACTION.matcher(marked)
                .replaceAll(part -> new BigDecimal(part.group(2))
                        .divide(new BigDecimal(part.group(3)), MathContext.DECIMAL64)
                        .add(part.group(1) == null ? BigDecimal.ZERO : new BigDecimal(part.group(1)))
                        .toPlainString())
                .strip();
        Matcher both = FEET_AND_INCHES.matcher(plain);
        if (!both.matches()) {
            return plain;
        }
        Measure inches = measure(both.group(2) + " in");
        return written(inches.unit(), measure(both.group(1) + " ft").base().add(inches.base())) + " in";
    }

    private static String dry(String text) {
        return text.replaceFirst("(?i)(?<![a-z])sc([fm])", "dsc$1");
    }

    /** A meter's cfm or L/min. An acfm may be at the stack's conditions, and stays refused. */
    private String rate(String text) {
        if (!text.matches("(?i)" + NUMBER + " *(cfm|lpm|(d?cf|ft3|m3|l|liters?|litres?) ?/ ?(min|hr?))")) {
            return text;
        }
        Measure rate = measure(text.replaceFirst("(?i)lpm", "l/min"));
        return text.matches("(?i).*(cf|ft).*")
                ? written(measure("1 cfm").unit(), rate.base()) + " dscfm"
                : written(measure("1 m3/min").unit(), rate.base()) + " dscm/min";
    }

    private Measure measure(String text) {
        return book.vocabulary().units().measure(text);
    }

    private static String written(Unit unit, BigDecimal base) {
        return unit.fromBase(base)
                .round(MathContext.DECIMAL64)
                .stripTrailingZeros()
                .toPlainString();
    }
}

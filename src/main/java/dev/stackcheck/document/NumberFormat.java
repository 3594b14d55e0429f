package dev.stackcheck.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A cell's number format. It gives a value with the text, scale and kind that the sheet shows, but with every stored
 * digit, so that a display rounded to 0.1 cannot hide 0.14.
 */
final class NumberFormat {
    private static final int LONGEST = 255;
    private static final int LARGEST_EXPONENT = 30;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

    private static final MathContext EXCEL = new MathContext(15);
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"?|[\\\\_*].|\\[[^]]*]|General|AM/PM|A/P|E[-+][0#]+|.");
    private static final Pattern CONDITION =
            Pattern.compile("\\[(<>|[<>]?=|[<>]) *(-?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?)]");
    /** Padding, fill, colours, locales and currency signs. */
    private static final Pattern DECORATION = Pattern.compile("(?is)[_*].|\\[(?![hms]+]).*|[$€£¥]");

    private static final Pattern SPREAD = Pattern.compile("[0#]+([-:][0#]+)+|00+");
    private static final Pattern DECIMALS = Pattern.compile("[^.]*\\.(0{1,12})[#?]*");

    static final NumberFormat GENERAL = new NumberFormat("General");

    /** Up to four: for positive numbers, negative ones, zero and text, unless they state conditions. */
    private final List<Section> sections = new ArrayList<>();

    /** @param literal text that is shown as it stands, and not a code such as {@code 0} or {@code h} */
    private record Token(String text, boolean literal) {
        boolean isOneOf(String codes) {
            return !literal && text.length() == 1 && codes.contains(text);
        }
    }

    /** @param codes the tokens that are not literal, joined, in lower case */
    private record Section(List<Token> tokens, String codes, String condition, boolean isTime, boolean hasDigits) {}

    NumberFormat(String code) {
        List<Token> tokens = new ArrayList<>();
        String condition = "";
        Matcher token = TOKEN.matcher(code.isBlank() || code.length() > LONGEST ? "General" : code);
        while (token.find()) {
            String text = token.group();
            if (text.equals(";")) {
                sections.add(section(tokens, condition));
                tokens = new ArrayList<>();
                condition = "";
            } else if (text.startsWith("\"")) {
                tokens.add(new Token(text.replace("\"", ""), true));
            } else if (text.startsWith("\\")) {
                tokens.add(new Token(text.substring(1), true));
            } else if (CONDITION.matcher(text).matches()) {
                condition = text;
            } else if (text.equalsIgnoreCase("General")) {
                tokens.add(new Token("#", false));
            } else if (!DECORATION.matcher(text).matches()) {
                tokens.add(new Token(text, false));
            }
        }
        sections.add(section(tokens, condition));
    }

    private static Section section(List<Token> tokens, String condition) {
        String codes = tokens.stream()
                .filter(token -> !token.literal())
                .map(Token::text)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
        String whole = codes.replaceAll("(?<=s]?)[.,]0+", "");
        boolean isTime = whole.matches("(?s)[^0#?]*") && whole.matches("(?s).*[ymdhs].*");
        // A "?" beside a dash only pads it, as in the accounting format's zero.
        boolean hasDigits =
                codes.matches("(?s).*([0#@]|\\?[./]).*") || tokens.stream().allMatch(token -> token.isOneOf("?"));
        return new Section(tokens, codes, condition, isTime, hasDigits && !tokens.isEmpty());
    }

    /** A format that a workbook names only by its number. */
    static NumberFormat builtIn(int id) {
        Map<Integer, String> codes =
                Map.of(9, "0%", 10, "0.00%", 22, "m/d/yy h:mm", 45, "mm:ss", 46, "[h]:mm:ss", 47, "mm:ss.0");
        if (codes.containsKey(id)) {
            return new NumberFormat(codes.get(id));
        }
        return switch (id) {
            case 2, 4, 7, 8, 39, 40, 43, 44 -> new NumberFormat("0.00");
            case 18, 19, 20, 21, 32, 33 -> new NumberFormat("h:mm");
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> new NumberFormat("m/d/yy");
            default -> GENERAL;
        };
    }

    boolean isTime() {
        return sections.get(0).isTime();
    }

    String show(String text) {
        Section last = sections.get(sections.size() - 1);
        if (text.isBlank()
                || !last.codes().contains("@")
                || last.tokens().stream().filter(token -> token.isOneOf("@")).count() > 1) {
            return text;
        }
        return last.tokens().size() == 1
                ? text
                : last.tokens().stream()
                        .map(token -> token.isOneOf("@") ? text : token.text())
                        .collect(Collectors.joining());
    }

    /** A number as a workbook stores it. One that no field could take is left as it is, to be refused there. */
    String showStored(String value, SerialDates dates) {
        BigDecimal number = NUMBER.matcher(value).matches() ? new BigDecimal(value) : null;
        return number == null || Math.abs(number.precision() - number.scale()) > LARGEST_EXPONENT
                ? value
                : show(number, dates);
    }

    String show(BigDecimal stored, SerialDates dates) {
        BigDecimal value = stored.round(EXCEL);
        Section section = sectionFor(value);
        if (section.isTime()) {
            return dates.show(stored, section.codes()).orElse(digits(value, 0));
        }
        List<Token> tokens = section.tokens();
        if (!section.hasDigits()) {
            // A format may show a word for a number, but a number that it only hides is still there.
            String shown =
                    text(tokens.stream().filter(token -> !token.isOneOf("?")).toList());
            return value.signum() == 0 || !Spelling.fold(shown).isEmpty() ? shown : digits(value, 0);
        }
        int first = 0;
        while (!tokens.get(first).isOneOf("0#?.@") && !isExponent(tokens.get(first))) {
            first++;
        }
        int end = tokens.size();
        while (!tokens.get(end - 1).isOneOf("0#?@") && !isExponent(tokens.get(end - 1))) {
            end--;
        }
        List<Token> body = tokens.subList(first, end);
        int power = 0;
        for (; end < tokens.size() && tokens.get(end).isOneOf(",."); end++) {
            power -= tokens.get(end).isOneOf(",") ? 3 : 0;
        }
        boolean scaled = power != 0;
        power += 2 * (int) tokens.stream().filter(token -> token.isOneOf("%")).count();
        String before = text(tokens.subList(0, first));
        String after = text(tokens.subList(end, tokens.size()));
        // With no unit of its own, the label's unit may be that of the stored figure or of the shown one.
        String number = number(value.abs().scaleByPowerOfTen(power), body)
                + (scaled && after.replace(")", "").isBlank() ? " (scaled by its format)" : "");
        if (value.signum() >= 0) {
            return before + number + after;
        }
        // Laboratories store a non-detect as a negative number and show it with "<". Red or brackets mean minus.
        return before.contains("<") && sections.lastIndexOf(section) > 0
                ? before + number + after
                : before.replaceAll("[-−(]", "") + "-" + number
                        + (before.contains("(") ? after.replace(")", "") : after);
    }

    private Section sectionFor(BigDecimal value) {
        List<Section> numeric = sections.stream()
                .limit(3)
                .filter(section ->
                        section.equals(sections.get(0)) || !section.codes().contains("@"))
                .toList();
        for (int at = 0; at < numeric.size(); at++) {
            Matcher condition = CONDITION.matcher(numeric.get(at).condition());
            boolean holds;
            if (condition.matches()) {
                int order = value.compareTo(new BigDecimal(condition.group(2)));
                holds = condition.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
            } else if (at == numeric.size() - 1) {
                holds = true;
            } else {
                holds = at == 0 ? value.signum() >= (numeric.size() > 2 ? 1 : 0) : value.signum() < 0;
            }
            if (holds) {
                return numeric.get(at);
            }
        }
        return GENERAL.sections.get(0);
    }

    private static boolean isExponent(Token token) {
        return !token.literal()
                && token.text().length() > 2
                && "eE".indexOf(token.text().charAt(0)) >= 0;
    }

    private static String text(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.isOneOf("%") ? " %" : token.text())
                .collect(Collectors.joining());
    }

    private static String number(BigDecimal value, List<Token> body) {
        String pattern = body.stream().map(Token::text).collect(Collectors.joining());
        if (SPREAD.matcher(pattern).matches() && value.stripTrailingZeros().scale() <= 0) {
            return spread(digits(value, 0), pattern);
        }
        Matcher decimals = DECIMALS.matcher(pattern);
        return digits(value, decimals.matches() ? decimals.group(1).length() : 0);
    }

    /** 830 in {@code 00":"00} is 08:30, and 2001 in {@code 000000} is 002001. */
    private static String spread(String digits, String pattern) {
        StringBuilder shown = new StringBuilder();
        int left = digits.length();
        for (int at = pattern.length() - 1; at >= 0; at--) {
            char code = pattern.charAt(at);
            if (left > 0 && (code == '0' || code == '#')) {
                shown.append(digits.charAt(--left));
            } else if (code == '0' || (code != '#' && (left > 0 || pattern.lastIndexOf('0', at) >= 0))) {
                shown.append(code);
            }
        }
        return digits.substring(0, left) + shown.reverse();
    }

    private static String digits(BigDecimal value, int fewestDecimals) {
        BigDecimal bare = value.stripTrailingZeros();
        return bare.setScale(Math.max(bare.scale(), fewestDecimals)).toPlainString();
    }
}

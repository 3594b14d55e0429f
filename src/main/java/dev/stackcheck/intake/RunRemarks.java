package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.rulebook.Vocabulary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds prose that singles out a run. No list could hold every way to say that a run is no good, so such a sentence is a
 * doubt unless all its words are known to be plain. The lists are in {@code rules/words/prose.yaml}.
 */
final class RunRemarks {
    static final String SAYS = "singles out a run in words that are not known to be harmless";

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+(?=\\p{Lu}|\\d++\\.[\\d.]++ \\p{Lu})");
    private static final String MONTH =
            "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\b\\.?";
    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?\\b";
    /** Dates, clock times, and the numbers of a report's own parts. */
    private static final Pattern WHEN_AND_WHERE =
            Pattern.compile("(?i)\\b" + MONTH + " " + DAY + "|\\b" + DAY + " " + MONTH
                    + "|\\b\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}\\b|\\b\\d{1,2}/\\d{1,2}\\b|\\b(?:19|20)\\d\\d\\b(?![.,]\\d)"
                    + "|\\b\\d{1,2}:\\d\\d(?::\\d\\d)?(?: hours| hrs)?|\\b\\d{1,2}(?= ?[ap]\\.?m\\b)"
                    + "|(?<=\\b(?:at|from|to|until) )[0-2]\\d[0-5]\\d\\b(?: hours| hrs)?"
                    + "|(?<=\\b(?:table|figure|appendix|attachment|section|page|method) )(?:[a-z]\\b|[a-z]?-?\\d)(?:[.-]?\\d){0,8}+[a-z]?\\b"
                    + "|^\\s*+\\d[\\d.]*+\\s|\\.{3,}+ ?[\\w-]++$");

    private static final Pattern AMOUNT =
            Pattern.compile("(" + PdfFigures.NUMBER + ")(?: ?([%°\\p{L}][\\p{L}\\d/%-]*+))?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");
    /** One of these may say "wrong" or "unsure" with no word. */
    private static final Pattern SIGN = Pattern.compile("[?!✗✘×❌⚠☒]");

    private final SheetWords words;
    private final Vocabulary vocabulary;
    private final int runs;
    private final List<String> numbers;
    private final Pattern numbered;
    private final Pattern described;
    private final Pattern plain;
    private final Pattern sameRun;

    /** @param runs the most that a test of the report has */
    RunRemarks(Vocabulary vocabulary, int runs) {
        this.vocabulary = vocabulary;
        this.words = new SheetWords(vocabulary);
        this.runs = runs;
        this.numbers = vocabulary.words("prose_numbers").phrases();
        String run = any("runs");
        String number = "(?:\\d{1,3}+[a-z]?|" + any("numbers") + "|(?-i:[A-F]))(?![\\p{L}\\d]|[.:/]\\d|-\\p{L}{2})";
        String name = "(?:" + run + "[ #_-]*+(?:(?:nos?\\.?|numbers?) ?)?(?:(?-i:[A-Z][A-Z\\d]{0,3})-)?"
                + "|\\b(?-i:R-?|M\\d{1,3}[A-Z]?-R?)(?=\\d)|\\brun(?=\\d))";
        this.numbered = Pattern.compile(
                "(?iu)%1$s%2$s(?:(?:[ ,&#–-]|and|through|thru|to){1,6}+(?:%1$s)?%2$s){0,24}+".formatted(name, number));
        String ordinal = any("which_run");
        this.described = Pattern.compile(
                "(?iu)(?:%1$s(?:(?:,? and|,) (?:the )?%1$s){0,5}+(?: %2$s){0,4} %3$s|%4$s(?: %2$s){0,4} runs?\\b)(?! %5$s)"
                        .formatted(ordinal, any("before_run"), run, any("which_run_only"), any("not_runs")));
        this.plain = Pattern.compile("(?iu)" + any("plain"));
        this.sameRun = Pattern.compile("(?iu)" + any("same_run"));
    }

    /** The longest phrase comes first, so that a word of it does not take its place. */
    private String any(String list) {
        return vocabulary.words("prose_" + list).phrases().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(phrase ->
                        WORD.matcher(phrase).results().map(MatchResult::group).collect(Collectors.joining("[ .-]{1,2}"))
                                + (phrase.endsWith("*") ? "\\p{L}*+" : ""))
                .collect(Collectors.joining("|", "(?:(?<![\\p{L}\\p{N}])(?:", ")(?![\\p{L}\\p{N}]))"));
    }

    /** The runs of each test of a draft. */
    static List<List<Node>> runsOf(Node report) {
        return listed(report, "tests").stream()
                .map(test -> listed(test, "runs"))
                .toList();
    }

    static int mostRuns(Node report) {
        return runsOf(report).stream().mapToInt(List::size).max().orElse(0);
    }

    private static List<Node> listed(Node node, String key) {
        Node list = node instanceof Node.Fields block ? block.get(key) : null;
        return list == null ? List.of() : list.asList();
    }

    static List<String> sentences(String text) {
        return List.of(SENTENCE_END.split(SheetWords.plain(text).strip().replaceAll("\\s+", " "), -1));
    }

    /** The first sentence that singles out a run and is not plain. No figure in it is taken as known. */
    Optional<String> in(String text, boolean ofRun) {
        return in(sentences(text), ofRun, number -> false);
    }

    /**
     * @param ofRun whether the text stands in one run's cell or row, so that it need not name the run
     * @param isRead whether a figure is one that the report's tables have
     */
    Optional<String> in(List<String> sentences, boolean ofRun, Predicate<BigDecimal> isRead) {
        boolean singled = false;
        for (String sentence : sentences) {
            singled = ofRun
                    || singlesOut(sentence)
                    || (singled && sameRun.matcher(sentence).lookingAt());
            if (singled && !isPlain(sentence, isRead)) {
                return Optional.of(sentence);
            }
        }
        return Optional.empty();
    }

    boolean singlesOut(String sentence) {
        return numbered.matcher(sentence).results().anyMatch(found -> !isAll(found.group()))
                || described.matcher(sentence).results().anyMatch(found -> !namesEach(found.group()));
    }

    /** "The first, second and third runs". */
    private boolean namesEach(String named) {
        return runs > 1 && named.split(",? and |, ", -1).length >= Math.max(runs, 3);
    }

    /** "Runs 1, 2 and 3" or "runs 1-3", where there are no more. */
    private boolean isAll(String named) {
        List<Integer> listed = Stream.of(named.toLowerCase(Locale.ROOT)
                        .replaceAll("\\bm\\d+[a-z]?-", "")
                        .split("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)"))
                .map(word -> word.matches("\\d+")
                        ? Integer.parseInt(word)
                        : word.matches("[a-f]") ? word.charAt(0) - 'a' + 1 : numbers.indexOf(word) + 1)
                .filter(number -> number > 0)
                .distinct()
                .toList();
        boolean range = listed.size() == 2 && named.matches("(?i).*(\\d ?[–-] ?\\d| to | through | thru ).*");
        return (range ? listed.get(1) - listed.get(0) + 1 : listed.size()) >= Math.max(runs, 1);
    }

    private boolean isPlain(String sentence, Predicate<BigDecimal> isRead) {
        if (words.is(Words.STATUS_GOOD, sentence) || words.is(Words.STATUS_NO, sentence)) {
            return true;
        }
        String text =
                WHEN_AND_WHERE.matcher(words.without(Words.ALL_CLEAR, sentence)).replaceAll(" ");
        text = described.matcher(numbered.matcher(text).replaceAll(" ")).replaceAll(" ");
        text = AMOUNT.matcher(text).replaceAll(found -> withoutFigure(found, isRead));
        return !SIGN.matcher(text).find()
                && WORD.matcher(plain.matcher(text).replaceAll(" "))
                        .results()
                        .map(MatchResult::group)
                        .allMatch(word ->
                                word.length() > 1 && !words.pollutants(word).isEmpty());
    }

    private String withoutFigure(MatchResult amount, Predicate<BigDecimal> isRead) {
        if (!PdfFigures.numbers(amount.group(1)).allMatch(isRead)) {
            return "$0";
        }
        String unit = amount.group(2);
        return unit == null || words.units().knows(unit) || words.is(Words.DURATIONS, unit) ? " " : " $2";
    }
}

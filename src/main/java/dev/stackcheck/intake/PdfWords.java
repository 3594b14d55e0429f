package dev.stackcheck.intake;

import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.pdf.TableHints;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a PDF's text speaks of, by the lists in {@code rules/words/pdf.yaml}. */
final class PdfWords implements TableHints {
    private static final Pattern NUMBERED = Pattern.compile(
            "([\\p{L} .]{1,20}?)[ #_-]*+(?:\\p{Lu}{1,4}-)?\\d{1,3}(?:-\\d{1,2})?\\p{L}?(?: ?\\(.*| \\d+[-/:].*)?");
    private static final Pattern CAPTION = Pattern.compile(
            "(\\p{L}++) (?:\\p{Lu}{1,2}[-.]?)?\\d++(?:[-.]\\d++)*+\\p{L}?(?:[.:]| ?[-–—]| \\P{Ll}|$).*");
    private static final Pattern PAGE =
            Pattern.compile("(?:.*? )??(\\p{L}++)\\.?:? (?:\\w{1,2}-)?\\d++(?: ?(?:\\p{L}{2}|/) ?\\d++)?");
    private static final Pattern CONCENTRATION = Pattern.compile("(?i)pp[mb]\\w*|parts? per [mb]illion");
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern AMOUNT =
            Pattern.compile("(?<![\\p{L}\\d.])\\d[\\d.]*+ ?(?:pp[mb]\\w*+|[mµun]g\\b|\\p{L}++/\\p{L}++)");
    private static final int LONGEST_HEADING = 200;

    private final Vocabulary vocabulary;
    private final SheetWords sheet;
    private final SheetProse prose;

    /** Each is the list of that name, in lower case, after {@code pdf_}. */
    enum Listed {
        RUN_NAMES,
        LABEL_HEADINGS,
        GROUPS,
        POLLUTANT_HEADINGS,
        CAPTIONS,
        FIGURES,
        CONTINUED,
        PAGES,
        APPENDICES,
        EQUIPMENT,
        RESULTS,
        CONDITIONS,
        TESTED,
        MEASURED,
        CORRECTIONS,
        LIMIT_TERMS,
        WAS_TESTED,
        OVER,
        EMISSIONS,
        MASSES,
        OPACITY,
        BOUNDED,
        CRITERIA,
        CRITERION_HEADINGS,
        RESULT_HEADINGS,
        MINIMUMS,
        NOT_QUALITY,
        NOT_RESULTS,
        PLAIN_NOTES,
        NON_DETECTS,
        NON_DETECT_NOTES;

        private final String list = "pdf_" + name().toLowerCase(Locale.ROOT);
    }

    PdfWords(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.sheet = new SheetWords(vocabulary);
        this.prose = new SheetProse(sheet, new Labels(vocabulary), List.of());
    }

    SheetWords sheet() {
        return sheet;
    }

    boolean is(Listed listed, String text) {
        return text.length() < LONGEST_HEADING && vocabulary.words(listed.list).has(text);
    }

    boolean has(Listed listed, String text) {
        return vocabulary.words(listed.list).isIn(text);
    }

    List<String> phrases(Listed listed) {
        return vocabulary.words(listed.list).phrases();
    }

    /** Whether a footnote says no more than how a value was worked out, or that it is a non-detect. */
    boolean isHarmlessNote(String note) {
        boolean nonDetect = sheet.has(Words.NON_DETECTS, note) || has(Listed.NON_DETECTS, note);
        String text = nonDetect
                ? AMOUNT.matcher(sheet.without(Words.NON_DETECTS, note)).replaceAll(" ")
                : note;
        return prose.isPlain(WORD.matcher(text)
                .replaceAll(word ->
                        is(Listed.PLAIN_NOTES, word.group()) || (nonDetect && is(Listed.NON_DETECT_NOTES, word.group()))
                                ? ""
                                : "$0"));
    }

    /** Whether it has the unit of a result. A mass rate of steam or fuel is none. */
    boolean hasResultUnit(String text) {
        return sheet.has(Words.RESULT_UNITS, text)
                || (sheet.has(Words.MASS_RATE_UNITS, text)
                        && !sheet.has(Words.PROCESS_WORDS, text)
                        && !sheet.has(Words.REAGENTS, text));
    }

    /** The same, but for ppm, which is also the unit of calibration gases. */
    boolean hasRateUnit(String text) {
        return hasResultUnit(CONCENTRATION.matcher(text).replaceAll(" "));
    }

    private boolean leads(Listed listed, Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return text.length() < LONGEST_HEADING && matcher.matches() && is(listed, matcher.group(1));
    }

    @Override
    public boolean namesOneRun(String text) {
        return leads(Listed.RUN_NAMES, NUMBERED, text);
    }

    @Override
    public boolean headsRuns(String text) {
        return text.length() > 1
                && text.length() < 20
                && Character.isLetter(text.charAt(0))
                && is(Listed.RUN_NAMES, text);
    }

    @Override
    public boolean headsLabels(String text) {
        return is(Listed.LABEL_HEADINGS, text);
    }

    @Override
    public boolean isCaption(String text) {
        return leads(Listed.CAPTIONS, CAPTION, text);
    }

    @Override
    public boolean isNote(String text) {
        return sheet.is(Words.NOTE_LABELS, text.split("[: ]", 2)[0]);
    }

    @Override
    public boolean saysContinued(String text) {
        return text.length() < LONGEST_HEADING && has(Listed.CONTINUED, text);
    }

    @Override
    public boolean isPageNumber(String text) {
        return leads(Listed.PAGES, PAGE, text);
    }

    @Override
    public boolean isPollutant(String text) {
        return !sheet.pollutant(text).isEmpty();
    }

    @Override
    public boolean groupsRuns(String text) {
        return is(Listed.GROUPS, text);
    }

    @Override
    public boolean namesLimit(String text) {
        return sheet.namesLimit(text);
    }

    @Override
    public boolean isUnit(String text) {
        return vocabulary.units().knows(text);
    }
}

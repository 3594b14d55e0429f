package dev.stackcheck.intake;

import dev.stackcheck.intake.PdfFindings.Kind;
import dev.stackcheck.intake.PdfWords.Listed;
import dev.stackcheck.intake.SheetWords.Words;
import dev.stackcheck.pdf.Line;
import dev.stackcheck.pdf.Phrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs the text of a PDF that is in no table that was read. A report has pages of it, so unlike a sheet's notes it
 * is harmless unless it speaks of a fault, a limit, a result, a fuel or a particular run.
 */
final class PdfProse {
    static final String RUN_FIX =
            "If a run does not count, `import` the PDF and give the reason under that run's `excluded`.";

    private static final Pattern SENTENCE_END =
            Pattern.compile("(?<=[.!?])(?<!\\b\\p{L}{1,2}\\.) (?=\\p{Lu}|\\d++\\.[\\d.]++ \\p{Lu}\\p{Ll})");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern ONE_RUN = Pattern.compile("(?i)\\b(\\p{L}++)[ #-]*+(?:no\\.? ?)?\\d");
    private static final Pattern LEVEL = Pattern.compile("(?i)[\\d.]++ ?(%|percent) ?(c?o2|oxygen)");
    private static final Pattern PERCENT = Pattern.compile("(?i)\\d ?(%|percent)(?! ?(c?o2|oxygen))");
    private static final int LONGEST_SENTENCE = 1_500;
    private static final int UNIT_LENGTH = 32;

    private final PdfWords words;
    private final SheetWords sheet;
    private final LimitWordings limits;
    private final PdfFigures read;
    private final PdfQuality quality;
    private final PdfFindings findings;
    private final int page;
    private final boolean appended;

    /** @param appended whether the page is in the appendices */
    PdfProse(PdfWords words, PdfFigures read, PdfQuality quality, PdfFindings findings, int page, boolean appended) {
        this.quality = quality;
        this.words = words;
        this.sheet = words.sheet();
        this.read = read;
        this.limits = new LimitWordings(words);
        this.findings = findings;
        this.page = page;
        this.appended = appended;
    }

    /** A stamp, a watermark or a comment speaks of the page that it is on. */
    void aside(String text) {
        if (sheet.statesFault(text, false) || sheet.statesFault(text.replace(" ", ""), false)) {
            findings.add(Kind.FAULT, page, text);
        } else {
            paragraph(text);
        }
    }

    /** @param unfinished a sentence that the page before broke off; gives the one that this page breaks off */
    String lines(List<Line> lines, String unfinished) {
        StringBuilder paragraph = new StringBuilder(unfinished);
        List<Line> table = new ArrayList<>();
        String title = "";
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            boolean row = line.phrases().size() > 1
                    && (line.figures() > 0
                            || line.phrases().size() > 2
                            || line.text().length() < 60);
            boolean goesOn =
                    at == 0 || line.follows(lines.get(at - 1)) || line.text().matches("[\\p{Ll}\\d].*");
            if (row || !goesOn) {
                paragraph(paragraph.toString());
                paragraph.setLength(0);
            }
            if (row) {
                title = table.isEmpty() && at > 0 && lines.get(at - 1).text().length() < 100
                        ? lines.get(at - 1).text()
                        : title;
                table.add(line);
            } else if (at + 1 == lines.size() || lines.get(at + 1).figures() == 0 || words.isCaption(line.text())) {
                table(title, table);
                table.clear();
                title = "";
            }
            // Justified prose may have gaps as wide as a table's.
            if (!row || (line.figures() < 3 && line.text().length() >= 60)) {
                int last = paragraph.length() - 1;
                boolean hyphen =
                        last > 0 && paragraph.charAt(last) == '-' && Character.isLowerCase(paragraph.charAt(last - 1));
                paragraph.setLength(hyphen ? last : last + 1);
                paragraph.append(hyphen ? "" : " ").append(line.text());
            }
        }
        table(title, table);
        paragraph(paragraph.toString());
        String[] sentences = SENTENCE_END.split(paragraph.toString().strip(), -1);
        String end = sentences[sentences.length - 1];
        return end.matches(".*\\p{Ll},?") && end.length() < LONGEST_SENTENCE ? end : "";
    }

    private void paragraph(String text) {
        for (String sentence : SENTENCE_END.split(
                limits.plainUnits(SpelledPercents.asFigures(sheet.vocabulary(), text))
                        .strip(),
                -1)) {
            for (int from = 0; from < sentence.length(); from += LONGEST_SENTENCE / 2) {
                sentence(sentence.substring(from, Math.min(sentence.length(), from + LONGEST_SENTENCE)));
                if (from + LONGEST_SENTENCE >= sentence.length()) {
                    break;
                }
            }
        }
        findings.fuelsIn(text, page, appended);
        List<String> sentences = RunRemarks.sentences(text);
        for (int at = 1; at < sentences.size() && !appended; at++) {
            carryOn(sentences.get(at - 1), sentences.get(at));
        }
        sentences.stream()
                .filter(each -> !appended && !isConditional(each) && !findings.quotes(page, each))
                .forEach(this::topic);
        remark(IntStream.range(0, sentences.size())
                .filter(at -> !isHeading(sentences.get(at), at == 0 ? "" : sentences.get(at - 1)))
                .mapToObj(sentences::get)
                .toList());
    }

    private void topic(String text) {
        if (new TestRemarks(sheet).isDoubtInBody(text)) {
            findings.add(Kind.TONE, page, text);
        } else if (read.namesOtherPollutant(sheet.without(Words.DILUENTS, text))
                && words.has(Listed.WAS_TESTED, text)
                && !sheet.has(Words.DENIALS, text)) {
            findings.add(Kind.RESULT, page, text);
        }
    }

    /** A figure with no subject of its own may be of the opacity that the sentence before it spoke of. */
    private void carryOn(String before, String text) {
        if (namesUnreadOpacity(before)
                && !namesUnreadOpacity(text)
                && sheet.pollutants(text).isEmpty()
                && !sheet.namesMeasured(text)
                && !sheet.namesPlant(text)
                && !namesLimit(text)
                && !isConditional(text)
                && PERCENT.matcher(SpelledPercents.asFigures(sheet.vocabulary(), text))
                        .find()) {
            findings.add(Kind.RESULT, page, text);
        }
    }

    /** Captions and data sheets name their run beside a plant's and a person's name. */
    private boolean isHeading(String text, String before) {
        boolean caption = isCaption(text) || (isCaption(before) && before.split(" ", -1).length == 2);
        return (appended || caption) && !sheet.has(Words.SENTENCE_WORDS, text) && !text.matches(".*\\p{Ll}\\.");
    }

    private boolean isCaption(String text) {
        return words.isCaption(text) || words.is(Listed.FIGURES, text.split(" ", 2)[0]);
    }

    private void remark(List<String> sentences) {
        read.remarkOnARun(sentences)
                .filter(each -> !findings.quotes(page, each))
                .ifPresent(each -> findings.add(Kind.REMARK, page, each));
    }

    private void sentence(String text) {
        if (statesFault(text)) {
            findings.add(Kind.FAULT, page, text);
        } else if (quality.isBrokenIn(text) && (namesOneRun(text) || !isConditional(text))) {
            findings.add(Kind.QUALITY, page, text);
        } else if (!appended && namesLimit(text) && limits.isOverItsLimit(text)) {
            findings.add(Kind.FAULT, page, text);
        } else if (!appended && sheet.changesLimit(text)) {
            findings.add(Kind.LIMIT, page, text);
        } else if (changesBasis(text)) {
            findings.add(Kind.BASIS, page, text);
        } else if (namesUnreadOpacity(text)
                // Beside a limit, it takes a second figure to be a result.
                && PERCENT.matcher(text).results().count() > (namesLimit(text) ? 1 : 0)
                && !isConditional(text)) {
            findings.add(Kind.RESULT, page, text);
        } else if (DIGIT.matcher(text).find() && words.hasResultUnit(text)) {
            if (namesLimit(text) && read.statesOtherLimit(withoutResults(text))) {
                limits.plainLimit(text)
                        .ifPresentOrElse(
                                limit -> findings.quotedLimit(page, text, limit),
                                () -> findings.add(Kind.LIMIT, page, text));
            } else if (!namesLimit(text) || read.namesOtherPollutant(text)) {
                result(text);
            }
        } else if (!appended && namesLimit(text) && (limits.weighsAnEmission(text) || hasBareLimit(text))) {
            findings.add(Kind.LIMIT, page, text);
        }
    }

    private boolean hasBareLimit(String text) {
        return read.statesOtherLimit(text)
                && !(sheet.has(Words.VALIDITY_WORDS, text) && text.matches("(?is).*(%|percent).*"))
                && (sheet.namesLimit(text) || !sheet.pollutants(text).isEmpty());
    }

    private boolean isConditional(String text) {
        return words.has(Listed.CONDITIONS, text.replaceAll("\\bMay \\d", " "));
    }

    /** A limit's own level is weighed with the limit. The appendices quote methods and permits. */
    private boolean changesBasis(String text) {
        if (appended && isConditional(text)) {
            return false;
        }
        boolean limit = namesLimit(text) && amounts(text).findAny().isPresent();
        return (!limit
                        && (text.contains("@") || namesLimit(text) || words.has(Listed.CORRECTIONS, text))
                        && read.namesOtherLevel(text))
                || (!appended && !isConditional(text) && read.namesOtherBasis(text));
    }

    private boolean namesUnreadOpacity(String text) {
        return !read.hasOpacity() && words.has(Listed.OPACITY, text) && !words.has(Listed.EQUIPMENT, text);
    }

    private boolean statesFault(String text) {
        if (!isConditional(text)
                && sheet.has(Words.EXCESSES, sheet.without(Words.ALL_CLEAR, text))
                && sheet.has(Words.VALIDITY_WORDS, text)
                && !sheet.has(Words.DENIALS, text)) {
            return true;
        }
        if (!sheet.statesFault(text, true)) {
            return false;
        }
        if (namesOneRun(text)) {
            return true;
        }
        boolean plain = sheet.statesFailure(text);
        return !isConditional(text)
                && (sheet.has(Words.RUNS, text)
                        || sheet.has(Words.RETESTS, text)
                        || (plain
                                && (sheet.has(Words.RUN_WORDS, text)
                                        || words.has(Listed.TESTED, text)
                                        || !sheet.pollutants(text).isEmpty()
                                        || !text.contains(" "))));
    }

    private boolean namesOneRun(String text) {
        return ONE_RUN.matcher(text).results().anyMatch(found -> words.is(Listed.RUN_NAMES, found.group(1)));
    }

    private boolean namesLimit(String text) {
        return sheet.namesLimit(text)
                || (sheet.has(Words.LIMIT_HINTS, text)
                        && !sheet.has(Words.OTHER_LIMITS, text)
                        && !words.has(Listed.EQUIPMENT, text)
                        && (!appended || words.hasRateUnit(text)));
    }

    /** "It averaged 0.06 lb/MMBtu, under the limit of 0.08" states one limit. */
    private String withoutResults(String text) {
        Matcher limit = sheet.pattern(Words.LIMITS).matcher(text);
        if (!limit.find() || !words.has(Listed.MEASURED, text.substring(0, limit.start()))) {
            return text;
        }
        if (amounts(text.substring(limit.end())).findAny().isPresent()) {
            return text.substring(limit.start());
        }
        // In "the 0.08 lb/MMBtu limit", it is the last figure.
        int last = PdfFigures.NUMBER
                .matcher(text.substring(0, limit.start()))
                .results()
                .filter(found -> isAmount(text, found.end()))
                .mapToInt(found -> found.start())
                .max()
                .orElse(0);
        boolean result = PdfFigures.numbers(text.substring(last))
                .limit(1)
                .anyMatch(number -> number.precision() > 2 && read.has(number));
        return text.substring(result ? limit.start() : last);
    }

    /** The numbers that have a result's unit. */
    private Stream<BigDecimal> amounts(String text) {
        return PdfFigures.NUMBER
                .matcher(text)
                .results()
                .filter(found -> isAmount(text, found.end()))
                .flatMap(found -> PdfFigures.numbers(found.group()));
    }

    private boolean isAmount(String text, int end) {
        String after = SheetWords.plain(
                text.substring(end, Math.min(text.length(), end + UNIT_LENGTH)).replaceFirst("^[ %]+", ""));
        return Stream.of(Words.RESULT_UNITS, Words.MASS_RATE_UNITS)
                .anyMatch(units -> sheet.pattern(units).matcher(after).lookingAt());
    }

    private void result(String text) {
        boolean rate = words.hasRateUnit(text);
        boolean other = read.namesOnlyOtherPollutants(text) && !namesLimit(text);
        if (amounts(text).allMatch(amount -> !other && read.has(amount))
                || (!rate
                        && (appended
                                || words.has(Listed.EQUIPMENT, text)
                                || !words.has(Listed.MEASURED, text)
                                || sheet.has(Words.VALIDITY_WORDS, text)))) {
            return;
        }
        if (read.namesOtherPollutant(text) || (!appended && (namesOneRun(text) || sheet.has(Words.RETESTS, text)))) {
            findings.add(Kind.RESULT, page, text);
        } else if (rate) {
            findings.add(Kind.FIGURE, page, text);
        }
    }

    private void table(String title, List<Line> rows) {
        String headings = title + " "
                + rows.stream()
                        .limit(3)
                        .filter(row -> row.figures() == 0)
                        .map(Line::text)
                        .collect(Collectors.joining(" "));
        boolean equipment = words.has(Listed.EQUIPMENT, headings);
        boolean limits = sheet.namesLimit(headings);
        boolean unit = (equipment || appended) ? words.hasRateUnit(headings) : words.hasResultUnit(headings);
        boolean runs = !equipment
                && rows.stream()
                        .anyMatch(row -> row.phrases().stream()
                                        .filter(phrase -> namesOneRun(phrase.text()))
                                        .count()
                                > 1);
        quality.brokenRows(rows).forEach(row -> findings.add(Kind.QUALITY, page, row.text()));
        for (Line row : rows) {
            String text = row.text();
            if (!equipment && isOfUnreadPollutant(headings, row)) {
                findings.add(Kind.TABLE, page, text);
            }
            if (!unit && !runs && text.chars().noneMatch(Character::isLetter)) {
                continue;
            }
            if (statesFault(text) || row.phrases().stream().anyMatch(phrase -> sheet.is(Words.FAULTS, phrase.text()))) {
                findings.add(Kind.FAULT, page, text);
            } else if (!equipment && row.figures() == 0 && (!appended || sheet.has(Words.SENTENCE_WORDS, text))) {
                remark(List.of(text));
            }
            if (row.figures() == 0) {
                findings.fuelsIn(text, page, appended);
            }
            boolean limit = limits || sheet.namesLimit(text);
            boolean result = unit
                    || (((equipment || appended) && !sheet.namesLimit(text))
                            ? words.hasRateUnit(text)
                            : words.hasResultUnit(text));
            boolean run = !equipment
                    && (runs || words.namesOneRun(row.phrases().get(0).text()));
            if ((result || run) && hasOtherFigure(row, limit)) {
                boolean grave = limit || run || !appended || read.namesOtherPollutant(headings + " " + text);
                findings.add(grave ? Kind.TABLE : Kind.FIGURE, page, text);
            }
        }
    }

    /** Opacity is in whole percents, and any result may be a whole number. */
    private boolean isOfUnreadPollutant(String headings, Line row) {
        if (row.phrases().stream().skip(1).noneMatch(phrase -> phrase.isFigure() && sheet.isAmount(phrase.text()))) {
            return false;
        }
        String text = headings + " " + row.text();
        return namesUnreadOpacity(text)
                ? text.contains("%") || words.has(Listed.OPACITY, headings)
                : (appended ? words.hasRateUnit(text) : words.hasResultUnit(text))
                        && !words.has(Listed.EQUIPMENT, text)
                        && !words.has(Listed.NOT_RESULTS, text)
                        && read.namesOnlyOtherPollutants(text);
    }

    /** A whole number may be a method, a count or a page, so it is looked at only beside limits or with a unit. */
    private boolean hasOtherFigure(Line row, boolean limit) {
        return row.phrases().stream()
                .skip(1)
                .filter(Phrase::isFigure)
                .map(phrase -> SheetWords.withoutReferences(
                        LEVEL.matcher(phrase.text()).replaceAll(" ")))
                .flatMap(text -> PdfFigures.numbers(text)
                        .filter(number -> limit || number.scale() > 0 || words.hasResultUnit(text)))
                .anyMatch(number -> !read.has(number));
    }
}

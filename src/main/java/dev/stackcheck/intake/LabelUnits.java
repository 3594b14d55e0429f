package dev.stackcheck.intake;

import dev.stackcheck.intake.LabelText.Mark;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a unit as testers write it: "% dry", "lb/ton clinker", "in. WC^1/2". */
final class LabelUnits {
    private static final Pattern ROOT =
            Pattern.compile("\\(?(.+?)\\)? ?(?:\\^ ?\\(?(?:1[/⁄]2|0?\\.5)\\)?|1[/⁄]2|0\\.5)");
    private static final int LONGEST = 40;

    private final Vocabulary vocabulary;

    LabelUnits(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Empty unless the whole text is a unit, with at most its basis. */
    Optional<LabelText> read(String text) {
        if (text.isBlank() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher root = ROOT.matcher(text.strip());
        String typed = root.matches() ? "√" + root.group(1) : text.strip();
        // In capitals a catch and a concentration are in mg, since neither comes in tonnes.
        typed = typed.replaceFirst("^MG(?=$|/[DWN]?(SC[FM]|M3)$)", "mg");
        typed = typed.replaceFirst("^#(?=/)", "lb");
        if (vocabulary.units().knows(typed)) {
            return Optional.of(LabelText.NONE.withUnit(typed));
        }
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        String per = "";
        List<String> rest = new ArrayList<>();
        for (String word : typed.replace("%", " % ").strip().split("(?: |(?<=ton)[-_])+")) {
            String basis =
                    rest.isEmpty() || !rest.get(rest.size() - 1).matches(".*(?i:tons?|Mg|tph|tpd|hr)") ? "" : per(word);
            Optional<Mark> mark = Stream.of(Mark.DRY, Mark.WET, Mark.STANDARD)
                    .filter(each -> vocabulary.words(each.list()).has(word))
                    .findFirst();
            mark.ifPresent(marks::add);
            per = basis.isEmpty() ? per : basis;
            if (mark.isEmpty()
                    && basis.isEmpty()
                    && !vocabulary.words("label_unit_fillers").has(word)) {
                rest.add(word);
            }
        }
        String unit = String.join(" ", rest);
        return vocabulary.units().knows(unit)
                ? Optional.of(new LabelText(Set.of(), unit, null, Set.of(), marks, per))
                : Optional.empty();
    }

    /** What a word says that a ton is of; empty if nothing. */
    private String per(String word) {
        return Stream.of("clinker", "feed", "product")
                .filter(each -> vocabulary.words("label_per_" + each).has(word))
                .findFirst()
                .orElse("");
    }

    /** The unit with the basis that the label's words give it; empty where the two disagree. */
    Optional<String> withBasis(LabelText text) {
        boolean dry = text.has(Mark.DRY);
        boolean wet = text.has(Mark.WET);
        String unit = text.unit();
        if (text.has(Mark.STANDARD)) {
            unit = unit.replaceFirst("(?i)^(ft3|d?cf|cu\\.? ?ft\\.?)$", "scf")
                    .replaceFirst("(?i)^m3$", "scm")
                    .replaceFirst("(?i)^(cfm|ft3/min)$", "scfm");
        }
        if (dry || wet) {
            unit = unit.replaceFirst("(?i)^(pp[mb])v?$", dry ? "$1vd" : "$1vw")
                    .replaceFirst("(?i)^(.*/)?(sc[fm])$", dry ? "$1d$2" : "$1w$2")
                    .replaceFirst("(?i)^(scf[mh])$", dry ? "d$1" : "$1");
        }
        Unit.Basis basis =
                vocabulary.units().knows(unit) ? vocabulary.units().unit(unit).basis() : Unit.Basis.UNSTATED;
        return (wet && (dry || basis == Unit.Basis.DRY)) || (dry && basis == Unit.Basis.WET)
                ? Optional.empty()
                : Optional.of(unit);
    }
}

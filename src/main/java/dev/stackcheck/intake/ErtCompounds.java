package dev.stackcheck.intake;

import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What ERT's name for a compound means, by the vocabulary's pollutants and {@code rules/words/ert.yaml}. */
final class ErtCompounds {
    private static final String EXPRESSED_AS = "expressed_as";
    private static final Pattern STATED_AS = Pattern.compile("(?i)(.{1,200}?)[ ,(]+as ([a-z]+)\\)?");

    private final ErtValues values;
    private final Vocabulary vocabulary;

    ErtCompounds(ErtValues values) {
        this.values = values;
        this.vocabulary = values.vocabulary();
    }

    /** The pollutant that the whole name means; empty if none. */
    String named(String compound) {
        Matcher stated = STATED_AS.matcher(compound);
        String organic = stated.matches() ? spelled(stated.group(1)) : "";
        return isOrganic(organic) ? organic : spelled(compound);
    }

    private String spelled(String name) {
        String own = vocabulary.choice(vocabulary.quantity(Field.POLLUTANT.key()), name.strip());
        return Objects.requireNonNullElse(
                own != null
                        ? own
                        : vocabulary.choice(
                                vocabulary.quantity(Field.POLLUTANT.key()), values.meaning("compounds", name)),
                "");
    }

    boolean isOrganic(String pollutant) {
        return values.words("organic_pollutants").has(pollutant);
    }

    /** Whether results and limits under this pollutant's name may be of different things. */
    boolean hasBases(String pollutant) {
        return isOrganic(pollutant) || values.words("fine_pollutants").has(pollutant);
    }

    /** Gives a test the basis that its compound's name states. */
    void basis(Block test, String compound, String pollutant) {
        Matcher stated = STATED_AS.matcher(compound);
        Quantity expressed = vocabulary.find(EXPRESSED_AS);
        if (expressed != null && isOrganic(pollutant) && stated.matches()) {
            test.put(EXPRESSED_AS, Objects.requireNonNullElse(vocabulary.choice(expressed, stated.group(2)), ""));
        } else if (values.words("fine_pollutants").has(pollutant)
                && values.words("filterable").isIn(compound)) {
            test.put("condensables", "not-limited");
        }
    }

    boolean isSupporting(String compound) {
        return values.words("supporting").has(compound);
    }

    boolean isCondensable(String compound) {
        return values.words("condensable").isIn(compound);
    }

    /** The pollutant that a filter catches. */
    String filterable() {
        return values.word("filterable_pollutant");
    }

    /** The pollutant that is that and the condensables. */
    String total() {
        return values.word("total_pollutant");
    }
}

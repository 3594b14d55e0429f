package dev.stackcheck.intake;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Type;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Dates;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.quantity.Unreadable;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one field's value as its quantity requires. */
final class ValueReader {
    private static final Set<String> YES = Set.of("true", "yes");
    private static final Set<String> NO = Set.of("false", "no");
    /** What people type in a box that they leave empty. It is never a reference or a reason. */
    private static final Set<String> NOTHING = Set.of(
            "no",
            "n",
            "used",
            "included",
            "notexcluded",
            "false",
            "none",
            "na",
            "null",
            "nil",
            "pending",
            "tbd",
            "0",
            "requested",
            "notapproved",
            "notyet",
            "denied",
            "unknown");

    private final Vocabulary vocabulary;

    ValueReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The quantities share a field and differ by unit. Null where the value says "nothing here". */
    @Nullable
    Given read(List<Quantity> quantities, Node node) {
        Quantity first = quantities.get(0);
        Type.Kind kind = first.type().kind();
        if (kind == Type.Kind.NUMBERS || kind == Type.Kind.WORDS) {
            return series(first, node);
        }
        String text = text(node);
        if (kind == Type.Kind.NUMBER) {
            Measure measure = measure(text, quantities);
            Quantity quantity = match(quantities, measure, text);
            Measure counted = measure.nonDetect() && quantity.writing().nonDetectIsZero()
                    ? new Measure(BigDecimal.ZERO, measure.unit(), false)
                    : measure;
            return new Given(quantity.name(), Value.Amount.of(counted), measure, node.place());
        }
        boolean free = kind == Type.Kind.WORD && first.type().choices().isEmpty();
        if (free && first.range().positive() && isNothing(text)) {
            return null;
        }
        Value value = switch (kind) {
            case DATE -> new Value.Amount(Dates.seconds(Dates.dayOf(text)));
            case CLOCK -> new Value.Amount(BigDecimal.valueOf(Dates.timeOf(text).toSecondOfDay()));
            case FLAG -> flag(text);
            default -> new Value.Word(free ? text : choice(first, text));
        };
        return new Given(first.name(), value, null, node.place(), value instanceof Value.Word ? text : "");
    }

    static String text(Node node) {
        if (node instanceof Node.Text text) {
            return text.text().strip();
        }
        throw new Unreadable("expected one value here, not a list or a block");
    }

    String choice(Quantity quantity, String text) {
        String word = vocabulary.choice(quantity, text);
        if (word == null && quantity.name().equals(Field.METHOD.key())) {
            word = vocabulary.choice(
                    quantity, text.replaceFirst("(?i)^(us)? ?(epa)? ?(reference)? ?(method|rm|m)?[ -]*", ""));
        }
        if (word == null) {
            throw new Unreadable("unknown " + quantity.says() + " " + Spelling.quote(text) + "; "
                    + Spelling.advice(text, quantity.type().choices()));
        }
        return word;
    }

    private Measure measure(String text, List<Quantity> quantities) {
        try {
            return vocabulary.units().measure(text);
        } catch (Unreadable e) {
            throw new Unreadable(e.why() + (e.why().contains(";") ? "" : "; " + wanted(quantities, "")));
        }
    }

    private static Quantity match(List<Quantity> quantities, Measure measure, String text) {
        boolean bare = measure.unit().equals(Unit.NONE);
        // One that takes either basis gives way to one that is for the value's own.
        List<Quantity> ordered = quantities.stream()
                .sorted(Comparator.comparing(
                        each -> each.unit().basis() != measure.unit().basis()))
                .toList();
        for (Quantity quantity : ordered) {
            if (bare == quantity.unit().equals(Unit.NONE) && quantity.unit().accepts(measure.unit())) {
                String fault = quantity.range().fault(measure.base());
                if (!fault.isEmpty()) {
                    boolean cold = measure.unit().zero().signum() != 0 && fault.equals("negative");
                    throw new Unreadable("the " + quantity.says() + " cannot be "
                            + (cold ? "below absolute zero" : fault) + "; correct " + Spelling.quote(text)
                            + ", or leave the field out if it was not measured");
                }
                if (measure.nonDetect() && !quantity.writing().nonDetect()) {
                    throw new Unreadable(
                            "the " + quantity.says() + " cannot be a non-detect; write the measured value without `<`");
                }
                return quantity;
            }
        }
        throw new Unreadable(Spelling.quote(text)
                + (bare ? " has no unit; " : " has the wrong kind of unit; ")
                + wanted(quantities, bare ? text : ""));
    }

    private static String wanted(List<Quantity> quantities, String number) {
        List<String> units = quantities.stream()
                .flatMap(each -> Stream.of(each.unit(), each.type().unit(UnitSystem.METRIC)))
                .map(Unit::symbol)
                .distinct()
                .toList();
        if (units.get(0).isEmpty()) {
            return "write a plain number";
        }
        if (units.get(0).equals("%") && number.matches("0?\\.\\d+")) {
            return "write it in %: `" + new BigDecimal(number).movePointRight(2).toPlainString()
                    + " %` if it is a fraction";
        }
        return "write it in " + String.join(" or ", units)
                + (number.isEmpty() ? "" : ", as in `" + number + " " + units.get(0) + "`");
    }

    /** A dash is an empty box, but a tick or a star is a mark. */
    private static boolean isNothing(String text) {
        String letters = Spelling.fold(text);
        return letters.isEmpty() ? text.matches("[\\p{Pd}\\s\\h_./?−]*") : NOTHING.contains(letters);
    }

    private static Value flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new Unreadable(Spelling.quote(text) + " is neither true nor false; write one of those");
        }
        return Value.of(YES.contains(word));
    }

    /** The numbers of a list are in the quantity's unit unless they say otherwise. */
    private Given series(Quantity quantity, Node node) {
        List<Value> items = new ArrayList<>();
        for (Node item : node.asList()) {
            String text = text(item);
            if (quantity.type().kind() == Type.Kind.WORDS) {
                items.add(new Value.Word(choice(quantity, text)));
                continue;
            }
            try {
                Measure measure = measure(text, List.of(quantity));
                if (measure.unit().equals(Unit.NONE)) {
                    measure = new Measure(measure.number(), quantity.unit(), measure.nonDetect());
                }
                match(List.of(quantity), measure, text);
                items.add(Value.Amount.of(measure));
            } catch (Unreadable e) {
                throw new Unreadable("item " + (items.size() + 1) + " of the list: " + e.why());
            }
        }
        return new Given(quantity.name(), new Value.Series(List.copyOf(items)), null, node.place());
    }
}

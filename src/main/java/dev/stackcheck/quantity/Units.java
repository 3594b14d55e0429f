package dev.stackcheck.quantity;

import dev.stackcheck.document.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The units that the rules define, and any product or quotient of them. */
public final class Units {
    private static final int REMEMBERED = 2_000;
    private static final int LONGEST = 80;
    private static final Pattern ELAPSED = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d)");

    private final Map<String, Unit> atoms = new LinkedHashMap<>();
    private final Map<String, Set<Unit>> caseless = new HashMap<>();
    private final Map<String, Measure> sizes = new HashMap<>();
    private final Map<String, Unit> parsed = new ConcurrentHashMap<>();

    /** Adds a unit under one of its spellings. Only the loading of rules does this. */
    public void define(String spelling, Unit unit) {
        atoms.put(tidy(spelling), unit);
        caseless.computeIfAbsent(tidy(spelling).toLowerCase(Locale.ROOT), key -> new LinkedHashSet<>())
                .add(unit);
    }

    /** Notes what a named unit is defined as, such as 12 in for ft. Only the loading of rules does this. */
    public void define(Unit unit, Measure size) {
        sizes.put(unit.symbol(), size);
    }

    /** Null for a base unit, and for a product or quotient of units. */
    @Nullable
    Measure size(String symbol) {
        return sizes.get(symbol);
    }

    public Unit unit(String text) {
        Unit unit = parsed.get(text);
        if (unit == null) {
            if (text.length() > LONGEST) {
                throw new Unreadable(Spelling.quote(text) + " is not a unit");
            }
            // A quotient that the rules define as a whole is not taken apart.
            Set<Unit> whole = text.contains("/") ? caseless.get(tidy(text).toLowerCase(Locale.ROOT)) : null;
            unit = whole != null
                    ? whole.iterator().next()
                    : text.isBlank() ? Unit.NONE : new UnitParser(tidy(text), name -> atom(name, true)).whole();
            if (parsed.size() < REMEMBERED) {
                parsed.put(text, unit);
            }
        }
        return unit;
    }

    /** The scale with the same degree that starts at absolute zero: °R for °F. */
    public Unit absolute(Unit scale) {
        return atoms.values().stream()
                .filter(unit -> unit.dimension().equals(scale.dimension())
                        && unit.zero().signum() == 0
                        && unit.factor().compareTo(scale.factor()) == 0)
                .findFirst()
                .orElse(scale);
    }

    /** Each unit that has a name of its own, once. */
    public List<Unit> named() {
        return atoms.values().stream().distinct().toList();
    }

    public boolean knows(String text) {
        if (parsed.containsKey(text) || text.isBlank() || text.length() > LONGEST) {
            return !parsed.getOrDefault(text, Unit.NONE).equals(Unit.NONE);
        }
        try {
            // Most texts that are asked about are no unit, and a suggestion for each would be slow.
            return !new UnitParser(tidy(text), name -> atom(name, false))
                    .whole()
                    .equals(Unit.NONE);
        } catch (Unreadable e) {
            return false;
        }
    }

    /** Reads {@code 0.91 lb/MMBtu}, {@code <0.5 µg}, a bare number, or a length of time as {@code 1:02:00}. */
    public Measure measure(String typed) {
        String text = typed.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
        Matcher elapsed = ELAPSED.matcher(text);
        if (elapsed.matches()) {
            Duration length = Duration.parse(elapsed.replaceFirst("PT$1H$2M$3S"));
            BigDecimal minutes =
                    BigDecimal.valueOf(length.toSeconds()).divide(BigDecimal.valueOf(60), Decimals.WORKING);
            return new Measure(minutes, unit("min"), false);
        }
        boolean nonDetect = text.startsWith("<");
        if (nonDetect) {
            text = text.substring(1).strip();
        }
        int end = Numbers.end(text);
        if (end == 0) {
            throw Numbers.notANumber(typed);
        }
        String rest = text.substring(end).strip();
        if (!rest.isEmpty() && Character.isDigit(rest.charAt(0)) && !rest.startsWith("1/")) {
            throw new Unreadable(Spelling.quote(typed) + " has a space inside its number; take it out");
        }
        return new Measure(Numbers.read(text.substring(0, end)), unit(rest), nonDetect);
    }

    private Unit atom(String name, boolean suggests) {
        Unit exact = atoms.get(name);
        if (exact != null) {
            return exact;
        }
        Set<Unit> alike = caseless.getOrDefault(name.toLowerCase(Locale.ROOT), Set.of());
        if (alike.size() == 1) {
            return alike.iterator().next();
        }
        if (!alike.isEmpty()) {
            throw new Unreadable(Spelling.quote(name) + " could be "
                    + alike.stream().map(Unit::symbol).collect(Collectors.joining(" or ")) + "; write one of those");
        }
        throw new Unreadable("unknown unit " + Spelling.quote(name)
                + Spelling.nearest(name, suggests ? atoms.keySet() : Set.of())
                        .map(near -> " (did you mean `" + atom(near, false).symbol() + "`?)")
                        .orElse(""));
    }

    /** Takes out what people vary: spaces, stops, superscripts, and the look-alikes of the degree sign. */
    private static String tidy(String text) {
        return Normalizer.normalize(
                        text.replace("10⁶", "10^6").replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .replace(" per ", "/")
                .replace("10^6", "MM")
                .replace("sqrt", "√")
                .replace('*', '·')
                .replaceAll("[\\s.]", "");
    }
}

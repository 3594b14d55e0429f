package dev.stackcheck.engine.derive;

import dev.stackcheck.document.Place;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.formula.Env;
import dev.stackcheck.formula.Given;
import dev.stackcheck.formula.Members;
import dev.stackcheck.formula.Symbol;
import dev.stackcheck.formula.Value;
import dev.stackcheck.quantity.Measure;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.report.Entry;
import dev.stackcheck.rulebook.Equation;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.Rulebook;
import dev.stackcheck.rulebook.Selector;
import dev.stackcheck.rulebook.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The source, a test, a run or a part of one, with its values as they stand. Formulas read through it. */
public final class Scope implements Env {
    private final Context context;
    private final String level;
    private final @Nullable Scope owner;
    private final int number;
    private final Entry entry;
    private final @Nullable Slot[] slots;
    private Map<String, List<Scope>> lists = Map.of();
    private Set<String> pinned = Set.of();

    /**
     * What all the scopes of one report share.
     *
     * @param file the report's own
     * @param announcer is told each quantity and list that a scope comes to have
     */
    record Context(Rulebook book, String file, BiConsumer<Scope, String> announcer) {}

    /** @param number its place in its list from 1; 0 for the source, and for the test that stands for those not run */
    Scope(Context context, String level, @Nullable Scope owner, int number, Entry entry) {
        this.entry = entry;
        this.context = context;
        this.level = level.intern(); // as in Symbol
        this.owner = owner;
        this.number = number;
        this.slots = new Slot[context.book().vocabulary().quantities(level).size()];
    }

    public Rulebook book() {
        return context.book();
    }

    public Vocabulary vocabulary() {
        return context.book().vocabulary();
    }

    /** A line or cell, with its file where that is not the report's own. */
    public String show(Place place) {
        return place.brief()
                + (context.file().isEmpty() || context.file().equals(place.file()) ? "" : " of " + place.file());
    }

    public String level() {
        return level;
    }

    public int number() {
        return number;
    }

    /** What the report has here, with what it inherits. */
    public Entry entry() {
        return entry;
    }

    /** Keeps every equation off a quantity, so that another reading's value holds. */
    void pin(Symbol symbol) {
        pinned = new HashSet<>(pinned);
        pinned.add(symbol.name());
    }

    boolean isPinned(Symbol symbol) {
        return pinned.contains(symbol.name());
    }

    /** What follows the word "run". */
    public String name() {
        return RunResult.name(word(Field.ID), number);
    }

    public String placeOf(Field field) {
        return placeOf(field.key());
    }

    public String placeOf(String field) {
        Given given = entry.values().get(field);
        return show(given == null ? entry.place() : given.place());
    }

    public @Nullable Scope owner() {
        return owner;
    }

    /** This scope or the owner of it that is at a level; null if the level is not above it. */
    @Nullable
    public Scope above(String wanted) {
        Scope at = this;
        while (at != null && !at.level.equals(wanted)) {
            at = at.owner;
        }
        return at;
    }

    public Scope at(String wanted) {
        return Objects.requireNonNull(above(wanted), wanted);
    }

    public boolean isReal() {
        Scope test = above(Level.TEST);
        return test == null || test.number > 0;
    }

    public List<Scope> list(String of) {
        return lists.getOrDefault(of, List.of());
    }

    void setList(String of, List<Scope> members) {
        if (lists.isEmpty()) {
            lists = new LinkedHashMap<>();
        }
        lists.put(of, members);
    }

    public Collection<List<Scope>> lists() {
        return lists.values();
    }

    @Nullable
    public Slot slot(Symbol symbol) {
        Scope home = above(symbol.level());
        return home == null ? null : home.slots[symbol.index()];
    }

    public List<Slot> slots() {
        List<Slot> filled = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot != null) {
                filled.add(slot);
            }
        }
        return filled;
    }

    /** The slot for a quantity of this level. A new one is announced, so that the rules that wait for it fire. */
    public Slot open(Symbol symbol) {
        Slot slot = slots[symbol.index()];
        if (slot == null) {
            slot = new Slot(this, symbol, vocabulary().quantities(level).get(symbol.index()));
            slots[symbol.index()] = slot;
            context.announcer().accept(this, symbol.name());
        }
        return slot;
    }

    public Value read(Field field) {
        return read(vocabulary().symbol(field));
    }

    /** Unknown too where the vocabulary has no such name. */
    public Value read(String name) {
        Symbol symbol = vocabulary().symbol(name, level);
        return symbol == null ? Value.Unknown.NOTHING : read(symbol);
    }

    public String word(Field field) {
        Slot slot = slot(vocabulary().symbol(field));
        return slot != null && slot.value() instanceof Value.Word word ? word.text() : "";
    }

    @Nullable
    public BigDecimal amount(Symbol symbol) {
        Slot slot = slot(symbol);
        return slot != null && slot.value() instanceof Value.Amount amount ? amount.base() : null;
    }

    public @Nullable BigDecimal amount(Field field) {
        return amount(vocabulary().symbol(field));
    }

    public boolean counts() {
        return read(Field.COUNTS).isTrue();
    }

    public boolean admits(Selector selector) {
        return selector.admits(word(Field.TYPE), word(Field.POLLUTANT), word(Field.METHOD));
    }

    public Finding.Subject subject() {
        Scope test = above(Level.TEST);
        Scope run = above(Level.RUN);
        return new Finding.Subject(
                word(Field.POLLUTANT), test == null ? 0 : test.number, run == null ? 0 : run.number, "");
    }

    /** Such as {@code test1.run2.sample1}. */
    public String id() {
        return owner == null
                ? level
                : (owner.owner == null ? "" : owner.id() + ".")
                        + level
                        + number
                        + (entry.analyte() > 0 ? "-" + entry.analyte() : "");
    }

    /** Such as "sample 1"; empty for a run and what owns it. */
    public String part() {
        return level.equals(Level.RUN) || above(Level.RUN) == null ? "" : level + " " + number;
    }

    @Override
    public Value read(Symbol symbol) {
        Slot slot = slot(symbol);
        return slot == null ? absent(symbol) : slot.value();
    }

    @Override
    public Value reported(Symbol symbol) {
        Slot slot = slot(symbol);
        Given given = slot == null ? null : slot.given();
        return given == null ? absent(symbol) : given.value();
    }

    private Value absent(Symbol symbol) {
        return new Value.Unknown(
                List.of(new Value.Gap(symbol.name(), Objects.requireNonNullElse(above(symbol.level()), this))), "");
    }

    @Override
    public List<Env> members(Members members) {
        return Collections.unmodifiableList(at(members.owner()).list(members.level()));
    }

    /** A view of the scope gives the metric constants, where they are wanted. */
    @Override
    public UnitSystem system() {
        return UnitSystem.ENGLISH;
    }

    /** One quantity of one scope: what the report gave, what the rules derived, and so what counts. */
    public static final class Slot {
        private final Scope scope;
        private final Symbol symbol;
        private final Quantity quantity;
        private @Nullable Given given;
        private @Nullable Derivation derivation;
        private @Nullable Derivation table;
        private Value value = Value.Unknown.NOTHING;

        /**
         * @param inputs the slots that the formula read
         * @param leans the reported figures that it read as such, itself or through its inputs
         * @param estimated true if it or any input is an estimate
         * @param rank of the input that decided its system of units
         */
        public record Derivation(
                Equation equation,
                Value value,
                List<Slot> inputs,
                List<Slot> leans,
                boolean estimated,
                boolean nonDetect,
                int rank) {}

        Slot(Scope scope, Symbol symbol, Quantity quantity) {
            this.scope = scope;
            this.symbol = symbol;
            this.quantity = quantity;
        }

        public Scope scope() {
            return scope;
        }

        public Symbol symbol() {
            return symbol;
        }

        public Quantity quantity() {
            return quantity;
        }

        public Value value() {
            return value;
        }

        @Nullable
        public Given given() {
            return given;
        }

        @Nullable
        public Derivation derivation() {
            return derivation;
        }

        /** The table's value, where a given one is used in its place. */
        @Nullable
        public Derivation table() {
            return table;
        }

        void give(Given written) {
            given = written;
            value = written.value();
        }

        void derive(Derivation worked) {
            derivation = worked;
            value = worked.value();
        }

        void holdAgainst(Derivation worked) {
            table = worked;
        }

        public void fill(Value filled) {
            value = filled;
        }

        /** Whether it is a value that the test gives once for all its runs. */
        public boolean isWrittenOnTheTest() {
            return given != null && scope.at(Level.TEST).entry().values().containsValue(given);
        }

        boolean isEstimated() {
            return derivation != null && derivation.estimated();
        }

        public boolean isUpperBound() {
            return derivation != null
                    ? derivation.nonDetect()
                    : given != null
                            && given.isNonDetect()
                            && !quantity.writing().nonDetectIsZero();
        }

        /** The system of units whose constants its equation takes. */
        public UnitSystem system() {
            return value instanceof Value.Amount amount && amount.system() == UnitSystem.METRIC
                    ? UnitSystem.METRIC
                    : UnitSystem.ENGLISH;
        }

        int rank() {
            return derivation != null ? derivation.rank() : quantity.systemRank();
        }

        public String id() {
            return scope.id() + "." + symbol.name();
        }

        public String show() {
            Measure printed = derivation == null && given != null ? given.measure() : null;
            return printed != null
                    ? printed.toString()
                    : (isUpperBound() ? "<" : "") + quantity.type().show(value);
        }

        /** This slot and all that it was derived from, each after its own inputs. */
        public void trace(Set<Slot> into) {
            if (!into.contains(this)) {
                if (derivation != null) {
                    derivation.inputs().forEach(input -> input.trace(into));
                }
                into.add(this);
            }
        }

        public Set<Slot> trace() {
            Set<Slot> all = new LinkedHashSet<>();
            trace(all);
            return all;
        }
    }
}

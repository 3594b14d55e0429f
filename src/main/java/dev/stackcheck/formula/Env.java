package dev.stackcheck.formula;

import dev.stackcheck.quantity.UnitSystem;
import java.util.List;

/** The values that a formula reads. It can reach nothing else. */
public interface Env {
    Value read(Symbol symbol);

    /** The value as the report gave it, whatever was recomputed. */
    Value reported(Symbol symbol);

    List<Env> members(Members members);

    /** Which printed form of a constant to use. */
    UnitSystem system();
}

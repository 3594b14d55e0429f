package dev.stackcheck.rulebook;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing for the engine to do at each scope of a level. Steps are listed so that each follows all that it reads.
 *
 * @param rule null where the machine itself fills in {@code fills}
 * @param joins the quantities and lists that must be there for it to fire
 */
public record Step(
        String name,
        String level,
        @Nullable Rule rule,
        @Nullable Field fills,
        Set<String> joins) {}

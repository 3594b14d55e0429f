package dev.stackcheck.plan;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.quantity.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the user asked for.
 *
 * @param typed each value with its unit; a blank one is not given
 * @param units the system to answer in; NEITHER for that of the inputs
 * @param naming how messages name an option: by its flag, its key or the label of its box
 */
public record PlanRequest(
        Map<PlanOption, String> typed, boolean velocityOnly, UnitSystem units, Function<PlanOption, String> naming) {

    String text(PlanOption option) {
        return typed.getOrDefault(option, "").strip();
    }

    boolean has(PlanOption... options) {
        return Stream.of(options).noneMatch(option -> text(option).isEmpty());
    }

    String name(PlanOption option) {
        return naming.apply(option);
    }

    /** Those of the options that are not given, by name. */
    List<String> lacking(PlanOption... options) {
        return Stream.of(options).filter(option -> !has(option)).map(this::name).toList();
    }

    BadInput refusal(PlanOption option, String message) {
        return new BadInput(Place.top("request"), name(option) + ": " + message);
    }
}

package dev.stackcheck.plan;

import dev.stackcheck.quantity.UnitSystem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The plan of a test.
 *
 * @param given what was typed, by option
 * @param assumed what was taken in place of the inputs that were not given
 * @param unverified what it rests on that was not compared with the official text
 */
public record Plan(
        UnitSystem system,
        Map<PlanOption, String> given,
        List<Part> parts,
        List<Assumption> assumed,
        List<String> warnings,
        List<String> unverified) {

    /**
     * One of the plan's three questions.
     *
     * @param summary the answer in a sentence, or what it lacks
     * @param lacks the options to give for an answer
     */
    public record Part(
            String key,
            String title,
            String summary,
            List<String> lacks,
            List<Figure> figures,
            List<Point> points,
            List<String> notes) {

        static Part lacking(String key, String title, List<String> lacks) {
            return new Part(
                    key,
                    title,
                    "Not planned. Give " + String.join("; ", lacks) + ".",
                    lacks,
                    List.of(),
                    List.of(),
                    List.of());
        }

        public boolean isAnswered() {
            return lacks.isEmpty();
        }
    }

    /**
     * @param value in {@code unit}, unrounded
     * @param shown rounded, with its unit
     * @param rule the equation that gave it; empty for a value that was given
     */
    public record Figure(
            String name, String says, BigDecimal value, String unit, String shown, String rule, String cite) {}

    /** @param figures its share of the line, its distance from the wall and perhaps its probe mark */
    public record Point(int number, List<Figure> figures) {}

    public record Assumption(PlanOption option, String value, String says, String cite) {}

    public boolean hasAnswer() {
        return parts.stream().anyMatch(Part::isAnswered);
    }
}

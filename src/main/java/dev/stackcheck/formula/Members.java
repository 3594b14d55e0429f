package dev.stackcheck.formula;

/** A list that a formula can go over, such as the {@code points} (each a point) of a run (their owner). */
public record Members(String name, String level, String owner) {}

package dev.stackcheck.stats;

/** One run's result. For a non-detect, the value is its detection limit. */
public record Observation(double value, boolean detected) {}

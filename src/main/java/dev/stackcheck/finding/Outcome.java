package dev.stackcheck.finding;

/** What checking one file came to: a review of it, or the reasons why it could not be read. */
public sealed interface Outcome permits Review, Refusal {
    String file();
}

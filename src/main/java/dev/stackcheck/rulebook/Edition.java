package dev.stackcheck.rulebook;

/**
 * One text of the law.
 *
 * @param caution what a PASS under it leans on; empty for the text in force
 */
public record Edition(String name, String says, String caution, boolean isDefault) {}

package dev.stackcheck.workspace;

/** The fingerprints of a file and of its review file. One is empty where there is no such file. */
public record Stamps(String file, String notes) {}

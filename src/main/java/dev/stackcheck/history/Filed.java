package dev.stackcheck.history;

/** Part of a report, with the report. */
record Filed<T>(Filing filing, T part) {}

package dev.stackcheck.finding;

import java.util.List;

/** One test. Its method, date and location are empty where the report gives none. */
public record TestResult(
        int test, String pollutant, String method, String date, String location, List<RunResult> runs) {}

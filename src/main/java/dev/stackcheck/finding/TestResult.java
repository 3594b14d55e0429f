package dev.stackcheck.finding;

import java.util.List;
/** One test. Its method and date are empty where the report gives none. */
public record TestResult(int test, String pollutant, String method, String date, List<RunResult> runs) {}

package dev.stackcheck.formula;

import java.util.Map;

/**
 * One column of a table in the rules.
 *
 * @param caveat what is unverified about it, if anything
 */
public record Table(String name, Type key, Type type, Map<String, Expr> rows, String caveat) {}

package dev.stackcheck.rulebook;

import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import java.util.List;

/**
 * What every rule has.
 *
 * @param unverified what about it could not be checked against the official text
 * @param origin the folder that a user's rule came from; empty for a built-in one
 * @param text the rule as written, for this edition
 */
public record Heading(
        String id,
        String cite,
        String says,
        String note,
        String unverified,
        String origin,
        Node.Fields text,
        List<Example> examples) {

    /** A case that the rule's author expects to come out a certain way. */
    public record Example(Node.Fields given, Node expect, Place place) {}

    public Place place() {
        return text.place();
    }
}

package dev.stackcheck.rulebook;

import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a source's {@code permit_limits}, each as a standard of its own. */
public final class PermitLimits {
    public static final String KEY = "permit_limits";

    private final LimitReader reader;

    public PermitLimits(Rulebook book) {
        this.reader = new LimitReader(book.vocabulary(), book.permitResults(), book.constants(), null);
    }

    public List<Standard> read(Node node, Problems problems) {
        List<Standard> standards = new ArrayList<>();
        int number = 0;
        for (Node item : node.asList()) {
            int before = problems.count();
            Form form = new Form(item, "source." + KEY + "[" + ++number + "]", LimitKeys.OF_PERMIT, problems);
            try {
                Standard standard = standard(form, number);
                if (problems.count() == before) {
                    standards.add(standard);
                }
            } catch (Terms.Reported e) {
                // The problem is on record; the other limits are still read.
            }
        }
        return standards;
    }

    private Standard standard(Form form, int number) {
        List<Limit> limits = reader.read(form);
        String cite = form.has("citation")
                ? form.text("citation")
                : form.list(LimitReader.ANY_OF).stream()
                        .map(each -> each instanceof Node.Fields own && own.get("citation") instanceof Node.Text text
                                ? text.text()
                                : "")
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; "));
        return new Standard(
                new Heading(
                        Standard.PERMIT + number,
                        cite.isEmpty() ? "Permit limit " + number : cite,
                        "A limit of the permit.",
                        "",
                        "",
                        "",
                        form.fields(),
                        List.of()),
                Selector.ANY,
                limits.get(0).pollutant(),
                reader.tests(form, limits),
                Terms.ALWAYS,
                limits,
                false,
                Set.of(),
                true,
                Timing.read(form));
    }
}

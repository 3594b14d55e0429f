package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.finding.Status;
import io.quarkus.qute.Expression;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.TemplateNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a wrong name in a memo's template at once, and not on the day that a report first takes its branch. */
final class TemplateNames {
    /** Bounds the work of loops in loops. */
    private static final int DEEPEST_LOOPS = 3;

    private static final List<String> CHOICES = List.of("or", "?:", "?", ":", "ifTruthy");
    private static final List<String> OF_LOOPS =
            List.of("_count", "_index", "_hasNext", "_isFirst", "_isLast", "_odd", "_even");

    private final String file;

    TemplateNames(String file) {
        this.file = file;
    }

    void check(List<TemplateNode> nodes) {
        check(nodes, partsOf(MemoView.class), 0);
    }

    private void check(List<TemplateNode> nodes, Map<String, Type> known, int loops) {
        for (TemplateNode node : nodes) {
            if (!node.isSection()) {
                node.getExpressions().forEach(expression -> requireText(expression, known));
                continue;
            }
            for (SectionBlock block : node.asSection().getBlocks()) {
                block.expressions.values().forEach(expression -> requireComparable(expression, known));
                Expression list = block.expressions.get("iterable");
                boolean loop = node.asSection().getHelper() instanceof LoopSectionHelper && !block.label.equals("else");
                check(block.nodes, loop ? inLoop(block, list, known, loops) : known, loop ? loops + 1 : loops);
            }
        }
    }

    /** A test that can never hold would print "complied" for every limit, in silence. */
    private void requireComparable(Expression expression, Map<String, Type> known) {
        if (!(typeOf(expression, known) instanceof ParameterizedType)) {
            requireText(expression, known);
        }
        for (Status status : Status.values()) {
            if (expression.isLiteral()
                    && expression.getLiteral() instanceof String word
                    && Spelling.fold(word).equals(Spelling.fold(status.label()))
                    && !word.equals(status.label())) {
                throw TemplateFaults.at(file, expression.getOrigin(), "write the status as '" + status.label() + "'");
            }
        }
    }

    private void requireText(Expression expression, Map<String, Type> known) {
        Type type = typeOf(expression, known);
        if (!partsOf(type).isEmpty()) {
            throw TemplateFaults.at(
                    file,
                    expression.getOrigin(),
                    "`{" + expression.toOriginalString() + "}` is no text; "
                            + (type instanceof ParameterizedType
                                    ? "go over it with `{#for}`"
                                    : "add one of "
                                            + String.join(", ", partsOf(type).keySet()) + " after a dot"));
        }
    }

    private Map<String, Type> inLoop(
            SectionBlock block, @Nullable Expression list, Map<String, Type> known, int loops) {
        if (loops == DEEPEST_LOOPS || list == null || !(typeOf(list, known) instanceof ParameterizedType items)) {
            throw TemplateFaults.at(
                    file,
                    block.origin,
                    "`{#for}` goes over one of the memo's lists, as in `{#for row in limits}`, and lies in at most two others");
        }
        String alias = block.parameters.getOrDefault("alias", "it").replace("$empty$", "it");
        Map<String, Type> inside = new TreeMap<>(known);
        inside.put(alias, items.getActualTypeArguments()[0]);
        OF_LOOPS.forEach(ending -> inside.put(alias + ending, String.class));
        return inside;
    }

    private Type typeOf(Expression expression, Map<String, Type> known) {
        if (expression.hasNamespace()) {
            throw TemplateFaults.at(
                    file,
                    expression.getOrigin(),
                    "`{" + expression.toOriginalString()
                            + "}` is not part of the review. If it is CSS, put a space after its `{`");
        }
        Type type = String.class;
        Map<String, Type> names = known;
        for (Expression.Part part : expression.isLiteral() ? List.<Expression.Part>of() : expression.getParts()) {
            String word = part.getName();
            if (part.isVirtualMethod()) {
                part.asVirtualMethod().getParameters().forEach(each -> requireText(each, known));
            }
            type = part.isVirtualMethod() && CHOICES.contains(word) ? String.class : names.get(word);
            if (type == null) {
                throw TemplateFaults.at(
                        file,
                        expression.getOrigin(),
                        "the memo has no " + Spelling.quote(word) + " here; "
                                + Spelling.nearest(word, names.keySet())
                                        .map(near -> "did you mean `" + near + "`?")
                                        .orElse("docs/memo.md lists the names"));
            }
            names = partsOf(type);
        }
        return type;
    }

    private static Map<String, Type> partsOf(Type type) {
        if (type instanceof ParameterizedType list) {
            return Map.of("size", String.class, "isEmpty", String.class, "reversed", list);
        }
        Map<String, Type> parts = new TreeMap<>();
        if (type instanceof Class<?> record && record.isRecord() && record != MemoView.Prose.class) {
            Stream.of(record.getRecordComponents()).forEach(part -> parts.put(part.getName(), part.getGenericType()));
        }
        return parts;
    }
}

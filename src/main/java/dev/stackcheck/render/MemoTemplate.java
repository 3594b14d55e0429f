package dev.stackcheck.render;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Headroom;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Spelling;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.Results;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Qute template for the memo, which may be an agency's own. It can read a {@link MemoView} and nothing else: its engine
 * has no reflection, no namespace, no way to include a file, and no way to print a user's text as markup.
 */
public final class MemoTemplate {
    private static final int LARGEST = 2 * Limits.MEGABYTE;
    /** Bounds the work of loops in loops. */
    private static final int DEEPEST_LOOPS = 3;

    private static final Set<String> OF_LISTS = Set.of(
            "size",
            "isEmpty",
            "empty",
            "first",
            "last",
            "reversed",
            "take",
            "takeLast",
            "or",
            "?:",
            "?",
            ":",
            "ifTruthy");
    private static final List<String> OF_LOOPS =
            List.of("", "_count", "_index", "_hasNext", "_isFirst", "_isLast", "_odd", "_even");
    private static final Map<Class<?>, Map<String, Method>> PARTS = Stream.concat(
                    Stream.of(MemoView.class), Stream.of(MemoView.class.getDeclaredClasses()))
            .filter(type -> type != MemoView.Prose.class)
            .collect(Collectors.toMap(
                    type -> type,
                    type -> Stream.of(type.getRecordComponents())
                            .collect(Collectors.toMap(RecordComponent::getName, RecordComponent::getAccessor))));

    private final String name;
    private final io.quarkus.qute.Template template;

    private MemoTemplate(String name, String text) {
        this.name = name;
        this.template = reporting(() -> engine().parse(text, Variant.forContentType(Variant.TEXT_HTML), "template"));
        check(template.getNodes(), namesOf(MemoView.class), 0);
    }

    /** @throws BadInput if the template is broken, or names what a memo does not have */
    public static MemoTemplate read(String name, byte[] bytes) {
        Limits.requireAtMost(bytes, LARGEST, name);
        String text = Documents.decode(bytes);
        if (text.indexOf('\0') >= 0 || !text.contains("{")) {
            throw new BadInput(
                    Place.top(name),
                    "this is no memo template; start from the one that `stackcheck template --document memo` writes");
        }
        return new MemoTemplate(name, text);
    }

    private static Engine engine() {
        return Engine.builder()
                .addSectionHelpers(new IfSectionHelper.Factory(), new LoopSectionHelper.Factory())
                .addValueResolvers(
                        ValueResolver.builder()
                                .appliesTo(context -> context.getBase() != null
                                        && PARTS.containsKey(context.getBase().getClass()))
                                .resolveSync(MemoTemplate::part)
                                .build(),
                        ValueResolvers.mapperResolver(),
                        ValueResolvers.collectionResolver(),
                        ValueResolvers.listResolver(),
                        ValueResolvers.orResolver(),
                        ValueResolvers.trueResolver())
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .strictRendering(true)
                .removeStandaloneLines(true)
                .timeout(Integer.MAX_VALUE)
                .build();
    }

    private static Object part(EvalContext context) {
        Method accessor =
                PARTS.getOrDefault(context.getBase().getClass(), Map.of()).get(context.getName());
        if (accessor == null) {
            return Results.NotFound.from(context);
        }
        try {
            return printable(accessor.invoke(context.getBase()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object printable(Object value) {
        if (value instanceof MemoView.Prose prose) {
            return prose.markup().isEmpty() ? "" : new RawString(prose.markup());
        }
        return value instanceof List<?> list
                ? list.stream().map(MemoTemplate::printable).toList()
                : value;
    }

    private static Set<String> namesOf(Class<?> type) {
        return new TreeSet<>(PARTS.getOrDefault(type, Map.of()).keySet());
    }

    /** Finds a wrong name at once, and not on the day that a report first takes its branch. */
    private void check(List<TemplateNode> nodes, Set<String> known, int loops) {
        for (TemplateNode node : nodes) {
            if (!node.isSection()) {
                node.getExpressions().forEach(expression -> check(expression, known));
                continue;
            }
            boolean loop = node.asSection().getHelper() instanceof LoopSectionHelper;
            for (SectionBlock block : node.asSection().getBlocks()) {
                block.expressions.values().forEach(expression -> check(expression, known));
                Set<String> inside = new TreeSet<>(known);
                if (loop) {
                    if (loops == DEEPEST_LOOPS
                            || block.expressions.values().stream().anyMatch(Expression::isLiteral)) {
                        throw fault(
                                node.getOrigin(),
                                "a loop goes over one of the memo's lists, and lies in at most two others");
                    }
                    String alias = block.parameters.getOrDefault("alias", "it").replace("$empty$", "it");
                    OF_LOOPS.forEach(ending -> inside.add(alias + ending));
                }
                check(block.nodes, inside, loop ? loops + 1 : loops);
            }
        }
    }

    private void check(Expression expression, Set<String> known) {
        if (expression.isLiteral()) {
            return;
        }
        if (expression.hasNamespace()) {
            throw fault(
                    expression.getOrigin(),
                    "`{" + expression.toOriginalString()
                            + "}` is not part of the review. If it is CSS, put a space after its `{`");
        }
        Set<String> names = known;
        for (Expression.Part part : expression.getParts()) {
            String word = part.isVirtualMethod() ? part.asVirtualMethod().getName() : part.getName();
            if (!names.contains(word)) {
                throw fault(
                        expression.getOrigin(),
                        "the memo has no " + Spelling.quote(word) + "; "
                                + Spelling.nearest(word, names)
                                        .map(near -> "did you mean `" + near + "`?")
                                        .orElse("docs/memo.md lists the names"));
            }
            if (part.isVirtualMethod()) {
                part.asVirtualMethod().getParameters().forEach(each -> check(each, known));
            }
            names = new TreeSet<>(OF_LISTS);
            PARTS.keySet().stream()
                    .filter(type -> type != MemoView.class)
                    .map(MemoTemplate::namesOf)
                    .forEach(names::addAll);
        }
    }

    String fill(MemoView view) {
        Headroom.require();
        return reporting(() -> template.render(view));
    }

    private <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (TemplateException broken) {
            throw fault(broken.getOrigin(), TemplateFaults.words(broken));
        } catch (IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | ClassCastException
                | StackOverflowError broken) {
            throw fault(
                    null,
                    "the template cannot be filled; look at its `{#if}` and `{#for}` lines, and at `first`, `last` and `take` on lists that may be short");
        }
    }

    private BadInput fault(TemplateNode.@Nullable Origin at, String message) {
        return new BadInput(
                at == null
                        ? Place.top(name)
                        : new Place(name, Math.max(1, at.getLine()), Math.max(1, at.getLineCharacterStart())),
                message);
    }
}

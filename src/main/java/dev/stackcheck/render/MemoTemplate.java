package dev.stackcheck.render;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Headroom;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Qute template for the memo, which may be an agency's own. It can read a {@link MemoView} and nothing else: its engine
 * has no reflection, no namespace, no way to include a file, and no way to print a user's text as markup.
 */
public final class MemoTemplate {
    private static final int LARGEST = 2 * Limits.MEGABYTE;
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
        new TemplateNames(name).check(template.getNodes());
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
                        // Qute's own takes an empty text for a value.
                        ValueResolver.builder()
                                .appliesTo(context -> "".equals(context.getBase())
                                        && List.of("or", "?:").contains(context.getName())
                                        && context.getParams().size() == 1)
                                .priority(2)
                                .resolveAsync(context ->
                                        context.evaluate(context.getParams().get(0)))
                                .build(),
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

    String fill(MemoView view) {
        Headroom.require();
        return reporting(() -> template.render(view));
    }

    private <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (TemplateException broken) {
            throw TemplateFaults.of(name, broken);
        } catch (IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | ClassCastException
                | StackOverflowError broken) {
            throw TemplateFaults.at(
                    name, null, "the template cannot be filled; look at what its `{#if}` lines compare");
        }
    }
}

package dev.stackcheck.render;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateNode;
import org.jspecify.annotations.Nullable;

/** Qute's errors, in words for someone who edits a letter and does not program. */
final class TemplateFaults {
    private TemplateFaults() {}

    static BadInput of(String file, TemplateException broken) {
        return at(file, broken.getOrigin(), words(broken));
    }

    static BadInput at(String file, TemplateNode.@Nullable Origin at, String message) {
        return new BadInput(
                at == null
                        ? Place.top(file)
                        : new Place(file, Math.max(1, at.getLine()), Math.max(1, at.getLineCharacterStart())),
                message);
    }

    private static String words(TemplateException broken) {
        String said = String.valueOf(broken.getMessage())
                .replaceFirst("(?s)^(Parser|Rendering) error( in template \\[template(:\\d+)?])?( line \\d+)?: ", "")
                .replaceAll("dev\\.stackcheck\\.render\\.MemoView\\$?|java\\.(lang|util)\\.", "")
                .lines()
                .findFirst()
                .orElse("");
        String code = broken.getCodeName().orElse("");
        if (code.contains("NO_SECTION_HELPER")) {
            return "a memo template has only `{#if}`, `{#else}` and `{#for}`, and takes in no other file";
        }
        return said
                + (code.contains("SECTION")
                        ? "; end each `{#if}` with `{/if}` and each `{#for}` with `{/for}`"
                        : "; write a name as `{facility}`, and put a space after any other `{`");
    }
}

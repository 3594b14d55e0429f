package dev.stackcheck.render;

import io.quarkus.qute.Expression;
import io.quarkus.qute.TemplateException;

/** Qute's errors, in words for someone who edits a letter and does not program. */
final class TemplateFaults {
    private TemplateFaults() {}

    static String words(TemplateException broken) {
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
        if (code.contains("NOT_FOUND") && broken.getArguments().get("expression") instanceof Expression expression) {
            return "`{" + expression.toOriginalString()
                    + "}` has no value here; docs/memo.md lists the names that each list's items have";
        }
        if (code.contains("ITERABLE")) {
            return "`{#for}` needs one of the memo's lists; docs/memo.md names them";
        }
        return said
                + (code.contains("SECTION")
                        ? "; end each `{#if}` with `{/if}` and each `{#for}` with `{/for}`"
                        : "; write a name as `{facility}`, and put a space after any other `{`");
    }
}

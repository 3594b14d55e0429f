package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Place;
import dev.stackcheck.render.MemoForm;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a memo an agency's letterhead and wording. */
final class MemoOptions {
    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "Lay the memo out with this template; see `template --document memo`.")
    @Nullable
    Path template;

    @Option(
            names = "--logo",
            paramLabel = "FILE",
            description = "Put this PNG or JPEG picture at the head of the memo.")
    @Nullable
    Path logo;

    MemoForm form(MemoForm.Paper paper, boolean appendix) {
        MemoForm form = MemoForm.USUAL.of(paper, appendix);
        if (template != null) {
            if (paper == MemoForm.Paper.APPENDIX) {
                throw new BadInput(Place.top("--template"), "the appendix has no template; leave this out");
            }
            form = form.withTemplate(template.toString(), Limits.read(template, template.toString()));
        }
        return logo == null ? form : form.withLogo(logo.toString(), Limits.read(logo, logo.toString()));
    }
}

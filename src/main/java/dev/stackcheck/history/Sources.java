package dev.stackcheck.history;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Form;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Problems;
import dev.stackcheck.finding.Duty;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.report.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A facility file's name and the ids of its sources. */
record Sources(String facility, List<String> ids) {
    static final Sources NONE = new Sources("", List.of());

    /** @throws BadInput if the file is broken */
    static Sources of(Options.Upload file) {
        Problems problems = new Problems();
        Node root = Documents.read(file.name(), file.bytes(), problems);
        if (!(root instanceof Node.Fields fields && fields.get("sources") != null)) {
            Facility.requireSources(file.name(), file.bytes(), problems);
        }
        Form form = new Form(root, "", Facility.keys(), problems);
        Sources sources = new Sources(
                form.text("facility"), List.copyOf(Facility.sources(form).keySet()));
        if (problems.count() > 0) {
            throw new BadInput(problems.inOrder());
        }
        return sources;
    }

    static Sources orNone(Options.@Nullable Upload file) {
        try {
            return file == null ? NONE : of(file);
        } catch (BadInput bad) {
            return NONE;
        }
    }

    static List<Duty> duties(Stackcheck checker, Options.Upload file, String id) {
        Report source = checker.source(file, null, new Options("", true, false, null, id, List.of()));
        return checker.engine(source.edition()).duties(source);
    }
}

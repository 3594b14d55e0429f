package dev.stackcheck.render;

import dev.stackcheck.document.Problem;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.intake.FolderRole;
import dev.stackcheck.notes.Notes;
import dev.stackcheck.notes.ReviewFile;
import dev.stackcheck.rulebook.Library;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes reviews as memos, lists of deficiencies or appendices. None has a date, so the same input gives the same file. */
public final class Memo {
    private static final String APPENDIX_PAGES =
            "@page { @bottom-right { content: \"Appendix, page \" counter(page); font: 7pt 'DejaVu Sans'; } }";

    private final MemoForm form;
    private final @Nullable MemoTemplate template;
    private final Library library;
    private final FieldWords fieldWords;

    /**
     * @param reviewFile the file that the notes were read from, if any
     * @param signed who signed it and when; empty if it is not signed
     */
    public record Case(Outcome outcome, Notes notes, List<Review.Input> reviewFile, String signed) {
        public Case(Outcome outcome, Notes notes, List<Review.Input> reviewFile) {
            this(outcome, notes, reviewFile, "");
        }

        public Case(Outcome outcome) {
            this(outcome, Notes.NONE, List.of());
        }

        /** @throws BadInput if the review file is broken */
        public static Case of(Outcome outcome, String name, byte[] reviewFile) {
            List<String> here = outcome instanceof Review review
                    ? review.provenance().inputs().stream()
                            .map(Review.Input::fingerprint)
                            .toList()
                    : List.of();
            return new Case(
                    outcome,
                    ReviewFile.read(name, reviewFile).beside(here),
                    List.of(Review.Input.of("Review file", name, reviewFile)));
        }

        public Case with(Review compared) {
            return new Case(compared, notes, reviewFile);
        }

        public Case by(String reviewer) {
            return new Case(outcome, notes.by(reviewer), reviewFile, signed);
        }
    }

    public Memo(Library library, MemoForm form) {
        this.library = library;
        this.form = form;
        this.template = form.template() != null || form.paper() == MemoForm.Paper.APPENDIX
                ? form.template()
                : MemoTemplate.read(form.paper().word(), form.paper().template().getBytes(StandardCharsets.UTF_8));
        this.fieldWords = new FieldWords(library.usual().vocabulary());
    }

    /** One file for all the cases. */
    public byte[] file(Stream<Case> cases, boolean pdf) {
        return pdf
                ? Pdf.of(cases.flatMap(each -> documents(each).stream()))
                : html(cases.map(this::body).toList()).getBytes(StandardCharsets.UTF_8);
    }

    /** One case's part of an HTML file. */
    public String body(Case each) {
        return front(each, false) + appendix(each, false);
    }

    public String html(List<String> bodies) {
        return Html.document(form.paper().title(), "", html -> bodies.forEach(html::markup));
    }

    /** One case's documents for {@link Pdf}. The appendix numbers its own pages, so the memo is whole without it. */
    public List<String> documents(Case each) {
        return Stream.of(Map.entry("", front(each, true)), Map.entry(APPENDIX_PAGES, appendix(each, true)))
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> Html.document(form.paper().title(), part.getKey(), html -> html.markup(part.getValue())))
                .toList();
    }

    private String front(Case each, boolean pdf) {
        Html html = new Html().open("article.memo");
        if (!(each.outcome() instanceof Review review)) {
            html.add("h1", form.paper().title())
                    .open("p.verdict")
                    .status("ERROR")
                    .text(" " + each.outcome().file() + " could not be read.")
                    .close();
            html.list(((Refusal) each.outcome())
                    .errors().stream().map(Problem::toString).toList());
        } else if (template == null) {
            return "";
        } else {
            List<Review.Input> files = Stream.of(each.reviewFile(), rules(review), form.files())
                    .flatMap(List::stream)
                    .toList();
            footer(html, review, pdf);
            html.markup(template.fill(
                    new MemoViews(review, each.notes(), fieldWords).view(files, form.logo(), each.signed())));
        }
        return html.close().toString();
    }

    /** The fingerprint of all the rules, then each file of the user's own. */
    private List<Review.Input> rules(Review review) {
        return Stream.concat(
                        Stream.of(new Review.Input(
                                "Rules",
                                review.provenance().edition() + " edition",
                                review.provenance().rulesFingerprint())),
                        library.files().stream()
                                .filter(file -> !file.origin().isEmpty())
                                .map(file -> new Review.Input("Added rules", file.relative(), file.digest())))
                .toList();
    }

    /** So that a page that comes loose can be put back. */
    private static void footer(Html html, Review review, boolean pdf) {
        if (pdf) {
            html.add(
                    "div.running",
                    FolderRole.name(review.file().replace('\\', '/')) + ", "
                            + review.provenance().inputs().stream()
                                    .findFirst()
                                    .map(Review.Input::fingerprint)
                                    .orElse(""));
        }
    }

    private String appendix(Case each, boolean pdf) {
        boolean alone = form.paper() == MemoForm.Paper.APPENDIX;
        if (!(each.outcome() instanceof Review review)
                || !(alone || (form.appendix() && form.paper() == MemoForm.Paper.MEMO))) {
            return "";
        }
        Html html = new Html().open("article.calculations");
        footer(html, review, pdf);
        if (alone) {
            html.add(
                    "h1",
                    Stream.of(review.about("facility"), review.about("unit"))
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(", ")));
        }
        Appendix.write(html, review, pdf);
        new ReviewParts(html, pdf).standards(review);
        return html.close().toString();
    }
}

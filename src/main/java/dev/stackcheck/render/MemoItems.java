package dev.stackcheck.render;

import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.notes.Comment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings as the memo lists them, each with the reviewer's comments on it. No comment is left out. */
final class MemoItems {
    private final Review review;
    private final FieldWords fieldWords;
    private final IdentityHashMap<Finding, List<Comment>> comments = new IdentityHashMap<>();
    private final List<Comment> unplaced = new ArrayList<>();
    private final Set<Finding> listed = Collections.newSetFromMap(new IdentityHashMap<>());

    MemoItems(Review review, List<Comment> written, FieldWords fieldWords) {
        this.fieldWords = fieldWords;
        this.review = review;
        written.stream()
                .filter(comment -> !comment.says().isBlank())
                .forEach(comment -> comment.in(review)
                        .ifPresentOrElse(
                                finding -> comments.computeIfAbsent(finding, each -> new ArrayList<>())
                                        .add(comment),
                                () -> unplaced.add(comment)));
    }

    private static String words(Comment comment, Finding finding) {
        boolean otherStatus = !comment.status().isEmpty()
                && !comment.status().equals(finding.status().label());
        boolean otherWords = !comment.finding().isEmpty() && !comment.finding().equals(finding.message());
        if (!otherStatus && !otherWords) {
            return comment.says();
        }
        return comment.says() + " (Written when this finding " + (otherStatus ? "was " + comment.status() : "")
                + (otherStatus && otherWords ? " and " : "") + (otherWords ? "read “" + comment.finding() + "”" : ".")
                + ")";
    }

    /** The worst first. */
    List<MemoView.Item> of(Predicate<Finding> wanted) {
        List<Finding> findings = review.findings().stream()
                .filter(wanted)
                .sorted(Comparator.comparing(Finding::status))
                .toList();
        listed.addAll(findings);
        List<Remark> remarks = new ArrayList<>(Remark.of(review, findings.stream()));
        IdentityHashMap<Remark, List<String>> said = new IdentityHashMap<>();
        for (Finding finding : findings.stream().filter(comments::containsKey).toList()) {
            Remark remark = remarkOn(finding, remarks);
            for (Comment comment : comments.getOrDefault(finding, List.of())) {
                String run = comment.run() > 0 && remark.runs().size() > 1
                        ? "On run "
                                + review.run(
                                                finding.subject().test(),
                                                finding.subject().run())
                                        .name() + ": "
                        : "";
                said.computeIfAbsent(remark, each -> new ArrayList<>()).add(run + words(comment, finding));
            }
        }
        Set<String> fixes = new HashSet<>();
        return remarks.stream()
                .map(remark -> new MemoView.Item(
                        MemoView.Label.of(remark.finding().status()),
                        remark.where(),
                        fieldWords.prose(remark.message()),
                        remark.source(),
                        MemoView.Prose.of(
                                fixes.add(Remark.fixKey(remark.finding()))
                                        ? remark.finding().fix()
                                        : ""),
                        said.getOrDefault(remark, List.of())))
                .toList();
    }

    /** Its own remark, or the one that it was merged into. If neither is found it gets one, which is added. */
    private Remark remarkOn(Finding finding, List<Remark> remarks) {
        Optional<Remark> found = Stream.<Predicate<Finding>>of(
                        finding::equals,
                        first -> Remark.of(review, Stream.of(first, finding)).size() == 1)
                .flatMap(fits -> remarks.stream().filter(remark -> fits.test(remark.finding())))
                .findFirst();
        if (found.isEmpty()) {
            remarks.add(Remark.of(review, Stream.of(finding)).get(0));
        }
        return found.orElse(remarks.get(remarks.size() - 1));
    }

    /** The comments on findings that no list so far has had, and on those that are no longer made. */
    List<MemoView.Item> rest() {
        return Stream.concat(
                        of(finding -> comments.containsKey(finding) && !listed.contains(finding)).stream(),
                        unplaced.stream().map(MemoItems::withoutFinding))
                .toList();
    }

    private static MemoView.Item withoutFinding(Comment comment) {
        String named = Stream.of(
                        comment.rule(),
                        comment.pollutant(),
                        comment.test() == 0 ? "" : "test " + comment.test(),
                        comment.run() == 0 ? "" : "run " + comment.run())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new MemoView.Item(
                new MemoView.Label("NOT PLACED", "–", "not-checked"),
                comment.about().isEmpty() ? named : comment.about(),
                MemoView.Prose.of("No finding of this review is surely the one that this comment is on."
                        + (comment.finding().isEmpty()
                                ? ""
                                : " The comment was written on: “" + comment.finding() + "”")),
                "",
                MemoView.Prose.of(""),
                List.of(comment.says()));
    }
}

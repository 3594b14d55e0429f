package dev.stackcheck.rulebook;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Documents;
import dev.stackcheck.document.Limits;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One YAML file of rules.
 *
 * @param relative its path inside its folder
 * @param origin the user's folder that holds it; empty for a built-in file
 */
public record RuleFile(String relative, String origin, Node content, String digest) {
    private static final int DEEPEST = 8;

    /** Reads every YAML file in a folder. Places name the files under {@code shownAs}. */
    public static List<RuleFile> in(Path folder, String shownAs, boolean builtIn, Problems problems) {
        List<RuleFile> files = new ArrayList<>();
        for (Path path : list(folder, shownAs)) {
            String relative = folder.relativize(path).toString().replace('\\', '/');
            String name = shownAs + "/" + relative;
            try {
                byte[] bytes = Limits.read(path, name);
                files.add(new RuleFile(
                        relative, builtIn ? "" : shownAs, Documents.read(name, bytes, problems), Digest.of(bytes)));
            } catch (BadInput e) {
                problems.addAll(e.problems());
            }
        }
        return files;
    }

    /** Hidden files and folders are an editor's or a repository's, not the author's. */
    public static List<Path> list(Path folder, String shownAs) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(Place.top(shownAs), "no such folder of rules; check the path");
        }
        try (Stream<Path> paths = Files.walk(folder, DEEPEST, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> {
                        String relative =
                                "/" + folder.relativize(path).toString().replace('\\', '/');
                        String lower = relative.toLowerCase(Locale.ROOT);
                        return (lower.endsWith(".yaml") || lower.endsWith(".yml")) && !relative.contains("/.");
                    })
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(Place.top(shownAs), "the folder cannot be read; check its permissions");
        }
    }

    /** The one edition that the file, or else its top folder, names; empty if it is for all. */
    public String edition(Collection<String> editions) {
        if (editionKey() instanceof Node.Text named && editions.contains(named.text())) {
            return named.text();
        }
        return editions.contains(folder()) ? folder() : "";
    }

    /** Whether only a plan of a test loads it. One that holds limits is loaded always, so that it is refused. */
    boolean isForPlanning() {
        return content instanceof Node.Fields top
                && top.get("planning") instanceof Node.Text flag
                && flag.text().equals("true")
                && top.get("standards") == null
                && top.get("applicability") == null;
    }

    @Nullable
    Node editionKey() {
        return content instanceof Node.Fields top ? top.get("edition") : null;
    }

    /** The first part of its path; empty for a file at the top. */
    public String folder() {
        return relative.contains("/") ? relative.substring(0, relative.indexOf('/')) : "";
    }
}

package dev.stackcheck.rulebook;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Node;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import dev.stackcheck.document.Problems;
import dev.stackcheck.document.Spelling;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every edition of the rules. It loads whole or not at all.
 *
 * @param files those that the editions were made from
 * @param leftOut the built-in declarations that gave way to a user's own meaning of a name
 * @param everyFile all that were read, with those for planning a test
 */
public record Library(
        List<RuleFile> files,
        Map<String, Rulebook> editions,
        String fingerprint,
        List<Problem> leftOut,
        List<RuleFile> everyFile) {
    private static final String HOME = "stackcheck.home";
    private static final String FOLDER = "rules";
    private static final List<String> NEEDED = List.of("words", "limits", "planning");

    /** The built-in rules, with each of the user's folders laid over them in turn. */
    public static Library load(List<Path> overlays) {
        return of(read(overlays));
    }

    /** The same with the rules for planning a test, which must not judge a report. */
    public static Library loadWithPlanning(List<Path> overlays) {
        List<RuleFile> files = read(overlays);
        return of(files, files);
    }

    /** These rules and those for planning a test. */
    public Library withPlanning() {
        return of(everyFile, everyFile);
    }

    private static List<RuleFile> read(List<Path> overlays) {
        Problems problems = new Problems();
        List<RuleFile> files = new ArrayList<>(builtIn(problems));
        for (Path overlay : overlays) {
            String name = overlay.toString();
            if (RuleFile.list(overlay, name).isEmpty()) {
                problems.add(Place.top(name), "", "the folder holds no .yaml file; check the path");
            }
            files.addAll(RuleFile.in(overlay, name, false, problems));
        }
        problems.throwIfAny();
        return files;
    }

    /** A folder by itself if it is a whole set of rules, with its own editions; else laid over the built-in ones. */
    public static Library from(Path folder) {
        Problems problems = new Problems();
        List<RuleFile> own = RuleFile.in(folder, folder.toString(), false, problems);
        boolean whole =
                own.stream().anyMatch(file -> file.content() instanceof Node.Fields top && top.get("editions") != null);
        List<RuleFile> files = whole
                ? completed(own, problems)
                : Stream.concat(builtIn(problems).stream(), own.stream()).toList();
        problems.throwIfAny();
        return of(files);
    }

    public static Library of(List<RuleFile> files) {
        return of(files.stream().filter(file -> !file.isForPlanning()).toList(), files);
    }

    private static Library of(List<RuleFile> files, List<RuleFile> everyFile) {
        LeftOut leftOut = new LeftOut(files);
        while (true) {
            try {
                return bindAll(leftOut.files(), leftOut.notes(), everyFile);
            } catch (BadInput e) {
                if (!leftOut.mend(e.problems())) {
                    throw e;
                }
            }
        }
    }

    private static Library bindAll(List<RuleFile> files, List<Problem> leftOut, List<RuleFile> everyFile) {
        Problems problems = new Problems();
        List<Edition> known = Sections.editions(files, problems);
        problems.throwIfAny();
        Map<String, Rulebook> editions = new LinkedHashMap<>();
        List<CompletableFuture<Rulebook>> binding = known.stream()
                .map(edition -> CompletableFuture.supplyAsync(() -> bind(files, known, edition)))
                .toList();
        for (CompletableFuture<Rulebook> each : binding) {
            try {
                Rulebook book = BadInput.await(each);
                editions.put(book.edition().name(), book);
            } catch (BadInput e) {
                problems.addAll(e.problems());
            }
        }
        problems.throwIfAny();
        String listing = everyFile.stream()
                .map(file -> file.origin().isEmpty() + " " + file.relative() + " " + file.digest())
                .sorted()
                .collect(Collectors.joining("\n"));
        return new Library(List.copyOf(files), editions, Digest.of(listing), leftOut, List.copyOf(everyFile));
    }

    /** One edition of these files. */
    public static Rulebook bind(List<RuleFile> files, List<Edition> known, Edition edition) {
        Problems problems = new Problems();
        Sections sections = new Sections(files, known, edition, problems);
        int before = problems.count();
        Vocabulary vocabulary = VocabularyReader.read(sections, problems);
        // A fault in the vocabulary would come back as a fault in every rule that uses the name.
        if (problems.count() > before) {
            problems.throwIfAny();
        }
        Terms terms = new Terms(sections, vocabulary, problems);
        RuleReader reader = new RuleReader(sections, terms, problems);
        List<Rule> rules = reader.rules();
        List<PermitResult> permitResults = reader.permitResults();
        List<Step> steps = Order.of(rules, vocabulary, problems);
        Map<String, List<Range>> ranges = RangeReader.read(sections, terms, problems);
        Monitoring monitoring = Monitoring.read(sections, vocabulary.units(), problems);
        problems.throwIfAny();
        return new Rulebook(
                edition, terms, permitResults, monitoring, VocabularyReader.groups(sections), ranges, rules, steps);
    }

    /** What the files declare in a section, the built-in ones first. */
    public List<Node.Field> declared(String section) {
        return declared(section, files.stream());
    }

    /** The same, without the files that are for another edition. */
    public List<Node.Field> declared(String section, String edition) {
        List<String> names = List.copyOf(editions.keySet());
        return declared(
                section, files.stream().filter(file -> List.of("", edition).contains(file.edition(names))));
    }

    private static List<Node.Field> declared(String section, Stream<RuleFile> files) {
        return files.flatMap(
                        file -> file.content() instanceof Node.Fields top && top.get(section) instanceof Node.Fields own
                                ? own.fields().stream()
                                : Stream.of())
                .toList();
    }

    /** Whether any of the files is a user's. */
    public boolean hasOverlay() {
        return files.stream().anyMatch(file -> !file.origin().isEmpty());
    }

    public Rulebook usual() {
        return editions.values().stream()
                .filter(book -> book.edition().isDefault())
                .findFirst()
                .orElseThrow();
    }

    /** The edition that a user named, at this place. */
    public Rulebook edition(String name, Place place) {
        Rulebook book = editions.get(name.strip().toLowerCase(Locale.ROOT));
        if (book == null) {
            throw new BadInput(List.of(new Problem(
                    place,
                    "edition",
                    "unknown edition " + Spelling.quote(name) + "; use " + String.join(" or ", editions.keySet()))));
        }
        return book;
    }

    /** The launcher names a home whose rules are plain files. A program that has only the jar gets the jar's copy. */
    private static List<RuleFile> builtIn(Problems problems) {
        String home = System.getProperty(HOME);
        if (home != null) {
            return completed(RuleFile.in(Path.of(home, FOLDER), FOLDER, true, problems), problems);
        }
        return packaged(problems);
    }

    /** A whole set that was copied without a folder that the program needs gets the program's own. */
    private static List<RuleFile> completed(List<RuleFile> set, Problems problems) {
        List<String> lacking = NEEDED.stream()
                .filter(folder -> set.stream().noneMatch(file -> file.folder().equals(folder)))
                .toList();
        return lacking.isEmpty()
                ? set
                : Stream.concat(
                                packaged(problems).stream().filter(file -> lacking.contains(file.folder())),
                                set.stream())
                        .toList();
    }

    private static List<RuleFile> packaged(Problems problems) {
        try {
            Path code = Path.of(Library.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return RuleFile.in(code.resolve(FOLDER), FOLDER, true, problems);
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return RuleFile.in(jar.getPath(FOLDER), FOLDER, true, problems);
            }
        } catch (IOException | java.net.URISyntaxException e) {
            throw new BadInput(
                    Place.top(FOLDER), "the built-in rules cannot be read; set -D" + HOME + " to their parent folder");
        }
    }
}

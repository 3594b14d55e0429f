package dev.stackcheck.workspace;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Digest;
import dev.stackcheck.document.Place;
import dev.stackcheck.document.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the signed reviews in a folder's {@code .stackcheck/signed}. Each is a folder named for its report, its number,
 * its time and the fingerprint of its {@code signature.json}, which in turn holds the sum of each other file.
 */
final class Signatures {
    static final String SIGNED = "signed";
    static final String LEDGER = "ledger.txt";
    static final String REOPENED = ".reopened.txt";
    static final ObjectMapper JSON = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final Pattern NAME = Pattern.compile("(?s)(.+)--(\\d{3})-\\d{8}T\\d{6}Z-([0-9a-f]{16})");

    private Signatures() {}

    static String folder(String ofReports) {
        return Names.in(ofReports, Names.OWN + "/" + SIGNED);
    }

    /** All that the folder of signed reviews holds, and all that its ledger says it should. */
    static List<String> names(Store store, String folder) {
        return Stream.concat(store.list(folder(folder)).stream(), ledger(store, folder).stream())
                .distinct()
                .sorted()
                .toList();
    }

    static List<String> ledger(Store store, String folder) {
        return store.read(folder(folder) + "/" + LEDGER)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> isOne(line) && !line.contains("/"))
                        .toList())
                .orElse(List.of());
    }

    static boolean isOne(String name) {
        return NAME.matcher(name).matches();
    }

    /** The report's name; empty if this is no signed review. */
    static String reportOf(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? parts.group(1) : "";
    }

    /** A report's signed reviews, the oldest first. */
    static List<String> of(List<String> names, String report) {
        return names.stream()
                .filter(name -> name.startsWith(report) && reportOf(name).equals(report))
                .toList();
    }

    /** The last one, unless it has been reopened. */
    static Optional<String> standing(List<String> names, String report) {
        return of(names, report).stream()
                .reduce((first, next) -> next)
                .filter(last -> !names.contains(last + REOPENED));
    }

    /** @throws BadInput if it is missing or altered */
    static Signature read(Store store, String folder, String name) {
        String path = folder(folder) + "/" + name + "/" + Signature.FILE;
        byte[] bytes = store.read(path).orElseThrow(() -> new BadInput(Place.top(path), "missing"));
        if (!name.endsWith(Digest.of(bytes))) {
            throw new BadInput(Place.top(path), "altered");
        }
        try {
            if (JSON.readTree(bytes).path("format").asInt() != Signature.FORMAT) {
                throw new BadInput(Place.top(path), "of a later format; use a newer stackcheck");
            }
            return JSON.readValue(bytes, Signature.class);
        } catch (IOException e) {
            throw new BadInput(Place.top(path), "not a signature");
        }
    }

    /** A frozen file. It is never given out altered. */
    static byte[] file(Store store, String folder, String name, String file) {
        String sum = read(store, folder, name).files().get(file);
        String path = folder(folder) + "/" + name + "/" + file;
        if (sum == null) {
            throw new BadInput(Place.top(path), "the signed review has no such file");
        }
        return checked(store, path, sum);
    }

    private static byte[] checked(Store store, String path, String sum) {
        byte[] bytes = store.read(path).orElseThrow(() -> new BadInput(Place.top(path), "missing"));
        if (!Digest.whole(bytes).equals(sum)) {
            throw new BadInput(Place.top(path), "altered");
        }
        return bytes;
    }

    static String rules(String folder, String sum) {
        return Names.in(folder, Names.OWN + "/rules/" + sum + ".zip");
    }

    /** Each file of a signed review that is not as it was signed. */
    static List<String> faults(Store store, String folder, String name) {
        String own = folder(folder) + "/" + name + "/";
        Signature signature;
        try {
            signature = read(store, folder, name);
        } catch (BadInput bad) {
            return List.of(words(bad));
        }
        Map<String, String> sums = new TreeMap<>(Map.of(rules(folder, signature.rules()), signature.rules()));
        signature.files().forEach((file, sum) -> sums.put(own + file, sum));
        List<String> faults = new ArrayList<>();
        sums.forEach((path, sum) -> {
            try {
                checked(store, path, sum);
            } catch (BadInput bad) {
                faults.add(words(bad));
            }
        });
        Stream.of(own, own + Signature.INPUTS)
                .flatMap(inside -> store.list(inside).stream()
                        .filter(file -> !file.startsWith("."))
                        .map(file -> inside + file))
                .filter(path -> !sums.containsKey(path)
                        && !path.equals(own + Signature.FILE)
                        && !(path + "/").equals(own + Signature.INPUTS))
                .forEach(path -> faults.add(path + ": added after it was signed"));
        return faults;
    }

    static String words(BadInput bad) {
        Problem first = bad.problems().get(0);
        return first.place().file() + ": " + first.message();
    }
}

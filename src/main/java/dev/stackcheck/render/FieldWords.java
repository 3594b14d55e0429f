package dev.stackcheck.render;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Type;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A report's fields in words, for readers of a memo, who have never seen its YAML. */
final class FieldWords {
    /** The lists of fields in a finding and in a headline. */
    private static final Pattern LISTS =
            Pattern.compile("(?<=does not give )`\\w+`((, | and )`\\w+`)*|(?<=Missing: )\\w+(, \\w+)*(?=\\.)");

    private final Map<String, String> words = new HashMap<>();

    FieldWords(Vocabulary vocabulary) {
        vocabulary.quantities().stream()
                .sorted(Comparator.comparing(each -> !each.name().equals(each.field())))
                .forEach(each -> words.putIfAbsent(
                        each.field(),
                        each.type().kind() == Type.Kind.FLAG ? "statement whether the " + each.says() : each.says()));
    }

    /** Fits after "the". */
    String of(String field) {
        return words.getOrDefault(field, field.replace('_', ' '));
    }

    MemoView.Prose prose(String text) {
        return MemoView.Prose.of(LISTS.matcher(text)
                .replaceAll(list -> Matcher.quoteReplacement(
                        Spelling.series(Stream.of(list.group().replace("`", "").split(", | and "))
                                .map(field -> "the " + of(field))
                                .toList()))));
    }
}

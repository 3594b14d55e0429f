package dev.stackcheck.authoring;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.stackcheck.document.Spelling;
import dev.stackcheck.formula.Type;
import dev.stackcheck.intake.Draft;
import dev.stackcheck.intake.Facility;
import dev.stackcheck.intake.Layout;
import dev.stackcheck.intake.ReportReader;
import dev.stackcheck.quantity.Unit;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Level;
import dev.stackcheck.rulebook.Library;
import dev.stackcheck.rulebook.LimitKeys;
import dev.stackcheck.rulebook.LimitedResult;
import dev.stackcheck.rulebook.PermitLimits;
import dev.stackcheck.rulebook.Quantity;
import dev.stackcheck.rulebook.RuleKeys;
import dev.stackcheck.rulebook.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** JSON Schemas, made from the vocabulary, by which an editor completes and checks users' files. */
public final class Schemas {
    public static final List<String> KINDS = List.of("report", "facility", "rules");
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Vocabulary vocabulary;
    private final List<String> editions;

    public Schemas(Library library) {
        this.vocabulary = library.usual().vocabulary();
        this.editions = List.copyOf(library.editions().keySet());
    }

    public String of(String kind) {
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "stackcheck " + kind);
        ObjectNode properties = JSON.objectNode();
        properties.set("format", words(List.of(ReportReader.FORMAT)));
        if (kind.equals("rules")) {
            rules(properties);
        } else if (kind.equals("facility")) {
            Facility.keys().stream()
                    .filter(key -> vocabulary.find(key) != null)
                    .forEach(key -> properties.set(key, field(List.of(vocabulary.quantity(key)))));
            properties.putObject("sources").set("additionalProperties", source());
        } else {
            properties.set("edition", words(editions));
            properties.putObject(Draft.NOT_READ).put("type", "array");
            properties.putObject(Draft.SET_ASIDE).put("type", "array");
            properties.putObject(Facility.SOURCE_ID).put("type", "string");
            vocabulary.quantities().stream()
                    .filter(each -> each.writing().top())
                    .forEach(each -> properties.set(each.name(), field(List.of(each))));
            properties
                    .putObject("source")
                    .putArray("anyOf")
                    .add(JSON.objectNode().put("type", "string"))
                    .add(source());
            properties.set("tests", list(level(Level.TEST, "pollutant", "runs")));
            schema.putArray("required").add("source");
        }
        return schema.<ObjectNode>setAll(closed(properties)).toString() + "\n";
    }

    private ObjectNode source() {
        ObjectNode source = level(Level.SOURCE, Field.TYPE.key());
        ObjectNode limit = JSON.objectNode();
        LimitKeys.OF_PERMIT.forEach(limit::putObject);
        limit.set(
                "pollutant",
                oneOrSeveral(words(vocabulary.symbol(Field.POLLUTANT).type().choices())));
        limit.set("rounding", words(List.of("epa", "none")));
        limit.set("fails", words(List.of("above", "at-or-above")));
        limit.set("combine", words(List.of("sum", "each")));
        suggest(limit, "result", List.of("concentration", LimitedResult.REMOVAL));
        limit.set("per", words(vocabulary.symbol(Field.PER).type().choices()));
        limit.set(
                "expressed_as",
                words(vocabulary.symbol(Field.LIMIT_COMPOUND).type().choices()));
        limit.set("any_of", list(closed(limit.deepCopy().without("any_of"))));
        ((ObjectNode) source.get("properties")).set(PermitLimits.KEY, list(closed(limit)));
        return source;
    }

    private ObjectNode level(String level, String... required) {
        Layout layout = Layout.of(vocabulary, level);
        ObjectNode properties = fields(layout.fields());
        if (properties.get(Field.POLLUTANT.key()) instanceof ObjectNode pollutant) {
            properties.set(Field.POLLUTANT.key(), oneOrSeveral(pollutant));
        }
        layout.blocks().forEach((name, inside) -> properties.set(name, closed(fields(inside))));
        layout.lists().forEach((name, below) -> {
            if (below.mix()) {
                properties
                        .putObject(name)
                        .set(
                                "propertyNames",
                                words(vocabulary.symbol(Field.FUEL).type().choices()));
            } else if (!below.name().equals(Level.TEST)) {
                properties.set(name, list(level(below.name())));
            }
        });
        return closed(properties, required);
    }

    private static ObjectNode fields(Map<String, List<Quantity>> fields) {
        ObjectNode properties = JSON.objectNode();
        fields.forEach((name, sharing) -> properties.set(name, field(sharing)));
        return properties;
    }

    private static ObjectNode field(List<Quantity> sharing) {
        Quantity quantity = sharing.get(0);
        Type type = quantity.type();
        ObjectNode field = switch (type.kind()) {
            case FLAG -> JSON.objectNode().put("type", "boolean");
            case NUMBERS -> JSON.objectNode().put("type", "array");
            case WORDS -> list(words(type.choices()));
            case NUMBER ->
                quantity.unit().equals(Unit.NONE)
                        ? JSON.objectNode().put("type", "number")
                        : JSON.objectNode()
                                .put("type", "string")
                                .put("pattern", "^<? ?[-+.0-9][-+.,0-9eE]* ?[^-+., 0-9]");
            default -> type.choices().isEmpty() ? JSON.objectNode() : words(type.choices());
        };
        if (quantity.isNumber() && quantity.levels().contains(Level.RUN)) {
            // A test of several analytes may give the number for each.
            String one = field.get("type").asText();
            field.putArray("type").add(one).add("object");
        }
        String units = ReferencePages.units(sharing);
        return field.put(
                "description", Spelling.capital(quantity.says()) + (type.english() == null ? "" : ", in " + units));
    }

    private void rules(ObjectNode properties) {
        for (String section : RuleKeys.sections()) {
            ObjectNode keys = JSON.objectNode();
            RuleKeys.of(section).forEach(keys::putObject);
            Map.of("for", Field.TYPE, "pollutant", Field.POLLUTANT, "method", Field.METHOD)
                    .forEach((key, field) -> {
                        if (keys.has(key)) {
                            suggest(keys, key, vocabulary.symbol(field).type().choices());
                        }
                    });
            Stream.of("gives", "result", "quantity")
                    .filter(keys::has)
                    .forEach(key -> suggest(
                            keys,
                            key,
                            vocabulary.quantities().stream().map(Quantity::name).toList()));
            keys.set("edition", words(editions));
            properties.set(section, list(closed(keys, "id", "cite", "says", "examples")));
        }
        RuleKeys.declarations().forEach(properties::putObject);
        properties.putObject("format");
        properties.putObject("planning").put("type", "boolean");
        properties.set("edition", words(editions));
        ObjectNode quantity = JSON.objectNode();
        RuleKeys.ofQuantity().forEach(quantity::putObject);
        properties.putObject("quantities").set("additionalProperties", closed(quantity, "says"));
        properties.putObject("tables").set("additionalProperties", table());
        ObjectNode range = JSON.objectNode();
        RuleKeys.ofRange().forEach(range::putObject);
        properties.putObject("ranges").set("additionalProperties", closed(range));
    }

    /** A row's other fields are named by its table, so they are left open. */
    private static ObjectNode table() {
        ObjectNode keys = JSON.objectNode();
        RuleKeys.ofTable().forEach(keys::putObject);
        ObjectNode remarks = JSON.objectNode();
        RuleKeys.ofTableRow().forEach(remarks::putObject);
        ObjectNode row = JSON.objectNode().put("type", "object").set("properties", remarks);
        keys.putObject("rows")
                .putArray("anyOf")
                .add(list(row))
                .add(JSON.objectNode().put("type", "object").set("additionalProperties", row));
        keys.putObject("columns").put("type", "object");
        return closed(keys);
    }

    /** Words for an editor to offer. They are not enforced, since the file being edited may declare more. */
    private static void suggest(ObjectNode keys, String key, List<String> words) {
        words.forEach(keys.putObject(key).putArray("examples")::add);
    }

    /** YAML reads a word such as 5 or 1971 as a number, so both are allowed. */
    private static ObjectNode words(List<String> words) {
        ObjectNode node = JSON.objectNode();
        ArrayNode choices = node.putArray("enum");
        words.forEach(choices::add);
        words.stream().filter(word -> word.matches("\\d{1,9}")).forEach(word -> choices.add(Integer.parseInt(word)));
        return node;
    }

    private static ObjectNode oneOrSeveral(ObjectNode item) {
        ObjectNode either = JSON.objectNode();
        either.putArray("anyOf").add(item).add(list(item));
        return either;
    }

    private static ObjectNode list(ObjectNode item) {
        return JSON.objectNode().put("type", "array").set("items", item);
    }

    private static ObjectNode closed(ObjectNode properties, String... required) {
        ObjectNode node = JSON.objectNode().put("type", "object").put("additionalProperties", false);
        if (required.length > 0) {
            Arrays.stream(required).forEach(node.putArray("required")::add);
        }
        return node.set("properties", properties);
    }
}

package dev.stackcheck.render;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stackcheck.plan.Plan;
import dev.stackcheck.plan.PlanOption;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A plan of a test as text, as JSON and on the page. */
public final class PlanViews {
    private static final List<String> POINT_HEADS =
            List.of("Point", "Share of line", "From the inside wall", "Probe mark");

    private PlanViews() {}

    public record Section(
            String title, String summary, boolean answered, List<Markup.Grid> grids, List<String> notes) {}

    /** What the page's template shows. */
    public record Page(List<String> warnings, List<Section> sections, List<Markup.Grid> inputs, String unverified) {}

    public static String text(Plan plan, boolean colour) {
        Terminal out = new Terminal(colour);
        plan.warnings().forEach(warning -> out.wrapped(0, "WARNING: " + warning).blank());
        for (Plan.Part part : plan.parts()) {
            out.heading(part.title()).wrapped(2, part.summary());
            tables(part).forEach(table -> out.blank().table(2, table));
            notes(part).forEach(note -> out.blank().wrapped(2, note));
            out.blank();
        }
        if (!plan.assumed().isEmpty()) {
            out.heading("Assumed");
            plan.assumed()
                    .forEach(each -> out.wrapped(
                            2,
                            each.option().flag() + " " + each.value() + ". " + each.says() + " [" + each.cite() + "]"));
            out.blank();
        }
        if (!plan.unverified().isEmpty()) {
            out.wrapped(0, unverified(plan));
        }
        return out.toString().stripTrailing() + "\n";
    }

    /** The traverse alone, as the {@code points} command prints it. */
    public static String points(Plan plan, boolean colour) {
        Plan.Part part = plan.parts().get(0);
        Terminal out = new Terminal(colour).wrapped(0, part.summary()).blank().table(2, points(part));
        part.notes().forEach(note -> out.blank().wrapped(0, note));
        plan.warnings().forEach(warning -> out.blank().wrapped(0, "WARNING: " + warning));
        return (plan.unverified().isEmpty() ? out : out.blank().wrapped(0, unverified(plan))).toString();
    }

    public static String page(Plan plan) {
        List<Section> sections = plan.parts().stream()
                .map(part -> new Section(
                        part.title(),
                        part.summary(),
                        part.isAnswered(),
                        tables(part).stream()
                                .map(table -> Markup.Grid.of(
                                        part.title() + ", by "
                                                + table.get(0).get(0).toLowerCase(Locale.ROOT),
                                        table))
                                .toList(),
                        notes(part)))
                .toList();
        List<List<String>> inputs = Stream.concat(
                        plan.given().entrySet().stream()
                                .map(each -> List.of(each.getKey().label(), each.getValue(), "Given")),
                        plan.assumed().stream()
                                .map(each -> List.of(
                                        each.option().label(),
                                        each.value(),
                                        "Assumed. " + each.says() + " [" + each.cite() + "]")))
                .toList();
        return Templates.fill(
                "plan/answer",
                new Page(
                        plan.warnings(),
                        sections,
                        inputs.isEmpty()
                                ? List.of()
                                : List.of(new Markup.Grid("Inputs", List.of("Input", "Value", "From"), inputs)),
                        plan.unverified().isEmpty() ? "" : unverified(plan)));
    }

    public static byte[] json(Plan plan) {
        return Json.object(json -> {
            json.writeStringField("units", plan.system().name().toLowerCase(Locale.ROOT));
            json.writeObjectFieldStart("given");
            for (Map.Entry<PlanOption, String> each : plan.given().entrySet()) {
                json.writeStringField(each.getKey().key(), each.getValue());
            }
            json.writeEndObject();
            for (Plan.Part part : plan.parts()) {
                json.writeObjectFieldStart(part.key());
                json.writeBooleanField("answered", part.isAnswered());
                json.writeStringField("summary", part.summary());
                Json.texts(json, "lacks", part.lacks());
                json.writeObjectFieldStart("figures");
                figures(json, part.figures());
                json.writeEndObject();
                if (!part.points().isEmpty()) {
                    Json.objects(json, "points", part.points(), point -> {
                        json.writeNumberField("number", point.number());
                        figures(json, point.figures());
                    });
                }
                Json.texts(json, "notes", part.notes());
                json.writeEndObject();
            }
            Json.objects(json, "assumed", plan.assumed(), each -> {
                json.writeStringField("option", each.option().key());
                json.writeStringField("value", each.value());
                json.writeStringField("says", each.says());
                json.writeStringField("citation", each.cite());
            });
            Json.texts(json, "warnings", plan.warnings());
            Json.texts(json, "unverified", plan.unverified());
        });
    }

    private static void figures(JsonGenerator json, List<Plan.Figure> figures) throws IOException {
        for (Plan.Figure figure : figures) {
            json.writeObjectFieldStart(figure.name());
            Json.number(json, "value", figure.value());
            json.writeStringField("unit", figure.unit());
            json.writeStringField("shown", figure.shown());
            Json.text(json, "rule", figure.rule());
            json.writeStringField("citation", figure.cite());
            json.writeEndObject();
        }
    }

    private static List<List<List<String>>> tables(Plan.Part part) {
        if (!part.isAnswered()) {
            return List.of();
        }
        List<List<String>> figures = Stream.concat(
                        Stream.of(List.of("Figure", "Value", "Basis")),
                        part.figures().stream().map(figure -> List.of(figure.says(), figure.shown(), figure.cite())))
                .toList();
        return part.points().isEmpty() ? List.of(figures) : List.of(figures, points(part));
    }

    private static List<List<String>> points(Plan.Part part) {
        return Stream.concat(
                        Stream.of(POINT_HEADS.subList(
                                0, part.points().get(0).figures().size() + 1)),
                        part.points().stream()
                                .map(point -> Stream.concat(
                                                Stream.of(String.valueOf(point.number())),
                                                point.figures().stream().map(Plan.Figure::shown))
                                        .toList()))
                .toList();
    }

    private static List<String> notes(Plan.Part part) {
        Stream<String> marks = part.points().stream()
                .limit(1)
                .map(point -> point.figures().size() + 1 == POINT_HEADS.size()
                        ? "A probe mark is the distance from the inside wall plus the port depth, measured from the nozzle."
                        : "Give the port depth to get the probe marks.");
        return Stream.concat(part.notes().stream(), marks).toList();
    }

    private static String unverified(Plan plan) {
        return "Not compared with the official text: " + String.join("; ", plan.unverified()) + ".";
    }
}

package dev.stackcheck.render;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stackcheck.finding.Calculation;
import dev.stackcheck.finding.Evidence;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Outcome;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.finding.Review;
import dev.stackcheck.finding.RunResult;
import dev.stackcheck.formula.Worked;
import java.io.IOException;
import java.util.List;

/** An outcome as the JSON that scripts rely on. */
public final class JsonReport {
    private JsonReport() {}

    /** @param explain adds each run's calculations */
    public static byte[] of(Outcome outcome, boolean explain) {
        return Json.object(json -> {
            json.writeStringField("file", outcome.file());
            if (outcome instanceof Review review) {
                review(json, review, explain);
            } else {
                json.writeStringField("verdict", "ERROR");
                Json.problems(json, "errors", ((Refusal) outcome).errors());
            }
        });
    }

    private static void review(JsonGenerator json, Review review, boolean explain) throws IOException {
        json.writeStringField("verdict", review.verdict().name());
        json.writeStringField("headline", review.headline());
        json.writeStringField("edition", review.provenance().edition());
        json.writeStringField("rules_fingerprint", review.provenance().rulesFingerprint());
        json.writeStringField("input_fingerprint", review.provenance().inputFingerprint());
        Json.objects(json, "findings", review.findings(), finding -> finding(json, review, finding));
        Json.objects(json, "tests", review.tests(), test -> {
            json.writeNumberField("test", test.test());
            json.writeStringField("pollutant", test.pollutant());
            Json.text(json, "method", test.method());
            Json.text(json, "location", test.location());
            Json.text(json, "condition", test.condition());
            json.writeStringField("role", test.role());
            json.writeStringField("purpose", test.purpose());
            Json.text(json, "date", test.date());
            if (!test.quantities().isEmpty()) {
                quantities(json, test.quantities());
            }
            Json.objects(json, "runs", test.runs(), run -> run(json, run, explain));
        });
        Json.texts(json, "unverified", review.unverified());
        if (explain) {
            Json.objects(json, "unused", review.unused(), each -> {
                json.writeStringField("name", each.name());
                json.writeStringField("place", each.place());
            });
        }
    }

    private static void finding(JsonGenerator json, Review review, Finding finding) throws IOException {
        Finding.Subject subject = finding.subject();
        json.writeStringField("rule", finding.basis().rule());
        json.writeStringField("kind", finding.kind().word());
        json.writeStringField("status", finding.status().name());
        json.writeStringField("citation", finding.basis().citation());
        Json.text(json, "origin", finding.basis().origin());
        Json.text(json, "pollutant", subject.pollutant());
        if (subject.test() > 0) {
            json.writeNumberField("test", subject.test());
            Json.text(json, "location", review.location(finding));
            Json.text(json, "condition", review.condition(subject));
        }
        if (subject.run() > 0) {
            json.writeNumberField("run", subject.run());
            Json.text(json, "run_id", review.runId(subject));
        }
        Json.text(json, "quantity", subject.quantity());
        Figures figures = finding.figures();
        if (figures != null) {
            Json.number(json, "value", figures.value());
            Json.number(json, "limit", figures.limit());
            Json.number(json, "reported", figures.reported());
            Json.text(json, "unit", figures.unit());
            if (figures.minimum()) {
                json.writeBooleanField("minimum", true);
            }
            Json.number(json, "margin_percent", finding.kind() == Kind.STANDARD ? figures.margin() : null);
        }
        Evidence evidence = finding.evidence();
        if (evidence != null) {
            json.writeBooleanField("recomputed", evidence.recomputed());
            if (evidence.upperBound()) {
                json.writeBooleanField("upper_bound", true);
            }
            Json.text(json, "formula", evidence.formula());
            Json.text(json, "corrected_to", evidence.basis());
            if (!evidence.tests().isEmpty()) {
                int[] tests = evidence.tests().stream()
                        .mapToInt(Finding.Subject::test)
                        .distinct()
                        .sorted()
                        .toArray();
                json.writeFieldName("tests");
                json.writeArray(tests, 0, tests.length);
            }
        }
        json.writeStringField("message", finding.message());
        Json.text(json, "fix", finding.fix());
        Json.texts(json, "missing", finding.missing());
        Json.texts(json, "unverified", finding.unverified());
    }

    private static void run(JsonGenerator json, RunResult run, boolean explain) throws IOException {
        json.writeNumberField("run", run.run());
        Json.text(json, "id", run.id());
        json.writeBooleanField("counts", run.counts());
        quantities(json, run.quantities());
        if (explain) {
            Json.objects(json, "calculations", run.calculations().get(), step -> calculation(json, step));
        }
    }

    private static void quantities(JsonGenerator json, List<RunResult.Result> results) throws IOException {
        json.writeObjectFieldStart("quantities");
        for (RunResult.Result result : results) {
            json.writeObjectFieldStart(result.name());
            Json.number(json, "value", result.value());
            json.writeStringField("unit", result.unit());
            Json.number(json, "reported", result.reported());
            if (result.upperBound()) {
                json.writeBooleanField("upper_bound", true);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void calculation(JsonGenerator json, Calculation step) throws IOException {
        json.writeStringField("id", step.id());
        json.writeStringField("quantity", step.quantity());
        json.writeStringField("value", step.value());
        Json.text(json, "reported", step.reported());
        Calculation.Working working = step.working();
        if (working == null) {
            json.writeNumberField("line", step.line());
            return;
        }
        json.writeStringField("rule", working.basis().rule());
        json.writeStringField("citation", working.basis().citation());
        json.writeStringField("role", working.role());
        Worked worked = working.worked();
        String sign = worked == null ? step.sign() : worked.last().sign().text();
        json.writeStringField("formula", sign + " = " + working.symbols().text());
        json.writeStringField("with_numbers", working.numbers().text());
        if (worked != null) {
            json.writeStringField("result", worked.last().answer());
            Json.texts(
                    json,
                    "where",
                    worked.where().stream().map(Worked.Entry::text).toList());
        }
        Json.texts(json, "inputs", working.inputs());
        Json.texts(json, "unverified", working.unverified());
    }
}

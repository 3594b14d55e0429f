package dev.stackcheck.finding;

import dev.stackcheck.document.Digest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings on one report, and the verdict that they add up to.
 *
 * @param about what the report says of the source, such as its name and type, by field
 * @param assumptions what is taken for granted of the source, by the subparts that cover it
 * @param approvals the agency's approvals that counted, as the report cites them
 * @param unused what the file holds that cannot bear on a verdict, and was not read
 * @param timeline its dates and intervals; worked out only when asked for
 */
public record Review(
        Provenance provenance,
        Status verdict,
        String headline,
        Map<String, Fact> about,
        List<Finding> findings,
        List<TestResult> tests,
        List<Unused> unused,
        List<String> assumptions,
        List<String> approvals,
        Supplier<Timeline> timeline)
        implements Outcome {

    public Review(
            Provenance provenance,
            Status verdict,
            String headline,
            Map<String, Fact> about,
            List<Finding> findings,
            List<TestResult> tests,
            List<Unused> unused,
            List<String> assumptions,
            List<String> approvals) {
        this(
                provenance,
                verdict,
                headline,
                about,
                findings,
                tests,
                unused,
                assumptions,
                approvals,
                () -> Timeline.NONE);
    }

    public Review(
            Provenance provenance,
            Status verdict,
            String headline,
            Map<String, Fact> about,
            List<Finding> findings,
            List<TestResult> tests,
            List<Unused> unused,
            List<String> assumptions) {
        this(provenance, verdict, headline, about, findings, tests, unused, assumptions, List.of());
    }

    public Review(
            Provenance provenance,
            Status verdict,
            String headline,
            Map<String, Fact> about,
            List<Finding> findings,
            List<TestResult> tests) {
        this(provenance, verdict, headline, about, findings, tests, List.of(), List.of());
    }

    /** @param place a line or a cell */
    public record Unused(String name, String place) {}

    /**
     * What a review was made from, so that it can be made again.
     *
     * @param inputs each file that was read, the report first
     * @param choices how the user had them read, in sentences
     */
    public record Provenance(
            String file,
            String inputFingerprint,
            String rulesFingerprint,
            String edition,
            String editionSays,
            boolean rounds,
            boolean strict,
            List<Input> inputs,
            List<String> choices) {
        public Provenance(
                String file,
                String inputFingerprint,
                String rulesFingerprint,
                String edition,
                String editionSays,
                boolean rounds,
                boolean strict) {
            this(file, inputFingerprint, rulesFingerprint, edition, editionSays, rounds, strict, List.of(), List.of());
        }
    }

    /**
     * @param role such as "Report"
     * @param fingerprint the first sixteen digits of the file's SHA-256
     */
    public record Input(String role, String name, String fingerprint) {
        /** The role of a facility file, or of another that gave the source. */
        public static final String SOURCE = "Source and permit limits";

        public static Input of(String role, String path, byte[] content) {
            return new Input(
                    role,
                    path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1),
                    Digest.of(content));
        }
    }

    public record Fact(String says, String value) {}

    @Override
    public String file() {
        return provenance.file();
    }

    /** With further findings at the end, which leave the verdict as it is. */
    public Review with(List<Finding> more) {
        List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
        return new Review(provenance, verdict, headline, about, all, tests, unused, assumptions, approvals, timeline);
    }

    /** A source field as shown, or nothing. */
    public String about(String field) {
        Fact fact = about.get(field);
        return fact == null ? "" : fact.value();
    }

    public List<Finding> findings(Kind kind) {
        return findings.stream().filter(finding -> finding.kind() == kind).toList();
    }

    /** A run of a test, both counted from 1. */
    public RunResult run(int test, int run) {
        return test(test).runs().get(run - 1);
    }

    /** The test at a position from 1. The analytes of one test share its position, and this is the first of them. */
    public TestResult test(int test) {
        int at = test - 1;
        while (tests.get(at).test() < test) {
            at += test - tests.get(at).test();
        }
        return tests.get(at);
    }

    /** The tester's id of a subject's run, or its position where it has none; empty if the subject is no run. */
    public String runId(Finding.Subject subject) {
        if (subject.test() == 0 || subject.run() == 0) {
            return "";
        }
        RunResult run = run(subject.test(), subject.run());
        return run.id().isEmpty() ? run.name() : run.id();
    }

    /** Where a finding's test was made; empty if it has no test, or the report does not say. */
    public String location(Finding.Subject subject) {
        int test = subject.test();
        return test == 0 ? "" : test(test).location();
    }

    /** Where a finding's tests were made: for a sum of stacks, all of them. */
    public String location(Finding finding) {
        Evidence evidence = finding.evidence();
        return evidence == null || evidence.tests().isEmpty()
                ? location(finding.subject())
                : evidence.tests().stream()
                        .map(subject -> test(subject.test()))
                        .filter(test -> test.role()
                                .equals(test(finding.subject().test()).role()))
                        .map(TestResult::location)
                        .filter(location -> !location.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" + "));
    }

    /** The operating case of a finding's test; empty if it has no test, or the report does not say. */
    public String condition(Finding.Subject subject) {
        return subject.test() == 0 ? "" : test(subject.test()).condition();
    }

    /** What any finding rests on that was not compared with the official text, each once. */
    public List<String> unverified() {
        return findings.stream()
                .filter(finding -> finding.status() != Status.NOT_CHECKED)
                .flatMap(finding -> finding.unverified().stream())
                .distinct()
                .toList();
    }
}

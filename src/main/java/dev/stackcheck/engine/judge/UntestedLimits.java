package dev.stackcheck.engine.judge;

import dev.stackcheck.document.Spelling;
import dev.stackcheck.engine.derive.GasLevels;
import dev.stackcheck.engine.derive.Phrases;
import dev.stackcheck.engine.derive.Scope;
import dev.stackcheck.finding.Figures;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Kind;
import dev.stackcheck.finding.Status;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.rulebook.Field;
import dev.stackcheck.rulebook.Limit;
import dev.stackcheck.rulebook.Standard;
import dev.stackcheck.rulebook.TestFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings on limits that no test was matched to. */
final class UntestedLimits {
    private final Evaluation evaluation;
    private final List<TestFilter> labelled;

    /** @param families all that cover the source */
    UntestedLimits(Evaluation evaluation, List<List<Standard>> families) {
        this.evaluation = evaluation;
        this.labelled = families.stream()
                .flatMap(List::stream)
                .flatMap(Standard::filters)
                .filter(TestFilter::hasLabels)
                .distinct()
                .toList();
    }

    /** A misspelt label must not switch a limit off, so each of a limit's labels is looked for by itself. */
    List<Finding> of(List<Standard> family, boolean tested) {
        List<Finding> findings = new ArrayList<>();
        for (Standard rule : family) {
            for (TestFilter unmatched : unmatched(rule)) {
                findings.add(unmatched(rule, unmatched));
            }
        }
        // Most reports hold no audit, and are not asked to.
        if (!tested && findings.isEmpty() && family.get(0).tests().isForCompliance()) {
            findings.add(untested(family));
        }
        return findings;
    }

    private List<TestFilter> unmatched(Standard rule) {
        Matches matches = evaluation.matches();
        List<Scope> matched = matches.ofAny(List.of(rule));
        TestFilter wants = matched.isEmpty() && !rule.limits().isEmpty()
                ? rule.limits().get(0).tests()
                : rule.tests();
        if (!wants.hasLabels() || rule.limits().isEmpty()) {
            return List.of();
        }
        if (matched.isEmpty()) {
            return List.of(wants);
        }
        List<Scope> inlets = rule.limits().stream()
                .filter(Limit::isRemoval)
                .flatMap(limit -> matches.inlets(limit).stream())
                .toList();
        // A sum's own finding tells of a stack that it lacks.
        boolean summed = rule.limits().stream().allMatch(limit -> limit.combine() == Limit.Combine.SUM);
        return Stream.concat(
                        wants.locations().stream()
                                .filter(label -> !summed
                                        && lacks(matched, Field.LOCATION, label)
                                        && lacks(inlets, Field.LOCATION, label))
                                .map(label -> wants.withLabels(List.of(label), wants.conditions())),
                        wants.conditions().stream()
                                .filter(label -> lacks(matched, Field.CONDITION, label))
                                .map(label -> wants.withLabels(wants.locations(), List.of(label))))
                .toList();
    }

    private static boolean lacks(List<Scope> tests, Field field, String label) {
        return tests.stream().noneMatch(test -> TestFilter.names(List.of(label), test.word(field)));
    }

    private Finding unmatched(Standard rule, TestFilter wants) {
        List<Scope> others = evaluation.matches().of(wants.withLabels(List.of(), List.of()));
        List<Scope> unexplained = others.stream()
                .filter(test -> !isAnotherLimits(test, Field.LOCATION, wants, TestFilter::locations)
                        && !isAnotherLimits(test, Field.CONDITION, wants, TestFilter::conditions))
                .toList();
        String labels = (wants.locations().isEmpty() ? "" : " at " + either(wants.locations()))
                + (wants.conditions().isEmpty() ? "" : " under " + either(wants.conditions()));
        Finding finding = notChecked(rule, Phrases.basis(rule), true, labels);
        Scope notAnOutlet = evaluation.tests().stream()
                .filter(test -> wants.pollutants().contains(test.word(Field.POLLUTANT))
                        && TestFilter.names(wants.locations(), test.word(Field.LOCATION)))
                .filter(test -> !evaluation.roles().role(test).equals(wants.role())
                        && rule.limits().stream().noneMatch(Limit::isRemoval))
                .findFirst()
                .orElse(null);
        if (notAnOutlet != null) {
            return notChecked(rule, Phrases.basis(rule), true, labels + " with `role: " + wants.role() + "`")
                    .undecided(
                            "Test " + notAnOutlet.number() + " was made there, and its role is "
                                    + evaluation.roles().role(notAnOutlet) + ".",
                            "If the limit is for that test, give the test `role: " + wants.role()
                                    + "`. If not, take its location out of the limit.")
                    .lacking(List.of(Field.ROLE.key()));
        }
        if (unexplained.isEmpty()) {
            return finding;
        }
        Scope test = unexplained.get(0);
        Field field =
                TestFilter.admits(wants.locations(), test.word(Field.LOCATION)) ? Field.CONDITION : Field.LOCATION;
        return finding.undecided(
                        "Test " + test.number() + " may be the one that is meant: "
                                + (test.word(field).isEmpty()
                                        ? "it has no `" + field.key() + "`."
                                        : "no limit names its `" + field.key() + "`, "
                                                + Spelling.quote(test.word(field)) + "."),
                        "Spell `" + field.key() + "` alike on the test and on the limit at "
                                + test.show(rule.heading().place()) + ".")
                .lacking(List.of(field.key()));
    }

    /** Whether the test has a label that this limit does not want, and that some limit does. */
    private boolean isAnotherLimits(
            Scope test, Field field, TestFilter wants, Function<TestFilter, List<String>> labels) {
        return !TestFilter.admits(labels.apply(wants), test.word(field))
                && labelled.stream().anyMatch(other -> TestFilter.names(labels.apply(other), test.word(field)));
    }

    private static String either(List<String> labels) {
        return labels.stream().map(Spelling::quote).collect(Collectors.joining(" or "));
    }

    private Finding untested(List<Standard> family) {
        List<Candidates.Candidate> found =
                evaluation.candidates().among(family, evaluation.tree().usualRun());
        Standard rule = found.stream()
                .map(Candidates.Candidate::rule)
                .min(Comparator.comparing(each -> each.limit() == null))
                .orElse(family.get(0));
        boolean certain = found.size() == 1 && found.get(0).when().isTrue();
        if ((certain && rule.limit() == null && !rule.undecided())
                || (found.isEmpty() && rule.selector().subpart().isEmpty())) {
            return Finding.of(
                    Phrases.basis(rule),
                    Kind.STANDARD,
                    Status.NOT_APPLICABLE,
                    new Finding.Subject(rule.pollutant(), 0, 0, ""),
                    rule.heading().says());
        }
        // Without the fuel, only the section is known.
        Finding.Basis basis =
                found.stream().filter(each -> each.rule().limit() != null).count() > 1
                        ? new Finding.Basis(
                                rule.id(),
                                rule.heading().cite().replaceFirst("\\(.*", ""),
                                rule.heading().origin())
                        : Phrases.basis(rule);
        boolean elsewhere = evaluation.tests().stream()
                .anyMatch(test -> rule.tests().pollutants().contains(test.word(Field.POLLUTANT)));
        return notChecked(
                rule,
                basis,
                certain,
                elsewhere ? " for compliance at an " + rule.tests().role() + " location" : "");
    }

    private Finding notChecked(Standard rule, Finding.Basis basis, boolean certain, String where) {
        Limit limit = rule.limit();
        ResolvedLimit resolved = certain && limit != null
                ? ResolvedLimit.of(
                        List.of(new ResolvedLimit.Source(
                                limit, evaluation.tree().usualRun())),
                        UnitSystem.ENGLISH)
                : null;
        String has = resolved == null || limit == null
                ? "."
                : ", which has a "
                        + (limit.isRemoval() ? "minimum removal" : resolved.isMinimum() ? "minimum" : "limit") + " of "
                        + resolved
                        + GasLevels.after(
                                GasLevels.of(limit.on(), evaluation.book().vocabulary()))
                        + (rule.alternatives() > 1
                                ? ", or an alternative."
                                : rule.limits().size() > 1 ? ", among others." : ".");
        return Finding.of(
                        basis,
                        Kind.STANDARD,
                        Status.NOT_CHECKED,
                        new Finding.Subject(rule.pollutant(), 0, 0, ""),
                        "The report has no test of " + rule.pollutant() + where + has)
                .with(
                        resolved == null
                                ? null
                                : new Figures(
                                        null,
                                        resolved.limit(),
                                        null,
                                        resolved.unit().symbol(),
                                        resolved.isMinimum()));
    }
}

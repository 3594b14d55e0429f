package dev.stackcheck.cli;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.plan.Plan;
import dev.stackcheck.plan.PlanOption;
import dev.stackcheck.plan.PlanRequest;
import dev.stackcheck.plan.Planner;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.render.PlanViews;
import dev.stackcheck.rulebook.Rulebook;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print a stack's traverse points by Method 1. `plan` adds probe marks, the nozzle and the time.",
        footer = "%nExample: stackcheck points --diameter 120in --after 60ft --before 20ft")
final class PointsCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--diameter", description = "A round stack's inside diameter, with its unit.")
    String diameter = "";

    @Option(names = "--length", description = "A rectangular duct's length.")
    String length = "";

    @Option(names = "--width", description = "A rectangular duct's width.")
    String width = "";

    @Option(names = "--after", description = "From the last disturbance to the ports.")
    String after = "";

    @Option(names = "--before", description = "From the ports to the next disturbance.")
    String before = "";

    @Option(names = "--points", description = "Lay out this many, in place of the number that the site needs.")
    String points = "";

    @Option(
            names = "--velocity-only",
            description = "For a velocity traverse, which needs fewer points than particulate.")
    boolean velocityOnly;

    @Option(names = "--edition", paramLabel = "NAME", description = "1971 or current.")
    String edition = "";

    @Mixin
    RuleOptions rules;

    PointsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Stackcheck checker = rules.loadWithPlanning();
        Rulebook book = edition.isEmpty()
                ? checker.library().usual()
                : checker.library().edition(edition, Place.top("--edition"));
        Map<PlanOption, String> site = Map.of(
                PlanOption.DIAMETER, diameter,
                PlanOption.LENGTH, length,
                PlanOption.WIDTH, width,
                PlanOption.AFTER, after,
                PlanOption.BEFORE, before,
                PlanOption.POINTS, points);
        Plan plan = Planner.plan(
                checker.engine(book.edition().name()),
                new PlanRequest(site, velocityOnly, UnitSystem.NEITHER, PlanOption::flag));
        if (!plan.hasAnswer()) {
            plan.warnings().forEach(console::error);
            throw new BadInput(
                    Place.top("points"),
                    "give " + String.join("; ", plan.parts().get(0).lacks()));
        }
        console.out().print(PlanViews.points(plan, console.colour()));
        return 0;
    }
}

package dev.stackcheck.cli;

import dev.stackcheck.Stackcheck;
import dev.stackcheck.plan.Plan;
import dev.stackcheck.plan.PlanOption;
import dev.stackcheck.plan.PlanRequest;
import dev.stackcheck.plan.Planner;
import dev.stackcheck.quantity.UnitSystem;
import dev.stackcheck.render.PlanViews;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Plan a test: traverse points and probe marks, nozzle and K factor, and sampling time and volume.",
            "Each part is answered if its options are given. Write each value with its unit, English or metric."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footer = "%nExample: stackcheck plan --diameter 72in --after 40ft --before 15ft%n"
                + "  --port-depth 6in --velocity-head 0.64inH2O --stack-temperature 300F%n"
                + "  --moisture 10%% --o2 7%% --co2 12%% --limit 0.03lb/MMBtu --fuel bituminous%n"
                + "  --detection-limit 3mg --subpart Db")
final class PlanCommand implements Callable<Integer> {
    private final Console console;

    enum Answer {
        ENGLISH,
        METRIC
    }

    @Option(names = "--velocity-only", description = "Lay out a velocity traverse, which needs fewer points.")
    boolean velocityOnly;

    @Option(names = "--units", paramLabel = "english|metric", description = "Answer in these; by default, the inputs'.")
    @Nullable
    Answer units;

    @Mixin
    RulesCommand.Shape shape = new RulesCommand.Shape();

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this file.")
    @Nullable
    Path output;

    @Mixin
    RuleOptions rules;

    private final Map<PlanOption, OptionSpec> values = new EnumMap<>(PlanOption.class);

    private PlanCommand(Console console) {
        this.console = console;
    }

    /** The command, with an option for each value that a plan can be told. */
    static CommandSpec spec(Console console) {
        PlanCommand command = new PlanCommand(console);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        // Options with no order of their own have -1, and are to come last in the help.
        int order = -2 * PlanOption.values().length;
        for (PlanOption option : PlanOption.values()) {
            OptionSpec value = OptionSpec.builder(option.flag())
                    .type(String.class)
                    .paramLabel("X")
                    .order(order++)
                    .description(option.label() + ": "
                            + option.example().replace(" ", "").replace("%", "%%"))
                    .build();
            command.values.put(option, value);
            spec.addOption(value);
        }
        return spec;
    }

    @Override
    public Integer call() {
        Map<PlanOption, String> typed = new EnumMap<>(PlanOption.class);
        values.forEach((option, value) -> typed.put(option, Objects.requireNonNullElse(value.getValue(), "")));
        Stackcheck checker = rules.loadWithPlanning();
        Plan plan = Planner.plan(
                checker.engine(checker.library().usual().edition().name()),
                new PlanRequest(
                        typed,
                        velocityOnly,
                        units == null ? UnitSystem.NEITHER : UnitSystem.valueOf(units.name()),
                        PlanOption::flag));
        String text = shape.isJson()
                ? new String(PlanViews.json(plan), StandardCharsets.UTF_8) + "\n"
                : PlanViews.text(plan, output == null && console.colour());
        console.deliver(output, out -> out.print(text), plan::hasAnswer);
        return plan.hasAnswer() ? 0 : Main.BAD_INPUT;
    }
}

package dev.stackcheck.cli;

import dev.stackcheck.rulebook.Library;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommands. */
@Command(
        name = "stackcheck",
        description = "Checks stack tests against permit limits and 40 CFR Part 60: boilers (Subparts D, Da, Db, Dc),"
                + " incinerators (E), cement (F), nitric and sulfuric acid (G, Ga, H), asphalt (I), turbines (GG, KKKK),"
                + " engines (JJJJ) and monitor audits (Appendix B).",
        footer = "%nFindings are an aid to review, not a legal determination.")
final class Commands implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the program's version and the rules' fingerprint.")
    boolean version;

    private Commands(Console console) {
        this.console = console;
    }

    /** Reading a command's annotations takes time, so only the one that was asked for is built. */
    static CommandLine line(Console console, String first) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("check", () -> new CheckCommand(console));
        all.put("due", () -> new DueCommand(console));
        all.put("serve", () -> new ServeCommand(console));
        all.put("verify", () -> new VerifyCommand(console));
        all.put("rules", () -> new RulesCommand(console));
        all.put("monitor", () -> new MonitorCommand(console));
        all.put("stats", () -> new StatsCommand(console));
        all.put("import", () -> new ImportCommand(console));
        all.put("template", () -> new TemplateCommand(console));
        all.put("plan", () -> PlanCommand.spec(console));
        all.put("points", () -> new PointsCommand(console));
        all.put("generate-completion", () -> new CompletionCommand(console));
        CommandLine line = new CommandLine(new Commands(console));
        all.forEach((name, command) -> {
            if (name.equals(first) || !all.containsKey(first)) {
                line.addSubcommand(name, command.get());
            }
        });
        return line;
    }

    @Override
    public Integer call() {
        if (!version) {
            line(console, "").usage(console.err());
            return Main.BAD_INPUT;
        }
        String number =
                Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "unpackaged");
        console.out()
                .println("stackcheck " + number + ", rules "
                        + Library.load(List.of()).fingerprint());
        return 0;
    }
}

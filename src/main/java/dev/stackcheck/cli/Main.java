package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Logs;
import dev.stackcheck.engine.Engine;
import dev.stackcheck.finding.Refusal;
import dev.stackcheck.render.JsonReport;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quarkus.runtime.configuration.QuarkusConfigFactory;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.logging.LogManager;
import picocli.CommandLine;

/** The command. Quarkus is booted only for {@code serve}. */
@QuarkusMain
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INCONCLUSIVE = 3;

    private Main() {}

    public static void main(String... args) {
        Console console = Console.system();
        boolean serves = args.length > 0 && args[0].equals("serve");
        // Drools logs through the service's log manager, which the command has no need to start.
        if (serves) {
            System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
            // Two threads that both start it can deadlock, and a workspace's index runs before Quarkus does.
            LogManager.getLogManager();
        } else {
            Exit.onAnyCrash(console);
            Exit.withLauncher();
            Logs.keepFromLog4j();
            // Java 21 and later log each exit, which draws a complaint from that manager. This leaves it no handler.
            System.setProperty("java.util.logging.config.class", Object.class.getName());
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "ERROR");
        }
        if (args.length > 1 && Set.of("check", "monitor", "rules").contains(args[0])) {
            if (!args[0].equals("rules") && !String.join(" ", args).contains("--rules")) {
                RuleOptions.loadAhead();
            }
            // Drools asks for MicroProfile settings, and the service's own are found by a slow scan of the jar.
            QuarkusConfigFactory.setConfig(
                    new SmallRyeConfigBuilder().addSystemSources().build());
            Engine.warmUp();
        }
        Exit.with(run(console, args));
    }

    /** Runs a command line, and returns its exit status. */
    static int run(Console console, String... args) {
        int status;
        try {
            status = execute(console, args);
        } catch (RuntimeException | Error crash) {
            console.error(Exit.describe(crash));
            status = BAD_INPUT;
        }
        if (console.out().checkError()) {
            console.error("The output is not whole: its disk is full, or its reader has stopped.");
            return BAD_INPUT;
        }
        return status;
    }

    private static int execute(Console console, String... args) {
        CommandLine line = Commands.line(console, args.length == 0 ? "" : args[0]);
        line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8));
        line.setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setExitCodeExceptionMapper(failure -> BAD_INPUT);
        line.setExecutionStrategy(parsed -> guarded(console, parsed));
        line.setParameterExceptionHandler((wrong, typed) -> {
            console.error(String.valueOf(wrong.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, line.getErr());
            console.error("Try `" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (failure instanceof Console.Unwritten) {
                return BAD_INPUT;
            }
            if (!(failure instanceof BadInput bad)) {
                console.error(Exit.describe(failure));
                return BAD_INPUT;
            }
            if (String.join(" ", args).matches(".*--format[ =]json.*")) {
                console.json(
                        JsonReport.of(Refusal.of(bad.problems().get(0).place().file(), bad), false));
            }
            bad.problems().forEach(problem -> console.error(problem.toString()));
            return BAD_INPUT;
        });
        return line.execute(args);
    }

    private static int guarded(Console console, CommandLine.ParseResult parsed) {
        Integer help = CommandLine.executeHelpRequest(parsed);
        if (help != null) {
            return help;
        }
        Inputs inputs = Inputs.of(parsed);
        try {
            inputs.protect();
        } catch (RuntimeException e) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "refused", e);
        }
        int status = new CommandLine.RunLast().execute(parsed);
        inputs.warning().ifPresent(console::error);
        return status;
    }
}

package dev.stackcheck.cli;

import dev.stackcheck.rulebook.Library;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The subcommands. */
@Command(
        name = "stackcheck",
        description = "Checks stack tests against 40 CFR Part 60, Subparts D to H.",
        footer = "%nFindings are an aid to review, not a legal determination.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class)
final class Commands {
    private Commands() {}

    /** Reading a command's annotations takes time, so only the one that was asked for is built. */
    static CommandLine line(Console console, String first) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("check", () -> new CheckCommand(console));
        all.put("serve", () -> new ServeCommand(console));
        CommandLine line = new CommandLine(new Commands());
        all.forEach((name, command) -> {
            if (name.equals(first) || !all.containsKey(first)) {
                line.addSubcommand(name, command.get());
            }
        });
        return line;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "unpackaged");
            return new String[] {"stackcheck " + version + ", rules " + Library.load(List.of()).fingerprint()};
        }
    }
}

package dev.stackcheck.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the completion script. Picocli's own command for this has a help option that clashes with ours. */
@Command(description = "Print a completion script for bash or zsh.")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(AutoComplete.bash("stackcheck", Commands.line(console, "")));
        return 0;
    }
}

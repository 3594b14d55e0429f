package dev.stackcheck.cli;

import dev.stackcheck.render.Terminal;
import dev.stackcheck.workspace.Verifier;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check that a workspace's signed reviews are as they were signed.",
        footer =
                "%nExit status: 2 if the folder cannot be read, 1 if a frozen file is altered, missing or added, 3 if there is no signed review, else 0.")
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "A workspace, or one of its folders.")
    Path folder = Path.of("");

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Verifier found = Verifier.of(folder);
        found.faults().forEach(fault -> console.out().println(Terminal.clean(fault)));
        console.out()
                .println("Signed reviews: " + found.signed() + ". "
                        + (found.faults().isEmpty()
                                ? (found.signed() == 0 ? "There is nothing to verify." : "Each is as it was signed.")
                                : "Files that are not as they were signed: "
                                        + found.faults().size() + "."));
        return found.faults().isEmpty() ? (found.signed() == 0 ? Main.INCONCLUSIVE : 0) : Main.FAILED;
    }
}

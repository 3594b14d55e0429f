package dev.stackcheck.cli;

import dev.stackcheck.render.MemoForm;
import dev.stackcheck.web.ReloadingRules;
import dev.stackcheck.web.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Serve the page and the HTTP API.")
final class ServeCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--port", description = "The port to listen on; 8080 unless given.")
    int port = 8080;

    @Option(names = "--host", description = "The address to listen on; 127.0.0.1 unless given.")
    String host = "127.0.0.1";

    @Mixin
    RuleOptions rules;

    @Mixin
    MemoOptions letterhead = new MemoOptions();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        MemoForm form = letterhead.form(MemoForm.Paper.MEMO, true);
        ReloadingRules live = ReloadingRules.start(rules.folders, console::error);
        // Tried first, because Quarkus would answer a port in use with a stack trace.
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            port = probe.getLocalPort();
            if (!probe.getInetAddress().isLoopbackAddress()) {
                console.error("Warning: " + host
                        + " is reachable from other machines, and the service has no authentication. "
                        + "Put it behind a proxy that does.");
            }
        } catch (IOException | IllegalArgumentException e) {
            console.error("Cannot listen on " + host + ":" + port + " (" + e.getMessage()
                    + "); choose another --port or --host.");
            return Main.BAD_INPUT;
        }
        return Server.run(live, form, host, port, () -> console.error("Serving http://" + host + ":" + port + "/"))
                ? 0
                : Main.BAD_INPUT;
    }
}

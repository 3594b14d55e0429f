package dev.stackcheck.cli;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import dev.stackcheck.render.MemoForm;
import dev.stackcheck.web.Hosting;
import dev.stackcheck.web.ReloadingRules;
import dev.stackcheck.web.Server;
import dev.stackcheck.workspace.Workspace;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Keep reports and reviews in this folder, which is made if need be.")
    @Nullable
    Path workspace;

    @Option(names = "--share-workspace", description = "Offer the workspace on a --host that other machines can reach.")
    boolean shared;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name by which the workspace is reached, as through a proxy. May be repeated.")
    List<String> allowed = new ArrayList<>();

    @Option(
            names = "--user-header",
            paramLabel = "NAME",
            description = "Sign reviews with the name that an authenticating proxy puts in this header.")
    String userHeader = "";

    @Mixin
    RuleOptions rules;

    @Mixin
    MemoOptions letterhead = new MemoOptions();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (workspace == null && (shared || !allowed.isEmpty() || !userHeader.isEmpty())) {
            throw new BadInput(
                    Place.top("serve"), "--share-workspace, --allow-host and --user-header need --workspace DIR");
        }
        MemoForm form = letterhead.form(MemoForm.Paper.MEMO, true);
        // Tried first, because Quarkus would answer a port in use with a stack trace.
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            port = probe.getLocalPort();
            if (!probe.getInetAddress().isLoopbackAddress()) {
                if (workspace != null && !shared) {
                    throw new BadInput(
                            Place.top("--host"),
                            "anyone who can reach " + host
                                    + " could read, change and sign the workspace; add --share-workspace if that is meant");
                }
                console.error("Warning: " + host
                        + " is reachable from other machines, and the service has no authentication. "
                        + "Put it behind a proxy that does.");
            }
        } catch (IOException | IllegalArgumentException e) {
            console.error("Cannot listen on " + host + ":" + port + " (" + e.getMessage()
                    + "); choose another --port or --host.");
            return Main.BAD_INPUT;
        }
        // The workspace reads its cache while the rules load.
        CompletableFuture<ReloadingRules> loaded = new CompletableFuture<>();
        Workspace opened = workspace == null
                ? null
                : Workspace.open(workspace, () -> loaded.join().checker());
        ReloadingRules live = ReloadingRules.start(rules.folders, console::error);
        loaded.complete(live);
        if (opened != null) {
            opened.follow(console::error);
        }
        Hosting hosting = new Hosting(opened, hosts(), userHeader);
        return Server.run(
                        live,
                        form,
                        hosting,
                        host,
                        port,
                        () -> console.error("Serving http://" + host + ":" + port + "/"))
                ? 0
                : Main.BAD_INPUT;
    }

    /** An address that stands for all of the machine's is no name: a browser on it may be led there by any site. */
    private Set<String> hosts() {
        Stream<String> own = Stream.of(host)
                .filter(name -> !name.matches("0\\.0\\.0\\.0|\\[?::]?"))
                .map(name -> name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name);
        return Stream.concat(
                        own,
                        allowed.stream()
                                .map(name -> name.replaceFirst("^https?://", "").replaceFirst("(:\\d+)?/?$", "")))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }
}

package dev.stackcheck.web;

import dev.stackcheck.render.MemoForm;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** Boots Quarkus around rules that are already loaded, so that a broken rule file stops it before it listens. */
@ApplicationScoped
public class Server {
    private record Launch(ReloadingRules rules, MemoForm form, Hosting hosting, Runnable listening) {}

    /** Quarkus constructs this bean itself, so the loaded rules reach it through a static field. */
    private static final AtomicReference<Launch> LAUNCH = new AtomicReference<>();

    /** Serves until the process is told to stop. Returns false if the service failed. */
    public static boolean run(
            ReloadingRules rules, MemoForm form, Hosting hosting, String host, int port, Runnable listening) {
        LAUNCH.set(new Launch(rules, form, hosting, listening));
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", String.valueOf(port));
        System.setProperty(
                "stackcheck.cores", String.valueOf(Runtime.getRuntime().availableProcessors()));
        AtomicBoolean failed = new AtomicBoolean();
        // Left to itself, Quarkus would exit 1, which means FAIL.
        Quarkus.run(null, (status, failure) -> failed.set(failure != null));
        return !failed.get();
    }

    @Produces
    @Singleton
    ReloadingRules rules() {
        return Objects.requireNonNull(LAUNCH.get()).rules();
    }

    @Produces
    @Singleton
    MemoForm memoForm() {
        return Objects.requireNonNull(LAUNCH.get()).form();
    }

    @Produces
    @Singleton
    Hosting hosting() {
        return Objects.requireNonNull(LAUNCH.get()).hosting();
    }

    void listening(@ObservesAsync HttpServerStart started) {
        Objects.requireNonNull(LAUNCH.get()).listening().run();
    }
}

package dev.stackcheck.document;

import java.util.ServiceLoader;
import org.apache.logging.log4j.spi.Provider;

/** Log4j's API is here only because POI needs it. It complains on the console if it starts with nowhere to log to. */
public final class Logs {
    private Logs() {}

    /** Other libraries log through JBoss Logging, which starts Log4j unless the service's log manager is there. */
    public static void keepFromLog4j() {
        if (System.getProperty("java.util.logging.manager") == null) {
            System.getProperties().putIfAbsent("org.jboss.logging.provider", "jdk");
        }
    }

    /** A program that has its own Log4j keeps it. */
    static void silenceLog4j() {
        if (ServiceLoader.load(Provider.class).stream().findAny().isEmpty()) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        }
    }
}

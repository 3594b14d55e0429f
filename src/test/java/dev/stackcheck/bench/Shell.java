package dev.stackcheck.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs and times other programs. */
final class Shell {
    private Shell() {}

    /** What the command printed. A verdict of FAIL or INCONCLUSIVE is no fault of the run. */
    static String run(String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("bash", "-c", command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() == 2 || process.exitValue() > 3) {
            throw new IOException(
                    "failed: " + command + "\n" + out.lines().limit(5).toList());
        }
        return out;
    }

    /** The median seconds of each command. They take turns, so that a noisy spell falls on all alike. */
    static double[] seconds(int times, String... commands) throws IOException, InterruptedException {
        double[][] taken = new double[commands.length][times];
        for (int time = 0; time < times; time++) {
            for (int i = 0; i < commands.length; i++) {
                long start = System.nanoTime();
                run(commands[i]);
                taken[i][time] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(taken).mapToDouble(Shell::median).toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    static Process serve(String command, int port) throws IOException, InterruptedException {
        Process server = new ProcessBuilder("bash", "-c", "exec " + command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
        while (server.isAlive()) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                return server;
            } catch (IOException notYet) {
                Thread.sleep(200);
            }
        }
        throw new IOException("did not start: " + command);
    }
}

package dev.stackcheck.document;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;

/** A file that cannot be used, with every fault found in it. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;
    private final boolean tooLarge;

    private BadInput(List<Problem> problems, boolean tooLarge) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
        this.tooLarge = tooLarge;
    }

    public BadInput(List<Problem> problems) {
        this(problems, false);
    }

    public BadInput(Place place, String message) {
        this(List.of(new Problem(place, "", message)));
    }

    public static BadInput tooLarge(Place place, String message) {
        return new BadInput(List.of(new Problem(place, "", message)), true);
    }

    /** The result of work on another thread, or the bad input that stopped it. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof BadInput bad ? bad : e;
        }
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}

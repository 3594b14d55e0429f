package dev.stackcheck.workspace;

import dev.stackcheck.Stackcheck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What is derived from a workspace's files. It looks at them again and again, as a watcher would miss changes on a shared drive. */
final class Index {
    private static final Duration LEAST_PAUSE = Duration.ofSeconds(1);
    /** Judging goes on for this long before the folders are looked at again. */
    private static final Duration TURN = Duration.ofSeconds(3);

    private static final Duration BETWEEN_CACHES = Duration.ofSeconds(10);
    /** Looking takes no more than one part in this many of a core. */
    private static final int REST = 10;

    private final Store store;
    private final Supplier<Stackcheck> checker;
    private final String program = IndexCache.program();
    private final Map<String, Plant> plants = new ConcurrentSkipListMap<>();
    private final AtomicLong version = new AtomicLong(System.currentTimeMillis());
    private final CompletableFuture<Void> recalled;
    private final Object starting = new Object();
    private volatile boolean listed;
    private final AtomicBoolean uncached = new AtomicBoolean();
    private Instant cached = Instant.EPOCH;

    Index(Store store, Supplier<Stackcheck> checker) {
        this.store = store;
        this.checker = checker;
        this.recalled = CompletableFuture.runAsync(() -> IndexCache.read(store)
                .forEach(row -> plant(Names.folder(row.path())).recall(row)));
    }

    /** Waits until the cache has been held against the files. Until then, none of it may be shown. */
    private void ready() {
        if (!listed) {
            synchronized (starting) {
                if (!listed) {
                    recalled.join();
                    list();
                    listed = true;
                }
            }
        }
    }

    /** Greater after each change. */
    long version() {
        return version.get();
    }

    Collection<Plant> plants() {
        ready();
        return plants.values();
    }

    Optional<Plant> find(String folder) {
        ready();
        return Optional.ofNullable(plants.get(folder));
    }

    Stream<Row> rows() {
        return plants().stream().flatMap(plant -> plant.rows().stream());
    }

    private Plant plant(String folder) {
        return plants.computeIfAbsent(folder, each -> new Plant(store, each));
    }

    /** Looks at every folder. */
    private void list() {
        Set<String> seen = new HashSet<>();
        Deque<String> left = new ArrayDeque<>(List.of(""));
        while (!left.isEmpty()) {
            String folder = left.remove();
            seen.add(folder);
            look(folder).listing().folders().forEach(name -> left.add(Names.in(folder, name)));
        }
        if (plants.keySet().retainAll(seen)) {
            version.incrementAndGet();
        }
    }

    Plant list(String folder) {
        ready();
        return look(folder);
    }

    private Plant look(String folder) {
        Plant plant = plant(folder);
        Stackcheck rules = checker.get();
        if (plant.list(rules, program + " " + rules.library().fingerprint(), () -> above(folder))) {
            version.incrementAndGet();
        }
        return plant;
    }

    private List<String> above(String folder) {
        return Stream.iterate(folder, each -> !each.isEmpty(), Names::folder)
                .flatMap(each -> Stream.ofNullable(plants.get(Names.folder(each))))
                .flatMap(plant -> plant.rows().stream().limit(1))
                .map(Row::path)
                .toList();
    }

    /** A folder as its files stand now. */
    Plant current(String folder) {
        Plant plant = list(folder);
        if (plant.judge(checker.get(), () -> true) > 0) {
            uncached.set(true);
            version.incrementAndGet();
        }
        return plant;
    }

    /** One look and one turn of judging. Returns how long to rest. */
    synchronized Duration turn() {
        ready();
        Instant start = Instant.now();
        Stackcheck rules = checker.get();
        list();
        Duration looking = Duration.between(start, Instant.now());
        Instant until = Instant.now().plus(TURN);
        if (plants.values().stream()
                        .mapToInt(
                                plant -> plant.judge(rules, () -> Instant.now().isBefore(until)))
                        .sum()
                > 0) {
            uncached.set(true);
            version.incrementAndGet();
        }
        boolean waiting = rows().anyMatch(row -> row.filing() == null);
        if (uncached.get() && start.isAfter(cached.plus(BETWEEN_CACHES.multipliedBy(waiting ? REST : 1)))) {
            uncached.set(false);
            IndexCache.write(store, rows());
            cached = start;
        }
        return waiting ? Duration.ZERO : Collections.max(List.of(LEAST_PAUSE, looking.multipliedBy(REST)));
    }
}

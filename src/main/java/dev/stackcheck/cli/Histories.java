package dev.stackcheck.cli;

import dev.stackcheck.Options;
import dev.stackcheck.Stackcheck;
import dev.stackcheck.finding.Finding;
import dev.stackcheck.finding.Review;
import dev.stackcheck.history.Comparison;
import dev.stackcheck.history.Filing;
import dev.stackcheck.render.Memo;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds the history's warnings to the reports of a folder. A dated report is printed once all those of its directory are
 * judged, which the threads that wait for it do together.
 *
 * @param <T> a printed report
 */
final class Histories<T> {
    /** A directory with more than these keeps what was printed of each, and judges again only those that draw a warning. */
    private static final int MOST_REVIEWS_HELD = 48;

    private final Stackcheck checker;
    private final Options options;
    private final Function<ReportFile, Memo.Case> check;
    private final Function<Memo.Case, T> print;
    private final Function<T, Optional<Supplier<T>>> keep;
    private final Runnable onJudged;
    private final IdentityHashMap<ReportFile, Turn> turns = new IdentityHashMap<>();
    /** A large file is judged by itself, so that several never share the heap. */
    private final ReadWriteLock room = new ReentrantReadWriteLock(true);

    /** @param keep puts a printed report by, if there is room for it */
    Histories(
            List<ReportFile> inFolders,
            Stackcheck checker,
            Options options,
            Function<ReportFile, Memo.Case> check,
            Function<Memo.Case, T> print,
            Function<T, Optional<Supplier<T>>> keep,
            Runnable onJudged) {
        this.onJudged = onJudged;
        this.checker = checker;
        this.options = options;
        this.check = check;
        this.print = print;
        this.keep = keep;
        inFolders.stream().collect(Collectors.groupingBy(ReportFile::directory)).values().stream()
                .filter(files -> files.size() > 1)
                .forEach(files -> new Directory(files).all.forEach(turn -> turns.put(turn.file, turn)));
    }

    T printed(ReportFile file) {
        Turn turn;
        synchronized (turns) {
            turn = turns.remove(file);
        }
        return turn == null ? inRoom(file, () -> print.apply(first(file))) : turn.printed();
    }

    private Memo.Case first(ReportFile file) {
        Memo.Case judged = check.apply(file);
        onJudged.run();
        return judged;
    }

    private <R> R inRoom(ReportFile file, Supplier<R> work) {
        Lock lock = Reports.isLarge(file) ? room.writeLock() : room.readLock();
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    private final class Directory {
        private final List<Turn> all;
        private final AtomicInteger next = new AtomicInteger();
        private final DirectoryFilings filings = new DirectoryFilings(checker, options);
        private @Nullable Comparison comparison;

        Directory(List<ReportFile> files) {
            this.all = files.stream().map(file -> new Turn(file, this)).toList();
        }

        Comparison comparison() {
            while (next.get() < all.size()) {
                int at = next.getAndIncrement();
                if (at < all.size()) {
                    all.get(at).filing();
                }
            }
            synchronized (all) {
                if (comparison == null) {
                    comparison = new Comparison(all.stream().map(Turn::filing).toList(), checker.library());
                }
                return comparison;
            }
        }
    }

    /** One report, from when it is judged until it is printed. */
    private final class Turn {
        private final ReportFile file;
        private final Directory directory;
        private @Nullable Filing filing;
        private Memo.@Nullable Case judged;
        private @Nullable Supplier<T> plain;

        Turn(ReportFile file, Directory directory) {
            this.file = file;
            this.directory = directory;
        }

        synchronized Filing filing() {
            if (filing == null) {
                filing = inRoom(file, this::judge);
            }
            return filing;
        }

        private Filing judge() {
            Memo.Case own = first(file);
            if (directory.all.size() <= MOST_REVIEWS_HELD && file.size() <= Reports.SMALL) {
                judged = own;
            } else {
                plain = keep.apply(print.apply(own)).orElse(null);
            }
            return directory.filings.of(file, own.outcome());
        }

        T printed() {
            Filing own = filing();
            List<Finding> more =
                    own.date().isEmpty() ? List.of() : directory.comparison().findings(own);
            Memo.Case held = judged;
            Supplier<T> kept = plain;
            judged = null;
            plain = null;
            T before = kept == null ? null : kept.get();
            return before != null && more.isEmpty()
                    ? before
                    : inRoom(file, () -> {
                        Memo.Case each = held == null ? check.apply(file) : held;
                        return print.apply(
                                more.isEmpty() || !(each.outcome() instanceof Review review)
                                        ? each
                                        : each.with(review.with(more)));
                    });
        }
    }
}

package dev.stackcheck.monitor;

import dev.stackcheck.formula.Expr;
import dev.stackcheck.quantity.Decimals;
import dev.stackcheck.rulebook.Constant;
import dev.stackcheck.rulebook.Heading;
import dev.stackcheck.rulebook.Readings;
import dev.stackcheck.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Holds one unit's track against one limit. */
final class Assessor {
    /** Nearer than this, doubles cannot be trusted to tell an average from its limit. */
    private static final double NEAR = 1e-9;

    private static final double ROUNDING_REACH = 0.1;

    private final Watch watch;
    private final Track track;
    private final Events events;
    private final Rulebook book;
    private final int series;
    private final int step;
    /** The first slot that is reported on. Earlier ones only feed its averages. */
    private final int first;

    private final double fixed;
    private final boolean charted;
    private final BitSet excess = new BitSet();
    private final List<ExcessReport.Period> periods = new ArrayList<>();
    private final List<ExcessReport.Day> days = new ArrayList<>();
    private int windows;
    private int windowsOver;
    private int unknownLimits;
    private int strays;
    private int earlyDays;
    private double closest;

    Assessor(Watch watch, int index, Track track, int step, Events events, Rulebook book, Monitor.Settings settings) {
        this.watch = watch;
        this.track = track;
        this.events = events;
        this.book = book;
        this.series = index * Watch.SERIES;
        this.step = step;
        this.fixed = watch.limit() == null ? Double.NaN : watch.limit().number().doubleValue();
        this.charted = settings.charted();
        this.first = Math.max(track.first(), settings.from() / step);
    }

    ExcessReport.Assessment assess(Map<String, String> averages) {
        if (watch.doubt().isEmpty() && watch.days() > 0) {
            byOperatingDay();
        } else if (watch.doubt().isEmpty()) {
            rolling();
        }
        int operating = 0;
        int downtime = 0;
        Map<String, Integer> excessByCause = new TreeMap<>();
        Map<String, Integer> downtimeByCause = new TreeMap<>();
        for (int slot = first; slot <= track.last(); slot++) {
            if (track.state(slot) == Track.RUNNING || (step < Moments.HOUR && isSkipped(slot))) {
                operating += step;
                if (watch.doubt().isEmpty() && Double.isNaN(value(slot)) && limit(slot) != Double.POSITIVE_INFINITY) {
                    downtime += step;
                    downtimeByCause.merge(cause(slot), step, Integer::sum);
                } else if (excess.get(slot - track.first())) {
                    excessByCause.merge(cause(slot), step, Integer::sum);
                }
            }
        }
        int over = excessByCause.values().stream().mapToInt(Integer::intValue).sum();
        boolean down = reaches(downtime, operating, "downtime_threshold");
        return new ExcessReport.Assessment(
                terms(),
                new ExcessReport.Tally(operating, downtime, windowsOver, over, closest, excessByCause, downtimeByCause),
                doubt(operating),
                remark(),
                down,
                down || reaches(over, operating, "excess_threshold"),
                periods,
                days,
                averages);
    }

    /** A six-minute period with no row, in an hour when the unit ran: one row an hour does not cover the hour. */
    private boolean isSkipped(int slot) {
        int perHour = Moments.HOUR / step;
        int hour = slot / perHour * perHour;
        return track.state(slot) == Track.ABSENT
                && IntStream.range(hour, hour + perHour).anyMatch(each -> track.state(each) == Track.RUNNING);
    }

    private boolean isUsual() {
        return (long) watch.slots() * step * Moments.HOUR
                == book.constant("excess_window").base().longValue();
    }

    private String remark() {
        if (earlyDays > 0 && windows > 0) {
            return "The first " + earlyDays + " operating days close no average; add earlier data to judge them.";
        }
        return isUsual() ? strays() : "";
    }

    private String strays() {
        return strays == 0 ? "" : "Readings over the limit in stretches too short to make an average: " + strays + ".";
    }

    private ExcessReport.Terms terms() {
        Heading heading = watch.rule().heading();
        int minutes = watch.slots() * step;
        String cite = watch.limit() == null ? heading.cite().replaceFirst("\\(.*", "") : heading.cite();
        return new ExcessReport.Terms(
                watch.pollutant(),
                watch.limit() == null ? watch.key() : heading.id(),
                cite + (watch.definedBy().isEmpty() ? "" : "; " + watch.definedBy()),
                watch.limit() == null ? null : watch.limit().number(),
                watch.unit().symbol(),
                watch.days() > 0
                        ? watch.days() + " day"
                        : minutes % Moments.HOUR == 0 ? minutes / Moments.HOUR + " hr" : minutes + " min",
                isUsual());
    }

    private String doubt(int operating) {
        if (!watch.doubt().isEmpty() || operating == 0) {
            return watch.doubt();
        }
        if (unknownLimits > 0) {
            return "The limit is not known for " + unknownLimits
                    + " of the periods; check their fuel shares and the source.";
        }
        if (windows == 0 && watch.days() > 0) {
            return "The data has fewer than " + watch.days() + " operating days with values.";
        }
        // The subparts say that only contiguous hours make an excess. How a permit bridges a gap is not known.
        return isUsual() ? "" : strays();
    }

    private boolean reaches(int minutes, int operating, String threshold) {
        return minutes > 0
                && BigDecimal.valueOf(minutes)
                                .compareTo(book.constant(threshold).base().multiply(BigDecimal.valueOf(operating)))
                        >= 0;
    }

    /** A window is any run of contiguous valid periods. Its limit is the mean of theirs. */
    private void rolling() {
        int size = watch.slots();
        double[] values = new double[size];
        double[] limits = new double[size];
        Readings readings = Objects.requireNonNull(watch.rule().limit()).readings();
        Readings.Allowance allowance = readings == null ? null : readings.allowance();
        int excusedIn = -1;
        int excused = 0;
        int run = 0;
        int high = 0;
        for (int slot = track.first(); slot <= track.last(); slot++) {
            double value = value(slot);
            double limit = limit(slot);
            if (Double.isNaN(value) || !Double.isFinite(limit)) {
                unknownLimits += slot >= first && !Double.isNaN(value) && Double.isNaN(limit) ? 1 : 0;
                strays += high;
                high = 0;
                run = 0;
                continue;
            }
            values[run % size] = value;
            limits[run++ % size] = limit;
            if (run < size || slot < first) {
                high += slot >= first && isOver(value, limit) ? 1 : 0;
                continue;
            }
            high = 0;
            double mean = sum(values) / size;
            double allowed = sum(limits) / size;
            boolean over = note(slot, mean, allowed);
            if (over
                    && allowance != null
                    && !isOver(
                            mean, watch.unit().fromBase(allowance.upTo().base()).doubleValue())) {
                int hour = slot * step / (allowance.within().base().intValue() / Moments.HOUR);
                excused = hour == excusedIn ? excused + 1 : 1;
                excusedIn = hour;
                over = excused > allowance.sets();
            }
            if (over) {
                mark(Math.max(first, slot + 1 - size), slot + 1, mean, allowed);
            }
        }
        strays += high;
    }

    private static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }

    /** Each operating day closes an average of so many of them, and that day is what is in excess. */
    private void byOperatingDay() {
        int perDay = Moments.DAY / step;
        Deque<double[]> recent = new ArrayDeque<>();
        for (int start = track.first() / perDay * perDay; start <= track.last(); start += perDay) {
            double[] day = new double[Watch.SERIES];
            boolean operated = false;
            for (int slot = start; slot < start + perDay; slot++) {
                double weight = watch.byMass() ? track.value(slot, series + Watch.SECOND) : 1;
                operated |= track.state(slot) == Track.RUNNING && weight != 0;
                Events.Event event = events.during(slot * step, (slot + 1) * step);
                // A kiln's start-up and shutdown hours are left out of its average; a permit may not allow that.
                boolean leftOut = !watch.definedBy().isEmpty() && event != null && event.isStartOrStop();
                unknownLimits += !Double.isNaN(value(slot)) && Double.isNaN(limit(slot)) ? 1 : 0;
                if (!Double.isNaN(value(slot)) && Double.isFinite(limit(slot)) && !leftOut) {
                    day[Watch.VALUE] += value(slot);
                    day[Watch.LIMIT] += limit(slot) * weight;
                    day[Watch.SECOND] += weight;
                }
            }
            if (operated) {
                recent.addLast(day);
                if (recent.size() > watch.days()) {
                    recent.removeFirst();
                }
                IntToDouble total =
                        i -> recent.stream().mapToDouble(each -> each[i]).sum();
                double weight = total.of(Watch.SECOND);
                boolean reported = start + perDay > first;
                earlyDays += reported && recent.size() < watch.days() ? 1 : 0;
                if (reported
                        && recent.size() == watch.days()
                        && weight > 0
                        && note(start, total.of(Watch.VALUE) / weight, total.of(Watch.LIMIT) / weight)) {
                    mark(
                            Math.max(start, first),
                            start + perDay,
                            total.of(Watch.VALUE) / weight,
                            total.of(Watch.LIMIT) / weight);
                }
            }
        }
    }

    private interface IntToDouble {
        double of(int index);
    }

    /** Records a window, and says whether it is over. */
    private boolean note(int slot, double mean, double limit) {
        windows++;
        closest = Math.max(closest, mean / limit);
        if (charted) {
            int day = slot * step / Moments.DAY * Moments.DAY;
            ExcessReport.Day last = days.isEmpty() ? null : days.get(days.size() - 1);
            if (last == null || last.start() != day) {
                days.add(new ExcessReport.Day(day, mean, limit));
            } else if (mean / limit > last.highest() / last.limit()) {
                days.set(days.size() - 1, new ExcessReport.Day(day, mean, limit));
            }
        }
        return isOver(mean, limit);
    }

    private boolean isOver(double mean, double limit) {
        if (Math.abs(mean - limit) > limit * (watch.rounds() ? ROUNDING_REACH : NEAR)) {
            return mean > limit;
        }
        BigDecimal value = BigDecimal.valueOf(mean);
        BigDecimal edge = BigDecimal.valueOf(limit);
        if (watch.rounds()) {
            int most = book.constant(Constant.MOST_FIGURES).base().intValue();
            boolean printed = watch.limit() != null
                    && Objects.requireNonNull(watch.rule().limit()).formula() instanceof Expr.Constant;
            int own = printed
                    ? Math.max(
                            book.constant(Constant.FEWEST_FIGURES).base().intValue(),
                            Objects.requireNonNull(watch.limit()).number().precision())
                    : most;
            int figures = watch.definedBy().isEmpty() ? own : Math.min(most, own);
            value = Decimals.round(value, figures);
            edge = Decimals.round(edge, figures);
        }
        int order = Decimals.compare(value, edge);
        return order > 0
                || (order == 0 && Objects.requireNonNull(watch.rule().limit()).failsAtLimit());
    }

    private void mark(int from, int to, double mean, double limit) {
        windowsOver++;
        excess.set(from - track.first(), to - track.first());
        ExcessReport.Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        boolean joins = last != null && last.end() >= from * step;
        int start = last != null && joins ? periods.remove(periods.size() - 1).start() : from * step;
        boolean higher = last == null || !joins || mean > last.highest();
        periods.add(new ExcessReport.Period(
                start,
                to * step,
                higher || last == null ? mean : last.highest(),
                higher || last == null ? limit : last.limit(),
                events.cause(start, to * step)));
    }

    private double value(int slot) {
        boolean unweighed = watch.byMass() && Double.isNaN(track.value(slot, series + Watch.SECOND));
        return unweighed ? Double.NaN : track.value(slot, series + Watch.VALUE);
    }

    private double limit(int slot) {
        return Double.isNaN(fixed) ? track.value(slot, series + Watch.LIMIT) : fixed;
    }

    private String cause(int slot) {
        return events.cause(slot * step, (slot + 1) * step);
    }
}

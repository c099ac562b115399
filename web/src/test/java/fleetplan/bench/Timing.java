package fleetplan.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** Times a piece of work after warming it up, and prints one line a measurement. */
public final class Timing {
    /** Keeps the compiler from dropping work whose result is unused. */
    @SuppressWarnings("unused")
    private static volatile Object sink;

    private Timing() {}

    /** Milliseconds. */
    public record Summary(double median, double p95, int runs) {
        public static Summary of(double[] millis) {
            double[] sorted = Arrays.stream(millis).sorted().toArray();
            return new Summary(
                    sorted[sorted.length / 2], sorted[(int) Math.ceil(0.95 * sorted.length) - 1], sorted.length);
        }

        public Summary print(String name) {
            System.out.printf(Locale.ROOT, "%-78s median %9.1f ms   p95 %9.1f ms   %d runs%n", name, median, p95, runs);
            return this;
        }
    }

    public static Summary measure(String name, int warmUps, int runs, Supplier<?> work) {
        for (int i = 0; i < warmUps; i++) {
            sink = work.get();
        }
        double[] millis = new double[runs];
        for (int i = 0; i < runs; i++) {
            long started = System.nanoTime();
            sink = work.get();
            millis[i] = (System.nanoTime() - started) / 1e6;
        }
        return Summary.of(millis).print(name);
    }
}

package fleetplan.engine.risk;

import fleetplan.engine.cash.Materiality;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.StressTest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one stress test does to each strategy that has a plan, in the scenario's order. */
public record StressResult(StressTest test, List<Row> rows) {
    public StressResult {
        rows = List.copyOf(rows);
    }

    /**
     * What a course of action leads to once the move has happened.
     *
     * @param objective over the strategy's own horizon, so not comparable across strategies
     * @param replaced units, over the reported periods
     * @param overspends whether the strategy's budget is exceeded in the reported periods
     */
    public record Course(
            double longRunValue, double totalProfit, double objective, long replaced, boolean overspends) {}

    /**
     * One strategy.
     *
     * @param planned its long-run value with no move
     * @param replanned null where no new plan was found within the budget
     */
    public record Row(
            String strategy,
            double planned,
            Course staying,
            @Nullable Course replanned) {
        /** The course with the higher long-run value, where staying is no option if only a new plan fits the budget. */
        public Course betterCourse() {
            if (replanned == null) {
                return staying;
            }
            boolean mustReplan = staying.overspends() && !replanned.overspends();
            return mustReplan || Tolerance.exceeds(replanned.longRunValue(), staying.longRunValue(), 0)
                    ? replanned
                    : staying;
        }
    }

    /** How far a course falls short of the best course of any strategy; 0 for the best. */
    public double regret(Course course) {
        double best = rows.stream()
                .mapToDouble(row -> row.betterCourse().longRunValue())
                .max()
                .orElseThrow();
        return Tolerance.exceeds(best, course.longRunValue(), 0) ? best - course.longRunValue() : 0;
    }

    /** A strategy's regret if it takes the better of its two courses. */
    public double regret(Row row) {
        return regret(row.betterCourse());
    }

    /** As {@link #regret(Row)}, for a strategy that has a row. */
    public double regret(String strategy) {
        return regret(row(strategy).orElseThrow());
    }

    /** The most that a strategy falls short in any of these tests. */
    public static double worstRegret(List<StressResult> tests, String strategy) {
        return tests.stream().mapToDouble(test -> test.regret(strategy)).reduce(0, Math::max);
    }

    /** Whether a regret is large enough to choose by, beside the money of the reported periods. */
    @Internal
    public boolean matters(double regret) {
        return Materiality.matters(
                regret,
                rows.stream()
                        .mapToDouble(row -> Math.abs(row.staying().totalProfit()))
                        .reduce(0, Math::max));
    }

    /** The strategies whose regret is too small to matter. */
    public List<Row> leaders() {
        return rows.stream().filter(row -> !matters(regret(row))).toList();
    }

    public Optional<Row> row(String strategy) {
        return rows.stream().filter(row -> row.strategy().equals(strategy)).findFirst();
    }
}

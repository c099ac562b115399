package fleetplan.engine.internal.reasons;

import fleetplan.engine.scenario.StrategyType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit at the start of a period.
 *
 * @param countedAge its age less what overhauls have taken off
 * @param life the counted age at which it is due
 * @param meter null where its class has no use
 * @param pace its yearly use over that of its class
 * @param operating the result of keeping it for the period
 * @param compulsion why it cannot be kept; null where it can
 */
public record Condition(
        String className,
        int age,
        int countedAge,
        int life,
        @Nullable Double meter,
        boolean isPastMeterLife,
        double costFactor,
        double pace,
        double operating,
        @Nullable Reason compulsion) {
    /** A unit this many times as dear or as busy as its class, or its class as it, stands out. */
    private static final double NOTABLE = 1.25;

    /** What speaks for changing it under a type of strategy, weightiest first. There is always one. */
    public List<Reason> reasonsToChange(StrategyType strategy) {
        if (compulsion != null) {
            return List.of(compulsion);
        }
        List<Reason> reasons = new ArrayList<>();
        if (strategy.looksAhead() && costFactor >= NOTABLE) {
            reasons.add(Reason.OWN_COSTS);
        }
        if (isPastMeterLife) {
            reasons.add(Reason.METER_LIFE);
        } else if (strategy.looksAhead() && pace >= NOTABLE) {
            reasons.add(Reason.USE);
        }
        if (countedAge >= life) {
            reasons.add(Reason.SERVICE_LIFE);
        }
        return reasons.isEmpty()
                ? List.of(strategy.looksAhead() && strategy != StrategyType.THRESHOLD ? Reason.CHEAPER : Reason.RULE)
                : reasons;
    }

    /** What makes it cheaper to keep than the typical unit of its age. */
    public List<Reason> reasonsToKeep() {
        return Stream.of(Reason.OWN_COSTS, Reason.USE)
                .filter(reason -> (reason == Reason.USE ? pace : costFactor) <= 1 / NOTABLE)
                .toList();
    }
}

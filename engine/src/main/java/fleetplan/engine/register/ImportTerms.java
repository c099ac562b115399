package fleetplan.engine.register;

import fleetplan.engine.curves.LearnedCurves;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.InvalidScenarioException;
import java.time.YearMonth;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user adds to a register. A null figure was not given.
 *
 * @param defaultLife in years; it comes before a kind's usual life
 * @param inflation a yearly rate, for old prices and costs and for every class's growth
 * @param budget for replacements, a year
 * @param downtime the share that is added to learned costs
 * @param confirmedPrices the classes whose doubted prices are used after all
 */
@Internal
public record ImportTerms(
        YearMonth start,
        @Nullable Double defaultPrice,
        @Nullable Double defaultLife,
        @Nullable Double inflation,
        @Nullable Double budget,
        @Nullable Double downtime,
        Set<String> confirmedPrices) {
    private static final double MIN_INFLATION = -0.2;
    private static final double MAX_INFLATION = 1;

    /** Refuses an {@code inflation} or {@code downtime} that is out of range, as a fault of that field. */
    public ImportTerms {
        confirmedPrices = confirmedPrices.stream().map(ClassNames::key).collect(Collectors.toUnmodifiableSet());
        if (inflation != null && !isInflation(inflation)) {
            throw new InvalidScenarioException("inflation", "Must be from -20% to 100% a year.");
        }
        if (downtime != null) {
            LearnedCurves.checkDowntime(downtime);
        }
    }

    public static ImportTerms startingIn(YearMonth start) {
        return new ImportTerms(start, null, null, null, null, null, Set.of());
    }

    static boolean isInflation(double rate) {
        return rate >= MIN_INFLATION && rate <= MAX_INFLATION;
    }

    boolean confirms(RegisterClass listed) {
        return confirmedPrices.contains(ClassNames.key(listed.name()));
    }

    public ImportTerms withDefaultPrice(@Nullable Double price) {
        return new ImportTerms(start, price, defaultLife, inflation, budget, downtime, confirmedPrices);
    }

    public ImportTerms withDefaultLife(@Nullable Double years) {
        return new ImportTerms(start, defaultPrice, years, inflation, budget, downtime, confirmedPrices);
    }

    public ImportTerms withInflation(@Nullable Double rate) {
        return new ImportTerms(start, defaultPrice, defaultLife, rate, budget, downtime, confirmedPrices);
    }

    public ImportTerms withBudget(@Nullable Double yearly) {
        return new ImportTerms(start, defaultPrice, defaultLife, inflation, yearly, downtime, confirmedPrices);
    }

    public ImportTerms withDowntime(@Nullable Double share) {
        return new ImportTerms(start, defaultPrice, defaultLife, inflation, budget, share, confirmedPrices);
    }

    public ImportTerms withConfirmedPrices(Set<String> classNames) {
        return new ImportTerms(start, defaultPrice, defaultLife, inflation, budget, downtime, classNames);
    }
}

package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cap on what a fleet uses of a resource. A <i>window</i> is the run of periods that one amount covers.
 *
 * @param amounts one for each window; a last, part window has a whole amount
 * @param carriesOver whether what is left of an amount rolls forward
 * @param scale a small but typical amount, against which rounding is judged
 */
record Limit(Resource resource, int windowLength, List<Double> amounts, boolean carriesOver, double scale) {
    /** An amount that no plan can use up, and that sums of it do not overflow. */
    static final double VAST = 1e200;

    /** The limit on tonnes, each of which counts as {@code weight}. */
    static Limit onEmissions(Scenario scenario, List<Double> tonnes, double weight, int horizon) {
        List<Double> amounts = IntStream.range(0, horizon)
                .mapToObj(index -> weight * tonnes.get(Math.min(index, tonnes.size() - 1)))
                .toList();
        return new Limit(Resource.EMISSIONS, 1, amounts, false, lowestPrice(scenario));
    }

    static Limit of(Scenario scenario, Budget budget, int horizon) {
        if (!budget.isLimit()) {
            return new Limit(Resource.NET_SPENDING, horizon, List.of(VAST), false, lowestPrice(scenario));
        }
        int windowLength = budget.periodsPerAmount(scenario.step());
        return new Limit(
                Resource.chargedTo(budget.basis()),
                windowLength,
                IntStream.rangeClosed(0, (horizon - 1) / windowLength)
                        .mapToObj(window -> budget.amount(window, scenario.step()))
                        .toList(),
                budget.carryOver(),
                lowestPrice(scenario));
    }

    private static double lowestPrice(Scenario scenario) {
        return scenario.classes().stream()
                .mapToDouble(EquipmentClass::price)
                .min()
                .orElse(0);
    }

    int firstPeriod(int window) {
        return window * windowLength + 1;
    }

    int lastPeriod(int window, int horizon) {
        return Math.min(horizon, (window + 1) * windowLength);
    }

    /** What is left after some periods, which are whole windows, with an amount carried out of them. */
    Limit after(int periods, double carried) {
        List<Double> later = new ArrayList<>(amounts.subList(periods / windowLength, amounts.size()));
        later.set(0, later.get(0) + carried);
        return new Limit(resource, windowLength, later, carriesOver, scale);
    }

    Limit withFlatAmount(double amount) {
        return new Limit(resource, windowLength, Collections.nCopies(amounts.size(), amount), carriesOver, scale);
    }
}

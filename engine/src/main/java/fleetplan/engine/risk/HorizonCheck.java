package fleetplan.engine.risk;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether the best decisions for period 1, with no budget, change as the horizon grows from 1 to a cap.
 *
 * @param classes those that have units, the dearest to renew first
 * @param leftOut how many such classes a very large scenario left no room for
 */
public record HorizonCheck(int cap, List<Finding> classes, int leftOut) {
    private static final Strategy.Tabular BEST = new Strategy.Optimal("Best", null);

    public HorizonCheck {
        classes = List.copyOf(classes);
    }

    /**
     * One class. Its decisions have settled if they are the same over the last A + 1 horizons, a whole life of its curves,
     * or over the last half of the horizons where that is fewer.
     *
     * @param replaced units replaced in period 1, by horizon from 1
     * @param settledFrom the horizon from which the decisions stay the same; null where they have not settled
     * @param atStake the most that deciding the wavering units the wrong way costs at any of those last horizons
     */
    public record Finding(
            String className,
            List<Integer> replaced,
            @Nullable Integer settledFrom,
            double atStake) {
        public Finding {
            replaced = List.copyOf(replaced);
        }
    }

    public static HorizonCheck of(Scenario scenario, RiskSettings settings, Progress progress) {
        int cap = Objects.requireNonNullElseGet(settings.horizonCap(), () -> defaultCap(scenario));
        List<UnitCash> cash = UnitCash.of(scenario, cap);
        FirstDecisions decisions = new FirstDecisions(scenario.endValue(), progress);
        List<Finding> findings = decisions.study(cash, each -> finding(each, cap, decisions));
        return new HorizonCheck(cap, findings, FirstDecisions.dearestFirst(cash).size() - findings.size());
    }

    /** Three lives of the longest curves past the reported periods, and at least every strategy's horizon. */
    public static int defaultCap(Scenario scenario) {
        int lastAge =
                scenario.classes().stream().mapToInt(EquipmentClass::lastAge).reduce(1, Math::max);
        int cap = Math.min(Limits.HORIZON, scenario.periods() + 3 * lastAge);
        return Math.max(cap, scenario.longestHorizon());
    }

    /** The horizon from which every class's decisions stay the same: 1 if they never change, empty if some never settle. */
    public OptionalInt settledFrom() {
        int latest = 1;
        for (Finding finding : classes) {
            if (finding.settledFrom() == null) {
                return OptionalInt.empty();
            }
            latest = Math.max(latest, finding.settledFrom());
        }
        return OptionalInt.of(latest);
    }

    /** What the decisions that never settle are worth at most, in period 1's money. */
    public double atStake() {
        return classes.stream().mapToDouble(Finding::atStake).sum();
    }

    /** Units of all checked classes that are replaced in period 1 at a horizon. */
    public int replacedAt(int horizon) {
        return classes.stream()
                .mapToInt(finding -> finding.replaced().get(horizon - 1))
                .sum();
    }

    private static Finding finding(UnitCash cash, int cap, FirstDecisions decisions) {
        AgeCounts fleet = AgeCounts.of(cash.equipment().fleet());
        int firstLate = cap - Math.min(cash.lastAge(), cap / 2);
        List<AgeCounts> replaced = new ArrayList<>();
        List<Map<Integer, Double>> lateGaps = new ArrayList<>();
        for (int horizon = 1; horizon <= cap; horizon++) {
            BellmanTable table = decisions.table(cash, BEST, horizon);
            replaced.add(FirstDecisions.replaced(fleet, table));
            if (horizon >= firstLate) {
                lateGaps.add(gapsByAge(fleet, table));
            }
        }
        List<AgeCounts> late = replaced.subList(firstLate - 1, cap);
        AgeCounts last = replaced.get(cap - 1);
        AgeCounts wavering = fleet.select(
                (age, count) -> late.stream().allMatch(each -> each.countAt(age) == last.countAt(age)) ? 0 : count);
        int sameFrom = cap;
        while (sameFrom > 1 && replaced.get(sameFrom - 2).equals(last)) {
            sameFrom--;
        }
        return new Finding(
                cash.equipment().name(),
                replaced.stream().map(AgeCounts::units).toList(),
                sameFrom <= firstLate ? sameFrom : null,
                lateGaps.stream()
                        .mapToDouble(gaps -> wavering.sum(age -> gaps.getOrDefault(age, 0.0)))
                        .reduce(0, Math::max));
    }

    /** How far apart keeping and replacing are in period 1. */
    private static Map<Integer, Double> gapsByAge(AgeCounts fleet, BellmanTable table) {
        return fleet.toMap().keySet().stream()
                .collect(Collectors.toMap(
                        age -> age, age -> Math.abs(table.explain(1, age).gain())));
    }
}

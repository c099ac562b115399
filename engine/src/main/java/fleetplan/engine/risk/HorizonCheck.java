package fleetplan.engine.risk;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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
        Cohorts fleet = cash.model().start();
        int firstLate = cap - Math.min(cash.lastAge(), cap / 2);
        List<Cohorts> replaced = new ArrayList<>();
        List<double[]> lateGaps = new ArrayList<>();
        for (int horizon = 1; horizon <= cap; horizon++) {
            BellmanTable table = decisions.table(cash, BEST, horizon);
            replaced.add(table.replacedFirst());
            if (horizon >= firstLate) {
                lateGaps.add(IntStream.range(0, fleet.size())
                        .map(fleet::state)
                        .mapToDouble(table::firstGap)
                        .toArray());
            }
        }
        List<Cohorts> late = replaced.subList(firstLate - 1, cap);
        Cohorts last = replaced.get(cap - 1);
        Cohorts wavering = fleet.by(
                state -> late.stream().allMatch(each -> each.countIn(state) == last.countIn(state)) ? -1 : state);
        int sameFrom = cap;
        while (sameFrom > 1 && replaced.get(sameFrom - 2).equals(last)) {
            sameFrom--;
        }
        return new Finding(
                cash.equipment().name(),
                replaced.stream().map(Cohorts::units).toList(),
                sameFrom <= firstLate ? sameFrom : null,
                lateGaps.stream()
                        .mapToDouble(gaps -> wavering.sum(state -> gaps[fleet.indexOf(state)]))
                        .reduce(0, Math::max));
    }
}

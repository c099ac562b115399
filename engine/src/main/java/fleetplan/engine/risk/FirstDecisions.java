package fleetplan.engine.risk;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Solves one class again and again to see what it does in period 1, and counts the table cells that this takes. */
final class FirstDecisions {
    /** A second or two of work. */
    private static final long MAX_CELLS = 150_000_000;

    private final EndValue endValue;
    private final Progress progress;
    private long cells;
    private double shareOfClasses;

    FirstDecisions(EndValue endValue, Progress progress) {
        this.progress = progress;
        this.endValue = endValue;
    }

    BellmanTable table(UnitCash cash, Strategy.Tabular strategy, int horizon) {
        cells += cash.model().layout().cells(horizon);
        progress.reached(Math.min(1, Math.max(shareOfClasses, (double) cells / MAX_CELLS)));
        return BellmanTable.of(cash, strategy, horizon, endValue);
    }

    /** Studies the classes that have units, the dearest to renew first, until the work allowed is used up. */
    <T> List<T> study(List<UnitCash> classes, Function<UnitCash, T> study) {
        List<T> findings = new ArrayList<>();
        for (UnitCash cash : dearestFirst(classes)) {
            if (cells < MAX_CELLS) {
                findings.add(study.apply(cash));
                shareOfClasses = (double) findings.size() / classes.size();
            }
        }
        return findings;
    }

    static List<UnitCash> dearestFirst(List<UnitCash> classes) {
        return classes.stream()
                .filter(cash -> cash.equipment().units() > 0)
                .sorted(Comparator.comparingDouble(
                                (UnitCash cash) -> cash.equipment().units() * cash.price(1))
                        .reversed())
                .toList();
    }
}

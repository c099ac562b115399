package fleetplan.engine.risk;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.solve.Result;
import java.util.ArrayList;
import java.util.List;

/** Runs stress tests. The move comes as a surprise: every decision before it stands. */
public final class StressTester {
    private final Scenario scenario;
    private final StressTest test;
    private final List<UnitCash> cash;
    private final List<LongRunTable> longRun;

    private StressTester(Scenario scenario, StressTest test, List<UnitCash> cash, List<LongRunTable> longRun) {
        this.scenario = scenario;
        this.test = test;
        this.cash = cash;
        this.longRun = longRun;
    }

    public static StressResult run(Result result, StressTest test, Progress progress) {
        Scenario scenario = result.scenario();
        List<UnitCash> cash =
                result.cash().stream().map(each -> each.under(test)).toList();
        List<LongRunTable> longRun = LongRunTable.of(cash, scenario.periods());
        StressTester tester = new StressTester(scenario, test, cash, longRun);
        double bestCourse = LongRunValues.ofBestCourse(result);
        List<Standings.Entry> entries = Standings.of(result).entries();
        List<StressResult.Row> rows = new ArrayList<>();
        double count = entries.size();
        for (Standings.Entry entry : entries) {
            progress.reached(rows.size() / count);
            rows.add(tester.row(
                    entry,
                    bestCourse - entry.measures().longRunLoss(),
                    progress.stage(rows.size() / count, (rows.size() + 1) / count)));
        }
        return new StressResult(test, rows);
    }

    private StressResult.Row row(Standings.Entry entry, double planned, Progress progress) {
        Strategy strategy = entry.strategy();
        Projection staying = Projection.of(cash, entry.outcome().projection().plan());
        return new StressResult.Row(
                entry.name(),
                planned,
                course(strategy, staying),
                new Replanner(scenario, test, staying)
                        .plan(strategy, progress)
                        .map(plan -> course(strategy, Projection.of(cash, plan)))
                        .orElse(null));
    }

    private StressResult.Course course(Strategy strategy, Projection projection) {
        int periods = scenario.periods();
        Measures measures = Measures.of(scenario, projection, longRun);
        return new StressResult.Course(
                LongRunValues.of(projection, periods, longRun),
                measures.totalProfit(),
                measures.objective() - projection.carbonCost(strategy),
                projection.unitsReplacedThrough(periods),
                strategy.asBudgeted()
                        .filter(each -> BudgetLedger.after(periods, each.budget(), scenario.step(), projection)
                                        .overspent()
                                > 0)
                        .isPresent());
    }
}

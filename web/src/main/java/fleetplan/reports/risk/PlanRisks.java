package fleetplan.reports.risk;

import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.cash.Materiality;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.advice.DecisionRules;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.Spread;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.solve.Result;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What could go wrong with one plan, whatever other strategies would do. */
public record PlanRisks(RiskWords risk, Standings.Entry entry, Simulation simulation, List<StressResult> tests) {
    private static final int MAX_TESTS = 2;

    /** Empty until every figure is ready. */
    public static Optional<PlanRisks> of(
            Result result, Standings.Entry entry, RiskCalculations calculations, Requester requester) {
        Result alone = DecisionRules.underSetbacks(DecisionRules.among(result, List.of(entry)));
        Optional<Simulation> simulation = calculations.simulation(alone, requester);
        List<StressResult> tests = calculations.stress(alone, requester);
        return simulation
                .filter(ready -> tests.size()
                        == Presets.settingsOf(alone.scenario()).stressTests().size())
                .map(ready -> new PlanRisks(new RiskWords(new Wording(result.scenario())), entry, ready, tests));
    }

    public List<String> sentences() {
        Simulation.Outlook outlook = simulation.outlook(entry.name()).orElseThrow();
        List<String> sentences = new ArrayList<>();
        tests.stream()
                .filter(test -> Materiality.matters(loss(test), entry.measures().totalProfit()) && loss(test) > 0)
                .sorted(Comparator.comparingDouble(this::loss).reversed())
                .limit(MAX_TESTS)
                .map(this::setback)
                .forEach(sentences::add);
        range(outlook).ifPresent(sentences::add);
        Optional.ofNullable(outlook.overspending())
                .filter(over -> over.amount().high() > 0)
                .map(over -> "Unless purchases are trimmed as prices move, some year passes its budget in "
                        + RiskWords.chance(over.chance())
                        + " of simulated futures. In one in ten, the overruns add up to "
                        + words().spoken(over.amount().high()) + " or more.")
                .ifPresent(sentences::add);
        return sentences;
    }

    private Optional<String> range(Simulation.Outlook outlook) {
        Spread total = risk.shown(outlook.totalProfit());
        return total.low() == total.high()
                ? Optional.empty()
                : Optional.of((words().costOnly() ? "Buying and running the fleet costs " : "The fleet earns ")
                        + words().spoken(words().shown(entry.measures().totalProfit())) + " " + words().overPeriods()
                        + " as forecast, and between " + words().spoken(total.low()) + " and "
                        + words().spoken(total.high()) + " in eight simulated futures out of ten.");
    }

    private String setback(StressResult test) {
        StressResult.Row row = rowIn(test);
        return "If " + RiskWords.lowered(risk.test(test.test())) + ", the same plan "
                + (words().costOnly() ? "costs " : "earns ") + words().spoken(loss(test))
                + (words().costOnly() ? " more " : " less ") + words().overPeriods() + "."
                + (row.staying().overspends() ? " " + toKeepToBudget(row) : "");
    }

    private static String toKeepToBudget(StressResult.Row row) {
        StressResult.Course replanned = row.replanned();
        if (replanned == null || replanned.overspends()) {
            return "No plan was found that then keeps to the budget.";
        }
        long fewer = row.staying().replaced() - replanned.replaced();
        return fewer > 0
                ? "Keeping to the budget then means " + Figures.count(fewer, "replacement", "replacements") + " fewer."
                : "Keeping to the budget then means planning again.";
    }

    private double loss(StressResult test) {
        return entry.measures().totalProfit() - rowIn(test).staying().totalProfit();
    }

    private StressResult.Row rowIn(StressResult test) {
        return test.row(entry.name()).orElseThrow();
    }

    private Wording words() {
        return risk.words();
    }
}

package fleetplan.reports.risk;

import fleetplan.engine.internal.advice.DecisionRules;
import fleetplan.engine.risk.StressResult;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Stress tests in sentences and tables. */
public record StressReport(RiskWords risk, List<StressResult> results) {
    /** Which strategy holds up best over all tests. */
    public String answer() {
        if (results.isEmpty()) {
            return "There are no stress tests yet.";
        }
        List<String> strategies = strategies();
        if (strategies.size() == 1) {
            return worstCase(strategies.get(0));
        }
        String steadiest = DecisionRules.minimaxRegret(results);
        String tests = results.size() == 1 ? "the stress test" : "the " + results.size() + " stress tests";
        double regret = StressResult.worstRegret(results, steadiest);
        return steadiest + " holds up best: in " + tests
                + (results.stream().noneMatch(result -> result.matters(result.regret(steadiest)))
                        ? " no other strategy does better."
                        : " it is at worst " + discounted(regret) + " behind the best strategy in the long run.");
    }

    /** The test that hurts a strategy most. There must be one, and the strategy must have a plan. */
    public String worstCase(String strategy) {
        StressResult worst = Collections.min(
                results,
                Comparator.comparingDouble(result ->
                        result.row(strategy).orElseThrow().betterCourse().longRunValue()));
        StressResult.Row row = worst.row(strategy).orElseThrow();
        double change = words().shown(row.betterCourse().longRunValue() - row.planned());
        return strategy + " does worst if " + RiskWords.lowered(risk.test(worst.test())) + ": its "
                + risk.longRunValue() + (change < 0 ? " falls" : " rises") + " by " + discounted(Math.abs(change))
                + ".";
    }

    /** Who leads in one test, and what planning again is worth to the leader. */
    public String verdict(StressResult result) {
        List<StressResult.Row> leaders = result.leaders();
        StressResult.Row first = leaders.get(0);
        String who =
                Figures.names(leaders.stream().map(StressResult.Row::strategy).toList())
                        + (leaders.size() == 1 ? " does best" : " do best");
        if (first.staying().overspends()) {
            return who
                    + (first.betterCourse().overspends()
                            ? ", but past the budget."
                            : ", but must plan again to stay within budget.");
        }
        double gain = first.betterCourse().longRunValue() - first.staying().longRunValue();
        String gains = leaders.size() == 1 ? ", and gains " : "; " + first.strategy() + " gains ";
        return who
                + (result.matters(gain)
                        ? gains + discounted(gain) + " in the long run by planning again."
                        : ", with no change of plan.");
    }

    public Chart chart() {
        List<Chart.Series> series = strategies().stream()
                .map(name -> new Chart.Series(
                        name,
                        words().colourOf(name),
                        Chart.Look.BAR,
                        results.stream().map(result -> result.regret(name)).toList()))
                .toList();
        return new Chart(
                        "regret",
                        words().inCurrency("Regret: how far behind the best in the long run, in each test"),
                        results.stream().map(result -> risk.test(result.test())).toList(),
                        series)
                .sideways();
    }

    /** Every strategy in one test. */
    public Table table(int number, StressResult result) {
        return table(
                "stress-" + number,
                words().inCurrency(Figures.capitalized(risk.longRunValue()) + " if "
                        + RiskWords.lowered(risk.test(result.test()))),
                result.rows().stream().map(row -> cells(result, row)).toList());
    }

    /** The last column is left out where it would be empty. */
    private Table table(String id, String caption, List<List<Cell>> rows) {
        String total = Figures.capitalized(words().outcome()) + " " + words().overPeriods();
        List<String> headings = List.of(
                "Strategy",
                "As planned",
                "Staying with the plan",
                "Planning again",
                "Regret",
                total + ", staying",
                total + ", planning again",
                "Over budget");
        int last = headings.size() - 1;
        int columns = rows.stream().allMatch(row -> row.get(last).equals(Cell.EMPTY)) ? last : last + 1;
        return new Table(
                id,
                caption,
                headings.subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList());
    }

    private List<Cell> cells(StressResult result, StressResult.Row row) {
        StressResult.Course replanned = row.replanned();
        double regret = result.regret(row);
        return List.of(
                risk.strategy(row.strategy()),
                Cell.amount(words().shown(row.planned())),
                value(row.staying()),
                replanned == null ? Cell.text("No plan fits") : value(replanned),
                !result.matters(regret) && result.rows().size() > 1
                        ? Cell.amount(regret)
                                .styled("best")
                                .described(result.leaders().size() == 1 ? "best" : "joint best")
                        : Cell.amount(regret),
                Cell.amount(words().shown(row.staying().totalProfit())),
                replanned == null ? Cell.EMPTY : Cell.amount(words().shown(replanned.totalProfit())),
                overBudget(row));
    }

    private static Cell overBudget(StressResult.Row row) {
        if (row.replanned() != null && row.replanned().overspends()) {
            return Cell.text(row.staying().overspends() ? "Either way" : "If planning again");
        }
        return row.staying().overspends() ? Cell.text("If staying") : Cell.EMPTY;
    }

    private Cell value(StressResult.Course course) {
        return Cell.amount(words().shown(course.longRunValue()))
                .described("replaces " + Figures.count(course.replaced()));
    }

    private List<String> strategies() {
        return results.get(0).rows().stream().map(StressResult.Row::strategy).toList();
    }

    private String discounted(double amount) {
        return words().spoken(amount) + words().inTodaysMoney();
    }

    private Wording words() {
        return risk.words();
    }
}

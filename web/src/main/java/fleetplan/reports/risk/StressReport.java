package fleetplan.reports.risk;

import fleetplan.engine.compare.Measure;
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
import java.util.Optional;

/** Stress tests in sentences and tables. */
public record StressReport(RiskWords risk, List<StressResult> results) {
    /** Which strategy holds up best over all tests. */
    public String answer() {
        if (results.isEmpty()) {
            return "There are no stress tests yet.";
        }
        List<String> strategies = strategies();
        if (strategies.size() == 1) {
            StressResult worst = Collections.min(
                    results,
                    Comparator.comparingDouble(
                            result -> result.rows().get(0).betterCourse().longRunValue()));
            StressResult.Row row = worst.rows().get(0);
            return row.strategy() + " does worst if " + RiskWords.lowered(risk.test(worst.test())) + ": its "
                    + risk.longRunValue() + " goes from " + money(words().shown(row.planned())) + " to "
                    + money(words().shown(row.betterCourse().longRunValue())) + ".";
        }
        String steadiest = DecisionRules.minimaxRegret(results);
        String tests = results.size() == 1 ? "the stress test" : "the " + results.size() + " stress tests";
        double regret = StressResult.worstRegret(results, steadiest);
        return steadiest + " holds up best: in " + tests
                + (regret == 0
                        ? " no other strategy does better."
                        : " it is never more than " + money(regret) + " behind the best strategy.");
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
        double gain = result.regret(first.staying());
        return who + (gain == 0 ? ", with no change of plan." : ", and gains " + money(gain) + " by planning again.");
    }

    /** The test in which a strategy trails furthest, in a sentence; empty where there are no tests. */
    public Optional<String> worstFor(String strategy) {
        return results.stream()
                .max(Comparator.comparingDouble(result -> result.regret(strategy)))
                .map(worst -> strategies().size() == 1 ? answer() : trailing(worst, strategy));
    }

    private String trailing(StressResult worst, String strategy) {
        double regret = worst.regret(strategy);
        return regret == 0
                ? "No other strategy does better in any stress test."
                : "If " + RiskWords.lowered(risk.test(worst.test())) + ", "
                        + worst.leaders().get(0).strategy() + " does better by " + money(regret)
                        + " in the long run, the widest gap in any stress test.";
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
                        words().inCurrency("Regret: how far behind the best in each test"),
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
                "Strategy",
                result.rows().stream()
                        .map(row -> cells(risk.strategy(row.strategy()), result, row))
                        .toList());
    }

    /** One strategy in every test. */
    public Table tableOf(String strategy) {
        return table(
                "stress",
                words().inCurrency(Figures.capitalized(risk.longRunValue()) + " of " + strategy + " under stress"),
                "Stress test",
                results.stream()
                        .map(result -> cells(
                                Cell.text(risk.test(result.test())),
                                result,
                                result.row(strategy).orElseThrow()))
                        .toList());
    }

    /** The last column is left out where it would be empty. */
    private Table table(String id, String caption, String first, List<List<Cell>> rows) {
        String total = words().measure(Measure.TOTAL_PROFIT, 0);
        List<String> headings = List.of(
                first,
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

    private List<Cell> cells(Cell heading, StressResult result, StressResult.Row row) {
        StressResult.Course replanned = row.replanned();
        double regret = result.regret(row);
        return List.of(
                heading,
                Cell.amount(words().shown(row.planned())),
                value(row.staying()),
                replanned == null ? Cell.text("No plan fits") : value(replanned),
                regret == 0 && result.rows().size() > 1
                        ? Cell.amount(0).styled("best").described("best")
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

    private String money(double amount) {
        return words().money(amount);
    }

    private Wording words() {
        return risk.words();
    }
}

package fleetplan.web.views.budget;

import fleetplan.engine.compare.BudgetCurve;
import fleetplan.engine.compare.Measure;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.RivalsReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.ui.TableView;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.function.Function;

/** The view of value against the flat yearly budget. */
public record CurvePanel(String finding, Chart value, Chart overdue, TableView points, String note) {

    /** {@code terms} gives the horizon and the budget's terms; {@code place} is its place, or negative if it has none. */
    static CurvePanel of(ViewRequest request, BudgetCurve curve, Strategy.WithinBudget terms, int place) {
        Wording words = request.words();
        String span = words.span(request.scenario().horizonOf(terms));
        String measure = RivalsReport.overall(words);
        return new CurvePanel(
                finding(words, curve.points(), span)
                        + (terms.emissionLimit().isEmpty() ? "" : " Every plan here keeps to the emission limit."),
                chart(
                        "budget-value",
                        words.inCurrency(measure + " over " + span),
                        curve,
                        point -> words.shown(point.objective())),
                chart(
                        "budget-overdue",
                        "Overdue units in "
                                + words.inSentence(request.scenario().periods()),
                        curve,
                        point -> (double) point.overdue()),
                request.offer(table(request, curve, terms, place)),
                RivalsReport.overallMeaning(words, terms)
                        + " Overdue units are kept at or past their service life. Choose a point to add its plan as a strategy.");
    }

    private static String finding(Wording words, List<BudgetCurve.Point> points, String span) {
        BudgetCurve.Point least = points.get(0);
        BudgetCurve.Point ample = points.get(points.size() - 1);
        BudgetWords yearly = new BudgetWords(words, least.budget());
        String floor = least.amount() > 0
                ? "The least flat budget found to work for " + span + " is " + yearly.rateRoundedUp(least.amount())
                        + ", " + yearly.basis()
                : "No replacement is forced, so any budget works";
        return floor
                + (points.size() == 1
                        ? ", and more does not help."
                        : ". More stops helping by " + yearly.rate(ample.amount())
                                + (least.amount() > 0 ? "" : ", " + yearly.basis()) + ".");
    }

    private static Chart chart(String id, String title, BudgetCurve curve, Function<BudgetCurve.Point, Double> figure) {
        Chart.Series line = new Chart.Series(
                        title,
                        Chart.NEUTRAL,
                        Chart.Look.LINE,
                        curve.points().stream().map(figure).toList())
                .at(curve.points().stream().map(BudgetCurve.Point::amount).toList());
        return new Chart(id, title, List.of(), List.of(line)).withAxisTitle("Budget a year");
    }

    private static Table table(ViewRequest request, BudgetCurve curve, Strategy.WithinBudget terms, int place) {
        Wording words = request.words();
        List<List<Cell>> rows = curve.points().stream()
                .map(point -> List.of(
                        Cell.amount(point.amount()),
                        asStrategy(request.scenario(), point, terms, place),
                        Cell.amount(words.shown(point.objective())),
                        Cell.amount(curve.limitCost(point)),
                        Cell.count(point.overdue()),
                        Cell.decimal(point.closingAverageAge())))
                .toList();
        return new Table(
                "budget-points",
                words.inCurrency("What each budget buys over "
                        + words.span(request.scenario().horizonOf(terms))),
                List.of(
                        "Budget a year",
                        "As a strategy",
                        RivalsReport.overall(words),
                        terms.emissionLimit().isEmpty() ? "Cost of the limit" : "Cost of the budget",
                        "Overdue units in "
                                + words.inSentence(request.scenario().periods()),
                        words.measure(Measure.CLOSING_AGE, 0)),
                rows);
    }

    private static Cell asStrategy(Scenario scenario, BudgetCurve.Point point, Strategy.WithinBudget terms, int place) {
        return scenario.strategies().stream()
                .flatMap(strategy -> strategy.asSearched().stream())
                .filter(plan -> plan.budget().isSameAs(point.budget(), scenario.step())
                        && scenario.horizonOf(plan) == scenario.horizonOf(terms)
                        && plan.carbonPrice().equals(terms.carbonPrice())
                        && plan.emissionLimit().equals(terms.emissionLimit()))
                .findFirst()
                .map(strategy ->
                        Cell.strategy(strategy.name(), scenario.strategies().indexOf(strategy)))
                .orElse(Cell.text("Add").pressing(BudgetEdits.action(BudgetEdits.ADD_POINT, place, point.amount())));
    }
}

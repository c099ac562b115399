package fleetplan.web.views.emissions;

import fleetplan.engine.internal.emissions.EmissionCurve;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.EmissionReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.TableView;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The view of cost against emissions. It has no chart or table where the cheapest plan is also the cleanest. */
public record CurvePanel(
        String finding, @Nullable Chart chart, @Nullable TableView points, String note) {
    static CurvePanel of(ViewRequest request, EmissionCurve curve) {
        Wording words = request.words();
        String span = words.span(request.scenario().periods());
        if (curve.points().size() == 1) {
            return new CurvePanel(
                    "The cheapest plan is also the cleanest over " + span
                            + ". To cut emissions further, give a class a cleaner alternative.",
                    null,
                    null,
                    "");
        }
        EmissionCurve.Point cleanest = curve.cleanest();
        String title = words.inCurrency("Extra cost over " + span);
        Chart.Series line = new Chart.Series(
                        title,
                        Chart.NEUTRAL,
                        Chart.Look.LINE,
                        curve.points().stream().map(curve::extraCost).toList())
                .at(curve.points().stream().map(curve::tonnesSaved).toList());
        return new CurvePanel(
                "With no budget, the cheapest plan emits "
                        + EmissionReport.tonnes(curve.cheapest().tonnes()) + " over " + span
                        + ". The cleanest emits " + Figures.percent(curve.shareSaved(cleanest)) + " less and costs "
                        + words.spoken(curve.extraCost(cleanest)) + " more" + words.inTodaysMoney()
                        + ", counting the fleet left after " + span + ", or "
                        + words.spoken(curve.costOfATonne(cleanest))
                        + " for each tonne saved.",
                new Chart("emission-curve", title, List.of(), List.of(line)).withAxisTitle("Tonnes of CO2 saved"),
                request.offer(table(words, curve)),
                note(words, curve));
    }

    static String note(Wording words, EmissionCurve curve) {
        double firstPrice = curve.cheapest().carbonPrice();
        return "Each row is the best timing if a tonne had that price, which steers the plan but is not paid."
                + (firstPrice == 0
                        ? ""
                        : " The table starts at " + words.withCurrency(Figures.amount(firstPrice))
                                + " because that plan is cleaner than the one with no price, and costs no more.")
                + " Tonnes saved after " + words.inSentence(words.scenario().periods())
                + " are not counted, so a tonne can cost more here than its price.";
    }

    private static Table table(Wording words, EmissionCurve curve) {
        return new Table(
                "emission-points",
                words.inCurrency("From the cheapest plan to the cleanest"),
                List.of(
                        "Carbon price",
                        "As a strategy",
                        "Tonnes in " + words.inSentence(words.scenario().periods()),
                        "Tonnes " + words.overPeriods(),
                        "Extra cost, counting the fleet left",
                        "Each tonne saved"),
                curve.points().stream().map(point -> row(words, curve, point)).toList());
    }

    private static List<Cell> row(Wording words, EmissionCurve curve, EmissionCurve.Point point) {
        boolean isCheapest = point.equals(curve.cheapest());
        return List.of(
                Cell.amount(point.carbonPrice()),
                asStrategy(words.scenario(), point.carbonPrice()),
                Cell.amount(point.closingTonnes()),
                Cell.amount(point.tonnes()),
                Cell.amount(curve.extraCost(point)),
                isCheapest ? Cell.EMPTY : Cell.amount(curve.costOfATonne(point)));
    }

    private static Cell asStrategy(Scenario scenario, double price) {
        Strategy wanted = EmissionEdits.pricedAt(scenario, price);
        return scenario.strategies().stream()
                .filter(strategy ->
                        strategy.with("", scenario.horizonOf(strategy)).equals(wanted))
                .findFirst()
                .map(strategy ->
                        Cell.strategy(strategy.name(), scenario.strategies().indexOf(strategy)))
                .orElse(Cell.text("Add").pressing(EmissionEdits.ADD_POINT + ":" + Figures.exact(price)));
    }
}

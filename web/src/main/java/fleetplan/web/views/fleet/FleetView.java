package fleetplan.web.views.fleet;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.FleetTable;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The fleet by age and period under a chosen strategy, and its average age under each. */
public final class FleetView implements ResultView {
    /** The view record; {@code table} is null where the chosen strategy has no plan. */
    public record Model(
            Pickers pickers,
            String answer,
            @Nullable ChartView byClass,
            ChartView averageAge,
            @Nullable TableView table,
            Pager periods,
            TimeAxis axis) {}

    private static final int MAX_PERIODS = 61;
    private static final String AGES = "ages";
    private static final String EACH = "each";

    @Override
    public String slug() {
        return "fleet";
    }

    @Override
    public String title() {
        return "Fleet";
    }

    @Override
    public Content render(ViewRequest request) {
        Optional<FleetTable> fleet = request.focus()
                .outcome()
                .map(outcome -> fleetOf(request, request.focus().strategy(), outcome));
        TimeAxis axis = request.timeAxis();
        boolean eachAge = request.address().get(AGES).equals(EACH);
        List<Option> bandings = fleet.filter(FleetTable::hasManyAges).isPresent()
                ? List.of(new Option("", "In bands"), new Option(EACH, "Each age"))
                : List.of();
        Pager periods = Pager.of(
                request.address(),
                "periods",
                "Periods",
                MAX_PERIODS,
                FleetTable.rows(axis).size());
        Chart chart = averageAge(request);
        return Templates.of(
                "views/fleet/fleet.jte",
                new Model(
                        request.pickers(
                                request.focus().strategyPicker(),
                                request.focus().classPicker(true),
                                request.timeAxisPicker(),
                                new Pickers.Picker(AGES, "Ages", bandings, eachAge ? EACH : "")),
                        fleet.map(FleetTable::answer).orElse(request.focus().whyNoOutcome()),
                        request.focus()
                                .outcome()
                                .flatMap(outcome ->
                                        ClassChart.of(axis, request.focus().strategy(), outcome.projection()))
                                .map(stacked -> new ChartView(
                                        stacked,
                                        request.offer(stacked.table("Period", count -> Cell.count(Math.round(count))))))
                                .orElse(null),
                        new ChartView(chart, request.offer(chart.table("Start of", Cell::decimal))),
                        fleet.map(shown -> request.offer(
                                        shown.page(axis, periods.from(), periods.to(), eachAge), shown::whole))
                                .orElse(null),
                        periods,
                        axis));
    }

    private static FleetTable fleetOf(ViewRequest request, Strategy strategy, Outcome outcome) {
        OptionalInt chosen = request.focus().classIndex();
        return chosen.isPresent()
                ? FleetTable.ofClass(request.words(), strategy, outcome.projection(), chosen.getAsInt())
                : FleetTable.of(request.words(), strategy, outcome.projection());
    }

    private static Chart averageAge(ViewRequest request) {
        List<Chart.Series> series = Standings.of(request.result()).entries().stream()
                .map(entry -> new Chart.Series(
                        entry.name(),
                        request.words().colourOf(entry.name()),
                        Chart.Look.LINE,
                        fleetOf(request, entry.strategy(), entry.outcome()).averageAges(request.timeAxis())))
                .toList();
        return new Chart(
                "average-age",
                "Average age (" + request.words().step() + "s)",
                FleetTable.rowLabels(request.timeAxis()),
                series);
    }
}

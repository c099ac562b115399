package fleetplan.web.views.curves;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A chart for each of a class's curves, with what was observed drawn apart from what was not. */
final class CurveCharts {
    static final int OBSERVED_COLOUR = 0;
    static final int FORECAST_COLOUR = 1;

    private CurveCharts() {}

    static List<Plot> of(Wording words, EquipmentClass equipment) {
        return equipment.curves().entrySet().stream()
                .map(each -> of(words, each.getKey(), each.getValue()))
                .toList();
    }

    static String ageHeading(Wording words) {
        return "Age (" + words.step() + "s)";
    }

    static String title(Wording words, Curve curve) {
        return Wording.curve(curve) + (curve == Curve.RESALE ? "" : " a " + words.step());
    }

    /** The observed line and the dashed one that carries it on; a curve may have only one of them. */
    static List<Chart.Series> series(ByAge byAge, String observedName) {
        int through = byAge.observedThrough();
        List<Chart.Series> series = new ArrayList<>();
        if (through >= 0) {
            series.add(new Chart.Series(observedName, OBSERVED_COLOUR, Chart.Look.LINE, between(byAge, 0, through)));
        }
        if (through < byAge.lastAge()) {
            series.add(new Chart.Series(
                    basis(byAge, byAge.lastAge()),
                    FORECAST_COLOUR,
                    Chart.Look.DASHED,
                    between(byAge, through, byAge.lastAge())));
        }
        return series;
    }

    private static Plot of(Wording words, Curve curve, ByAge byAge) {
        String title = words.inCurrency(title(words, curve) + (byAge.observedThrough() < 0 ? ", assumed" : ""));
        List<Integer> ages = IntStream.rangeClosed(0, byAge.lastAge()).boxed().toList();
        Chart chart = new Chart(
                        "curve-" + curve.key(),
                        title,
                        ages.stream().map(String::valueOf).toList(),
                        series(byAge, "Observed"))
                .withAxisTitle(ageHeading(words));
        List<List<Cell>> rows = ages.stream()
                .map(age ->
                        List.of(Cell.count(age), Cell.amount(byAge.values().get(age)), Cell.text(basis(byAge, age))))
                .toList();
        List<String> headings = List.of(ageHeading(words), title(words, curve), "Basis");
        return new Plot(chart, new Table(chart.id() + "-table", title, headings, rows));
    }

    private static String basis(ByAge byAge, int age) {
        if (byAge.observedThrough() < 0) {
            return "Assumed";
        }
        return age <= byAge.observedThrough() ? "Observed" : "Forecast";
    }

    private static List<Double> between(ByAge byAge, int first, int last) {
        return IntStream.rangeClosed(0, byAge.lastAge())
                .mapToObj(age ->
                        age < first || age > last ? Double.NaN : byAge.values().get(age))
                .toList();
    }
}

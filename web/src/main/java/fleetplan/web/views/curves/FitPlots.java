package fleetplan.web.views.curves;

import fleetplan.engine.curves.CurveFit;
import fleetplan.engine.curves.FitEvidence;
import fleetplan.engine.curves.Observation;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points behind a fitted curve, and how many there are at each age. */
final class FitPlots {
    /** More points than this only overlap, and slow the page. */
    private static final int MAX_POINTS = 1_500;

    private static final int OUTLIER_COLOUR = 5;

    private final Wording words;
    private final Curve curve;
    private final CurveFit fit;
    private final FitEvidence evidence;
    private final List<Observation> ordinary;
    private final List<Observation> outliersInView;

    FitPlots(Wording words, Curve curve, CurveFit fit, FitEvidence evidence) {
        this.words = words;
        this.curve = curve;
        this.fit = fit;
        this.evidence = evidence;
        ordinary = evidence.ordinary();
        // Extreme outliers, such as a misplaced decimal point, are left off so that they do not flatten the chart.
        double reach = 2
                * Stream.concat(ordinary.stream().map(Observation::amount), fit.fitted().values().stream())
                        .mapToDouble(Math::abs)
                        .max()
                        .orElseThrow();
        outliersInView = fit.outliers().stream()
                .filter(each -> Math.abs(each.amount()) <= reach)
                .toList();
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        int unseen = fit.outliers().size() - outliersInView.size();
        if (curve != Curve.RESALE) {
            remarks.add("The curve follows the mean, so it adds up to what the records add up to.");
        } else if (!fit.outliers().isEmpty()) {
            remarks.add(Figures.count(fit.outliers().size(), "record lies", "records lie")
                    + " far from the rest, which hardly moves the curve"
                    + (unseen == 0 ? "." : "; " + Figures.count(unseen, "is", "are") + " off the chart."));
        }
        long older = evidence.recordsOlderThan(evidence.lastAgeToQuote());
        if (older > 0) {
            remarks.add("Past age " + evidence.lastAgeToQuote() + " the curve has only "
                    + Figures.count(older, "record", "records") + " near it.");
        }
        if (ordinary.size() > MAX_POINTS) {
            remarks.add("The chart shows a sample of the records. The curve uses them all.");
        }
        return remarks;
    }

    /** {@code now} is the curve that the class has, if it has one of this kind. */
    Plot points(@Nullable ByAge now) {
        List<Chart.Series> series = new ArrayList<>();
        CurveCharts.series(fit.fitted(), "Fitted").forEach(line -> series.add(byAge(line)));
        if (now != null && !now.values().equals(fit.fitted().values())) {
            series.add(byAge(new Chart.Series("In use now", Chart.NEUTRAL, Chart.Look.GUIDE, now.values())));
        }
        series.add(scatter("Records", Chart.NEUTRAL, ordinary));
        if (!outliersInView.isEmpty()) {
            series.add(scatter("Far from the rest", OUTLIER_COLOUR, outliersInView));
        }
        String title = words.inCurrency(CurveCharts.title(words, curve) + ", records and fitted curve");
        Map<Integer, CurveFit.AgeSample> samples = samplesByAge();
        List<List<Cell>> rows = new ArrayList<>();
        for (int age = 0; age <= fit.fitted().lastAge(); age++) {
            CurveFit.AgeSample sample = samples.get(age);
            rows.add(List.of(
                    Cell.count(age),
                    Cell.count(sample == null ? 0 : sample.size()),
                    sample == null ? Cell.EMPTY : middleOf(sample),
                    Cell.amount(fit.fitted().values().get(age))));
        }
        return new Plot(
                new Chart("fit", title, List.of(), series).withAxisTitle(CurveCharts.ageHeading(words)),
                new Table(
                        "fit-table",
                        title,
                        List.of(
                                CurveCharts.ageHeading(words),
                                "Records",
                                curve == Curve.RESALE ? "Median" : "Mean",
                                "Fitted"),
                        rows));
    }

    Plot sampleSizes() {
        Map<Integer, CurveFit.AgeSample> samples = samplesByAge();
        List<Integer> ages =
                IntStream.rangeClosed(0, fit.fitted().lastAge()).boxed().toList();
        List<Double> sizes = ages.stream()
                .map(samples::get)
                .map(sample -> sample == null ? 0.0 : sample.size())
                .toList();
        Chart chart = new Chart(
                        "sample-sizes",
                        "Records at each age",
                        ages.stream().map(String::valueOf).toList(),
                        List.of(new Chart.Series("Records", Chart.NEUTRAL, Chart.Look.BAR, sizes)))
                .withAxisTitle(CurveCharts.ageHeading(words));
        return new Plot(chart, chart.table(CurveCharts.ageHeading(words), size -> Cell.count((long) size)));
    }

    private Cell middleOf(CurveFit.AgeSample sample) {
        OptionalDouble middle =
                curve == Curve.RESALE ? OptionalDouble.of(sample.median()) : evidence.meanAt(sample.age());
        return middle.isPresent() ? Cell.amount(middle.getAsDouble()) : Cell.EMPTY;
    }

    private Map<Integer, CurveFit.AgeSample> samplesByAge() {
        return fit.samples().stream().collect(Collectors.toMap(CurveFit.AgeSample::age, sample -> sample));
    }

    private static Chart.Series byAge(Chart.Series series) {
        return series.at(IntStream.range(0, series.values().size())
                .asDoubleStream()
                .boxed()
                .toList());
    }

    private static Chart.Series scatter(String name, int colour, List<Observation> all) {
        List<Observation> shown = new ArrayList<>(all);
        // Sampled at random, since taking every nth row of a sorted file could miss whole ages.
        Collections.shuffle(shown, new Random(0));
        shown = shown.subList(0, Math.min(MAX_POINTS, shown.size()));
        return new Chart.Series(
                        name,
                        colour,
                        Chart.Look.POINTS,
                        shown.stream().map(Observation::amount).toList())
                .at(shown.stream().map(each -> (double) each.age()).toList());
    }
}

package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.upkeep.ClassUpkeep;
import fleetplan.engine.internal.upkeep.ClassUpkeep.Verdict;
import fleetplan.engine.internal.upkeep.UpkeepFit;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the learned costs compare with the records, before any unit's own cost factor and any downtime.
 *
 * @param records the units whose costs count
 * @param years of service that those cover
 * @param blanks the units with no cost
 * @param fittedShare the curves' total over the recorded one
 * @param explained R squared of the units' costs a year, each weighted by its years
 * @param measure what most meters count; null where there are none, and then {@code wear} and {@code variable} are moot
 * @param byAge by years in service
 * @param byUse by yearly use in that measure
 */
@Internal
public record CostReport(
        int records,
        double years,
        int blanks,
        List<SetAside> tooLarge,
        List<SetAside> tooSmall,
        double fittedShare,
        double explained,
        double wear,
        double variable,
        Use.@Nullable Unit measure,
        List<Band> byAge,
        List<Band> byUse) {
    private static final int MAX_BANDS = 8;
    private static final int MIN_UNITS_A_BAND = 5;

    /** A unit with a cost that is not believed. */
    public record SetAside(String className, UnitRecord unit) {}

    /** Units that lie from one value to another, with their mean cost a year by their records and by the curves. */
    public record Band(double from, double to, int units, double recorded, double fitted) {}

    private record Point(MeteredClass.Unit unit, @Nullable Use use, ClassUpkeep.Unit cost) {}

    static CostReport of(List<CostLearning.Listed> classes, UpkeepFit fit) {
        List<Point> points = new ArrayList<>();
        List<SetAside> tooLarge = new ArrayList<>();
        List<SetAside> tooSmall = new ArrayList<>();
        int blanks = 0;
        for (int i = 0; i < classes.size(); i++) {
            MeteredClass metered = classes.get(i).metered();
            for (int j = 0; j < metered.units().size(); j++) {
                ClassUpkeep.Unit cost = fit.classes().get(i).units().get(j);
                MeteredClass.Unit unit = metered.units().get(j);
                if (cost.verdict() == Verdict.TOO_LARGE || cost.verdict() == Verdict.TOO_SMALL) {
                    (cost.verdict() == Verdict.TOO_LARGE ? tooLarge : tooSmall)
                            .add(new SetAside(classes.get(i).equipment().name(), unit.record()));
                }
                blanks += cost.verdict() == Verdict.BLANK ? 1 : 0;
                if (cost.counts()) {
                    points.add(new Point(unit, metered.use(), cost));
                }
            }
        }
        Use.Unit measure = commonestMeasure(points);
        return new CostReport(
                points.size(),
                sum(points, ClassUpkeep.Unit::years),
                blanks,
                List.copyOf(tooLarge),
                List.copyOf(tooSmall),
                sum(points, ClassUpkeep.Unit::fitted) / sum(points, ClassUpkeep.Unit::recorded),
                explained(points),
                fit.wear(),
                fit.variable(),
                measure,
                bands(points, point -> Math.floor(point.unit.years())),
                bands(withUseIn(measure, points), point -> Rounded.use(Objects.requireNonNull(point.unit.use()))));
    }

    private static Use.@Nullable Unit commonestMeasure(List<Point> points) {
        Use.Unit commonest = null;
        for (Use.Unit measure : Use.Unit.values()) {
            if (withUseIn(measure, points).size() > withUseIn(commonest, points).size()) {
                commonest = measure;
            }
        }
        return commonest;
    }

    private static List<Point> withUseIn(Use.@Nullable Unit measure, List<Point> points) {
        return points.stream()
                .filter(point -> point.use != null && point.use.unit() == measure && point.unit.use() != null)
                .toList();
    }

    private static double explained(List<Point> points) {
        double mean = sum(points, ClassUpkeep.Unit::recorded) / sum(points, ClassUpkeep.Unit::years);
        double spread = sum(points, cost -> square(cost.recorded() - mean * cost.years()) / cost.years());
        double left = sum(points, cost -> square(cost.recorded() - cost.fitted()) / cost.years());
        return spread > 0 ? Math.max(0, 1 - left / spread) : 0;
    }

    /** Of about equal numbers of units, and never parting those of one value. */
    private static List<Band> bands(List<Point> points, ToDoubleFunction<Point> value) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(value)).toList();
        int size = Math.max(MIN_UNITS_A_BAND, sorted.size() / MAX_BANDS);
        List<Band> bands = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= sorted.size(); to++) {
            double last = value.applyAsDouble(sorted.get(to - 1));
            boolean isFull = to - from >= size && sorted.size() - to >= size / 2 + 1;
            if (to == sorted.size() || (isFull && value.applyAsDouble(sorted.get(to)) > last)) {
                List<Point> band = sorted.subList(from, to);
                double years = sum(band, ClassUpkeep.Unit::years);
                bands.add(new Band(
                        value.applyAsDouble(band.get(0)),
                        last,
                        band.size(),
                        sum(band, ClassUpkeep.Unit::recorded) / years,
                        sum(band, ClassUpkeep.Unit::fitted) / years));
                from = to;
            }
        }
        return List.copyOf(bands);
    }

    private static double sum(List<Point> points, ToDoubleFunction<ClassUpkeep.Unit> figure) {
        return points.stream().map(Point::cost).mapToDouble(figure).sum();
    }

    private static double square(double value) {
        return value * value;
    }
}

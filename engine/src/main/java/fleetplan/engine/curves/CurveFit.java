package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A curve fitted to observations so that a wreck or a typing slip does not drag it. Resale is fitted by medians.
 * Running amounts are skewed and add up to a budget, so they are fitted by means, after slips are left out.
 *
 * @param fitted observed through the oldest observation that is no outlier, and a forecast from there to the class's last age
 * @param samples one for each age that has observations, youngest first
 * @param outliers the observations that lie far from the rest at their age; of running amounts, those left out
 */
public record CurveFit(
        FitShape shape, ByAge fitted, List<AgeSample> samples, List<Observation> outliers, List<FitWarning> warnings) {
    public CurveFit {
        samples = List.copyOf(samples);
        outliers = List.copyOf(outliers);
        warnings = List.copyOf(warnings);
    }

    /** What was seen at one age. */
    public record AgeSample(int age, int size, double median) {}

    /**
     * Fits the shape that suits the data: local for costs, which often hump, and geometric for resale if it can be
     * trusted.
     */
    public static CurveFit of(List<Observation> observations, Curve curve, EquipmentClass equipment) {
        CurveFit usual =
                of(observations, curve, curve == Curve.RESALE ? FitShape.GEOMETRIC : FitShape.LOCAL, equipment);
        boolean doubtful = usual.warnings().stream()
                .map(FitWarning::code)
                .anyMatch(code -> code == FitWarning.Code.THIN || code == FitWarning.Code.RESALE_RISES);
        return curve == Curve.RESALE && doubtful ? of(observations, curve, FitShape.FROM_PRICE, equipment) : usual;
    }

    /**
     * Fits one of a class's curves. The result is at least as long as the class's curves, and resale starts from
     * its price.
     *
     * @throws InvalidScenarioException on {@code observations}, unless they cover two ages or more
     */
    public static CurveFit of(List<Observation> observations, Curve curve, FitShape shape, EquipmentClass equipment) {
        requireTwoAges(observations);
        return curve == Curve.RESALE
                ? ofMedians(observations, shape, equipment)
                : ofMeans(
                        observations, leavingTwoAges(Slips.among(observations), observations), curve, shape, equipment);
    }

    /** Fits running amounts that are known to be right, leaving none out however large. */
    @Internal
    public static CurveFit countingAll(
            List<Observation> observations, Curve curve, FitShape shape, EquipmentClass equipment) {
        requireTwoAges(observations);
        return ofMeans(observations, List.of(), curve, shape, equipment);
    }

    private static CurveFit ofMeans(
            List<Observation> observations,
            List<Observation> slips,
            Curve curve,
            FitShape shape,
            EquipmentClass equipment) {
        List<Observation> kept = FitEvidence.without(slips, observations);
        MeanFit means = new MeanFit(kept);
        IntToDoubleFunction value = switch (shape) {
            case GEOMETRIC, FROM_PRICE -> means.geometric();
            case LINEAR -> means.line();
            case LOCAL -> means.local();
        };
        RobustFit medians =
                RobustFit.of(kept, shape != FitShape.LINEAR && kept.stream().allMatch(each -> each.amount() > 0));
        ByAge fitted = curveOf(value, kept, curve, equipment);
        return new CurveFit(
                shape,
                fitted,
                samples(observations),
                slips,
                FitWarning.of(medians, curve, fitted, equipment.price(), kept.size(), ages(kept), 0));
    }

    private static CurveFit ofMedians(List<Observation> sales, FitShape shape, EquipmentClass equipment) {
        List<Observation> positive =
                sales.stream().filter(each -> each.amount() > 0).toList();
        boolean logarithmic = switch (shape) {
            case GEOMETRIC, FROM_PRICE -> ages(positive) >= 2;
            case LINEAR -> false;
            case LOCAL -> positive.size() == sales.size();
        };
        List<Observation> used = logarithmic ? positive : sales;
        RobustFit regression = RobustFit.of(used, logarithmic);
        double whenNew = StarterCurves.RESALE_WHEN_NEW * equipment.price();
        IntToDoubleFunction value = shape == FitShape.FROM_PRICE && logarithmic
                ? falling(whenNew, positive)
                : bridged(
                        whenNew,
                        shape == FitShape.LOCAL ? regression::localAt : regression::trendAt,
                        regression.youngest());
        List<Observation> outliers =
                leavingTwoAges(sales.stream().filter(regression::isOutlier).toList(), sales);
        ByAge fitted = curveOf(value, FitEvidence.without(outliers, sales), Curve.RESALE, equipment);
        return new CurveFit(
                shape,
                fitted,
                samples(sales),
                outliers,
                FitWarning.of(
                        regression,
                        Curve.RESALE,
                        fitted,
                        equipment.price(),
                        used.size(),
                        ages(sales),
                        sales.size() - used.size()));
    }

    /** Observed as far as the records go, and below 0 only if one of them is. */
    private static ByAge curveOf(
            IntToDoubleFunction value, List<Observation> records, Curve curve, EquipmentClass equipment) {
        double floor = records.stream().anyMatch(each -> each.amount() < 0) ? -Limits.AMOUNT : 0;
        List<Double> values = IntStream.rangeClosed(
                        0, records.stream().mapToInt(Observation::age).max().orElseThrow())
                .mapToDouble(value)
                .mapToObj(amount -> Rounding.readable(Math.max(floor, amount)))
                .toList();
        return Forecast.Trend.SUGGESTED.extend(ByAge.of(values), curve, equipment.lastAge());
    }

    /** Where the rest would make no curve, there is nothing to call a record an outlier from. */
    private static List<Observation> leavingTwoAges(List<Observation> outliers, List<Observation> observations) {
        return ages(FitEvidence.without(outliers, observations)) < 2 ? List.of() : outliers;
    }

    private static void requireTwoAges(List<Observation> observations) {
        if (ages(observations) < 2) {
            throw new InvalidScenarioException(
                    "observations", "A curve needs observations at two different ages or more.");
        }
    }

    /** Young units are rarely sold, so resale is interpolated between a new unit's and the youngest sale. */
    private static IntToDoubleFunction bridged(double whenNew, IntToDoubleFunction fitted, int youngest) {
        double end = fitted.applyAsDouble(youngest);
        double start = Math.max(end, whenNew);
        return age -> {
            if (age >= youngest) {
                return fitted.applyAsDouble(age);
            }
            double share = (double) age / youngest;
            return end > 0
                    ? StrictMath.pow(start, 1 - share) * StrictMath.pow(end, share)
                    : start + share * (end - start);
        };
    }

    /** Each sale implies a rate of fall since the unit was new; this takes their median. */
    private static IntToDoubleFunction falling(double whenNew, List<Observation> sales) {
        double rate = TheilSenLine.median(sales.stream()
                .filter(sale -> sale.age() > 0)
                .mapToDouble(sale -> StrictMath.log(sale.amount() / whenNew) / sale.age())
                .toArray());
        return age -> whenNew * StrictMath.exp(Math.min(0, rate) * age);
    }

    private static int ages(List<Observation> observations) {
        return (int) observations.stream().mapToInt(Observation::age).distinct().count();
    }

    private static List<AgeSample> samples(List<Observation> observations) {
        return observations.stream()
                .collect(Collectors.groupingBy(Observation::age, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new AgeSample(
                        group.getKey(),
                        group.getValue().size(),
                        TheilSenLine.median(group.getValue().stream()
                                .mapToDouble(Observation::amount)
                                .toArray())))
                .toList();
    }
}

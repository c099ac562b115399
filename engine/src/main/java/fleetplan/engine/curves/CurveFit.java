package fleetplan.engine.curves;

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
 * A curve fitted to observations by medians, so that a wreck or a typing slip does not drag it.
 *
 * @param fitted observed through the oldest observation, and a forecast from there to the class's last age
 * @param samples one for each age that has observations, youngest first
 * @param outliers the observations that lie far from the rest at their age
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
        if (ages(observations) < 2) {
            throw new InvalidScenarioException(
                    "observations", "A curve needs observations at two different ages or more.");
        }
        List<Observation> positive =
                observations.stream().filter(each -> each.amount() > 0).toList();
        boolean logarithmic = switch (shape) {
            case GEOMETRIC, FROM_PRICE -> ages(positive) >= 2;
            case LINEAR -> false;
            case LOCAL -> positive.size() == observations.size();
        };
        RobustFit regression = RobustFit.of(logarithmic ? positive : observations, logarithmic);
        IntToDoubleFunction value = shape == FitShape.LOCAL ? regression::localAt : regression::trendAt;
        if (curve == Curve.RESALE) {
            double whenNew = StarterCurves.RESALE_WHEN_NEW * equipment.price();
            value = shape == FitShape.FROM_PRICE && logarithmic
                    ? falling(whenNew, positive)
                    : bridged(whenNew, value, regression.youngest());
        }
        double floor = observations.stream().anyMatch(each -> each.amount() < 0) ? -Limits.AMOUNT : 0;
        List<Double> values = IntStream.rangeClosed(0, regression.oldest())
                .mapToDouble(value)
                .mapToObj(amount -> Rounding.readable(Math.max(floor, amount)))
                .toList();
        ByAge fitted = Forecast.Trend.SUGGESTED.extend(ByAge.of(values), curve, equipment.lastAge());
        int leftOut = logarithmic ? observations.size() - positive.size() : 0;
        return new CurveFit(
                shape,
                fitted,
                samples(observations),
                observations.stream().filter(regression::isOutlier).toList(),
                FitWarning.of(
                        regression,
                        curve,
                        equipment.price(),
                        observations.size() - leftOut,
                        ages(observations),
                        leftOut));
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

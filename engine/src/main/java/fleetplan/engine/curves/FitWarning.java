package fleetplan.engine.curves;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** A reason to doubt a fitted curve. */
public record FitWarning(Code code, String message) {
    private static final int MIN_OBSERVATIONS = 20;
    private static final int MIN_AGES = 4;
    private static final double CLEAR_FALL = 0.25;
    private static final double WELL_ABOVE = 1.1;

    /** The kinds of doubt. */
    public enum Code {
        THIN,
        RESALE_RISES,
        COST_FALLS,
        /** Used units sold for more than a new one is said to cost. */
        ABOVE_PRICE,
        /** The ages below the youngest observation are estimated. */
        YOUNG_AGES_UNSEEN,
        /** Amounts of 0 or less have no place on a percentage curve. */
        NOT_POSITIVE
    }

    static List<FitWarning> of(
            RobustFit regression, Curve curve, ByAge fitted, double price, int used, int ages, int leftOut) {
        List<FitWarning> found = new ArrayList<>();
        if (used < MIN_OBSERVATIONS || ages < MIN_AGES) {
            found.add(warning(
                    Code.THIN,
                    "The data is thin: %,d observations at %,d ages. Treat the curve as a rough guide, or add records of similar equipment.",
                    used,
                    ages));
        }
        if (curve == Curve.RESALE) {
            double ofYoungest = regression.localAt(regression.youngest());
            if (ofYoungest > WELL_ABOVE * price
                    || Math.min(ofYoungest, regression.localAt(regression.oldest())) >= price) {
                found.add(
                        warning(
                                Code.ABOVE_PRICE,
                                "Units in these records sold for more than a new one of this class costs. Check the class's price, and that the records are for this class."));
            }
            regression
                    .movesFrom(1)
                    .ifPresent(age -> found.add(warning(
                            Code.RESALE_RISES,
                            "In these records resale rises with age after age %d. They may mix different kinds of equipment, or only the best old units were sold.",
                            age)));
        } else if (curve == Curve.COST) {
            OptionalInt fall = regression.movesFrom(-1);
            (fall.isPresent() ? fall : peakBeforeFall(fitted, regression.youngest()))
                    .ifPresent(age -> found.add(warning(
                            Code.COST_FALLS,
                            "In these records cost falls with age after age %d. Old units are often little used, which makes them look cheap, and a plan built on this will keep them too long. Compare costs for the same amount of use.",
                            age)));
        }
        if (regression.youngest() > 1) {
            found.add(warning(
                    Code.YOUNG_AGES_UNSEEN,
                    "Nothing was observed below age %d, so those values are estimated from %s.",
                    regression.youngest(),
                    curve == Curve.RESALE ? "the price of a new unit" : "the trend"));
        }
        if (leftOut > 0) {
            found.add(warning(
                    Code.NOT_POSITIVE,
                    "A percentage curve cannot use amounts of 0 or less, so it leaves out %,d. Choose another shape to count them.",
                    leftOut));
        }
        return found;
    }

    /** A mean can fall where the medians do not, when fewer old units have large bills. */
    private static OptionalInt peakBeforeFall(ByAge fitted, int youngest) {
        List<Double> observed = fitted.values().subList(youngest, fitted.observedThrough() + 1);
        double peak = Collections.max(observed);
        return observed.get(observed.size() - 1) < peak - CLEAR_FALL * Math.abs(peak)
                ? OptionalInt.of(youngest + observed.indexOf(peak))
                : OptionalInt.empty();
    }

    private static FitWarning warning(Code code, String message, Object... arguments) {
        return new FitWarning(code, String.format(Locale.ROOT, message, arguments));
    }
}

package fleetplan.engine.internal.upkeep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one unit cost over a stretch of its life. Cost is a straight line in age and meter, so their means over the
 * stretch are all that the fit needs.
 *
 * @param unit its place in its class
 * @param amount in the money of its time
 * @param years its length, with each part counted at its day's prices over today's
 * @param age the mean, in years
 * @param meterAge the mean reading, in years of the fleet's typical use
 * @param pace its yearly use over the fleet's typical one
 */
record Spell(int classIndex, int unit, double amount, double years, double age, double meterAge, double pace) {
    /** A unit that is newer than this has its costs spread over this long. */
    private static final double MIN_YEARS = 1.0 / 12;

    private static final int SLICES = 12;

    /** The last year, the years before it, or the whole life, as far as the unit has figures for them. */
    static List<Spell> of(int classIndex, int index, ClassHistory history, double fleetUse, double inflation) {
        ClassHistory.Unit unit = history.units().get(index);
        double years = Math.max(MIN_YEARS, unit.years());
        double pace = history.use() == null
                ? 1
                : Objects.requireNonNullElse(unit.yearlyUse(), history.use().perYear()) / fleetUse;
        double meterAge = history.use() == null || unit.meter() == null ? pace * years : unit.meter() / fleetUse;
        Past past = new Past(classIndex, index, years, inflation);
        Double yearly = usable(unit.yearlyCost());
        Double lifetime = usable(unit.lifetimeCost());
        if (lifetime != null && (yearly == null || (years <= 1 && lifetime > 0))) {
            return List.of(past.spell(lifetime, 0, years, 0, meterAge));
        }
        List<Spell> spells = new ArrayList<>();
        if (yearly != null) {
            double yearAgo = Math.max(0, years - 1);
            double meterThen = yearAgo == 0 ? 0 : Math.max(0, meterAge - pace);
            spells.add(past.spell(yearly, yearAgo, years, meterThen, meterAge));
            if (lifetime != null && lifetime >= yearly && yearAgo >= MIN_YEARS) {
                spells.add(past.spell(lifetime - yearly, 0, yearAgo, 0, meterThen));
            }
        }
        return spells;
    }

    /** A total below 0 is a credit or a code, and says nothing of what the unit costs. */
    private static @Nullable Double usable(@Nullable Double cost) {
        return cost != null && cost >= 0 && Double.isFinite(cost) ? cost : null;
    }

    private record Past(int classIndex, int unit, double ageNow, double inflation) {
        Spell spell(double amount, double from, double to, double meterFrom, double meterTo) {
            double length = to - from;
            double weights = 0;
            double middle = 0;
            for (int slice = 0; slice < SLICES; slice++) {
                double part = (slice + 0.5) / SLICES;
                double prices = inflation == 0 ? 1 : StrictMath.pow(1 + inflation, from + part * length - ageNow);
                weights += prices;
                middle += prices * part;
            }
            middle /= weights;
            return new Spell(
                    classIndex,
                    unit,
                    amount,
                    length * weights / SLICES,
                    from + middle * length,
                    meterFrom + middle * (meterTo - meterFrom),
                    (meterTo - meterFrom) / length);
        }
    }
}

package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.Use;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a class's {@link Use} makes of a unit's reading. A class with no use has figures and limits by age alone. */
final class Meter {
    private final @Nullable Use use;
    private final int stepsPerYear;
    private final double max;

    /**
     * A unit's reading over its life, and what that does to its figures.
     *
     * @param firstAge at which it reads {@code first}
     * @param perYear its use, which is 1 where its class has none
     * @param activity what its use multiplies its running figures by
     * @param firstMeterAge the age at which the typical unit reads {@code first}
     * @param pace its use over the typical one
     * @param stepsOff what its overhauls have taken off its age, and with that its use over as many steps
     */
    record Reading(
            int firstAge,
            double first,
            double perYear,
            double activity,
            double firstMeterAge,
            double pace,
            int stepsOff) {
        /** t, the age that it counts as. */
        int countedAge(int age) {
            return Math.max(0, age - stepsOff);
        }

        /** The age at which the typical unit reads what this one counts as reading. */
        double meterAge(int age) {
            double meterAge = firstMeterAge + pace * (age - stepsOff - firstAge);
            return meterAge > 0 ? meterAge : 0;
        }

        Reading withStepsOff(int steps) {
            return new Reading(firstAge, first, perYear, activity, firstMeterAge, pace, steps);
        }
    }

    Meter(@Nullable Use use, int stepsPerYear) {
        this.use = use;
        this.stepsPerYear = stepsPerYear;
        max = use == null || use.max() == null ? Double.POSITIVE_INFINITY : use.max();
    }

    /** With no reading of its own, a unit has been used evenly since it was new. */
    Reading reading(int age, @Nullable Double ownReading, @Nullable Double ownUse) {
        if (use == null) {
            return new Reading(0, 0, 1, 1, 0, 1, 0);
        }
        double perYear = Objects.requireNonNullElse(ownUse, use.perYear());
        double first = Objects.requireNonNullElse(ownReading, perYear * age / stepsPerYear);
        double pace = perYear / use.perYear();
        return new Reading(
                age,
                first,
                perYear,
                1 - use.variable() + use.variable() * pace,
                stepsPerYear * first / use.perYear(),
                pace,
                0);
    }

    boolean isAtLimit(Reading reading, int age) {
        return max != Double.POSITIVE_INFINITY && counted(reading, age) >= max;
    }

    boolean isPastLife(Reading reading, int age) {
        return use != null && use.life() != null && counted(reading, age) >= use.life();
    }

    /** What the meter itself shows, whatever overhauls there were; null where the class has no use. */
    @Nullable
    Double shown(Reading reading, int age) {
        return use == null ? null : at(reading, age);
    }

    /** How much of its lives in age and in use a unit has used up. It is due at 1. */
    double lifeUsed(Reading reading, int age, int life) {
        double byAge = (double) reading.countedAge(age) / life;
        if (use == null || use.life() == null) {
            return byAge;
        }
        double byMeter = counted(reading, age) / use.life();
        return use.due() == Use.Due.EITHER ? Math.max(byAge, byMeter) : Math.min(byAge, byMeter);
    }

    private double counted(Reading reading, int age) {
        return Math.max(0, at(reading, age - reading.stepsOff));
    }

    private double at(Reading reading, int age) {
        return reading.first + reading.perYear * (age - reading.firstAge) / stepsPerYear;
    }
}

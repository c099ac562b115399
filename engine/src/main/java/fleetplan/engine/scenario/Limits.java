package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;

/** The largest scenario that is accepted. */
public final class Limits {
    public static final int CLASSES = 2_000;
    public static final int HORIZON = 600;
    public static final int AGES = 600;
    public static final int STRATEGIES = 20;
    public static final int UNITS = 10_000_000;
    public static final int TABLE_CELLS = 20_000_000;

    /** Of all tables together, in classes whose units have meters, records or pins, or whose curves follow a trend. */
    @Internal
    public static final int UNIT_TABLE_CELLS = 400_000_000;

    @Internal
    public static final int GROUPS = 2_000;

    /** Of one class. */
    @Internal
    public static final int OPTIONS = 20;

    /** The classes that one position can come to hold, its own included. */
    @Internal
    public static final int SUCCESSION = 20;

    /** Of one unit. */
    @Internal
    public static final int OVERHAULS = 100;

    public static final double AMOUNT = Decimal.LIMIT;

    /** A unit's true age, which may lie past its curves: a thousand years of months. */
    public static final int UNIT_AGE = 12_000;

    public static final int STRESS_TESTS = 12;

    /** The largest rise in a stress test: 10 stands for 1,000%. */
    public static final int STRESS_RISE = 10;

    public static final int FEWEST_DRAWS = 100;
    public static final int DRAWS = 100_000;

    /** Characters in the note on a choice. */
    public static final int NOTE = 2_000;

    private Limits() {}

    /** L = n + 5A, the last period of the long-run table of a class, and so the last whose amounts are needed. */
    public static int longRunHorizon(int periods, int lastAge) {
        return periods + 5 * lastAge;
    }
}

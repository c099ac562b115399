package fleetplan.engine.budget;

/**
 * What the Lagrangian dual proves.
 *
 * @param value no plan within the limits is worth more; minus infinity where there is no such plan
 * @param multipliers behind the value, by row
 */
@SuppressWarnings("ArrayRecordComponent")
record DualBound(double value, double[] multipliers) {
    boolean provesInfeasible() {
        return value == Double.NEGATIVE_INFINITY;
    }
}

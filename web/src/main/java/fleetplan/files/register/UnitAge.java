package fleetplan.files.register;

/** A unit's age in the plan's steps, and in years, which tells units apart alike in every plan. */
record UnitAge(int steps, int years) {
    static final UnitAge UNKNOWN = new UnitAge(-1, Integer.MIN_VALUE);

    boolean isKnown() {
        return steps >= 0;
    }
}

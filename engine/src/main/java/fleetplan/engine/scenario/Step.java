package fleetplan.engine.scenario;

/** The length of one period. Ages, lives and horizons count these. */
public enum Step {
    YEAR(1),
    QUARTER(4),
    MONTH(12);

    private final int perYear;

    Step(int perYear) {
        this.perYear = perYear;
    }

    public int perYear() {
        return perYear;
    }

    public int months() {
        return 12 / perYear;
    }

    /** What a yearly rate compounds to over some steps. Uses {@link StrictMath}, so every machine agrees. */
    public double compound(double yearlyRate, int steps) {
        return yearlyRate == 0 ? 1 : StrictMath.pow(1 + yearlyRate, (double) steps / perYear);
    }
}

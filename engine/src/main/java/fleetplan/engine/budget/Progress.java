package fleetplan.engine.budget;

/**
 * Hears how far a long calculation has come, many times a second. To cancel the calculation, throw from {@link
 * #reached}: the exception passes to the caller and nothing is left running.
 */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = share -> {};

    /** {@code share} runs from 0 to 1, and may stop short of 1 where the answer comes early. */
    void reached(double share);

    /** The progress of a stage that makes up the stretch between two shares of this one. */
    default Progress stage(double from, double to) {
        return share -> reached(from + (to - from) * share);
    }
}

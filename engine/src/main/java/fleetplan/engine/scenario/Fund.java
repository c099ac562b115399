package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The reserve that pays for replacements. No plan depends on it.
 *
 * @param opening the balance before period 1's contribution
 * @param interest a yearly rate
 * @param floor the least balance that it should hold
 * @param growth of the contribution, a yearly rate
 * @param contribution for period 1; null for the least that keeps the fund at its floor
 */
@Internal
public record Fund(
        double opening,
        double interest,
        double floor,
        double growth,
        @Nullable Double contribution) {
    public static final Fund EMPTY = new Fund(0, 0, 0, 0, null);

    public Fund withOpening(double balance) {
        return new Fund(balance, interest, floor, growth, contribution);
    }

    public Fund withContribution(@Nullable Double amount) {
        return new Fund(opening, interest, floor, growth, amount);
    }
}

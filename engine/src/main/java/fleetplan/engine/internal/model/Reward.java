package fleetplan.engine.internal.model;

import org.jspecify.annotations.Nullable;

/** What a choice brings in its own period: its cash flow, weighted, less any charges for what it uses. Immutable. */
public final class Reward {
    public static final Reward CASH_FLOW = weighted(1);

    private static final int NO_CHARGE = -1;

    private final double weight;
    private final int resource;
    private final double price;
    private final double maxUsage;
    private final @Nullable Reward earlierCharges;

    private Reward(double weight, int resource, double price, double maxUsage, @Nullable Reward earlierCharges) {
        this.weight = weight;
        this.resource = resource;
        this.price = price;
        this.maxUsage = maxUsage;
        this.earlierCharges = earlierCharges;
    }

    public static Reward weighted(double weight) {
        return new Reward(weight, NO_CHARGE, 0, 0, null);
    }

    /** With a price on one of the stage's resources. A choice that uses more of it than the maximum is ruled out. */
    public Reward charging(int ofResource, double unitPrice, double max) {
        return new Reward(weight, ofResource, unitPrice, max, resource == NO_CHARGE ? null : this);
    }

    double of(Stage stage, int pair) {
        double reward = earlierCharges == null ? weight * stage.cashFlow(pair) : earlierCharges.of(stage, pair);
        if (resource == NO_CHARGE) {
            return reward;
        }
        double used = stage.usage(resource, pair);
        return used <= maxUsage ? reward - price * used : BackwardInduction.RULED_OUT;
    }
}

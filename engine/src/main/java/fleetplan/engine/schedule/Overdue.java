package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.ClassModel;

/** When a unit that is kept counts towards the backlog, and at what. */
@Internal
public final class Overdue {
    private Overdue() {}

    /** Whether it has reached its life, by age or by meter. */
    public static boolean isDue(ClassModel model, int period, int state) {
        return model.lifeUsed(period, state) >= 1;
    }

    /** The net cost of replacing it in that period, with the first option that is open to it. */
    public static double cost(ClassModel model, int period, int state) {
        return model.choice(period, state, model.firstOpenOption(period, state), true)
                .investment();
    }
}

package fleetplan.engine.bellman;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.PositionModel;
import java.util.Optional;

/** Takes the first replacement on offer once a unit is due or cannot be kept. It reads no values, so it needs no table. */
final class DueRule implements Rule {
    private final PositionModel model;
    private final Horizon horizon;
    private final Optional<Integer> age;

    /** Without an age of its own, a unit is due by its class's life and its meter. */
    DueRule(PositionModel model, Horizon horizon, Optional<Integer> age) {
        this.model = model;
        this.horizon = horizon;
        this.age = age;
    }

    @Override
    public void choose(ValuedRow row, short[] chosen) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) choice(row.period(), column);
        }
    }

    Policy policy() {
        return Policy.byState(model, (period, state) -> choice(period, model.column(state)));
    }

    private int choice(int period, int column) {
        int state = model.state(column);
        boolean isDue =
                age.isPresent() ? model.countedAge(period, state) >= age.get() : model.lifeUsed(period, state) >= 1;
        Choices choices = Choices.of(model, period, state, horizon);
        return isDue ? choices.replacing() : choices.keepingOrReplacing();
    }
}

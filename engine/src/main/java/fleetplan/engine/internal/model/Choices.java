package fleetplan.engine.internal.model;

/** The choices of one state in one period, by index. */
public record Choices(PositionModel model, int period, int state, boolean needsLaterValue) {
    /** The index of leaving the position as it is. */
    public static final int KEEP = 0;

    public static Choices of(PositionModel model, int period, int state, Horizon horizon) {
        return new Choices(model, period, state, horizon.needsValueAfter(period));
    }

    public int size() {
        return model.choices();
    }

    public Choice get(int index) {
        return model.choice(period, state, index, needsLaterValue);
    }

    public int firstAllowed() {
        int index = KEEP;
        while (!get(index).isAllowed()) {
            index++;
        }
        return index;
    }

    /** The first replacement that is allowed, or else the first choice that is. */
    public int replacing() {
        for (int index = KEEP + 1; index < size(); index++) {
            if (model.action(period, state, index) == Action.REPLACE
                    && get(index).isAllowed()) {
                return index;
            }
        }
        return firstAllowed();
    }

    /** Keeping where that is allowed, and else as {@link #replacing}. */
    public int keepingOrReplacing() {
        return get(KEEP).isAllowed() ? KEEP : replacing();
    }
}

package fleetplan.engine.internal.model;

import java.util.List;
import java.util.function.IntFunction;

/** One period of a model, tabulated as state-choice pairs. Pair {@code column * choices + choice} is that column's choice. */
public final class Stage {
    private final PositionModel model;
    private final List<Resource> resources;
    private final double operatingWeight;
    private final int choices;
    private final int notAllowed;
    private final int first;
    private final int columns;
    private final double[] cashFlow;
    private final int[] next;
    private final double[] usage;
    private final double[] resale;

    /** The arrays that the stages of one model share. {@code usage} has one array of pairs for each resource in turn. */
    @SuppressWarnings("ArrayRecordComponent")
    record Store(
            PositionModel model,
            Horizon horizon,
            List<Resource> resources,
            double[] cashFlow,
            int[] next,
            double[] usage,
            double[] resale) {
        /** With room for one period's columns. */
        static Store ofOnePeriod(PositionModel model, Horizon horizon, List<Resource> resources) {
            int columns = model.columns(horizon.periods());
            int pairs = columns * model.choices();
            return new Store(
                    model,
                    horizon,
                    resources,
                    new double[pairs],
                    new int[pairs],
                    new double[pairs * resources.size()],
                    new double[columns]);
        }

        Stage tabulate(int period, int columns) {
            Stage stage = new Stage(this, 0, columns);
            model.tabulate(period, horizon.needsValueAfter(period), stage);
            return stage;
        }
    }

    Stage(Store store, int first, int columns) {
        this.first = first;
        this.columns = columns;
        model = store.model;
        resources = store.resources;
        operatingWeight = model.operatingWeight();
        choices = model.choices();
        notAllowed = model.columns(store.horizon.periods() + 1);
        cashFlow = store.cashFlow;
        next = store.next;
        usage = store.usage;
        resale = store.resale;
    }

    /** Gives a period's stage with all columns. Each overwrites the one before. */
    public static IntFunction<Stage> oneAtATime(PositionModel model, Horizon horizon) {
        Store store = Store.ofOnePeriod(model, horizon, List.of());
        return period -> store.tabulate(period, model.columns(period));
    }

    /** For the model, while the stage is being made. */
    void put(int column, int index, Choice choice) {
        int at = first + column * choices + index;
        cashFlow[at] = choice.cashFlow(operatingWeight);
        next[at] = choice.isAllowed() ? model.column(choice.next()) : notAllowed;
        if (usage.length > 0 && choice.isAllowed()) {
            putUsage(at, choice.investment(), choice.paid(), choice.emissions());
        }
    }

    void ruleOut(int column, int index) {
        next[first + column * choices + index] = notAllowed;
    }

    void putResale(int column, double amount) {
        resale[column] = amount;
    }

    private void putUsage(int at, double investment, double paid, double emissions) {
        for (int resource = 0; resource < resources.size(); resource++) {
            usage[resource * next.length + at] = resources.get(resource).among(investment, paid, emissions);
        }
    }

    public int columns() {
        return columns;
    }

    public int pairs() {
        return columns * choices;
    }

    public boolean isAllowed(int pair) {
        return next(pair) != notAllowed;
    }

    boolean mayKeep(int column) {
        return isAllowed(column * choices);
    }

    /** What a column's unit sells for. Only a stage with all columns has it. */
    public double resale(int column) {
        return resale[column];
    }

    /** Valued at the period's start. */
    public double cashFlow(int pair) {
        return cashFlow[first + pair];
    }

    /** The column a period later. A choice that is not allowed leads to the one past the last of the horizon's. */
    public int next(int pair) {
        return next[first + pair];
    }

    /** Of one of the resources that were asked for, by a choice that is allowed. */
    public double usage(int resource, int pair) {
        return usage[resource * next.length + first + pair];
    }
}

package fleetplan.engine.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/** One period of a model, tabulated as state-choice pairs. Pair {@code column * choices + choice} is that column's choice. */
public final class Stage {
    private final PositionModel model;
    private final List<Resource> resources;
    private final double operatingWeight;
    private final int choices;
    private final int notAllowed;
    private final int first;
    private final int columns;
    private final int pairs;
    private final double[] cashFlow;
    private final int[] next;
    private final double[] usage;

    /** Its pairs lie in the arrays from index {@code first} on. {@code usage} has one such array for each resource in turn. */
    private Stage(
            PositionModel model,
            Horizon horizon,
            List<Resource> resources,
            int first,
            int pairs,
            double[] cashFlow,
            int[] next,
            double[] usage) {
        this.model = model;
        this.resources = resources;
        operatingWeight = model.operatingWeight();
        choices = model.choices();
        notAllowed = model.columns(horizon.periods() + 1);
        this.first = first;
        this.pairs = pairs;
        columns = pairs / choices;
        this.cashFlow = cashFlow;
        this.next = next;
        this.usage = usage;
    }

    /** One period, with all columns. */
    public static Stage of(PositionModel model, int period, Horizon horizon) {
        int pairs = model.columns(period) * model.choices();
        Stage stage = new Stage(model, horizon, List.of(), 0, pairs, new double[pairs], new int[pairs], new double[0]);
        model.tabulate(period, horizon.needsValueAfter(period), stage);
        return stage;
    }

    /**
     * Every period from 1, with the columns that the starting fleet can reach and what their choices use of some
     * resources. The stages share their arrays, last period first, so that an induction reads memory in order.
     */
    public static List<Stage> allReachable(PositionModel model, Horizon horizon, List<Resource> resources) {
        int total = model.choices()
                * IntStream.rangeClosed(1, horizon.periods())
                        .map(model::reachableColumns)
                        .sum();
        double[] cashFlow = new double[total];
        int[] next = new int[total];
        double[] usage = new double[total * resources.size()];
        Stage[] stages = new Stage[horizon.periods()];
        for (int period = horizon.periods(), first = 0; period >= 1; period--) {
            Stage stage = new Stage(
                    model,
                    horizon,
                    resources,
                    first,
                    model.choices() * model.reachableColumns(period),
                    cashFlow,
                    next,
                    usage);
            model.tabulate(period, horizon.needsValueAfter(period), stage);
            stages[period - 1] = stage;
            first += stage.pairs;
        }
        return List.of(stages);
    }

    /** For the model, while the stage is being made. */
    void put(int column, int index, Choice choice) {
        int at = first + column * choices + index;
        cashFlow[at] = choice.cashFlow(operatingWeight);
        next[at] = choice.isAllowed() ? model.column(choice.next()) : notAllowed;
        if (!resources.isEmpty() && choice.isAllowed()) {
            putUsage(at, choice.investment(), choice.paid(), choice.emissions());
        }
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
        return pairs;
    }

    public boolean isAllowed(int pair) {
        return next(pair) != notAllowed;
    }

    /** Valued at the period's start. */
    public double cashFlow(int pair) {
        return cashFlow[first + pair];
    }

    /** The column a period later. A choice that is not allowed leads to the one past the last of the horizon's. */
    public int next(int pair) {
        return next[first + pair];
    }

    /** Of one of the resources that were asked for; 0 where the choice is not allowed. */
    public double usage(int resource, int pair) {
        return usage[resource * next.length + first + pair];
    }
}

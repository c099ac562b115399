package fleetplan.engine.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/** One period of a model, tabulated as state-choice pairs. Pair {@code column * choices + choice} is that column's choice. */
public final class Stage {
    private final int choices;
    private final int notAllowed;
    private final int first;
    private final int columns;
    private final int pairs;
    private final double[] cashFlow;
    private final int[] next;
    private final double[] usage;

    /** Its pairs lie in the arrays from index {@code first} on. {@code usage} has one such array for each resource in turn. */
    private Stage(PositionModel model, int first, int pairs, double[] cashFlow, int[] next, double[] usage) {
        choices = model.choices();
        notAllowed = model.columns();
        this.first = first;
        this.pairs = pairs;
        columns = pairs / choices;
        this.cashFlow = cashFlow;
        this.next = next;
        this.usage = usage;
    }

    /** One period, with all columns. */
    public static Stage of(PositionModel model, int period, Horizon horizon) {
        int pairs = model.columns() * model.choices();
        Stage stage = new Stage(model, 0, pairs, new double[pairs], new int[pairs], new double[0]);
        stage.tabulate(model, period, horizon, List.of());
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
            Stage stage =
                    new Stage(model, first, model.choices() * model.reachableColumns(period), cashFlow, next, usage);
            stage.tabulate(model, period, horizon, resources);
            stages[period - 1] = stage;
            first += stage.pairs;
        }
        return List.of(stages);
    }

    private void tabulate(PositionModel model, int period, Horizon horizon, List<Resource> resources) {
        for (int index = 0; index < choices; index++) {
            tabulateChoice(model, period, index, horizon.needsValueAfter(period));
            for (int resource = 0; resource < resources.size(); resource++) {
                tabulateUsage(model, period, index, resources.get(resource), resource * next.length + first);
            }
        }
    }

    private void tabulateChoice(PositionModel model, int period, int index, boolean needsLaterValue) {
        double operatingWeight = model.operatingWeight();
        for (int column = 0; column < columns; column++) {
            Choice choice = model.choice(period, model.state(column), index, needsLaterValue);
            cashFlow[first + column * choices + index] = choice.cashFlow(operatingWeight);
            next[first + column * choices + index] = choice.isAllowed() ? model.column(choice.next()) : notAllowed;
        }
    }

    private void tabulateUsage(PositionModel model, int period, int index, Resource resource, int offset) {
        for (int column = 0; column < columns; column++) {
            int pair = column * choices + index;
            if (isAllowed(pair)) {
                usage[offset + pair] = resource.usedBy(model.choice(period, model.state(column), index, true));
            }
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

    /** The column a period later. A choice that is not allowed leads to the one past the model's last. */
    public int next(int pair) {
        return next[first + pair];
    }

    /** Of one of the resources that were asked for; 0 where the choice is not allowed. */
    public double usage(int resource, int pair) {
        return usage[resource * next.length + first + pair];
    }
}

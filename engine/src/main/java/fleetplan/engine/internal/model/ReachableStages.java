package fleetplan.engine.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A model's stages, narrowed to the columns that its starting fleet can reach. A narrowed stage numbers its columns
 * afresh, in their order; these numbers are <i>places</i>.
 * The stages share their arrays, last period first, so that an induction reads memory in order.
 */
public final class ReachableStages {
    private final Stage[] stages;
    /** By period from 1 to the horizon + 1, and one more, the index in {@link #columns} of its first place. */
    private final int[] firstPlaces;

    private final int[] columns;

    private ReachableStages(Stage[] stages, int[] firstPlaces, int[] columns) {
        this.stages = stages;
        this.firstPlaces = firstPlaces;
        this.columns = columns;
    }

    /** With what the choices use of some resources. {@code onWhole} is shown each period's stage before it is narrowed. */
    public static ReachableStages of(
            PositionModel model, Horizon horizon, List<Resource> resources, ObjIntConsumer<Stage> onWhole) {
        Stage.Store whole = Stage.Store.ofOnePeriod(model, horizon, resources);
        Narrowing narrowing = new Narrowing(whole);
        for (int period = 1; period <= horizon.periods(); period++) {
            Stage stage = whole.tabulate(period, model.reachableColumns(period));
            onWhole.accept(stage, period);
            narrowing.add(period, stage);
        }
        return narrowing.finish();
    }

    public Stage stage(int period) {
        return stages[period - 1];
    }

    /** The places of all periods before this one, which may be the one after the horizon. */
    public int placesBefore(int period) {
        return firstPlaces[period];
    }

    public int places(int period) {
        return firstPlaces[period + 1] - firstPlaces[period];
    }

    public int column(int period, int place) {
        return columns[firstPlaces[period] + place];
    }

    /** For a column that can be reached. */
    public int place(int period, int column) {
        return Arrays.binarySearch(columns, firstPlaces[period], firstPlaces[period + 1], column) - firstPlaces[period];
    }

    private static final class Narrowing {
        private final Stage.Store whole;
        private final int choices;
        private final int notAllowed;
        private final int[] firstPlaces;
        private final int[] columns;
        private final boolean[] isReached;
        private final int[] placeOfColumn;
        private final double[] cashFlow;
        private final int[] next;
        private final double[][] usage;

        Narrowing(Stage.Store whole) {
            this.whole = whole;
            PositionModel model = whole.model();
            int periods = whole.horizon().periods();
            choices = model.choices();
            notAllowed = model.columns(periods + 1);
            int maxPlaces = IntStream.rangeClosed(1, periods)
                    .map(model::reachableColumns)
                    .sum();
            firstPlaces = new int[periods + 3];
            columns = new int[maxPlaces + notAllowed];
            isReached = new boolean[notAllowed + 1];
            placeOfColumn = new int[notAllowed + 1];
            placeOfColumn[notAllowed] = notAllowed;
            cashFlow = new double[maxPlaces * choices];
            next = new int[cashFlow.length];
            usage = new double[whole.resources().size()][cashFlow.length];
            for (int cohort = 0; cohort < model.start().size(); cohort++) {
                isReached[model.column(model.start().state(cohort))] = true;
            }
            number(1);
        }

        void add(int period, Stage stage) {
            int end = firstPlaces[period + 1] * choices;
            for (int place = firstPlaces[period]; place < firstPlaces[period + 1]; place++) {
                for (int choice = 0; choice < choices; choice++) {
                    copy(stage, columns[place] * choices + choice, place * choices + choice);
                }
            }
            number(period + 1);
            for (int pair = firstPlaces[period] * choices; pair < end; pair++) {
                next[pair] = placeOfColumn[next[pair]];
            }
        }

        private void copy(Stage stage, int pair, int to) {
            next[to] = stage.next(pair);
            if (stage.isAllowed(pair)) {
                isReached[next[to]] = true;
                cashFlow[to] = stage.cashFlow(pair);
                for (int resource = 0; resource < usage.length; resource++) {
                    usage[resource][to] = stage.usage(resource, pair);
                }
            }
        }

        /** Gives the columns that have been reached their places in a period. */
        private void number(int period) {
            int end = firstPlaces[period];
            for (int column = 0; column < notAllowed; column++) {
                if (isReached[column]) {
                    isReached[column] = false;
                    placeOfColumn[column] = end - firstPlaces[period];
                    columns[end++] = column;
                }
            }
            firstPlaces[period + 1] = end;
        }

        ReachableStages finish() {
            Stage[] stages = new Stage[whole.horizon().periods()];
            int pairs = firstPlaces[stages.length + 1] * choices;
            Stage.Store store = new Stage.Store(
                    whole.model(),
                    whole.horizon(),
                    whole.resources(),
                    new double[pairs],
                    new int[pairs],
                    new double[pairs * usage.length],
                    new double[0]);
            for (int period = stages.length; period >= 1; period--) {
                int from = firstPlaces[period] * choices;
                int length = firstPlaces[period + 1] * choices - from;
                int to = pairs - from - length;
                System.arraycopy(cashFlow, from, store.cashFlow(), to, length);
                System.arraycopy(next, from, store.next(), to, length);
                for (int resource = 0; resource < usage.length; resource++) {
                    System.arraycopy(usage[resource], from, store.usage(), resource * pairs + to, length);
                }
                stages[period - 1] = new Stage(store, to, length / choices);
            }
            return new ReachableStages(stages, firstPlaces, Arrays.copyOf(columns, firstPlaces[stages.length + 2]));
        }
    }
}

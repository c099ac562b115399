package fleetplan.engine.internal.textbook;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.ChoiceSum;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The part of a Bellman table that one unit can reach, with both sums of each cell. Stages count from 1, and the class
 * must be one that is only kept or replaced.
 */
public final class Working {
    private final UnitCash cash;
    private final BellmanTable table;
    private final int firstAge;
    private final List<SortedMap<Integer, State>> stages = new ArrayList<>();

    /** What may be done with the unit at the start of a stage. */
    public enum Move {
        KEEP,
        REPLACE;

        int ageAfter(int age) {
            return this == KEEP ? age + 1 : 1;
        }
    }

    /** One age at one stage. */
    public record State(int age, ChoiceSum keep, ChoiceSum replace, double value) {
        public ChoiceSum sum(Move move) {
            return move == Move.KEEP ? keep : replace;
        }

        /** Both where they tie, keeping first. */
        public List<Move> bestMoves() {
            if (keep.isAllowed() && replace.isAllowed() && keep.isTieWith(replace)) {
                return List.of(Move.KEEP, Move.REPLACE);
            }
            return List.of(keep.isChosen() ? Move.KEEP : Move.REPLACE);
        }
    }

    public Working(UnitCash cash, int horizon, EndValue endValue, int firstAge) {
        this.cash = cash;
        this.firstAge = firstAge;
        table = BellmanTable.of(cash, new Strategy.Optimal("", horizon), horizon, endValue);
        SortedSet<Integer> ages = new TreeSet<>(List.of(firstAge));
        for (int stage = 1; stage <= horizon; stage++) {
            SortedMap<Integer, State> states = new TreeMap<>();
            for (int age : ages) {
                List<ChoiceSum> sums = table.explainAll(stage, age);
                states.put(age, new State(age, sums.get(0), sums.get(1), table.value(stage, age)));
            }
            stages.add(states);
            ages = agesAfter(states);
        }
    }

    private static SortedSet<Integer> agesAfter(SortedMap<Integer, State> states) {
        SortedSet<Integer> ages = new TreeSet<>();
        for (State state : states.values()) {
            for (Move move : Move.values()) {
                if (state.sum(move).isAllowed()) {
                    ages.add(move.ageAfter(state.age()));
                }
            }
        }
        return ages;
    }

    public UnitCash cash() {
        return cash;
    }

    public int stages() {
        return stages.size();
    }

    public int firstAge() {
        return firstAge;
    }

    /** f_1 at the unit's age: the number that a book prints. */
    public double value() {
        return table.value(1, firstAge);
    }

    /** For a book that also counts buying the first unit. */
    public double valueAfterBuying() {
        return value() - cash.price(1);
    }

    /** The ages that the unit can have at a stage, youngest first. */
    public List<State> states(int stage) {
        return List.copyOf(stages.get(stage - 1).values());
    }

    State state(int stage, int age) {
        return Objects.requireNonNull(stages.get(stage - 1).get(age));
    }

    /** f at the next stage after a move, not yet discounted. After the last stage it is the end value. */
    public double valueAfter(int stage, int age, Move move) {
        return table.value(stage + 1, move.ageAfter(age));
    }
}

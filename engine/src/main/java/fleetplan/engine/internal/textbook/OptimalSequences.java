package fleetplan.engine.internal.textbook;

import fleetplan.engine.bellman.ChoiceSum;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.textbook.Working.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Every way through a {@link Working} that takes a best move at each stage. They are counted, and made only on demand. */
public final class OptimalSequences {
    private final Working working;
    private final Map<Node, Long> waysOn = new HashMap<>();

    private record Node(int stage, int age) {}

    /**
     * One sequence with its money. All but the present value are undiscounted.
     *
     * @param presentValue of the cash total; with the discounted end value it makes the working's value
     */
    public record Sequence(
            List<Move> moves,
            double operating,
            double investment,
            double presentValue,
            double endValue,
            double discountedEndValue) {
        /** The total profit that Compare shows for it. */
        public double cashTotal() {
            return operating - investment;
        }
    }

    public OptimalSequences(Working working) {
        this.working = working;
        for (int stage = working.stages(); stage >= 1; stage--) {
            for (Working.State state : working.states(stage)) {
                long ways = 0;
                for (Move move : state.bestMoves()) {
                    ways = Math.addExact(ways, waysFrom(stage + 1, move.ageAfter(state.age())));
                }
                waysOn.put(new Node(stage, state.age()), ways);
            }
        }
    }

    public long count() {
        return waysFrom(1, working.firstAge());
    }

    /** Keeping comes before replacing, so the first is the plan that the other pages show. */
    public List<Sequence> first(int limit) {
        return LongStream.range(0, Math.min(limit, count())).mapToObj(this::at).toList();
    }

    private long waysFrom(int stage, int age) {
        return stage > working.stages() ? 1 : waysOn.getOrDefault(new Node(stage, age), 0L);
    }

    private Sequence at(long index) {
        UnitCash cash = working.cash();
        List<Move> moves = new ArrayList<>();
        long toSkip = index;
        int age = working.firstAge();
        double operating = 0;
        double investment = 0;
        double presentValue = 0;
        double endValue = 0;
        double discount = 1;
        for (int stage = 1; stage <= working.stages(); stage++) {
            Working.State state = working.state(stage, age);
            Move move = state.bestMoves().get(0);
            long waysByFirstMove = waysFrom(stage + 1, move.ageAfter(age));
            if (toSkip >= waysByFirstMove) {
                toSkip -= waysByFirstMove;
                move = Move.REPLACE;
            }
            ChoiceSum sum = state.sum(move);
            moves.add(move);
            operating += sum.operating() / cash.operatingWeight();
            investment += sum.paid() - sum.sold();
            presentValue += discount * (sum.operating() - sum.paid() + sum.sold());
            discount *= cash.discount();
            endValue = working.valueAfter(stage, age, move);
            age = move.ageAfter(age);
        }
        return new Sequence(List.copyOf(moves), operating, investment, presentValue, endValue, discount * endValue);
    }
}

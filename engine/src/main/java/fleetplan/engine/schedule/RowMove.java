package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What some positions of one row of the scenario do in a period, other than keep their units.
 *
 * @param row its place in the class's fleet, from 0
 */
@Internal
public record RowMove(int period, String className, int row, Change change, int count) {
    /** By period, class and row. They are made a period at a time, as they are read. */
    public static Iterable<RowMove> of(Projection projection, int periods) {
        return () -> stream(projection, periods).iterator();
    }

    private static Stream<RowMove> stream(Projection projection, int periods) {
        List<ClassProjection> classes = projection.classes();
        List<Positions> positions =
                classes.stream().map(each -> new Positions(each.cash().model())).toList();
        List<PositionTrace> traces = classes.stream()
                .map(each -> new PositionTrace(each.trajectory()))
                .toList();
        return IntStream.rangeClosed(1, periods)
                .boxed()
                .flatMap(period -> IntStream.range(0, classes.size())
                        .boxed()
                        .flatMap(i -> byRow(
                                classes.get(i).cash().equipment().name(),
                                positions.get(i),
                                traces.get(i).nextPeriod())));
    }

    private static Stream<RowMove> byRow(String className, Positions positions, List<PositionMove> moves) {
        Map<RowMove, Integer> counts =
                new TreeMap<>(Comparator.comparingInt(RowMove::row).thenComparing(RowMove::change));
        for (PositionMove traced : moves) {
            Change change = Change.of(traced.move().action());
            positions.forEachRow(
                    traced.positions(),
                    (row, count) ->
                            counts.merge(new RowMove(traced.period(), className, row, change, 0), count, Integer::sum));
        }
        return counts.entrySet().stream().map(each -> each.getKey().withCount(each.getValue()));
    }

    private RowMove withCount(int newCount) {
        return new RowMove(period, className, row, change, newCount);
    }
}

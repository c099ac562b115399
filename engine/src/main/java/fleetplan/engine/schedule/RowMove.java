package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Successor;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some positions of one row of the scenario do in a period, other than keep their units.
 *
 * @param row its place in the class's fleet, from 0
 * @param with the class that is bought, for a replacement
 */
@Internal
public record RowMove(
        int period,
        String className,
        int row,
        Change change,
        int count,
        @Nullable String with) {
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
                                classes.get(i).cash().model(),
                                positions.get(i),
                                traces.get(i).nextPeriod())));
    }

    private static Stream<RowMove> byRow(ClassModel model, Positions positions, List<PositionMove> moves) {
        Map<RowMove, Integer> counts = new TreeMap<>(Comparator.comparingInt(RowMove::row)
                .thenComparing(RowMove::change)
                .thenComparing(move -> Objects.toString(move.with, "")));
        for (PositionMove traced : moves) {
            Change change = Change.of(traced.move().action());
            String with = model.option(
                            traced.period(),
                            traced.move().state(),
                            traced.move().choice())
                    .map(Successor::className)
                    .orElse(null);
            positions.forEachRow(
                    traced.positions(),
                    (row, count) -> counts.merge(
                            new RowMove(traced.period(), model.equipment().name(), row, change, 0, with),
                            count,
                            Integer::sum));
        }
        return counts.entrySet().stream().map(each -> each.getKey().withCount(each.getValue()));
    }

    private RowMove withCount(int newCount) {
        return new RowMove(period, className, row, change, newCount, with);
    }
}

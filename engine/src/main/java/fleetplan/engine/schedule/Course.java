package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Positions of one row that a plan treats alike, with all that it does to them.
 *
 * @param row its place in the class's fleet, from 0
 * @param events by period; empty where the units are kept throughout
 */
@Internal
public record Course(int row, int count, List<Event> events) {
    /**
     * One change to each of the positions.
     *
     * @param option null where no unit is replaced
     * @param paid for one position
     */
    public record Event(int period, Change change, @Nullable Successor option, double paid) {}

    /** Over the first periods, by row. A row with no positions has none. */
    public static List<Course> of(ClassProjection projection, int periods) {
        ClassModel model = projection.cash().model();
        Positions positions = new Positions(model);
        NavigableMap<Integer, Course> byFirstPosition = new TreeMap<>();
        for (int slot = 0; slot < positions.slots(); slot++) {
            int first = positions.firstPosition(slot);
            byFirstPosition.put(
                    first, new Course(positions.row(slot), positions.firstPosition(slot + 1) - first, List.of()));
        }
        PositionTrace trace = new PositionTrace(projection.trajectory());
        for (int period = 1; period <= periods; period++) {
            for (PositionMove traced : trace.nextPeriod()) {
                Event event = new Event(
                        period,
                        Change.of(traced.move().action()),
                        model.option(
                                        period,
                                        traced.move().state(),
                                        traced.move().choice())
                                .orElse(null),
                        traced.choice().paid());
                for (Positions.Range range : traced.positions()) {
                    splitAt(range.from(), byFirstPosition);
                    splitAt(range.to(), byFirstPosition);
                    byFirstPosition.subMap(range.from(), range.to()).replaceAll((first, course) -> course.then(event));
                }
            }
        }
        List<Course> courses = new ArrayList<>(byFirstPosition.values());
        courses.sort(Comparator.comparingInt(Course::row));
        return courses;
    }

    private static void splitAt(int position, NavigableMap<Integer, Course> byFirstPosition) {
        var holding = byFirstPosition.floorEntry(position);
        int before = position - holding.getKey();
        Course course = holding.getValue();
        if (before > 0 && before < course.count) {
            byFirstPosition.put(holding.getKey(), new Course(course.row, before, course.events));
            byFirstPosition.put(position, new Course(course.row, course.count - before, course.events));
        }
    }

    private Course then(Event event) {
        return new Course(
                row, count, Stream.concat(events.stream(), Stream.of(event)).toList());
    }
}

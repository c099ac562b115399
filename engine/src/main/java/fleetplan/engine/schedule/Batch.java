package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one move: one for each named row, and one for the rest. It can count them without making them. */
record Batch(Roster roster, PositionMove traced) {
    int lineCount() {
        return traced.positions().stream().mapToInt(roster::namedRows).sum() + Integer.signum(unnamedUnits());
    }

    List<ScheduleLine> lines() {
        ClassModel model = roster.projection().cash().model();
        Condition condition = model.condition(traced.period(), traced.move().state());
        Successor option = model.option(
                        traced.period(), traced.move().state(), traced.move().choice())
                .orElse(null);
        List<ScheduleLine> lines = new ArrayList<>();
        for (Positions.Range range : traced.positions()) {
            roster.positions().forEachRow(List.of(range), (index, count) -> {
                if (roster.scope().names(roster.equipment().fleet().get(index))) {
                    lines.add(line(index, range.generation(), count, condition, option));
                }
            });
        }
        int unnamed = unnamedUnits();
        if (unnamed > 0) {
            lines.add(line(ScheduleLine.NO_ROW, 0, unnamed, condition, option));
        }
        return lines;
    }

    private int unnamedUnits() {
        return traced.positions().stream().mapToInt(roster::unnamedUnits).sum();
    }

    private ScheduleLine line(int index, int generation, int count, Condition condition, @Nullable Successor option) {
        FleetRow row = index == ScheduleLine.NO_ROW
                ? new FleetRow(0, count)
                : roster.equipment().fleet().get(index);
        Replacement replacement = new Replacement(
                traced.period(),
                condition.className(),
                Roster.idOf(row),
                generation,
                count,
                condition.age(),
                count * traced.choice().paid(),
                count * traced.choice().sold(),
                Change.of(traced.move().action()),
                row.facts());
        return new ScheduleLine(
                replacement, roster.equipment().name(), index, traced.move().state(), condition, option);
    }
}

package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one move: one for each named row, and one for the rest. It can count them without making them. */
record Batch(Roster roster, PositionMove traced) {
    int lineCount() {
        return traced.positions().stream().mapToInt(roster::namedRows).sum() + Integer.signum(unnamedUnits());
    }

    List<ScheduleLine> lines() {
        Condition condition = roster.projection()
                .cash()
                .model()
                .condition(traced.period(), traced.move().state());
        List<ScheduleLine> lines = new ArrayList<>();
        for (Positions.Range range : traced.positions()) {
            roster.positions().forEachRow(List.of(range), (index, count) -> {
                FleetRow row = roster.equipment().fleet().get(index);
                if (roster.scope().names(row)) {
                    lines.add(new ScheduleLine(
                            line(Roster.idOf(row), range.generation(), count, row.facts()),
                            index,
                            condition,
                            roster.life()));
                }
            });
        }
        int unnamed = unnamedUnits();
        if (unnamed > 0) {
            lines.add(new ScheduleLine(
                    line(null, 0, unnamed, RowFacts.NONE), ScheduleLine.NO_ROW, condition, roster.life()));
        }
        return lines;
    }

    private int unnamedUnits() {
        return traced.positions().stream().mapToInt(roster::unnamedUnits).sum();
    }

    private Replacement line(@Nullable String id, int generation, int count, RowFacts facts) {
        return new Replacement(
                traced.period(),
                roster.equipment().name(),
                id,
                generation,
                count,
                Math.max(0, traced.move().age()),
                count * traced.choice().paid(),
                count * traced.choice().sold(),
                Change.of(traced.move().action()),
                facts);
    }
}

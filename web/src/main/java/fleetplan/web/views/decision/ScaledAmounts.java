package fleetplan.web.views.decision;

import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import java.util.List;

/** Paper cannot scroll, so a wide table of large amounts is printed in thousands, millions or more. */
final class ScaledAmounts {
    private static final double TOO_WIDE = 1e7;
    private static final List<String> UNITS = List.of("thousands", "millions", "billions", "trillions");

    private ScaledAmounts() {}

    static Table of(Table table) {
        double largest = table.rows().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.kind() == Cell.Kind.AMOUNT)
                .mapToDouble(cell -> Math.abs(cell.number()))
                .reduce(0, Math::max);
        int steps = 0;
        while (steps < UNITS.size() && largest / Math.pow(1_000, steps) >= TOO_WIDE) {
            steps++;
        }
        return steps == 0 ? table : divided(table, Math.pow(1_000, steps), UNITS.get(steps - 1));
    }

    private static Table divided(Table table, double divisor, String unit) {
        return new Table(
                table.id(),
                table.caption() + ", in " + unit,
                table.headings(),
                table.rows().stream()
                        .map(row ->
                                row.stream().map(cell -> divided(cell, divisor)).toList())
                        .toList());
    }

    private static Cell divided(Cell cell, double divisor) {
        return cell.kind() == Cell.Kind.AMOUNT
                ? Cell.amount(cell.number() / divisor).styled(cell.style()).described(cell.remark())
                : cell;
    }
}

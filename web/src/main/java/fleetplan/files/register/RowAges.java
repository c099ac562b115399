package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a row's age from its year or date, from a date beside that, or as stated. */
final class RowAges {
    private final Layout layout;
    private final ReadOptions options;
    private final Notes notes;
    private final RowNumbers numbers;
    private final Map<Integer, DatedAges> byColumn = new HashMap<>();

    RowAges(Layout layout, ReadOptions options, Notes notes, RowNumbers numbers) {
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        this.numbers = numbers;
    }

    UnitAge of(Row row) throws RowRefusal {
        if (!layout.has(Role.YEAR)) {
            int steps = numbers.age(row);
            return new UnitAge(steps, steps / options.step().perYear());
        }
        try {
            return in(row, layout.column(Role.YEAR));
        } catch (RowRefusal missing) {
            return fromBeside(row, missing);
        }
    }

    /** From the first of its dates that has a month, to the start; null where it has only years. */
    @Nullable
    Double yearsInService(Row row) {
        Double years = yearsSince(row, layout.column(Role.YEAR));
        for (int column : layout.beside().dates()) {
            years = years == null ? yearsSince(row, column) : years;
        }
        return years;
    }

    UnitAge ofHeading(Row row, int column) throws RowRefusal {
        return dates(Layout.NONE).age(row, layout.table().heading(column));
    }

    List<Question> questions() {
        return byColumn.values().stream()
                .flatMap(dates -> dates.questions().stream())
                .limit(1)
                .toList();
    }

    private UnitAge fromBeside(Row row, RowRefusal missing) throws RowRefusal {
        for (int column : layout.beside().dates()) {
            if (missing.reason().lacksAge() && dates(column).canRead(row.cell(column))) {
                notes.add("A missing year was taken from " + layout.table().name(column), row, row.cell(column));
                return in(row, column);
            }
        }
        throw missing;
    }

    private @Nullable Double yearsSince(Row row, int column) {
        return row.cell(column).isEmpty() ? null : dates(column).yearsSince(row.cell(column));
    }

    private UnitAge in(Row row, int column) throws RowRefusal {
        return dates(column).age(row, row.cell(column));
    }

    private DatedAges dates(int column) {
        return byColumn.computeIfAbsent(
                column, unused -> new DatedAges(layout.table().cells(column), options, notes));
    }
}

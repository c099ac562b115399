package fleetplan.web.views.curves;

import fleetplan.engine.curves.Observation;
import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.records.Grid;
import fleetplan.files.register.Notes;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateParser;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Reads sale or cost records as observations. A row that cannot be used is left out, and noted. */
final class Observations {
    private final Grid grid;
    private final Notes notes;
    private final RecordChoices columns;
    private final int latestYear;

    Observations(Grid grid, RecordChoices columns, int latestYear, Notes notes) {
        this.grid = grid;
        this.columns = columns;
        this.latestYear = latestYear;
        this.notes = notes;
    }

    List<Observation> in(IntPredicate rows) {
        NumberParser amounts = grid.numbers(columns.amount());
        IntFunction<OptionalInt> ages = columns.age() == Grid.NONE ? agesFromDates() : agesAsGiven();
        List<Observation> found = new ArrayList<>();
        for (int row = 0, height = grid.height(); row < height; row++) {
            String cell = grid.cell(row, columns.amount());
            int line = grid.line(row, columns.amount());
            if (grid.isTotal(row)) {
                notes.add("Left out: a total", line, cell);
                continue;
            } else if (!rows.test(row)) {
                notes.add("Left out by “" + RowFilter.LABEL + "”", line, "");
                continue;
            }
            double amount = amounts.parseAmount(cell).orElse(Double.NaN);
            if (!(Math.abs(amount) <= Limits.AMOUNT)) {
                notes.add("Left out: no readable amount", line, cell);
                continue;
            }
            if (amounts.isAmbiguous(cell) || NumberParser.isAbbreviated(cell)) {
                notes.add(
                        "A number could be read in two ways", line, cell + " is read as " + Figures.ungrouped(amount));
            }
            ages.apply(row)
                    .ifPresent(age ->
                            found.add(new Observation(age, columns.steps().amount(columns.curve(), amount))));
        }
        return found;
    }

    private IntFunction<OptionalInt> agesAsGiven() {
        NumberParser parser = grid.numbers(columns.age());
        return row -> {
            String cell = grid.cell(row, columns.age());
            double age = parser.parse(cell).orElse(Double.NaN);
            return checked(
                    age >= 0
                            ? Ages.completed(
                                    age * columns.steps().ages().months(),
                                    columns.steps().plan())
                            : -1,
                    grid.line(row, columns.age()),
                    cell);
        };
    }

    private IntFunction<OptionalInt> agesFromDates() {
        IntFunction<Optional<CalendarDate>> built = dates(grid.cells(columns.built()));
        List<String> seenCells = columns.seen() == Grid.NONE
                ? Collections.nCopies(grid.height(), columns.seenYear())
                : grid.cells(columns.seen());
        IntFunction<Optional<CalendarDate>> seen = dates(seenCells);
        return row -> checked(
                built.apply(row)
                        .flatMap(from -> seen.apply(row)
                                .map(CalendarDate::firstMonth)
                                .filter(to -> from.year() >= Ages.EARLIEST_YEAR && from.year() <= Ages.latestYear(to))
                                .map(to -> Ages.since(
                                        from.firstMonth(), to, columns.steps().plan())))
                        .orElse(-1),
                grid.line(row, columns.built()),
                (grid.cell(row, columns.built()) + " to " + seenCells.get(row)).strip());
    }

    private IntFunction<Optional<CalendarDate>> dates(List<String> cells) {
        DateParser parser = DateParser.forColumn(cells, latestYear, grid.locale());
        Map<String, Optional<CalendarDate>> parsed = new HashMap<>();
        return row -> parsed.computeIfAbsent(
                cells.get(row), cell -> parser.parse(cell).filter(date -> date.year() <= latestYear));
    }

    private OptionalInt checked(int age, int line, String from) {
        if (age < 0) {
            notes.add("Left out: an unreadable or impossible age", line, from);
        } else if (age >= Limits.AGES) {
            notes.add("Left out: an age past the limit of " + (Limits.AGES - 1), line, from);
        }
        return age < 0 || age >= Limits.AGES ? OptionalInt.empty() : OptionalInt.of(age);
    }
}

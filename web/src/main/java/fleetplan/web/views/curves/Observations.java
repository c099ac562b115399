package fleetplan.web.views.curves;

import fleetplan.engine.curves.Observation;
import fleetplan.engine.curves.RecordSteps;
import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Step;
import fleetplan.files.records.Grid;
import fleetplan.files.records.Headings;
import fleetplan.files.register.Notes;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateParser;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import fleetplan.text.Wording;
import fleetplan.web.ui.Option;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads sale or cost records as observations. A row that cannot be used is left out, and noted. */
final class Observations {
    private final Grid grid;
    private final Notes notes;
    private final Curve curve;
    private final int amountColumn;
    private final int ageColumn;
    private final int builtColumn;
    private final int seenColumn;
    private final RecordSteps steps;

    Observations(Grid grid, Choices choices, Step step, Notes notes) {
        this.grid = grid;
        this.notes = notes;
        List<Curve> curves = List.of(Curve.RESALE, Curve.COST, Curve.REVENUE, Curve.PROFIT);
        Curve likely = curves.stream()
                .min(Comparator.comparingInt(
                        each -> Headings.of(each).applyAsInt(grid.heading(grid.best(Headings.of(each), List.of())))))
                .orElseThrow();
        curve = Curve.valueOf(choices.option(
                "curve",
                "Curve to fit",
                curves.stream()
                        .map(each -> new Option(each.name(), Wording.curve(each)))
                        .toList(),
                likely.name()));
        int named = grid.best(Headings.of(curve), List.of());
        // Each curve has a parameter of its own, so that choosing another curve finds its column afresh.
        amountColumn =
                choices.column(curve.key(), "Amount", grid, "(choose)", named == Grid.NONE ? grid.width() - 1 : named);
        int built = grid.best(Headings.BUILT, List.of(amountColumn));
        int age = grid.best(Headings.AGE, List.of(amountColumn));
        ageColumn = choices.column(
                "age",
                "Age",
                grid,
                "(from year and date)",
                age == Grid.NONE && grid.width() == 2 ? Math.max(0, 1 - amountColumn) : age);
        boolean dated = ageColumn == Grid.NONE;
        builtColumn = dated ? choices.column("built", "Year or date when new", grid, "(choose)", built) : Grid.NONE;
        seenColumn = dated
                ? choices.column(
                        "seen",
                        "Year or date of the amount",
                        grid,
                        "(choose)",
                        grid.best(Headings.SEEN, List.of(amountColumn, builtColumn)))
                : Grid.NONE;
        steps = choices.steps(grid, ageColumn, curve == Curve.RESALE ? Grid.NONE : amountColumn, step);
    }

    Curve curve() {
        return curve;
    }

    List<Observation> in(IntPredicate rows) {
        if (amountColumn == Grid.NONE
                || (ageColumn == Grid.NONE && (builtColumn == Grid.NONE || seenColumn == Grid.NONE))) {
            throw Proposal.problem(
                    "Choose below the column of amounts, and either the age or both the year when new and the date of the amount.");
        }
        NumberParser amounts = grid.numbers(amountColumn);
        IntFunction<OptionalInt> ages = ageColumn == Grid.NONE ? agesFromDates() : agesAsGiven();
        List<Observation> found = new ArrayList<>();
        for (int row : IntStream.range(0, grid.height()).filter(rows).toArray()) {
            String cell = grid.cell(row, amountColumn);
            int line = grid.line(row, amountColumn);
            double amount = amounts.parse(cell).orElse(Double.NaN);
            if (!(Math.abs(amount) <= Limits.AMOUNT)) {
                notes.add("Left out: no readable amount", line, cell);
                continue;
            }
            if (amounts.isAmbiguous(cell)) {
                notes.add("A number could be read in two ways", line, cell + " is read as " + Figures.exact(amount));
            }
            ages.apply(row).ifPresent(age -> found.add(new Observation(age, steps.amount(curve, amount))));
        }
        return found;
    }

    private IntFunction<OptionalInt> agesAsGiven() {
        NumberParser parser = grid.numbers(ageColumn);
        return row -> {
            String cell = grid.cell(row, ageColumn);
            double age = parser.parse(cell).orElse(Double.NaN);
            return checked(
                    age >= 0 ? Ages.completed(age * steps.ages().months(), steps.plan()) : -1,
                    grid.line(row, ageColumn),
                    cell);
        };
    }

    private IntFunction<OptionalInt> agesFromDates() {
        IntFunction<Optional<CalendarDate>> built = dates(builtColumn);
        IntFunction<Optional<CalendarDate>> seen = dates(seenColumn);
        return row -> checked(
                built.apply(row)
                        .flatMap(from -> seen.apply(row)
                                .map(CalendarDate::firstMonth)
                                .filter(to -> from.year() >= Ages.EARLIEST_YEAR && from.year() <= Ages.latestYear(to))
                                .map(to -> Ages.since(from.firstMonth(), to, steps.plan())))
                        .orElse(-1),
                grid.line(row, seenColumn),
                (grid.cell(row, builtColumn) + " to " + grid.cell(row, seenColumn)).strip());
    }

    private IntFunction<Optional<CalendarDate>> dates(int column) {
        List<String> cells = grid.cells(column);
        int latestYear = Ages.latestYear(YearMonth.now(ZoneOffset.UTC));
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

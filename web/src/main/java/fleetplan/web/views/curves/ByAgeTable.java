package fleetplan.web.views.curves;

import fleetplan.engine.curves.RecordSteps;
import fleetplan.engine.register.ClassNames;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.files.records.Grid;
import fleetplan.files.records.Headings;
import fleetplan.files.register.Notes;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a table of figures by age. Each figure matters here, so one that cannot be read refuses the table. */
final class ByAgeTable {
    private final Grid grid;
    private final Scenario scenario;
    private final int classIndex;
    private final Notes notes;
    private final int ageColumn;
    private final int classColumn;
    private final Map<Curve, Integer> columns = new EnumMap<>(Curve.class);
    private final RecordSteps steps;

    ByAgeTable(Grid grid, Choices choices, Scenario scenario, int classIndex, Notes notes) {
        this.grid = grid;
        this.scenario = scenario;
        this.classIndex = classIndex;
        this.notes = notes;
        ageColumn = choices.column("age", "Age", grid, "(rows count from 0)", guessAge(grid));
        List<Integer> taken = new ArrayList<>(List.of(ageColumn));
        for (Curve curve : List.of(Curve.RESALE, Curve.COST, Curve.REVENUE, Curve.PROFIT)) {
            int column = choices.column(
                    curve.key(), Wording.curve(curve), grid, "(none)", grid.best(Headings.of(curve), taken));
            if (column != Grid.NONE) {
                columns.put(curve, column);
                taken.add(column);
            }
        }
        String all = "(all for " + scenario.classes().get(classIndex).name() + ")";
        classColumn = choices.column("names", "Class names", grid, all, grid.best(Headings.CLASS, taken));
        int running = columns.keySet().stream()
                .filter(curve -> curve != Curve.RESALE)
                .findFirst()
                .map(columns::get)
                .orElse(Grid.NONE);
        steps = choices.steps(grid, ageColumn, running, scenario.step());
    }

    /** By the class's place, then curve, then age in the plan's steps. */
    Map<Integer, Map<Curve, NavigableMap<Double, Double>>> amounts() {
        if (columns.isEmpty()) {
            throw Proposal.problem("Choose below which columns hold resale, running cost, revenue or profit.");
        }
        Map<Integer, Map<Curve, NavigableMap<Double, Double>>> found = new TreeMap<>();
        Map<String, Integer> placeByName = placesByName();
        Map<Integer, Integer> rowsSeen = new HashMap<>();
        Map<Integer, NumberParser> parsers = new HashMap<>();
        Function<Integer, NumberParser> parserOf = column -> parsers.computeIfAbsent(column, grid::numbers);
        for (int row = 0, height = grid.height(); row < height; row++) {
            String name = grid.cell(row, classColumn);
            Integer place =
                    classColumn == Grid.NONE ? Integer.valueOf(classIndex) : placeByName.get(ClassNames.key(name));
            if (place == null) {
                notes.add("Left out: no class in this scenario has this name", grid.line(row, classColumn), name);
                continue;
            }
            double age = ageColumn == Grid.NONE
                    ? rowsSeen.merge(place, 1, Integer::sum) - 1
                    : age(row, parserOf.apply(ageColumn));
            if (!Double.isNaN(age)) {
                readRow(row, age, parserOf, found.computeIfAbsent(place, key -> new EnumMap<>(Curve.class)));
            }
        }
        found.values().removeIf(Map::isEmpty);
        if (found.isEmpty()) {
            throw Proposal.problem(
                    "No figures were found. Check the columns below. " + String.join(" ", notes.sentences()));
        }
        return found;
    }

    private void readRow(
            int row,
            double age,
            Function<Integer, NumberParser> parserOf,
            Map<Curve, NavigableMap<Double, Double>> into) {
        columns.forEach((curve, column) -> {
            String cell = grid.cell(row, column);
            if (cell.isEmpty()) {
                return;
            }
            NumberParser parser = parserOf.apply(column);
            double amount = parser.parseAmount(cell).orElseThrow(() -> fault(row, column, "is not a number."));
            if (age >= Limits.AGES) {
                throw fault(
                        row,
                        column,
                        "is for too great an age: the limit is " + new Wording(scenario).steps(Limits.AGES - 1) + ".");
            }
            if (Math.abs(amount) > Limits.AMOUNT) {
                throw fault(row, column, "is past the limit of 1e15.");
            }
            if (parser.isAmbiguous(cell) || NumberParser.isAbbreviated(cell)) {
                notes.add(
                        "A number could be read in two ways",
                        grid.line(row, column),
                        cell + " is read as " + Figures.ungrouped(amount));
            }
            if (into.computeIfAbsent(curve, key -> new TreeMap<>()).put(age, steps.amount(curve, amount)) != null) {
                throw fault(
                        row,
                        column,
                        "is a second figure for the same age. For many records of one age, use Fit to your records.");
            }
        });
    }

    /** NaN for a row, such as a total, that has no age. */
    private double age(int row, NumberParser parser) {
        String cell = grid.cell(row, ageColumn);
        OptionalDouble age = parser.parse(cell);
        if (age.isEmpty()) {
            notes.add("Left out: no age", grid.line(row, ageColumn), cell);
            return Double.NaN;
        }
        if (age.getAsDouble() < 0) {
            throw fault(row, ageColumn, "is below 0.");
        }
        return steps.age(Math.abs(age.getAsDouble()));
    }

    private InvalidScenarioException fault(int row, int column, String what) {
        return Proposal.problem("Line " + grid.line(row, column) + ", " + grid.name(column) + ": \""
                + grid.cell(row, column) + "\" " + what);
    }

    private Map<String, Integer> placesByName() {
        Map<String, Integer> places = new HashMap<>();
        for (int place = 0; place < scenario.classes().size(); place++) {
            EquipmentClass equipment = scenario.classes().get(place);
            places.put(ClassNames.key(equipment.name()), place);
            for (String alias : equipment.aliases()) {
                places.putIfAbsent(ClassNames.key(alias), place);
            }
        }
        return places;
    }

    /** Without a heading for it, a first column that starts 0, 1 or 1, 2 is the age. */
    private static int guessAge(Grid grid) {
        int named = grid.best(Headings.AGE, List.of());
        boolean countsUp = grid.width() > 1
                && grid.height() > 1
                && List.of("0 1", "1 2").contains(grid.cell(0, 0) + " " + grid.cell(1, 0));
        return named == Grid.NONE && countsUp ? 0 : named;
    }
}

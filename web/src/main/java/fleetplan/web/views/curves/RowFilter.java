package fleetplan.web.views.curves;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.files.records.Grid;
import fleetplan.files.records.Headings;
import fleetplan.files.register.Headers;
import fleetplan.web.ui.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Narrows a fleet's records to those of one class, by the value in one column. */
final class RowFilter {
    static final String LABEL = "Use only rows where";

    private static final int MAX_VALUES = 300;

    /** Cannot clash with a cell's key, since keys have no spaces between letters. */
    private static final String OWN_NAMES = "own names";

    private RowFilter() {}

    /** At first it takes the rows that carry the class's name or an alias, if any do, and otherwise all rows. */
    static IntPredicate chosen(Grid grid, Choices choices, EquipmentClass equipment, Consumer<String> warn) {
        Set<String> names = Stream.concat(Stream.of(equipment.name()), equipment.aliases().stream())
                .map(ClassNames::key)
                .collect(Collectors.toSet());
        int column = choices.column("by", LABEL, grid, "(all rows)", columnWith(names, grid));
        if (column == Grid.NONE) {
            int kinds = grid.best(Headings.CLASS, List.of());
            if (grid.cells(kinds).stream().distinct().skip(1).findAny().isPresent()) {
                warn.accept("All rows are used for " + equipment.name() + ", though they differ in " + grid.name(kinds)
                        + ". To narrow them, choose a column under “" + LABEL + "”.");
            }
            return row -> true;
        }
        Map<String, String> keyOfCell = new HashMap<>();
        List<String> keys = grid.cells(column).stream()
                .map(cell -> keyOfCell.computeIfAbsent(cell, ClassNames::key))
                .toList();
        List<Option> options = options(grid.cells(column), keys);
        long own = keys.stream().filter(names::contains).count();
        if (own > 0) {
            options.add(0, new Option(OWN_NAMES, "this class (" + own + ")"));
        }
        String value = choices.option(
                "is", "Is", options, options.isEmpty() ? "" : options.get(0).value());
        return row -> value.equals(OWN_NAMES)
                ? names.contains(keys.get(row))
                : keys.get(row).equals(value);
    }

    /** The commonest values first, each with its number of rows. */
    private static List<Option> options(List<String> cells, List<String> keys) {
        Map<String, List<String>> cellsByKey = new TreeMap<>();
        for (int row = 0; row < cells.size(); row++) {
            cellsByKey.computeIfAbsent(keys.get(row), key -> new ArrayList<>()).add(cells.get(row));
        }
        cellsByKey.remove("");
        return cellsByKey.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .limit(MAX_VALUES)
                .map(group -> new Option(
                        group.getKey(),
                        group.getValue().get(0) + " (" + group.getValue().size() + ")"))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static int columnWith(Set<String> names, Grid grid) {
        return IntStream.range(0, grid.width())
                .filter(column -> Headings.CLASS.applyAsInt(grid.heading(column)) != Headers.UNKNOWN)
                .filter(column -> grid.cells(column).stream()
                        .distinct()
                        .map(ClassNames::key)
                        .anyMatch(names::contains))
                .findFirst()
                .orElse(Grid.NONE);
    }
}

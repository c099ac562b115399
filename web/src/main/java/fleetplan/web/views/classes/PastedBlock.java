package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.register.ClassNames;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the cell of the grid for each figure in a block from a spreadsheet. Blank cells change nothing. */
final class PastedBlock {
    static final String FIELD = "block";

    private static final int MAX_QUOTE_LENGTH = 60;

    private final List<EquipmentClass> classes;
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, Integer> byAlias = new HashMap<>();
    private final Map<GridCell, String> cells = new LinkedHashMap<>();
    private final List<String> unknownNames = new ArrayList<>();

    /** The texts for the cells, and sentences on what was taken and what was not. */
    record Reading(Map<GridCell, String> cells, String report) {}

    private PastedBlock(List<EquipmentClass> classes) {
        this.classes = classes;
        for (int index = 0; index < classes.size(); index++) {
            byName.putIfAbsent(ClassNames.key(classes.get(index).name()), index);
            byName.put(classes.get(index).name(), index);
            for (String alias : classes.get(index).aliases()) {
                byAlias.putIfAbsent(ClassNames.key(alias), index);
            }
        }
    }

    /**
     * @param rowsFree the places of the classes that a block without names fills, from the top
     * @param columnsFree the figures that a block without headings fills, from the left
     * @throws InvalidScenarioException on {@link #FIELD}, where the block cannot be placed
     */
    static Reading read(
            String text, List<EquipmentClass> classes, List<Integer> rowsFree, List<ClassFigure> columnsFree) {
        return new PastedBlock(classes).read(text, rowsFree, columnsFree);
    }

    static InvalidScenarioException refusal(String why) {
        return new InvalidScenarioException(FIELD, "Nothing was pasted. " + why);
    }

    private Reading read(String text, List<Integer> rowsFree, List<ClassFigure> columnsFree) {
        boolean tabs = isSplitByTabs(text);
        List<Row> all = rowsOf(tabs ? "sep=\t\n" + text : text);
        int width = all.stream().mapToInt(Row::size).max().orElseThrow(() -> refusal("The block is empty."));
        int names = columnOfNames(all, width);
        Row first = all.get(0);
        boolean namesAClass = names >= 0 && isKnown(first.cell(names));
        boolean headed = !namesAClass && BlockColumns.isHeading(first);
        List<Row> rows = all.subList(headed ? 1 : 0, all.size());
        if (names < 0 && ((headed && BlockColumns.headsNames(first)) || startWithWords(rows))) {
            throw refusal("No line names a class of this scenario.");
        }
        BlockColumns columns =
                headed ? BlockColumns.byHeadings(first, names) : BlockColumns.inOrder(width, names, columnsFree);
        if (names >= 0) {
            takeByName(rows, names, columns);
        } else {
            // The line that declares the tabs counts as the first.
            takeInOrder(rows, headed ? first.line() + 1 : tabs ? 2 : 1, rowsFree, columns);
        }
        return new Reading(cells, report(columns));
    }

    /** A spreadsheet puts tabs between cells, so the commas in a single column of figures belong to them. */
    private static boolean isSplitByTabs(String text) {
        return text.contains("\t")
                || (!text.contains(";")
                        && text.lines()
                                .filter(line -> line.contains(",") && line.matches(".*\\d.*"))
                                .allMatch(BlockColumns::isFigure));
    }

    private static List<Row> rowsOf(String text) {
        try {
            return Spreadsheet.paste(text).rows();
        } catch (UnreadableFileException unreadable) {
            throw refusal(String.valueOf(unreadable.getMessage()));
        }
    }

    /** The column that names most classes, or -1. Where classes go by numbers, only a whole first column of them counts. */
    private int columnOfNames(List<Row> rows, int width) {
        boolean numbered =
                width > 1 && rows.stream().skip(rows.size() > 1 ? 1 : 0).allMatch(row -> isKnown(row.cell(0)));
        long[] known = IntStream.range(0, width)
                .mapToLong(column -> rows.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> isKnown(cell) && !BlockColumns.isFigure(cell))
                        .count())
                .toArray();
        return numbered
                ? 0
                : IntStream.range(0, width)
                        .filter(column -> known[column] > 0)
                        .boxed()
                        .max(Comparator.comparingLong(column -> known[column]))
                        .orElse(-1);
    }

    private boolean isKnown(String name) {
        String key = ClassNames.key(name);
        return byName.containsKey(key) || byAlias.containsKey(key);
    }

    /** Figures beside names that match nothing must not be taken for a block without names. */
    private static boolean startWithWords(List<Row> rows) {
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(
                                row -> row.size() > 1 && !row.cell(0).isEmpty() && !BlockColumns.isFigure(row.cell(0)));
    }

    /** A merged class may be listed under all its old names; its own name then overrules them. */
    private void takeByName(List<Row> rows, int names, BlockColumns columns) {
        Set<Integer> underOwnName =
                rows.stream().map(row -> placeOf(row.cell(names))).collect(Collectors.toSet());
        for (Row row : rows) {
            String name = row.cell(names);
            int own = placeOf(name);
            int index = own >= 0 ? own : byAlias.getOrDefault(ClassNames.key(name), -1);
            if (index < 0 || (own < 0 && underOwnName.contains(index))) {
                unknownNames.add("“" + Figures.shortened(name, MAX_QUOTE_LENGTH) + "”");
            } else {
                take(row, index, columns);
            }
        }
    }

    private int placeOf(String name) {
        return byName.getOrDefault(name, byName.getOrDefault(ClassNames.key(name), -1));
    }

    private void takeInOrder(List<Row> rows, int firstLine, List<Integer> rowsFree, BlockColumns columns) {
        int lines = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line() - firstLine + 1;
        if (lines > rowsFree.size()) {
            throw refusal("The block has " + Figures.count(lines) + " rows, and the list has "
                    + ClassGrid.classes(rowsFree.size()) + " from there on.");
        }
        rows.forEach(row -> take(row, rowsFree.get(row.line() - firstLine), columns));
    }

    private void take(Row row, int index, BlockColumns columns) {
        EquipmentClass equipment = classes.get(index);
        for (ClassFigure figure : columns.places().keySet()) {
            GridCell cell = new GridCell(index, figure);
            String text = columns.text(row, figure);
            if (text.isEmpty() || (columns.tellsWhatIsAssumed() && isUnchanged(cell, UnitWord.digitsOf(text)))) {
                continue;
            }
            String earlier = cells.put(cell, text);
            if (earlier != null && !earlier.equals(text)) {
                throw refusal("Two lines give the " + GridCell.key(figure) + " of " + equipment.name() + ": " + earlier
                        + " and " + text + ". Keep one of them.");
            }
        }
    }

    private boolean isUnchanged(GridCell cell, String digits) {
        EquipmentClass equipment = classes.get(cell.index());
        // The download has no grouping, and keeps a spreadsheet's 15 digits.
        double given = NumberParser.forLocale(Locale.ROOT)
                .parse(digits.replace(',', '.'))
                .orElse(Double.NaN);
        return digits.equals(cell.text(equipment))
                || cell.figure().of(equipment).stream().anyMatch(value -> Math.abs(given - value) <= 1e-12 * value);
    }

    private String report(BlockColumns columns) {
        long touched = cells.keySet().stream().map(GridCell::index).distinct().count();
        StringBuilder report = new StringBuilder(
                cells.isEmpty()
                        ? "The block has no new figure."
                        : "Pasted " + Figures.count(cells.size(), "figure", "figures") + " into "
                                + ClassGrid.classes(touched) + ".");
        if (!unknownNames.isEmpty()) {
            report.append(" Left out, since no class has the name: " + Figures.names(unknownNames) + ".");
        }
        if (!columns.leftOut().isEmpty()) {
            report.append(" Columns left out: " + Figures.names(columns.leftOut()) + ".");
        }
        return report.toString();
    }
}

package fleetplan.web.pages.list;

import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.records.Grid;
import fleetplan.files.records.Headings;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import fleetplan.text.Spacing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a book's table by age. It fills in nothing and leaves out nothing: whatever is unclear is refused. */
final class TextbookTable {
    private static final int MAX_LENGTH = 50_000;
    private static final int MAX_QUOTE_LENGTH = 30;
    private static final Pattern BLANK = Pattern.compile("[\\p{Pd}−]*");

    /** How people part the cells that they type, or that a PDF gives, most certain first. */
    private static final List<Pattern> GAPS =
            Stream.of(",\\h+", "\\h{2,}", "\\h+").map(Pattern::compile).toList();

    /** Says what is wrong and where. */
    static final class UnclearException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnclearException(String message) {
            super(message);
        }
    }

    private final Grid grid;

    private TextbookTable(Grid grid) {
        this.grid = grid;
    }

    /** The columns by age from 0, all of one length, with null where a figure may be left out and is. */
    static Map<Curve, List<@Nullable Double>> read(String text, Locale locale) {
        if (text.isBlank()) {
            throw new UnclearException("Paste or type the table, with its headings.");
        }
        if (text.length() > MAX_LENGTH) {
            throw new UnclearException("That is too long for a table by age.");
        }
        try {
            return new TextbookTable(Grid.of(Spreadsheet.paste(withTabs(text)), locale)).columns();
        } catch (UnreadableFileException unreadable) {
            throw new UnclearException(String.valueOf(unreadable.getMessage()));
        }
    }

    private static String withTabs(String text) {
        if (text.contains("\t") || text.contains(";")) {
            return text;
        }
        List<String> lines = text.lines().map(String::strip).toList();
        return GAPS.stream()
                .filter(gap -> partsEvenly(gap, lines))
                .findFirst()
                .map(gap -> lines.stream()
                        .map(line -> gap.matcher(line).replaceAll("\t"))
                        .collect(Collectors.joining("\n")))
                .orElse(text);
    }

    private static boolean partsEvenly(Pattern gap, List<String> lines) {
        List<Integer> widths = lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> gap.split(line, -1).length)
                .distinct()
                .toList();
        return widths.size() == 1 && widths.get(0) > 1;
    }

    private Map<Curve, List<@Nullable Double>> columns() {
        int ages = grid.best(Headings.AGE, List.of());
        if (ages == Grid.NONE || grid.width() < 2) {
            throw new UnclearException("Start with a row of headings, such as Age, Revenue, Cost, Resale."
                    + " Part the cells with tabs or commas, and put - in an empty one.");
        }
        checkAges(ages);
        List<Integer> taken = new ArrayList<>(List.of(ages));
        Map<Curve, List<@Nullable Double>> columns = new EnumMap<>(Curve.class);
        for (Curve curve : List.of(Curve.RESALE, Curve.COST, Curve.REVENUE, Curve.PROFIT)) {
            int column = grid.best(Headings.of(curve), taken);
            if (column != Grid.NONE) {
                taken.add(column);
                columns.put(curve, amounts(curve, column));
            }
        }
        for (int column = 0; column < grid.width(); column++) {
            if (!taken.contains(column) && !grid.cells(column).stream().allMatch(BLANK.asMatchPredicate())) {
                throw new UnclearException(
                        "It is not clear what " + quoted(grid.name(column))
                                + " holds. Give one column each of Revenue, Cost and Resale, or Profit in place of the first two.");
            }
        }
        boolean hasRevenueOrCost = columns.containsKey(Curve.COST) || columns.containsKey(Curve.REVENUE);
        if (columns.containsKey(Curve.PROFIT) == hasRevenueOrCost) {
            throw new UnclearException("Give either a Profit column, or Cost and any Revenue.");
        }
        return columns;
    }

    private void checkAges(int column) {
        if (grid.height() < 2 || grid.height() > Limits.AGES) {
            throw new UnclearException("Give a row for each age, from 2 to " + Limits.AGES + " rows.");
        }
        NumberParser parser = grid.numbers(column);
        for (int row = 0; row < grid.height(); row++) {
            if (parser.parse(grid.cell(row, column)).orElse(-1) != row) {
                throw fault(
                        row,
                        column,
                        row == 0
                                ? "should be 0, a new unit. If the book starts at year 1, that year's running figures belong to age 0, and the resale at its end to age 1."
                                : "should be " + row + ", so that no age is missing.");
            }
        }
    }

    private List<@Nullable Double> amounts(Curve curve, int column) {
        NumberParser parser = grid.numbers(column);
        List<@Nullable Double> amounts = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            String cell = Spacing.tidy(grid.cell(row, column));
            if (BLANK.matcher(cell).matches() && TextbookProblem.mayBeBlank(curve, row, grid.height() - 1)) {
                amounts.add(null);
            } else if (parser.parseAmount(cell).isPresent()) {
                amounts.add(parser.parseAmount(cell).getAsDouble());
            } else {
                throw fault(row, column, "is not a number.");
            }
        }
        return amounts;
    }

    private UnclearException fault(int row, int column, String what) {
        String cell = grid.cell(row, column);
        return new UnclearException("Line " + grid.line(row, column) + ", " + grid.name(column) + ": "
                + (cell.isEmpty() ? "the empty cell" : quoted(cell)) + " " + what);
    }

    private static String quoted(String text) {
        return '"' + Figures.shortened(text, MAX_QUOTE_LENGTH) + '"';
    }
}

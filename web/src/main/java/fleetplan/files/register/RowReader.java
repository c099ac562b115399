package fleetplan.files.register;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.UnitRecord;
import fleetplan.files.register.LeftOut.Reason;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.UnreadableFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One pass over a register's rows. */
final class RowReader {
    private static final String ONLY_CLASS = "Equipment";

    private final Layout layout;
    private final RegisterTable table;
    private final Notes notes = new Notes();
    private final RowNumbers numbers;
    private final DatedAges dates;
    private final Statuses statuses;
    private final Set<String> classesLeftOut;

    private final Map<String, Boolean> isWanted = new HashMap<>();
    private final Map<String, Integer> lineOfId = new HashMap<>();
    private final List<UnitRecord> records = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final boolean rowsFitHeader;

    RowReader(Layout layout, ReadOptions options) {
        this.layout = layout;
        this.table = layout.table();
        this.numbers = new RowNumbers(layout, options, notes);
        this.dates = new DatedAges(table.cells(layout.column(Role.YEAR)), options, notes);
        this.statuses = new Statuses(table.heading(layout.column(Role.STATUS)), options);
        this.classesLeftOut =
                options.classesLeftOut().stream().map(ClassNames::key).collect(Collectors.toSet());
        this.rowsFitHeader =
                2 * table.rows().stream().filter(this::overrunsHeader).count()
                        <= table.rows().size();
    }

    Reading readAll() {
        table.above().forEach(row -> leftOut.add(new LeftOut(row.line(), Reason.TITLE, firstText(row))));
        int rowsOfData = 0;
        for (Row row : table.rows()) {
            try {
                checkIsData(row);
                rowsOfData++;
                read(row);
            } catch (RowRefusal refusal) {
                leftOut.add(refusal.at(row));
            }
            if (Math.max(rowsOfData, layout.shape() == Layout.Shape.LIST ? 0 : records.size() + leftOut.size())
                    > Sheet.ROW_LIMIT) {
                throw UnreadableFileException.tooLarge(
                        Sheet.ROW_LIMIT, layout.shape() == Layout.Shape.LIST ? "rows" : "counts in a grid");
            }
        }
        return new Reading(
                records,
                lines,
                leftOut,
                table.sheet().emptyRows(),
                notes.sentences(),
                statuses.met(),
                dates.questions());
    }

    private void checkIsData(Row row) throws RowRefusal {
        int when = layout.shape() == Layout.Shape.YEARS_ACROSS
                ? layout.gridColumns().get(0)
                : layout.column(layout.has(Role.YEAR) ? Role.YEAR : Role.AGE);
        int kind = layout.column(Role.CLASS);
        if (!table.heading(when).isEmpty() && repeatsHeading(row, when) && repeatsHeading(row, kind)) {
            throw new RowRefusal(Reason.REPEATED_HEADER, firstText(row));
        }
        boolean undated = layout.shape() == Layout.Shape.YEARS_ACROSS
                || row.cell(when).chars().noneMatch(Character::isDigit);
        for (String label : List.of(firstText(row), row.cell(kind), row.cell(when))) {
            if (undated ? Labels.namesTotal(label) : Labels.isJustTotal(label)) {
                throw new RowRefusal(Reason.TOTAL, label);
            }
        }
        if (undated && row.size() == 1 && kind > 0 && when > 0 && layout.column(Role.ID) != 0) {
            throw new RowRefusal(Reason.TITLE, row.cell(0));
        }
    }

    private void read(Row row) throws RowRefusal {
        if (rowsFitHeader && overrunsHeader(row)) {
            throw new RowRefusal(Reason.TOO_MANY_CELLS, String.join(" | ", row.cells()));
        }
        statuses.checkStillOwned(cell(row, Role.STATUS));
        if (layout.shape() == Layout.Shape.LIST) {
            add(row, age(row), className(row), layout.column(Role.COUNT));
        } else {
            readGridRow(row);
        }
    }

    private void readGridRow(Row row) throws RowRefusal {
        int accountedFor = records.size() + leftOut.size();
        boolean yearsAcross = layout.shape() == Layout.Shape.YEARS_ACROSS;
        String className = yearsAcross ? className(row) : "";
        int age = yearsAcross ? 0 : age(row);
        for (int column : layout.gridColumns()) {
            String heading = table.heading(column);
            try {
                if (!row.cell(column).matches("[-–—]?|0+(?:[.,]0+)?")) {
                    add(row, yearsAcross ? dates.age(row, heading) : age, yearsAcross ? className : heading, column);
                }
            } catch (RowRefusal refusal) {
                leftOut.add(refusal.at(row));
            }
        }
        if (records.size() + leftOut.size() == accountedFor) {
            throw new RowRefusal(Reason.NO_UNITS, firstText(row));
        }
    }

    private void add(Row row, int age, String className, int countColumn) throws RowRefusal {
        int count = numbers.count(row, countColumn);
        String id = Labels.isNothing(cell(row, Role.ID)) ? null : cell(row, Role.ID);
        Integer earlier = id == null ? null : lineOfId.putIfAbsent(id, row.line());
        if (earlier != null) {
            throw new RowRefusal(Reason.REPEATED_ID, id + " (first on line " + earlier + ")");
        }
        if (!isWanted.computeIfAbsent(className, name -> !classesLeftOut.contains(ClassNames.key(name)))) {
            throw new RowRefusal(Reason.CLASS_LEFT_OUT, className);
        }
        records.add(new UnitRecord(className, age, count, id, numbers.price(row), numbers.life(row)));
        lines.add(row.line());
    }

    private int age(Row row) throws RowRefusal {
        return layout.has(Role.YEAR) ? dates.age(row, cell(row, Role.YEAR)) : numbers.age(row);
    }

    private String className(Row row) throws RowRefusal {
        String name = layout.has(Role.CLASS) ? cell(row, Role.CLASS) : ONLY_CLASS;
        if (name.isBlank()) {
            throw new RowRefusal(Reason.NO_CLASS, firstText(row));
        }
        return name;
    }

    private boolean overrunsHeader(Row row) {
        return table.header() != null && row.overruns(table.header());
    }

    private boolean repeatsHeading(Row row, int column) {
        return row.cell(column).equalsIgnoreCase(table.heading(column));
    }

    private String cell(Row row, Role role) {
        return row.cell(layout.column(role));
    }

    private static String firstText(Row row) {
        int column = 0;
        while (row.cell(column).isEmpty()) {
            column++;
        }
        return row.cell(column);
    }
}

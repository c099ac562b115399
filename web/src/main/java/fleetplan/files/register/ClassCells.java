package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import java.util.List;

/** Reads each row's class, which a report may write only once for a group of rows. */
final class ClassCells {
    private static final String ONLY_CLASS = "Equipment";
    private static final List<String> DITTO_MARKS = List.of("\"", "''", "〃", "-\"-", "-//-");

    private final int column;
    private final Notes notes;
    private final boolean fillsDown;
    private String above = "";

    ClassCells(Layout layout, Notes notes) {
        this.column = layout.column(Role.CLASS);
        this.notes = notes;
        this.fillsDown = isWrittenOnce(layout.table().rows(), column);
    }

    /** Called for every row in turn, since one that is left out may still open a group. */
    void pass(Row row) {
        String cell = row.cell(column);
        above = cell.isEmpty() || DITTO_MARKS.contains(cell) ? above : cell;
    }

    /** Whether the row holds nothing but the class of the rows below it. */
    boolean headsGroup(Row row) {
        return fillsDown && !row.cell(column).isEmpty() && row.filled() == 1;
    }

    String of(Row row) throws RowRefusal {
        String cell = column == Layout.NONE ? ONLY_CLASS : row.cell(column);
        boolean fromAbove = cell.isEmpty() ? fillsDown : DITTO_MARKS.contains(cell);
        String name = fromAbove ? above : cell;
        if (name.isBlank() || (fromAbove && Labels.namesTotal(name))) {
            throw new RowRefusal(LeftOut.Reason.NO_CLASS, row.firstText());
        }
        if (fromAbove) {
            notes.add("A class that was not written was taken from the row above", row, name);
        }
        return name;
    }

    /** A list that merely has gaps repeats a class on its next row. One that is written by groups hardly ever does. */
    private static boolean isWrittenOnce(List<Row> rows, int column) {
        int written = 0;
        int repeated = 0;
        String last = "";
        for (Row row : rows) {
            String cell = row.cell(column);
            if (!cell.isEmpty()) {
                written++;
                repeated += cell.equalsIgnoreCase(last) ? 1 : 0;
                last = cell;
            }
        }
        return !rows.get(0).cell(column).isEmpty()
                && 10 * repeated <= written
                && 3 * (rows.size() - written) >= rows.size();
    }
}

package fleetplan.files.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row's cells as tidy text. The short ones are joined in one string, which keeps a large sheet about as small as its
 * file. The long ones are held apart, so that rows can share them.
 */
public final class Row {
    static final int LONG_CELL = 48;

    private static final int OVERHEAD = 56;

    private final int line;
    private final String text;
    private final int[] ends;
    private final @Nullable String @Nullable [] longCells;
    private final int fieldsWritten;

    /** @param fieldsWritten how many fields a text file gave the row, the empty ones at its end included */
    Row(int line, List<String> cells, int fieldsWritten) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        StringBuilder joined = new StringBuilder();
        @Nullable String[] apart = null;
        this.ends = new int[size];
        for (int column = 0; column < size; column++) {
            String cell = cells.get(column);
            if (cell.length() < LONG_CELL) {
                joined.append(cell);
            } else {
                apart = apart == null ? new String[size] : apart;
                apart[column] = cell;
            }
            ends[column] = joined.length();
        }
        this.line = line;
        this.text = joined.toString();
        this.longCells = apart;
        this.fieldsWritten = fieldsWritten;
    }

    /** From 1, as an editor or a spreadsheet program shows it. */
    public int line() {
        return line;
    }

    /** The number of cells, up to the last that holds something. */
    public int size() {
        return ends.length;
    }

    /** Counts from 0, and is empty for any column that the row does not have. */
    public String cell(int column) {
        if (column < 0 || column >= size()) {
            return "";
        }
        String apart = longCells == null ? null : longCells[column];
        return apart != null ? apart : text.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    public List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    /** How many of its cells hold something. */
    public long filled() {
        return cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The first cell that holds something. */
    public String firstText() {
        int column = 0;
        while (column < size() && cell(column).isEmpty()) {
            column++;
        }
        return cell(column);
    }

    /** Whether a text file gives this row more fields than the header, as an unquoted comma inside a cell does. */
    public boolean overruns(Row header) {
        return size() > header.fieldsWritten;
    }

    /** About its bytes in memory, without the text of its long cells. */
    long weight() {
        return OVERHEAD + Weights.of(text) + (longCells == null ? 4L : 8L) * size();
    }
}

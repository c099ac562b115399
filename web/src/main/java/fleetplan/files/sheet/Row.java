package fleetplan.files.sheet;

import java.util.List;
import java.util.stream.IntStream;

/** One row's cells as tidy text. They share one string, which keeps a large sheet about as small as its file. */
public final class Row {
    private final int line;
    private final String text;
    private final int[] ends;
    private final int fieldsWritten;

    /** @param fieldsWritten how many fields a text file gave the row, the empty ones at its end included */
    Row(int line, List<String> cells, int fieldsWritten) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        StringBuilder joined = new StringBuilder();
        this.ends = new int[size];
        for (int column = 0; column < size; column++) {
            ends[column] = joined.append(cells.get(column)).length();
        }
        this.line = line;
        this.text = joined.toString();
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
        return column < 0 || column >= size() ? "" : text.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    public List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    /** Whether a text file gives this row more fields than the header, as an unquoted comma inside a cell does. */
    public boolean overruns(Row header) {
        return size() > header.fieldsWritten;
    }

    int characters() {
        return text.length();
    }
}

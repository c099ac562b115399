package fleetplan.files.sheet;

import fleetplan.text.Spacing;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Collects a sheet's rows, and refuses as soon as they pass a limit. */
final class SheetBuilder {
    static final int COLUMN_LIMIT = 1_000;

    private static final int CHARACTER_LIMIT = 60_000_000;
    private static final int CELL_LIMIT = 20_000_000;
    private static final int TITLE_AND_HEADER_ROWS = 100;
    private static final int NOT_FROM_TEXT = Integer.MAX_VALUE;

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> longCells = new HashMap<>();
    private long weight;
    private int emptyRows;
    private long cells;
    private long characters;

    void addTextRow(int line, List<String> fields) {
        if (!add(line, fields, fields.size())) {
            emptyRows++;
        }
    }

    /** Workbooks leave out their empty rows, so those are counted from the gaps. */
    void addWorkbookRow(int line, List<String> values) {
        if (add(line, values, NOT_FROM_TEXT)) {
            emptyRows = Math.max(0, line - rows.size());
        }
    }

    /** Puts a value at its column in a row that is being read. */
    static void put(List<String> values, int column, String value) {
        if (value.isBlank()) {
            return;
        }
        if (column >= COLUMN_LIMIT) {
            throw UnreadableFileException.tooLarge(COLUMN_LIMIT, "columns");
        }
        while (values.size() <= column) {
            values.add("");
        }
        values.set(column, value);
    }

    /** Repeats a merged cell in the rows below it, as a class written once beside all its units. */
    void fillDown(CellRangeAddress merged) {
        Row probe = new Row(merged.getFirstRow() + 1, List.of(), 0);
        int top = Collections.binarySearch(rows, probe, Comparator.comparingInt(Row::line));
        if (top < 0) {
            return;
        }
        String value = rows.get(top).cell(merged.getFirstColumn());
        for (int i = top + 1; i < rows.size() && rows.get(i).line() <= merged.getLastRow() + 1; i++) {
            List<String> values = new ArrayList<>(rows.get(i).cells());
            put(values, merged.getFirstColumn(), value);
            Row filled = new Row(rows.get(i).line(), values, NOT_FROM_TEXT);
            weight += filled.weight() - rows.set(i, filled).weight();
            count(1, value.length());
        }
    }

    Sheet fromWorkbook(String name) {
        return new Sheet(name, rows, emptyRows, null, false, weight);
    }

    Sheet fromText(@Nullable Charset guessedEncoding, char separator) {
        return new Sheet("", rows, emptyRows, guessedEncoding, separator == ';', weight);
    }

    /** Tidy, and for a long text the one copy that the sheet holds. */
    private String cell(String value) {
        String tidy = Spacing.tidy(value);
        if (tidy.length() < Row.LONG_CELL) {
            return tidy;
        }
        String held = longCells.putIfAbsent(tidy, tidy);
        weight += held == null ? Weights.of(tidy) : 0;
        return held == null ? tidy : held;
    }

    private boolean add(int line, List<String> values, int fieldsWritten) {
        List<String> tidy = new ArrayList<>(values.size());
        long length = 0;
        for (String value : values) {
            length += value.length();
            tidy.add(cell(value));
        }
        Row row = new Row(line, tidy, fieldsWritten);
        if (row.size() == 0) {
            return false;
        }
        if (row.size() > COLUMN_LIMIT) {
            throw UnreadableFileException.tooLarge(COLUMN_LIMIT, "columns");
        }
        if (rows.size() == Sheet.ROW_LIMIT + TITLE_AND_HEADER_ROWS) {
            throw UnreadableFileException.tooLarge(Sheet.ROW_LIMIT, "rows");
        }
        weight += row.weight();
        count(row.size(), length);
        return rows.add(row);
    }

    private void count(int moreCells, long moreCharacters) {
        cells += moreCells;
        characters += moreCharacters;
        Weights.check(weight);
        if (cells > CELL_LIMIT) {
            throw UnreadableFileException.tooLarge(CELL_LIMIT, "cells");
        }
        if (characters > CHARACTER_LIMIT) {
            throw UnreadableFileException.tooLarge(CHARACTER_LIMIT, "characters");
        }
    }
}

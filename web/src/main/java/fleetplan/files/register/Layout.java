package fleetplan.files.register;

import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a register keeps each fact.
 *
 * @param gridColumns the columns whose cells are counts, where the shape is a grid
 * @param notes each choice of a column that its header does not explain, in a sentence
 * @param questions what is still unsettled; the register can be read only where there is none
 */
public record Layout(
        RegisterTable table,
        Shape shape,
        Map<Role, Integer> columns,
        List<Integer> gridColumns,
        Beside beside,
        List<String> notes,
        List<Question> questions) {
    /** Stands for a column in a choice, to say that the register has none for the role. */
    public static final int NONE = -1;

    private static final int SHEETS_TRIED = 10;

    public enum Shape {
        /** A row for each unit, or for each batch with a count. */
        LIST,
        /** A row for each class and a column for each year. */
        YEARS_ACROSS,
        /** A row for each year and a column for each class. */
        CLASSES_ACROSS;

        /** A grid's rows are not units, and its cells are the counts. */
        public boolean has(Role role) {
            return this == LIST || (role != Role.ID && role != Role.COUNT && !role.isFact());
        }
    }

    /**
     * What the columns without a role add.
     *
     * @param dates columns to try, in order, where a unit's year is missing
     * @param departures columns such as a disposal date, which count as well as the status
     * @param serials columns that tell apart units with the same id
     * @param meters columns to try, in order, where a unit's meter is missing
     * @param meterUnits the column that says what each meter counts, or {@link #NONE}
     * @param make the column that goes before the label, or {@link #NONE}
     * @param reportYear null where the register does not date itself
     */
    record Beside(
            List<Integer> dates,
            List<Integer> departures,
            List<Integer> serials,
            List<Integer> meters,
            int meterUnits,
            int make,
            @Nullable Integer reportYear) {}

    /**
     * Recognises the columns that are not named.
     *
     * @param headerLine null has the header found, and 0 says that there is none
     * @param named for each role a header, a column's letter, or "none"
     */
    public static Layout of(Sheet sheet, @Nullable Integer headerLine, Map<Role, String> named) {
        return new Recogniser(RegisterTable.of(sheet, headerLine, named.values())).withNamed(named);
    }

    /** As {@link #of}, with columns chosen by their place, or as {@link #NONE}. */
    public static Layout chosen(Sheet sheet, @Nullable Integer headerLine, Map<Role, Integer> chosen) {
        return new Recogniser(RegisterTable.of(sheet, headerLine, List.of())).withChosen(chosen);
    }

    /** The layout of the first sheet that is plainly a register, or else of the one that comes closest. */
    public static Layout ofLikeliestSheet(Spreadsheet file, @Nullable Integer headerLine, Map<Role, String> named) {
        Layout best = of(file.sheet(0), headerLine, named);
        for (int i = 1;
                i < Math.min(SHEETS_TRIED, file.sheetNames().size())
                        && !best.questions().isEmpty();
                i++) {
            Layout next = of(file.sheet(i), headerLine, named);
            if (next.questions().isEmpty() || next.score() > best.score()) {
                best = next;
            }
        }
        return best;
    }

    /** The role's column, or {@link #NONE}. */
    public int column(Role role) {
        return columns.getOrDefault(role, NONE);
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Which column was used for what, and which were not used. */
    public List<String> description() {
        String used = columns.keySet().stream()
                .map(role -> role.label().toLowerCase(Locale.ROOT) + " from "
                        + sourcesOf(role).map(table::name).collect(Collectors.joining(" and ")))
                .collect(Collectors.joining(", "));
        Set<Integer> sources =
                columns.keySet().stream().flatMap(this::sourcesOf).collect(Collectors.toSet());
        String grid = shape == Shape.LIST
                ? ""
                : ", and counts by " + (shape == Shape.YEARS_ACROSS ? "year" : "class") + " from " + gridColumns.size()
                        + " columns";
        String unused = table.columns()
                .filter(column -> !sources.contains(column)
                        && !gridColumns.contains(column)
                        && !table.heading(column).isEmpty())
                .mapToObj(table::name)
                .collect(Collectors.joining(", "));
        String read = "Read " + (used.isEmpty() ? "one class" : used) + grid + ".";
        return unused.isEmpty() ? List.of(read) : List.of(read, "Not used: " + unused + ".");
    }

    private Stream<Integer> sourcesOf(Role role) {
        Stream<Integer> own = Stream.of(column(role));
        Stream<Integer> all = switch (role) {
            case STATUS -> Stream.concat(own, beside.departures().stream());
            case LABEL -> Stream.concat(Stream.of(beside.make()), own);
            case METER -> Stream.concat(Stream.concat(own, beside.meters().stream()), Stream.of(beside.meterUnits()));
            default -> own;
        };
        return all.filter(column -> column != NONE);
    }

    private long score() {
        return columns.keySet().stream().filter(role -> !role.isFact()).count() * 2 * Sheet.ROW_LIMIT
                + table.rows().size();
    }
}

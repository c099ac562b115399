package fleetplan.files.register;

import fleetplan.engine.register.ClassNames;
import fleetplan.files.sheet.Row;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a unit that is listed again from another unit with the same id, which differs in class, year or serial number. */
final class UnitIds {
    /** An id that this many different units share is a stand-in, such as 9999, and says nothing about the next. */
    private static final int MAX_SHARING = 3;

    private static final int MAX_SHOWN_LENGTH = 80;
    private static final Pattern FILLER = Pattern.compile("0+|[xX?*_-]+");

    private final int column;
    private final List<Integer> serials;
    private final Notes notes;
    private final boolean idsHaveDigits;
    private final Map<String, List<Listed>> byId = new HashMap<>();

    private record Listed(String className, UnitAge age, Row row) {
        boolean isSameUnit(Listed other) {
            return (age.years() == other.age.years() || !age.isKnown() || !other.age.isKnown())
                    && (className.equals(other.className)
                            || ClassNames.key(className).equals(ClassNames.key(other.className)));
        }
    }

    UnitIds(Layout layout, Notes notes) {
        this.column = layout.column(Role.ID);
        this.serials = layout.beside().serials();
        this.notes = notes;
        this.idsHaveDigits = layout.has(Role.ID) && new Column(layout.table(), column).share(Column::hasDigit) > 0.5;
    }

    /** Null where the row has no id. */
    @Nullable
    String of(Row row, String className, UnitAge age) throws RowRefusal {
        String id = row.cell(column);
        if (Labels.isNothing(id)) {
            return null;
        }
        Listed unit = new Listed(className, age, row);
        List<Listed> sharing = byId.putIfAbsent(id, List.of(unit));
        if (sharing == null) {
            return id;
        }
        String shown = Figures.shortened(id, MAX_SHOWN_LENGTH);
        if (sharing.size() >= MAX_SHARING || FILLER.matcher(id).matches() || (idsHaveDigits && !Column.hasDigit(id))) {
            notes.add("A text that stands in for an ID was not used as one", row, shown);
            return null;
        }
        for (Listed earlier : sharing) {
            if (earlier.isSameUnit(unit) && !differInSerial(earlier.row(), row)) {
                throw new RowRefusal(
                        LeftOut.Reason.REPEATED_ID,
                        shown + " (first on line " + earlier.row().line() + ")");
            }
        }
        List<Listed> more = new ArrayList<>(sharing);
        more.add(unit);
        byId.put(id, more);
        notes.add(
                "A unit with the ID of an earlier one, but another class, year or serial number, was kept", row, shown);
        return id;
    }

    private boolean differInSerial(Row one, Row other) {
        return serials.stream()
                .anyMatch(serial -> !Labels.isNothing(one.cell(serial))
                        && !Labels.isNothing(other.cell(serial))
                        && !one.cell(serial).equalsIgnoreCase(other.cell(serial)));
    }
}

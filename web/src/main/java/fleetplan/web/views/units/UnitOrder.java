package fleetplan.web.views.units;

import fleetplan.text.NaturalOrder;
import fleetplan.web.http.Address;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of the list of units. In an address it reads {@code age}, or {@code -age} for the reverse. */
record UnitOrder(Key key, boolean reversed) {
    private static final String PARAMETER = "sort";

    /** Text and dates rise, and figures fall. */
    enum Key {
        ID,
        LABEL,
        CLASS,
        DEPARTMENT,
        DUE,
        AGE,
        METER,
        RUNNING,
        NET;

        boolean rises() {
            return compareTo(DUE) <= 0;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static UnitOrder of(Address address) {
        String word = address.get(PARAMETER);
        return Stream.of(Key.values())
                .filter(key -> word.equals(key.word()) || word.equals("-" + key.word()))
                .map(key -> new UnitOrder(key, word.startsWith("-")))
                .findFirst()
                .orElse(new UnitOrder(Key.DUE, false));
    }

    /** Sorts by a column, or the other way if it is sorted by that already. */
    Address by(Key column, Address address) {
        return address.with(PARAMETER, (column == key && !reversed ? "-" : "") + column.word());
    }

    /** The value of aria-sort for a column. */
    @Nullable
    String direction(Key column) {
        if (column != key) {
            return null;
        }
        return key.rises() != reversed ? "ascending" : "descending";
    }

    Comparator<Listed> comparator() {
        Comparator<Listed> rising = switch (key) {
            case ID -> byText(unit -> unit.row().id());
            case LABEL -> byText(unit -> unit.row().facts().label());
            case CLASS -> byText(Listed::className);
            case DEPARTMENT -> byText(unit -> unit.row().facts().group());
            case DUE -> Comparator.comparingInt(Listed::due);
            case AGE -> Comparator.comparingInt(unit -> unit.row().age());
            case METER -> Comparator.comparingDouble(Listed::meter);
            case RUNNING -> Comparator.comparingDouble(Listed::running);
            case NET -> Comparator.comparingDouble(Listed::netCost);
        };
        return (key.rises() != reversed ? rising : rising.reversed())
                .thenComparingInt(Listed::due)
                .thenComparingDouble(unit -> -unit.netCost());
    }

    private static Comparator<Listed> byText(Function<Listed, @Nullable String> text) {
        return Comparator.comparing((Listed unit) -> text.apply(unit) == null)
                .thenComparing(unit -> Objects.toString(text.apply(unit), ""), NaturalOrder::compare);
    }
}

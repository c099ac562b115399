package fleetplan.files.register;

import fleetplan.engine.scenario.Use;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The ways in which a register says what a meter counts. */
final class MeterUnits {

    private static final int MAX_WORD_LENGTH = 16;
    private static final Set<String> COUNTRIES_WITH_MILES = Set.of("", "US", "GB");

    private MeterUnits() {}

    /** Miles come before kilometres, which some languages' words for an odometer only imply. */
    static Optional<Use.Unit> inHeader(Column column) {
        return saidBy(column.header());
    }

    /** Of a cell that holds nothing but a unit. */
    static Optional<Use.Unit> named(String cell) {
        if (cell.equalsIgnoreCase("h") || cell.equalsIgnoreCase("hr")) {
            return Optional.of(Use.Unit.HOURS);
        }
        return cell.isEmpty() || cell.length() > MAX_WORD_LENGTH || Column.hasDigit(cell)
                ? Optional.empty()
                : saidBy(HeaderWord.in(cell));
    }

    /** Of a cell such as "12,400 km". */
    static Optional<Use.Unit> after(String cell) {
        int end = endOfNumber(cell);
        return end == 0 ? Optional.empty() : named(cell.substring(end).strip());
    }

    static String without(String cell) {
        return after(cell).isPresent() ? cell.substring(0, endOfNumber(cell)) : cell;
    }

    static Use.Unit usualIn(Locale locale) {
        return COUNTRIES_WITH_MILES.contains(locale.getCountry())
                        && Set.of("", "en").contains(locale.getLanguage())
                ? Use.Unit.MILES
                : Use.Unit.KM;
    }

    private static Optional<Use.Unit> saidBy(Phrase<HeaderWord> words) {
        if (words.has(HeaderWord.HOURS)) {
            return Optional.of(Use.Unit.HOURS);
        }
        if (words.has(HeaderWord.MILES)) {
            return Optional.of(Use.Unit.MILES);
        }
        return words.has(HeaderWord.KM) ? Optional.of(Use.Unit.KM) : Optional.empty();
    }

    private static int endOfNumber(String cell) {
        int end = cell.length();
        while (end > 0 && !Character.isDigit(cell.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}

package fleetplan.files.register;

import java.util.regex.Pattern;

/** Cells that label a row or a column instead of describing a unit. */
final class Labels {
    private static final String TOTAL =
            "(?:(?:grand|sub)[ -]?)?totals?|sum|summe|gesamt|totale|totaal|итого|всего|разом|всього";
    private static final Pattern JUST_TOTAL = Pattern.compile("(?iu)(?:" + TOTAL + ") ?:?");

    /** A total station is a surveyor's instrument. */
    private static final Pattern WITH_TOTAL =
            Pattern.compile("(?iu)(?:" + TOTAL + ")(?! stations?)(?:[ :].*)?|.* (?:" + TOTAL + ") ?:?");

    private static final Pattern YEAR = Pattern.compile("(?i)(?:[fm]y ?)?(?:19|20)\\d\\d(?:\\.0|[-/]\\d\\d|-01-01)?");
    private static final Pattern NOTHING =
            Pattern.compile("(?i)[-–—?.]*|#?n/?a|null|nan|none|nil|unknown|tb[acd]|\\\\N");

    private Labels() {}

    static boolean isJustTotal(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && JUST_TOTAL.matcher(cell).matches();
    }

    /** Such as "Total vans" or "Parks total". */
    static boolean namesTotal(String cell) {
        return WITH_TOTAL.matcher(cell).matches();
    }

    static boolean isYear(String cell) {
        return YEAR.matcher(cell).matches();
    }

    /** Empty, or one of the ways in which people write that there is no value. */
    static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && NOTHING.matcher(cell).matches());
    }
}

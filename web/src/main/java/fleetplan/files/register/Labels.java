package fleetplan.files.register;

import java.util.regex.Pattern;

/** Cells that label a row or a column instead of describing a unit. */
final class Labels {
    private static final int MAX_LABEL_LENGTH = 24;

    private static final Pattern YEAR = Pattern.compile(
            "(?iu)(?:[fm]y ?)?(?:19|20)\\d\\d(?:\\.0|[-/](?:19|20)?\\d\\d|-01-01)?(?: ?\\p{L}[\\p{L}.]{0,4})?");
    private static final Pattern NO_WORDS = Pattern.compile("[-–—?.]*|#N/A|\\\\N");

    private Labels() {}

    static boolean isJustTotal(String cell) {
        return isShortText(cell) && CellWord.in(cell).is(CellWord.TOTAL);
    }

    /** Such as "Total vans" or "Parks total". */
    static boolean namesTotal(String cell) {
        Phrase<CellWord> words = CellWord.in(cell);
        int at = words.indexOf(CellWord.TOTAL);
        return at == 0 || (at > 0 && at == words.terms().size() - 1);
    }

    /** Such as 2019, FY2019, 2019/20 or 2019 г. */
    static boolean isYear(String cell) {
        return YEAR.matcher(cell).matches() && Column.isDate(cell);
    }

    /** Empty, or one of the ways in which people write that there is no value. */
    static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (isShortText(cell)
                        && (NO_WORDS.matcher(cell).matches()
                                || CellWord.in(cell).is(CellWord.NOTHING)));
    }

    private static boolean isShortText(String cell) {
        return cell.length() <= MAX_LABEL_LENGTH && !Column.hasDigit(cell);
    }
}

package fleetplan.files.register;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The time over which a column's use or cost was run up. */
enum Span {
    YEAR,
    LIFETIME,
    UNKNOWN;

    private static final Pattern NAMED_YEAR = Pattern.compile("(?i)(?<!\\d)(?:19|20|fy ?)(\\d\\d)(?!\\d)");
    private static final int MIN_UNITS = 10;

    /** A sum to date grows at least in step with age, so a cost that grows far slower is a year's. */
    private static final double MAX_YEARLY_GROWTH = 0.6;

    /** A year's cost hardly ever grows faster than age itself. */
    private static final double MIN_LIFETIME_GROWTH = 1.1;

    static Span ofUse(Column column) {
        if (column.says(HeaderWord.YEARLY, HeaderWord.MONTHLY, HeaderWord.YEAR)) {
            return YEAR;
        }
        boolean sumsUp = column.says(HeaderWord.METER, HeaderWord.TO_DATE, HeaderWord.LIFETIME);
        if (!sumsUp && namedYear(column) >= 0) {
            return YEAR;
        }
        return sumsUp
                        || (column.says(HeaderWord.MILES, HeaderWord.KM, HeaderWord.HOURS)
                                && !column.says(HeaderWord.AVERAGE))
                ? LIFETIME
                : UNKNOWN;
    }

    static Span ofCost(Column column) {
        if (column.says(HeaderWord.TO_DATE, HeaderWord.LIFETIME, HeaderWord.LIFE)) {
            return LIFETIME;
        }
        if (column.says(HeaderWord.YEARLY, HeaderWord.MONTHLY, HeaderWord.YEAR) || namedYear(column) >= 0) {
            return YEAR;
        }
        if (column.says(HeaderWord.TOTAL)) {
            return LIFETIME;
        }
        return column.says(HeaderWord.RUNNING) ? YEAR : UNKNOWN;
    }

    /** From how the costs grow with age, where that is clear. The arrays go by unit, with NaN for an unknown value. */
    static Span shownBy(double[] ages, double[] costs) {
        SimpleRegression growth = new SimpleRegression();
        for (int i = 0; i < ages.length; i++) {
            if (ages[i] > 0 && costs[i] > 0) {
                growth.addData(Math.log(ages[i]), Math.log(costs[i]));
            }
        }
        if (growth.getN() < MIN_UNITS) {
            return UNKNOWN;
        }
        double margin = 2 * growth.getSlopeStdErr();
        if (growth.getSlope() + margin < MAX_YEARLY_GROWTH) {
            return YEAR;
        }
        return growth.getSlope() - margin > MIN_LIFETIME_GROWTH ? LIFETIME : UNKNOWN;
    }

    /** The last two digits of a year in the header, as in "Repairs 2025"; -1 where there is none. */
    static int namedYear(Column column) {
        Matcher year = NAMED_YEAR.matcher(column.heading());
        return year.find() ? Integer.parseInt(year.group(1)) : -1;
    }
}

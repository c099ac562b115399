package fleetplan.persistence.db;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes people's text fit for a column on either database. */
public final class Texts {
    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");

    private Texts() {}

    /** At most this many characters, without the NUL and the unpaired surrogates that PostgreSQL cannot hold. */
    public static String fit(String text, int max) {
        StringBuilder fitted = new StringBuilder();
        text.codePoints()
                .limit(max)
                .map(point -> point == 0 || Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)
                .forEach(fitted::appendCodePoint);
        return fitted.toString();
    }

    /** The form in which text is searched and sorted: lower case and without accents. */
    public static String folded(String text, int max) {
        String plain = Normalizer.normalize(fit(text, max), Normalizer.Form.NFKD);
        return fit(ACCENTS.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT), max);
    }
}

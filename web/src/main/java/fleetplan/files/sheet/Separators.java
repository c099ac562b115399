package fleetplan.files.sheet;

import fleetplan.text.NumberParser;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the character that separates the cells of a text. */
final class Separators {
    /** In the order that settles a tie: commas are the likeliest to occur inside cells. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CHARACTERS = 200_000;

    private Separators() {}

    /** The candidate that gives the most rows the same number of cells. */
    static char of(String text) {
        String sample = text.substring(0, Math.min(SAMPLE_CHARACTERS, text.length()));
        char best = '\t';
        long maxAgreeing = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            long agreeing = rowsAgreeing(sample, CANDIDATES.charAt(i));
            if (agreeing > maxAgreeing) {
                best = CANDIDATES.charAt(i);
                maxAgreeing = agreeing;
            }
        }
        return best == ',' && isOneColumnOfNumbers(sample) ? '\t' : best;
    }

    private static long rowsAgreeing(String sample, char separator) {
        return QUOTED
                .matcher(sample)
                .replaceAll("")
                .lines()
                .limit(SAMPLE_ROWS)
                .map(line -> line.chars().filter(each -> each == separator).count())
                .filter(separators -> separators > 0)
                .collect(Collectors.groupingBy(separators -> separators, Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
    }

    /** Lines such as "1,200" are numbers, unless what stands before their commas counts up as ages do. */
    private static boolean isOneColumnOfNumbers(String sample) {
        NumberParser numbers = NumberParser.forLocale(Locale.ROOT);
        List<String> lines = sample.lines()
                .limit(SAMPLE_ROWS)
                .filter(line -> line.contains(","))
                .toList();
        if (lines.stream().anyMatch(line -> numbers.parse(line).isEmpty())) {
            return false;
        }
        double[] leads = lines.stream()
                .mapToDouble(line ->
                        numbers.parse(line.substring(0, line.indexOf(','))).orElse(Double.NaN))
                .toArray();
        return leads.length < 3 || IntStream.range(1, leads.length).anyMatch(i -> leads[i] != leads[i - 1] + 1);
    }
}

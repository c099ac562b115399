package fleetplan.files.register;

import fleetplan.text.CalendarDate;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import fleetplan.text.NumberParser;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One column's header and values, as evidence of its role. */
final class Column {
    /** Two-digit years only need to fall in their usual order here. */
    static final DateParser ANY_DATE = new DateParser(DateOrder.DAY_FIRST, 2060);

    static final NumberParser ANY_NUMBER = NumberParser.forLocale(Locale.ROOT);

    private final RegisterTable table;
    private final int index;
    private final Phrase<HeaderWord> header;
    private @Nullable List<String> sample;

    Column(RegisterTable table, int index) {
        this.table = table;
        this.index = index;
        this.header = HeaderWord.in(table.heading(index));
    }

    int index() {
        return index;
    }

    String name() {
        return table.name(index);
    }

    String heading() {
        return table.heading(index);
    }

    Phrase<HeaderWord> header() {
        return header;
    }

    boolean says(HeaderWord first, HeaderWord... others) {
        return header.has(first) || header.hasAny(Set.of(others));
    }

    boolean saysOnly(HeaderWord first, HeaderWord... others) {
        return HeaderRule.only(first, others).matches(header, Set.of());
    }

    int rank(Role role) {
        return Headers.rank(header, role);
    }

    /** Its first values, without totals and repeats of the header. */
    List<String> sample() {
        if (sample == null) {
            sample = table.sample(index).stream()
                    .filter(value -> !value.equalsIgnoreCase(table.heading(index)) && !Labels.namesTotal(value))
                    .toList();
        }
        return sample;
    }

    /** The share of the sample that passes; 0 where the column is empty. */
    double share(Predicate<String> test) {
        return (double) sample().stream().filter(test).count() / Math.max(1, sample().size());
    }

    /** The share of all rows that hold a value. */
    double filled() {
        return (double) valueCount() / table.rows().size();
    }

    long valueCount() {
        return table.values(index).count();
    }

    /** Distinct values over values, in the whole column. */
    double variety() {
        List<String> values = table.values(index).toList();
        return (double) new HashSet<>(values).size() / Math.max(1, values.size());
    }

    /** Whether two or more rows hold a value, and all hold the same. */
    boolean isConstant() {
        return sample().size() > 1
                && new HashSet<>(sample()).size() == 1
                && table.values(index)
                                .filter(Column::hasDigit)
                                .distinct()
                                .limit(2)
                                .count()
                        < 2;
    }

    double[] numbers() {
        return sample().stream()
                .flatMapToDouble(value -> ANY_NUMBER.parse(value).stream())
                .toArray();
    }

    /** A use or a cost, in which 96.000 and 96,000 are both thousands; NaN where there is none. */
    static double figure(String value) {
        return ANY_NUMBER
                .parse(ANY_NUMBER.isAmbiguous(value) ? value.replace('.', ',') : value)
                .orElse(Double.NaN);
    }

    static boolean isNumber(String value) {
        return ANY_NUMBER.parse(value).isPresent();
    }

    static boolean isDate(String value) {
        return ANY_DATE.parse(value).isPresent();
    }

    /** A date that could be nothing else, unlike 12 or 45000. */
    static boolean isPlainlyDate(String value) {
        return Labels.isYear(value) || (!isNumber(value) && isDate(value));
    }

    static Optional<Integer> yearOf(String value) {
        return ANY_DATE.parse(value).map(CalendarDate::year);
    }

    static boolean hasDigit(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (Character.isDigit(value.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}

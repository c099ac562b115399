package fleetplan.files.register;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the columns that date the units: a year or a date, or else an age. */
final class YearColumns {
    private static final int MIN_ROWS_TO_COMPARE = 5;

    /** A model year, a purchase and a first use may lie this many years apart. */
    private static final int LEEWAY = 3;

    private final Claims claims;

    YearColumns(Claims claims) {
        this.claims = claims;
    }

    void recognise() {
        List<Column> ages = claims.isOpen(Role.AGE) ? claims.candidates(Role.AGE, YearColumns::holdsAges) : List.of();
        if (claims.isOpen(Role.YEAR) && !claims.has(Role.AGE)) {
            List<Column> dates = claims.candidates(Role.YEAR, YearColumns::holdsDates);
            List<Column> ofUnits = dates.stream()
                    .filter(each -> !datesTheReport(each, dates, ages))
                    .toList();
            dates.stream()
                    .takeWhile(each -> !ofUnits.contains(each))
                    .forEach(each -> claims.notes()
                            .add(each.name() + " is the same on every row, and was taken to date the report."));
            claims.giveToBest(Role.YEAR, ofUnits);
            claims.of(Role.YEAR).filter(YearColumns::isVague).ifPresent(vague -> check(vague, ages));
        }
        if (claims.has(Role.YEAR)) {
            claims.columns().remove(Role.AGE);
        } else if (!claims.isAsked(Role.YEAR)) {
            claims.giveToBest(Role.AGE, ages);
        }
    }

    /** Names any column whose values would do, since its header is too little to go by. */
    void askForOne() {
        List<Column> likely = claims.unclaimed()
                .filter(column -> !column.header().hasAny(HeaderWord.OTHER_SUBJECTS))
                .filter(column -> column.share(value -> Column.isPlainlyDate(value)
                                || DatedAges.leadingYear(value).isPresent())
                        > 0.8)
                .toList();
        claims.ask(
                Role.YEAR,
                "No column gives the units' year, date or age."
                        + (likely.isEmpty() ? "" : " It may be in " + Claims.names(likely) + "."));
    }

    /** Where a unit's own year is missing, these may have it. */
    List<Integer> fallbacks() {
        return !claims.has(Role.YEAR)
                ? List.of()
                : claims
                        .candidates(Role.YEAR, column -> holdsDates(column) && !isVague(column) && !isOneDay(column))
                        .stream()
                        .map(Column::index)
                        .toList();
    }

    /** The year that stated ages were counted to, where the register gives it. */
    Optional<Integer> reportYear() {
        return claims.unclaimed()
                .filter(column -> isVague(column) || column.says(HeaderWord.REPORT))
                .filter(column -> column.isConstant()
                        && Column.isPlainlyDate(column.sample().get(0)))
                .flatMap(column -> Column.yearOf(column.sample().get(0)).stream())
                .findFirst();
    }

    private void check(Column vague, List<Column> ages) {
        if (vague.says(HeaderWord.DATE) && vague.isConstant() && vague.sample().size() > 2) {
            claims.columns().remove(Role.YEAR);
            claims.ask(
                    Role.YEAR,
                    vague.name() + " is " + vague.sample().get(0)
                            + " on every row, so it may be the date of the report and not that of the units.");
        } else if (!ages.isEmpty() && contradicts(vague, ages.get(0))) {
            claims.columns().remove(Role.YEAR);
            claims.ask(Role.YEAR, vague.name() + " and " + ages.get(0).name() + " give different ages.");
        }
    }

    /** Where both describe the unit, its year and its age add up to about the same on every row. */
    private boolean contradicts(Column year, Column age) {
        int perYear = age.says(HeaderWord.MONTHS) ? 12 : age.says(HeaderWord.QUARTERS) ? 4 : 1;
        double[] sums = claims.table().sampleRows().stream()
                .mapToDouble(row -> Column.yearOf(row.cell(year.index()))
                                .map(Double::valueOf)
                                .orElse(Double.NaN)
                        + Column.ANY_NUMBER.parse(row.cell(age.index())).orElse(Double.NaN) / perYear)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sums.length >= MIN_ROWS_TO_COMPARE && sums[sums.length * 3 / 4] - sums[sums.length / 4] > LEEWAY;
    }

    /** A header such as "Model year" is believed, unless something else shows that the units differ by years. */
    private static boolean datesTheReport(Column column, List<Column> dates, List<Column> ages) {
        if (!column.isConstant()) {
            return false;
        }
        return isVague(column)
                ? !ages.isEmpty() || dates.stream().anyMatch(other -> !isVague(other) || !other.isConstant())
                : ages.stream().anyMatch(age -> spread(age.numbers()) >= LEEWAY)
                        || dates.stream().anyMatch(other -> !isVague(other) && spread(years(other)) >= LEEWAY);
    }

    private static double[] years(Column column) {
        return column.sample().stream()
                .filter(value -> !Column.ANY_DATE.isEpoch(value))
                .flatMap(value -> Column.yearOf(value).stream())
                .mapToDouble(year -> year)
                .toArray();
    }

    private static double spread(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    private static boolean isOneDay(Column column) {
        return column.isConstant() && column.sample().size() >= MIN_ROWS_TO_COMPARE && column.filled() > 0.9;
    }

    private static boolean isVague(Column column) {
        return column.saysOnly(HeaderWord.YEAR, HeaderWord.DATE);
    }

    /** Keeps out a "Registration" that holds plates, and an "In service" that holds counts. */
    private static boolean holdsDates(Column column) {
        if (column.says(HeaderWord.YEAR, HeaderWord.MODEL_YEAR, HeaderWord.DATE)) {
            return column.share(value ->
                            Column.isDate(value) || DatedAges.leadingYear(value).isPresent())
                    > 0;
        }
        if (column.says(HeaderWord.MODEL)) {
            return column.share(Labels::isYear) > 0.8;
        }
        boolean mayBeNumbers = column.says(HeaderWord.PLATE, HeaderWord.BOUGHT);
        return column.share(value ->
                        Column.isPlainlyDate(value) || (!mayBeNumbers && value.length() >= 5 && Column.isDate(value)))
                > 0.3;
    }

    private static boolean holdsAges(Column column) {
        return column.share(Column::hasDigit) > 0
                && column.share(value -> Column.ANY_NUMBER.parse(value).orElse(0) > RowNumbers.MAX_AGE_IN_MONTHS)
                        <= 0.5;
    }
}

package fleetplan.files.register;

import fleetplan.engine.scenario.Limits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the columns that add facts to a unit. It never asks: where the evidence is thin, it leaves a column and says so. */
final class FactColumns {
    /** Under this, a column holds miles a gallon, shares or counts of repairs. */
    private static final int MIN_TOP_FIGURE = 100;

    private static final int MANY_VALUES = 20;
    private static final double MAJORITY = 0.6;

    private final Claims claims;

    FactColumns(Claims claims) {
        this.claims = claims;
    }

    /** @param departures columns that say when a unit left, and so not when it will */
    void recognise(List<Integer> departures) {
        claim(Role.DEPARTMENT, departments());
        claim(Role.LABEL, labels());
        claim(Role.FUEL, claims.unclaimed().filter(FactColumns::holdsFuels));
        claim(Role.METER, meters());
        claim(Role.USE, latestFirst(claims.candidates(Role.USE, column -> holdsUse(column, Span.YEAR))));
        claimCosts();
        claim(
                Role.REPLACEMENT_YEAR,
                claims.candidates(Role.REPLACEMENT_YEAR, column -> column.share(Column::isPlainlyDate) > 0.5).stream()
                        .filter(column -> !departures.contains(column.index())));
    }

    /** The column whose make goes before the label, or {@link Layout#NONE}. */
    int make() {
        return claims.of(Role.LABEL)
                .filter(label -> !label.says(HeaderWord.MAKE))
                .flatMap(label -> claims.unclaimed()
                        .filter(column -> FactHeaders.MAKE_ALONE.matches(column.header(), Set.of()))
                        .findFirst())
                .map(Column::index)
                .orElse(Layout.NONE);
    }

    /** Meters in another unit, as a fleet has that lists both miles and engine hours. */
    List<Integer> otherMeters() {
        return claims.of(Role.METER).stream()
                .flatMap(meter -> meters().filter(
                                other -> MeterUnits.inHeader(other).isPresent()
                                        && !MeterUnits.inHeader(other).equals(MeterUnits.inHeader(meter))))
                .map(Column::index)
                .toList();
    }

    /** The column that says what each row's meter counts, or {@link Layout#NONE}. */
    int meterUnits() {
        return claims.unclaimed()
                .filter(column -> claims.has(Role.METER) || claims.has(Role.USE))
                .filter(column -> column.share(value -> MeterUnits.named(value).isPresent()) > MAJORITY)
                .findFirst()
                .map(Column::index)
                .orElse(Layout.NONE);
    }

    private void claim(Role role, Stream<Column> likeliestFirst) {
        if (claims.isOpen(role)) {
            likeliestFirst.findFirst().ifPresent(column -> claims.give(role, column));
        }
    }

    private Stream<Column> departments() {
        return Stream.concat(
                claims.candidates(Role.DEPARTMENT, FactColumns::holdsDepartments).stream()
                        .sorted(Comparator.comparing(column -> column.share(Column::isNumber) > MAJORITY)),
                byValues(value -> CellWord.in(value).has(CellWord.DEPARTMENT)).filter(FactColumns::holdsDepartments));
    }

    /** Not the names of drivers, nor a "Unit" that holds ids or measures. */
    private static boolean holdsDepartments(Column column) {
        boolean headerSaysSo = column.says(HeaderWord.DEPARTMENT, HeaderWord.PLACE);
        double variety = column.variety();
        if (variety * column.valueCount() > Limits.GROUPS || (column.sample().size() > MANY_VALUES && variety > 0.9)) {
            return false;
        }
        return headerSaysSo
                ? column.share(Statuses::isYesOrNo) < 1
                : column.share(value -> Column.hasDigit(value)
                                || value.length() < 3
                                || Statuses.isYesOrNo(value)
                                || MeterUnits.named(value).isPresent())
                        < 0.5;
    }

    /** A model that gives the class is the label too, so that it outlasts a merge of classes. */
    private Stream<Column> labels() {
        return Stream.of(
                        claims.of(Role.CLASS).filter(column -> column.says(HeaderWord.MODEL)).stream(),
                        claims.candidates(Role.LABEL, column -> column.share(Labels::isYear) < MAJORITY).stream(),
                        byValues(value -> CellWord.in(value).indexOf(CellWord.MAKE) == 0))
                .flatMap(columns -> columns);
    }

    /** Without a header that says so, each must be a fuel and no more, which "Diesel generator" is not. */
    private static boolean holdsFuels(Column column) {
        boolean headerSaysSo = column.says(HeaderWord.FUEL);
        return column.share(value -> {
                    Phrase<CellWord> words = CellWord.in(value);
                    return words.hasAny(Set.of(CellWord.FUEL, CellWord.ELECTRIC))
                            && (headerSaysSo || words.terms().size() == 1);
                })
                > MAJORITY;
    }

    private Stream<Column> meters() {
        return Stream.concat(
                claims.candidates(Role.METER, column -> holdsUse(column, Span.LIFETIME)).stream(),
                byValues(value -> MeterUnits.after(value).isPresent()).filter(FactColumns::holdsFigures));
    }

    private static boolean holdsUse(Column column, Span span) {
        return Span.ofUse(column) == span && holdsFigures(column);
    }

    private static boolean holdsFigures(Column column) {
        double[] figures = column.sample().stream()
                .mapToDouble(value -> Column.figure(MeterUnits.without(value)))
                .filter(Double::isFinite)
                .toArray();
        return 2 * figures.length >= column.sample().size()
                && Arrays.stream(figures).max().orElse(0)
                        >= (column.says(HeaderWord.MONTHLY, HeaderWord.YEARLY, HeaderWord.HOURS) ? 1 : MIN_TOP_FIGURE)
                && (figures.length < 3 || column.share(Labels::isYear) < 1);
    }

    private void claimCosts() {
        List<Column> costs = latestFirst(claims.candidates(Role.RUNNING_COST, FactColumns::holdsFigures))
                .toList();
        claim(Role.RUNNING_COST, costs.stream().filter(column -> Span.ofCost(column) == Span.YEAR));
        claim(Role.LIFETIME_COST, costs.stream().filter(column -> Span.ofCost(column) == Span.LIFETIME));
        if (!claims.has(Role.RUNNING_COST) && !claims.has(Role.LIFETIME_COST)) {
            costs.stream()
                    .filter(column -> Span.ofCost(column) == Span.UNKNOWN)
                    .findFirst()
                    .ifPresent(this::claimByGrowth);
        }
    }

    private void claimByGrowth(Column cost) {
        Span span = Span.shownBy(ages(), figures(cost.index()));
        Role role = span == Span.YEAR ? Role.RUNNING_COST : Role.LIFETIME_COST;
        if (span == Span.UNKNOWN) {
            claims.notes()
                    .add(cost.name() + " may be a year's cost or the cost to date. It is used once you say which.");
        } else if (claims.isOpen(role)) {
            claims.give(role, cost);
            claims.notes()
                    .add(cost.name()
                            + (span == Span.YEAR
                                    ? " grows little with age, and was read as a year's cost."
                                    : " grows fast with age, and was read as the cost to date."));
        }
    }

    /** In any unit, with the newest at about half a year. */
    private double[] ages() {
        if (claims.has(Role.AGE)) {
            return figures(claims.indexOf(Role.AGE));
        }
        int column = claims.indexOf(Role.YEAR);
        double[] years = claims.table().sampleRows().stream()
                .mapToDouble(row ->
                        Column.yearOf(row.cell(column)).map(Double::valueOf).orElse(Double.NaN))
                .toArray();
        double newest = Arrays.stream(years).filter(Double::isFinite).max().orElse(0);
        return Arrays.stream(years).map(year -> newest + 0.5 - year).toArray();
    }

    private double[] figures(int column) {
        return claims.table().sampleRows().stream()
                .mapToDouble(row -> Column.figure(row.cell(column)))
                .toArray();
    }

    /** Columns under a header that names no other subject, most of whose values pass. */
    private Stream<Column> byValues(Predicate<String> test) {
        return claims.unclaimed()
                .filter(column -> !column.header().hasAny(HeaderWord.OTHER_SUBJECTS))
                .filter(column -> !column.says(HeaderWord.LIFE, HeaderWord.CYCLE, HeaderWord.SERVICE))
                .filter(column -> column.share(test) > MAJORITY);
    }

    private static Stream<Column> latestFirst(List<Column> columns) {
        return columns.stream().sorted(Comparator.comparingInt(column -> -Span.namedYear(column)));
    }
}

package fleetplan.files.records;

import fleetplan.engine.scenario.Curve;
import fleetplan.files.register.Headers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Guesses the columns of sale or cost records. A heading counts only where the values bear it out. Values alone count
 * only where they leave one column to choose. Otherwise the guess is {@link Grid#NONE}, and the reader is asked.
 */
public final class RecordColumns {
    public static final List<Curve> CURVES = List.of(Curve.RESALE, Curve.COST, Curve.REVENUE, Curve.PROFIT);

    private final Grid grid;
    private final int latestYear;
    private final Map<Integer, ColumnValues> values = new HashMap<>();

    public RecordColumns(Grid grid, int latestYear) {
        this.grid = grid;
        this.latestYear = latestYear;
    }

    /** The curve that a heading names most clearly; empty where none is named. */
    public Optional<Curve> curve() {
        return CURVES.stream()
                .filter(curve -> !namedAmounts(curve).isEmpty())
                .min(Comparator.comparingInt(curve -> Headings.of(curve)
                        .applyAsInt(grid.heading(namedAmounts(curve).get(0)))));
    }

    /** The columns that are headed as this curve's amounts, and equally clearly. */
    public List<Integer> namedAmounts(Curve curve) {
        return named(Headings.of(curve), ColumnValues::mayBeAmounts, List.of());
    }

    public int amount(Curve curve) {
        List<Integer> named = namedAmounts(curve);
        if (!named.isEmpty()) {
            return named.get(0);
        }
        List<Integer> figures = unnamed(ColumnValues::looksLikeAmounts, List.of());
        boolean bareAgeAndAmount =
                grid.width() == 2 && figures.size() == 2 && valuesOf(0).mayBeAges();
        return bareAgeAndAmount ? 1 : only(figures);
    }

    public int age(int amount) {
        List<Integer> named = named(Headings.AGE, ColumnValues::mayBeAges, List.of(amount));
        if (!named.isEmpty()) {
            return named.get(0);
        }
        return grid.width() == 2 && amount != Grid.NONE
                ? only(unnamed(ColumnValues::mayBeAges, List.of(amount)))
                : Grid.NONE;
    }

    /** Of two columns of dates that no heading explains, the earlier. */
    public int built(int amount) {
        List<Integer> named = named(Headings.BUILT, ColumnValues::mayBeDates, List.of(amount));
        if (!named.isEmpty()) {
            return named.get(0);
        }
        List<Integer> dates = unnamed(ColumnValues::looksLikeDates, List.of(amount));
        return dates.size() == 2
                ? dates.stream()
                        .min(Comparator.comparingDouble(
                                column -> valuesOf(column).meanYear()))
                        .orElseThrow()
                : only(dates);
    }

    /** When each amount was paid, which is after the units were new. */
    public int seen(int amount, int built) {
        List<Integer> taken = List.of(amount, built);
        Predicate<ColumnValues> later = dates ->
                built == Grid.NONE || dates.meanYear() > valuesOf(built).meanYear();
        List<Integer> named = named(Headings.SEEN, ColumnValues::mayBeDates, taken);
        return named.isEmpty() ? only(unnamed(later.and(ColumnValues::looksLikeDates), taken)) : named.get(0);
    }

    private List<Integer> named(ToIntFunction<String> rankOf, Predicate<ColumnValues> fits, List<Integer> taken) {
        ToIntFunction<Integer> rank = column -> rankOf.applyAsInt(grid.heading(column));
        List<Integer> fitting = where(column -> rank.applyAsInt(column) != Headers.UNKNOWN, fits, taken);
        int best = fitting.stream().mapToInt(rank).min().orElse(0);
        return fitting.stream()
                .filter(column -> rank.applyAsInt(column) == best)
                .toList();
    }

    private List<Integer> unnamed(Predicate<ColumnValues> fits, List<Integer> taken) {
        return where(column -> Headings.saysNothing(grid.heading(column)), fits, taken);
    }

    private List<Integer> where(IntPredicate headed, Predicate<ColumnValues> fits, List<Integer> taken) {
        return IntStream.range(0, grid.width())
                .filter(column -> !taken.contains(column) && headed.test(column) && fits.test(valuesOf(column)))
                .boxed()
                .toList();
    }

    private ColumnValues valuesOf(int column) {
        return values.computeIfAbsent(column, unused -> new ColumnValues(grid, column, latestYear));
    }

    private static int only(List<Integer> columns) {
        return columns.size() == 1 ? columns.get(0) : Grid.NONE;
    }
}

package fleetplan.files.register;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.sheet.Row;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row's count, price, life, stated age and other figures. */
final class RowNumbers {
    static final int MAX_LIFE_IN_MONTHS = 100 * 12;
    static final int MAX_AGE_IN_MONTHS = 150 * 12;
    private static final int MAX_SHOWN_LENGTH = 80;

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
    private static final NumberParser POINT = NumberParser.forLocale(Locale.ROOT);
    private static final NumberParser COMMA = NumberParser.forLocale(Locale.GERMANY);

    private final Layout layout;
    private final ReadOptions options;
    private final Notes notes;
    private final Map<Integer, NumberParser> parsers = new HashMap<>();
    private final Map<Integer, Integer> monthsPerUnit = new HashMap<>();
    private final Map<Integer, Integer> scales = new HashMap<>();
    private final Map<Integer, Boolean> hasOnlyGroups = new HashMap<>();
    private final boolean hasPlainCounts;
    private final List<Question> questions = new ArrayList<>();
    private final PriceBasis pricePer;
    private final int priceScale;

    RowNumbers(Layout layout, ReadOptions options, Notes notes) {
        this.layout = layout;
        this.options = options;
        this.notes = notes;
        this.hasPlainCounts = Stream.concat(layout.gridColumns().stream(), Stream.of(layout.column(Role.COUNT)))
                .flatMap(column -> layout.table().sample(column).stream())
                .anyMatch(cell -> cell.chars().allMatch(Character::isDigit));
        this.pricePer = layout.has(Role.PRICE) ? priceBasis() : PriceBasis.UNIT;
        this.priceScale = scaleOf(layout.column(Role.PRICE));
        if (layout.has(Role.LIFE)) {
            monthsPerUnit.put(layout.column(Role.LIFE), monthsPerUnitOfLife());
        }
    }

    List<Question> questions() {
        return questions;
    }

    /** Above 0. */
    int count(Row row, int column) throws RowRefusal {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            if (column != Layout.NONE) {
                notes.add("An empty count was taken as 1", row, "");
            }
            return 1;
        }
        double count = parser(column).parse(cell).orElse(-1);
        if (POINT.isAmbiguous(cell)) {
            // Counts are whole, and nobody writes 2.000 for two where other rows just say 3.
            boolean grouped = count != Math.rint(count) || (hasPlainCounts && options.decimalComma() == null);
            count = grouped
                    ? Math.max(POINT.parse(cell).orElse(-1), COMMA.parse(cell).orElse(-1))
                    : count;
            noteReading(row, column, count);
        }
        if (count < 0 || count != Math.rint(count) || count > Limits.UNITS) {
            throw new RowRefusal(LeftOut.Reason.UNREADABLE_COUNT, cell);
        }
        if (count == 0) {
            throw new RowRefusal(LeftOut.Reason.NO_UNITS, cell);
        }
        return (int) count;
    }

    /** Of one unit; 0 where unknown. */
    double price(Row row, int count) {
        String cell = row.cell(layout.column(Role.PRICE));
        if (Labels.isNothing(cell)) {
            return 0;
        }
        double price =
                number(row, layout.column(Role.PRICE), cell) * priceScale / (pricePer == PriceBasis.ROW ? count : 1);
        if (price == 0) {
            notes.add("A price of 0 was taken as unknown", row, "");
        } else if (!(price > 0 && price <= Limits.AMOUNT)) {
            notes.add("An unreadable or impossible price was taken as unknown", row, cell);
            return 0;
        }
        return price;
    }

    /** In steps; 0 where unknown. */
    double life(Row row) {
        String cell = row.cell(layout.column(Role.LIFE));
        if (Labels.isNothing(cell)) {
            return 0;
        }
        double months = months(row, layout.column(Role.LIFE));
        double steps = months / options.step().months();
        if (!(months > 0 && months <= MAX_LIFE_IN_MONTHS && steps <= StarterCurves.LONGEST_LIFE)) {
            notes.add("An unreadable or impossible life was taken as unknown", row, cell);
            return 0;
        }
        return steps;
    }

    /** In steps. */
    int age(Row row) throws RowRefusal {
        String cell = row.cell(layout.column(Role.AGE));
        if (Labels.isNothing(cell)) {
            throw new RowRefusal(LeftOut.Reason.NO_YEAR, cell);
        }
        double months = months(row, layout.column(Role.AGE));
        if (!(months >= 0 && months <= MAX_AGE_IN_MONTHS)) {
            throw new RowRefusal(LeftOut.Reason.UNREADABLE_AGE, cell);
        }
        int steps = Ages.completed(months, options.step());
        if (months - steps * options.step().months() > 1e-6) {
            notes.add("An age with a fraction was rounded down", row, cell);
        }
        return steps;
    }

    /** A use or a cost, a year's where the header gives a month's. Null where the cell is empty or cannot be right. */
    @Nullable
    Double fact(Row row, int column, String text) {
        if (Labels.isNothing(text)) {
            return null;
        }
        int scale = scales.computeIfAbsent(column, this::scaleOf);
        boolean grouped =
                scale < 1_000 && POINT.isAmbiguous(text) && hasOnlyGroups.computeIfAbsent(column, this::hasOnlyGroups);
        double value = (grouped ? Column.figure(text) : number(row, column, text)) * scale;
        if (!(value >= 0 && value <= Limits.AMOUNT)) {
            notes.addUnusable(layout.table().name(column), row, Figures.shortened(row.cell(column), MAX_SHOWN_LENGTH));
            return null;
        }
        return value;
    }

    /** One unit's, unless the header or the amounts show otherwise. */
    PriceBasis basisOfCost(Role role) {
        PriceBasis basis = !layout.has(role)
                ? PriceBasis.UNIT
                : PriceBasis.shownBy(layout, role, parser(layout.column(Role.COUNT)), parser(layout.column(role)))
                        .orElse(pricePer);
        if (basis == PriceBasis.ROW) {
            notes.add(name(role) + " was read as the total for its row, and divided by the count.");
        }
        return basis;
    }

    /** Nobody reads a meter to three decimals, unless other figures of the column show that they do. */
    private boolean hasOnlyGroups(int column) {
        List<String> cells =
                layout.table().sample(column).stream().map(MeterUnits::without).toList();
        return options.decimalComma() == null
                && cells.stream()
                        .filter(POINT::isAmbiguous)
                        .limit(1)
                        .allMatch(cell -> Stream.of(Locale.ROOT, Locale.GERMANY)
                                .anyMatch(locale -> NumberParser.forColumn(cells, locale)
                                                .parse(cell)
                                                .orElse(0)
                                        == Column.figure(cell)));
    }

    private int scaleOf(int column) {
        Phrase<HeaderWord> header = HeaderWord.in(layout.table().heading(column));
        int scale = (header.has(HeaderWord.MILLIONS) ? 1_000_000 : header.has(HeaderWord.THOUSANDS) ? 1_000 : 1)
                * (header.has(HeaderWord.MONTHLY) && column != layout.column(Role.PRICE) ? 12 : 1);
        if (scale > 1) {
            notes.add((column == layout.column(Role.PRICE) ? "Prices" : "Figures") + " were multiplied by "
                    + Figures.count(scale) + ", as " + layout.table().name(column) + " says.");
        }
        return scale;
    }

    /** A span is in years, unless the cell or its header says otherwise. */
    private double months(Row row, int column) {
        String cell = row.cell(column);
        boolean endsInDigit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
        Matcher withUnit = endsInDigit ? null : WITH_UNIT.matcher(cell);
        if (withUnit != null && withUnit.matches()) {
            return number(row, column, withUnit.group(1)) * monthsIn(withUnit.group(2));
        }
        return number(row, column, cell)
                * monthsPerUnit.computeIfAbsent(
                        column,
                        unused -> monthsSaidBy(layout.table().heading(column)).orElse(12));
    }

    /** NaN where the word is no unit of time. */
    private static double monthsIn(String unit) {
        if (unit.equalsIgnoreCase("m")) {
            return 1;
        }
        return unit.equalsIgnoreCase("y") || unit.equalsIgnoreCase("an")
                ? 12
                : monthsSaidBy(unit).map(Double::valueOf).orElse(Double.NaN);
    }

    private static Optional<Integer> monthsSaidBy(String text) {
        Phrase<HeaderWord> words = HeaderWord.in(text);
        if (words.has(HeaderWord.MONTHS)) {
            return Optional.of(1);
        }
        if (words.has(HeaderWord.QUARTERS)) {
            return Optional.of(3);
        }
        return Optional.of(12).filter(year -> words.has(HeaderWord.YEARS) || words.has(HeaderWord.YEAR));
    }

    private int monthsPerUnitOfLife() {
        if (options.lifeUnit() != null) {
            return options.lifeUnit() == LifeUnit.MONTH ? 1 : 12;
        }
        return monthsSaidBy(layout.table().heading(layout.column(Role.LIFE))).orElseGet(() -> {
            LifeUnit shown = LifeUnit.shownBy(layout).orElse(null);
            if (shown == null) {
                questions.add(new Question(
                        Question.LIFE_UNIT, "Are the lives in " + name(Role.LIFE) + " in years or in months?"));
            } else if (shown == LifeUnit.MONTH) {
                notes.add("The lives in " + name(Role.LIFE) + " are too long for years, and were read as months.");
            }
            return shown == LifeUnit.MONTH ? 1 : 12;
        });
    }

    private PriceBasis priceBasis() {
        PriceBasis basis = Optional.ofNullable(options.pricePer())
                .or(() -> PriceBasis.shownBy(
                        layout, Role.PRICE, parser(layout.column(Role.COUNT)), parser(layout.column(Role.PRICE))))
                .orElse(null);
        if (basis == null) {
            questions.add(new Question(
                    Question.PRICE_PER,
                    "Is " + name(Role.PRICE) + " the price of one unit, or the total for its row?"));
        } else if (basis == PriceBasis.ROW) {
            notes.add(name(Role.PRICE)
                    + " was read as the total for its row, and divided by the count to give a unit's price.");
        }
        return basis == null ? PriceBasis.UNIT : basis;
    }

    private String name(Role role) {
        return layout.table().name(layout.column(role));
    }

    /** NaN where unreadable. */
    private double number(Row row, int column, String text) {
        double value = parser(column).parse(text).orElse(Double.NaN);
        if (POINT.isAmbiguous(text)) {
            noteReading(row, column, value);
        }
        return value;
    }

    private void noteReading(Row row, int column, double value) {
        notes.add(
                "A number in " + layout.table().name(column) + " could be read in two ways",
                row,
                row.cell(column) + " was read as " + Figures.exact(value));
    }

    private NumberParser parser(int column) {
        Boolean comma = options.decimalComma();
        if (comma != null) {
            return comma ? COMMA : POINT;
        }
        return parsers.computeIfAbsent(column, unused -> layout.table().sheet().numbers(column, options.locale()));
    }
}

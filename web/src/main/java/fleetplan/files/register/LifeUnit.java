package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a life is counted in, where neither its header nor its cell says. */
public enum LifeUnit {
    YEAR,
    MONTH;

    /** No computer or phone is kept this many years. */
    private static final int TOO_LONG_IF_SHORT_LIVED = 18;

    /** From here up, multiples of six are far more often months than years. */
    private static final int USUAL_IN_MONTHS = 36;

    private static final int RARE_IN_YEARS = 50;

    private record Life(double number, boolean shortLived) {}

    /** Empty where the lives are too long for years, yet do not look like months. */
    static Optional<LifeUnit> shownBy(Layout layout) {
        int column = layout.column(Role.LIFE);
        List<Life> lives = layout.table().rows().stream()
                .filter(row -> Column.hasDigit(row.cell(column)))
                .limit(RegisterTable.SAMPLE)
                .map(row -> new Life(Column.ANY_NUMBER.parse(row.cell(column)).orElse(0), isShortLived(layout, row)))
                .filter(life -> life.number() > 0)
                .toList();
        List<Life> shortLived = lives.stream().filter(Life::shortLived).toList();
        if (!shortLived.isEmpty()) {
            double tooLong = share(shortLived, life -> life.number() >= TOO_LONG_IF_SHORT_LIVED);
            return Optional.of(tooLong > 0.5 ? MONTH : YEAR);
        }
        if (share(lives, life -> life.number() % 6 == 0) >= 0.9
                && share(lives, life -> life.number() >= USUAL_IN_MONTHS) >= 0.5) {
            return Optional.of(MONTH);
        }
        return share(lives, life -> life.number() > RARE_IN_YEARS) > 0.3 ? Optional.empty() : Optional.of(YEAR);
    }

    private static boolean isShortLived(Layout layout, Row row) {
        return CellWord.in(row.cell(layout.column(Role.CLASS))).has(CellWord.SHORT_LIVED);
    }

    private static double share(List<Life> lives, Predicate<Life> test) {
        return (double) lives.stream().filter(test).count() / Math.max(1, lives.size());
    }
}

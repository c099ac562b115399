package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import fleetplan.text.NumberParser;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the amount in a price column pays for. */
public enum PriceBasis {
    UNIT,
    ROW;

    /** Prices of one class differ too, so only counts this far apart say anything. */
    private static final double MIN_COUNT_RATIO = 1.5;

    private record Purchase(double count, double amount) {}

    /** Within a class, a row's total rises with its count and a unit's price does not. Empty where that is not clear. */
    static Optional<PriceBasis> shownBy(Layout layout, Role role, NumberParser counts, NumberParser amounts) {
        Column price = new Column(layout.table(), layout.column(role));
        if (!layout.has(Role.COUNT) || (price.says(HeaderWord.EACH) && !price.says(HeaderWord.TOTAL))) {
            return Optional.of(UNIT);
        }
        Map<String, Purchase> lastOfClass = new HashMap<>();
        boolean anyBatch = false;
        int rising = 0;
        int level = 0;
        for (Row row : layout.table().rows()) {
            Purchase next = new Purchase(
                    counts.parse(row.cell(layout.column(Role.COUNT))).orElse(0),
                    amounts.parse(row.cell(price.index())).orElse(0));
            if (next.count() > 0 && next.amount() > 0 && !Labels.isJustTotal(row.firstText())) {
                anyBatch |= next.count() > 1;
                Purchase last = lastOfClass.put(row.cell(layout.column(Role.CLASS)), next);
                double countChange = last == null ? 0 : Math.log(next.count() / last.count());
                if (last != null && Math.abs(countChange) >= Math.log(MIN_COUNT_RATIO)) {
                    boolean rises = Math.log(next.amount() / last.amount()) / countChange > 0.5;
                    rising += rises ? 1 : 0;
                    level += rises ? 0 : 1;
                }
            }
        }
        return anyBatch ? weigh(price, rising, level) : Optional.of(UNIT);
    }

    private static Optional<PriceBasis> weigh(Column price, int rising, int level) {
        if (price.says(HeaderWord.TOTAL)) {
            return level > rising ? Optional.empty() : Optional.of(ROW);
        }
        if (rising + level == 0) {
            return price.says(HeaderWord.VALUE) ? Optional.empty() : Optional.of(UNIT);
        }
        if (level >= 2 * rising) {
            return Optional.of(UNIT);
        }
        return rising >= 3 * level && (rising > 1 || price.says(HeaderWord.VALUE))
                ? Optional.of(ROW)
                : Optional.empty();
    }
}

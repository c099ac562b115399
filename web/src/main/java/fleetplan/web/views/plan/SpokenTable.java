package fleetplan.web.views.plan;

import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Wording;

/** The view of a table whose money is rounded as people speak, and carries its currency. */
public record SpokenTable(Wording words, Table table) {
    public String caption() {
        String currency = words.inCurrency("");
        return table.caption().endsWith(currency)
                ? table.caption().substring(0, table.caption().length() - currency.length())
                : table.caption();
    }

    public String shown(Cell cell) {
        return cell.kind() == Cell.Kind.AMOUNT ? words.spoken(cell.number()) : cell.shown(0);
    }
}

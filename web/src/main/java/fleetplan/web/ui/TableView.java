package fleetplan.web.ui;

import fleetplan.tables.Table;

/** The view of a table; {@code csvHref} is empty where it has no download. */
public record TableView(Table table, String csvHref) {
    public TableView(Table table) {
        this(table, "");
    }
}

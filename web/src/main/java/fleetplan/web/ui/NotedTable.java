package fleetplan.web.ui;

/** The view of a table with a note beneath it on what its columns count. */
public record NotedTable(TableView table, String note) {}

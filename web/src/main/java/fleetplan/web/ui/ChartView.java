package fleetplan.web.ui;

/** The view of a chart, with its figures folded away beneath it. */
public record ChartView(Chart chart, TableView figures) {}

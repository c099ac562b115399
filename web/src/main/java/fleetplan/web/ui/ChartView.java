package fleetplan.web.ui;

import fleetplan.tables.Chart;

/** The view of a chart, with its figures folded away beneath it. */
public record ChartView(Chart chart, TableView figures) {}

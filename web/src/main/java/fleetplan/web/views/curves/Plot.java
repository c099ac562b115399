package fleetplan.web.views.curves;

import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.web.ui.ChartView;
import fleetplan.web.workspace.ViewRequest;

/** A chart with its figures. */
record Plot(Chart chart, Table figures) {
    ChartView offeredBy(ViewRequest request) {
        return new ChartView(chart, request.offer(figures));
    }
}

package fleetplan.web.views.curves;

import fleetplan.web.ui.Chart;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Table;
import fleetplan.web.workspace.ViewRequest;

/** A chart with its figures. */
record Plot(Chart chart, Table figures) {
    ChartView offeredBy(ViewRequest request) {
        return new ChartView(chart, request.offer(figures));
    }
}

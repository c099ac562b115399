package fleetplan.web.curves;

import fleetplan.web.page.Chart;
import fleetplan.web.page.ChartView;
import fleetplan.web.page.Table;
import fleetplan.web.workspace.ViewRequest;

/** A chart with its figures. */
record Plot(Chart chart, Table figures) {
    ChartView offeredBy(ViewRequest request) {
        return new ChartView(chart, request.offer(figures));
    }
}

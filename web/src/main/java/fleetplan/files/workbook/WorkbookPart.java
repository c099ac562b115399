package fleetplan.files.workbook;

import fleetplan.compute.Requester;
import fleetplan.engine.solve.Result;

/** Some sheets of the workbook. A feature adds its own by being listed in a {@link ScenarioWorkbook}. */
@FunctionalInterface
public interface WorkbookPart {
    void addTo(Book book, Result result, Requester requester);
}

package fleetplan.web.pages.export;

import fleetplan.engine.scenario.Strategy;
import fleetplan.files.workbook.ScenarioWorkbook;
import fleetplan.web.http.Replies;
import fleetplan.web.workspace.Download;
import fleetplan.web.workspace.ViewRequest;

/** The workbook in the Download menu. */
public final class WorkbookDownload {

    private WorkbookDownload() {}

    public static Download of(ScenarioWorkbook workbook) {
        return new Download("workbook", "Download workbook (Excel)", (ctx, scenario, solved) -> {
            ViewRequest request = solved.get();
            Strategy viewed = request.focus().strategy();
            workbook.write(
                    request.result(),
                    request.focus().plan(),
                    viewed,
                    request.requester(),
                    () -> Replies.workbook(ctx, scenario.name()).outputStream());
        });
    }
}

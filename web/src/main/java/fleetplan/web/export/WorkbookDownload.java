package fleetplan.web.export;

import fleetplan.web.http.Replies;
import fleetplan.web.workspace.Download;
import java.util.List;

/** The scenario and its results as one XLSX file. */
public final class WorkbookDownload {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private WorkbookDownload() {}

    /** The standard sheets, with other features' after the schedule. */
    public static Download with(List<WorkbookPart> others) {
        return new Download("workbook", "Download workbook (Excel)", request -> {
            try (Book book = new Book()) {
                ResultSheets results = new ResultSheets(request.result(), request.strategy());
                results.addComparison(book);
                results.addSchedule(book);
                others.forEach(part -> part.addTo(book, request));
                results.addTables(book);
                new AssumptionSheets(request.result()).addTo(book);
                book.write(Replies.attachment(request.ctx(), request.scenario().name(), "xlsx", XLSX)
                        .outputStream());
            }
        });
    }
}

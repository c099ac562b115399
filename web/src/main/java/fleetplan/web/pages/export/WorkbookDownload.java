package fleetplan.web.pages.export;

import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.web.http.Replies;
import fleetplan.web.workspace.Download;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The scenario and its results as one XLSX file. */
public final class WorkbookDownload {

    private WorkbookDownload() {}

    /** The standard sheets, with other features' after the schedule. */
    public static Download with(List<WorkbookPart> others) {
        return new Download(
                "workbook",
                "Download workbook (Excel)",
                request -> write(
                        request.result(),
                        request.focus().strategy(),
                        book -> others.forEach(part -> part.addTo(book, request)),
                        () -> Replies.workbook(request.ctx(), request.scenario().name())
                                .outputStream()));
    }

    /** The stream is asked for only once every sheet is made, so that a refusal can still be sent in its place. */
    public static void write(Result result, Strategy chosen, Consumer<Book> others, Supplier<OutputStream> out)
            throws IOException {
        try (Book book = new Book()) {
            ResultSheets results = new ResultSheets(result, chosen);
            results.addComparison(book);
            results.addSchedule(book);
            others.accept(book);
            results.addTables(book);
            new AssumptionSheets(result).addTo(book);
            book.write(out.get());
        }
    }
}

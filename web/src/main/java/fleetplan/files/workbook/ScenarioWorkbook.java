package fleetplan.files.workbook;

import fleetplan.compute.Requester;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;

/** A scenario and its results as one XLSX file: the standard sheets, with the {@code parts} after the schedule. */
public record ScenarioWorkbook(List<WorkbookPart> parts) {
    public ScenarioWorkbook {
        parts = List.copyOf(parts);
    }

    /** The stream is opened only once every sheet is made, so that an error can still be sent in its place. */
    public void write(Result result, Strategy chosen, Requester requester, Supplier<OutputStream> out)
            throws IOException {
        try (Book book = new Book()) {
            ResultSheets results = new ResultSheets(result, Standings.of(result), chosen);
            results.addComparison(book);
            results.addSchedule(book);
            parts.forEach(part -> part.addTo(book, result, requester));
            results.addTables(book);
            new AssumptionSheets(result).addTo(book);
            book.write(out.get());
        }
    }
}

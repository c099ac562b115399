package fleetplan.web.ui;

import fleetplan.files.csv.CsvFile;
import fleetplan.tables.StreamedTable;
import fleetplan.web.http.Locales;
import fleetplan.web.http.Replies;
import io.javalin.http.Context;
import java.io.IOException;

/** A table's CSV download. */
public final class Csv {
    /** The parameter by which a page's address names one of its tables to download. */
    public static final String PARAMETER = "csv";

    private Csv() {}

    /** Replies with a file of this name, in the reader's locale. */
    public static void send(Context ctx, String name, StreamedTable table) throws IOException {
        Replies.attachment(ctx, name, "csv", "text/csv; charset=utf-8");
        CsvFile.write(table, Locales.of(ctx), ctx.outputStream());
    }
}

package fleetplan.web.pages.importing;

import fleetplan.files.register.Layout;
import fleetplan.files.register.LeftOut;
import fleetplan.files.register.Reading;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.tables.StreamedTable;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import fleetplan.web.http.Replies;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The second step: shows how the file was read, and lets each part of that be corrected. */
public final class ReadingPage {
    private static final int LEFT_OUT_SHOWN = 200;

    /**
     * The view record. Its tables are null where there is nothing to show in them.
     *
     * @param address where the page is, as the address bar should show it
     */
    public record Model(
            Steps steps,
            Address address,
            List<String> doubts,
            String answer,
            FaultSummary faults,
            ReadingFields fields,
            List<String> notes,
            @Nullable TableView file,
            @Nullable TableView units,
            @Nullable TableView account,
            @Nullable TableView leftOut,
            int leftOutInAll) {}

    private ReadingPage() {}

    static void show(Context ctx, ImportDraft draft) throws IOException {
        if (!draft.address().get(Csv.PARAMETER).isEmpty()) {
            Csv.send(
                    ctx,
                    Spreadsheet.titleOf(draft.upload().fileName()) + " - rows left out",
                    StreamedTable.of(ReadingTables.leftOut(draft.reading().leftOut())));
        } else if (Replies.isHtmx(ctx)) {
            Page.sendFragment(ctx, Templates.of("pages/importing/readingParts.jte", model(draft)));
        } else {
            Page.send(ctx, "Check the reading", Templates.of("pages/importing/reading.jte", model(draft)));
        }
    }

    private static Model model(ImportDraft draft) {
        Reading reading = draft.reading();
        List<LeftOut> leftOut = reading.leftOut();
        boolean needsAccount = !leftOut.isEmpty() || reading.emptyRows() > 0;
        return new Model(
                Steps.of(draft, 2),
                draft.address(),
                draft.doubts(),
                answer(draft),
                FaultSummary.of(draft.form()),
                new ReadingFields(draft),
                notes(draft),
                draft.layout().table().width() == 0 ? null : new TableView(ReadingTables.file(draft)),
                reading.records().isEmpty() ? null : new TableView(ReadingTables.units(draft)),
                needsAccount ? new TableView(ReadingTables.account(reading)) : null,
                leftOut.isEmpty()
                        ? null
                        : new TableView(
                                ReadingTables.leftOut(leftOut.subList(0, Math.min(LEFT_OUT_SHOWN, leftOut.size()))),
                                draft.address()
                                        .with(Csv.PARAMETER, ReadingTables.LEFT_OUT)
                                        .href()),
                leftOut.size());
    }

    private static String answer(ImportDraft draft) {
        int leftOut = draft.reading().leftOut().size();
        if (!draft.form().isValid()) {
            return "Fleetplan needs an answer from you to read this register.";
        }
        if (draft.classes().isEmpty()) {
            return "No row could be imported. Check the columns, and the reasons below.";
        }
        return "Found " + draft.size() + ". "
                + (leftOut == 0 ? "No row was" : Figures.count(leftOut, "row was", "rows were")) + " left out.";
    }

    private static List<String> notes(ImportDraft draft) {
        List<String> notes = new ArrayList<>(draft.reading().notes());
        Sheet sheet = draft.layout().table().sheet();
        if (sheet.guessedEncoding() != null) {
            notes.add("The file's letters were read as " + sheet.guessedEncoding()
                    + ". If they look wrong, change that under More columns and settings.");
        }
        if (draft.upload().sheetNames().size() > 1 && !sheet.name().isEmpty()) {
            notes.add("Only the sheet “" + sheet.name() + "” is read.");
        }
        if (draft.layout().shape() != Layout.Shape.LIST) {
            notes.addAll(draft.layout().description());
        }
        return notes;
    }
}

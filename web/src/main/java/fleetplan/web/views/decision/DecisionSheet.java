package fleetplan.web.views.decision;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Choice;
import fleetplan.web.pages.export.Book;
import fleetplan.web.pages.export.SheetWriter;
import fleetplan.web.pages.export.WorkbookPart;
import fleetplan.web.views.risk.Studies;
import fleetplan.web.workspace.ViewRequest;

/** The workbook's record of the choice, once the user has begun to make one. */
public final class DecisionSheet implements WorkbookPart {
    private final Studies studies;

    public DecisionSheet(Studies studies) {
        this.studies = studies;
    }

    @Override
    public void addTo(Book book, ViewRequest request) {
        Choice choice = request.scenario().choice();
        if (choice.equals(Choice.NONE)
                || Standings.of(request.result()).entries().isEmpty()) {
            return;
        }
        Weighing weighing = new Weighing(
                request.result(),
                studies.simulation(request.result(), request.requester()).orElseThrow());
        SheetWriter sheet = book.sheet("Decision")
                .title(choice.strategy() == null ? "No strategy is chosen yet" : "Chosen: " + choice.strategy());
        choice.note().lines().forEach(sheet::note);
        sheet.note(weighing.answer()).table(weighing.table());
    }
}

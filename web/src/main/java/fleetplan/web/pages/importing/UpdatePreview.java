package fleetplan.web.pages.importing;

import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.RegisterChanges;
import fleetplan.tables.Table;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.TableView;
import java.util.List;

/** What an update would do to a scenario's units. */
public record UpdatePreview(List<String> summary, List<RegisterChanges.Line> lines, Address address) {
    private static final int LINES_SHOWN = 200;

    /** Which units come and go does not depend on prices, so any will do for a class that has none yet. */
    static UpdatePreview of(ImportDraft draft, Scenario existing) {
        ImportTerms terms = ImportTerms.startingIn(draft.options().start()).withDefaultPrice(1.0);
        try {
            RegisterChanges changes = new RegisterChanges(draft.findings(terms)
                    .made()
                    .update(existing, draft.assumedYear())
                    .changes());
            return new UpdatePreview(changes.summary(), changes.lines(), draft.address());
        } catch (InvalidScenarioException invalid) {
            return new UpdatePreview(
                    List.of("The scenario cannot be updated as it stands. "
                            + invalid.faults().get(0).message()),
                    List.of(),
                    draft.address());
        }
    }

    public TableView firstLines() {
        return new TableView(
                RegisterChanges.table(lines.subList(0, Math.min(LINES_SHOWN, lines.size()))),
                address.with(Csv.PARAMETER, RegisterChanges.ID).href());
    }

    public boolean showsAll() {
        return lines.size() <= LINES_SHOWN;
    }

    Table all() {
        return RegisterChanges.table(lines);
    }
}

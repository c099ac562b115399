package fleetplan.web.pages.importing;

import fleetplan.engine.register.FleetImport;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.library.Library;
import fleetplan.library.YearHistory;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.reports.ImportFindings;
import fleetplan.text.Figures;
import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The end of an import: asks for what the register lacks, and makes or updates the scenario. */
record FinishForm(ImportDraft draft, Form form) {
    private static final String NAME = "scenario-name";
    private static final String CURRENCY = "currency";

    static final String ACTION = "finish";

    /** The address with what was entered here, which must outlast a change to the classes. */
    Address keptIn(Address address) {
        Address kept = address;
        for (String name : address.parameters().keySet()) {
            kept = name.startsWith(TermFields.CONFIRM) ? kept.without(name) : kept;
        }
        for (String name : form.names()) {
            if (name.startsWith(TermFields.CONFIRM)
                    || TermFields.NAMES.contains(name)
                    || List.of(NAME, CURRENCY).contains(name)) {
                kept = kept.with(name, form.text(name));
            }
        }
        return kept;
    }

    /** The scenario's address; empty where the form has been given a fault. */
    Optional<String> saveTo(Library library, String author) {
        ImportFindings findings = draft.findings(new TermFields(form).terms(draft.options()));
        if (!findings.unpriced().isEmpty() && form.isBlank(TermFields.DEFAULT_PRICE)) {
            form.refuse(
                    TermFields.DEFAULT_PRICE,
                    "Enter a price for the classes that have none. A rough one will do for now.");
        }
        try {
            return form.isValid() ? store(scenario(findings.made()), library, author) : Optional.empty();
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> ACTION);
            return Optional.empty();
        }
    }

    private Scenario scenario(FleetImport made) {
        Library.Saved existing = draft.existing();
        if (existing != null) {
            return made.update(existing.scenario(), draft.assumedYear()).scenario();
        }
        return made.create(form.isBlank(NAME) ? title() : form.text(NAME)).toBuilder()
                .currency(form.text(CURRENCY))
                .build();
    }

    private Optional<String> store(Scenario scenario, Library library, String author) {
        Library.Saved existing = draft.existing();
        if (ScenarioJson.write(scenario).getBytes(StandardCharsets.UTF_8).length > ScenarioJson.MAX_BYTES) {
            form.refuse(
                    ACTION,
                    "The scenario would be larger than the limit of 20 MB. Go back a step and choose fewer columns.");
            return Optional.empty();
        }
        if (existing == null) {
            return Optional.of(ScenarioPages.pathOf(library.create(scenario, author)));
        }
        String id = existing.info().scenarioId();
        if (!library.save(
                id,
                existing.info().number(),
                scenario,
                author,
                YearHistory.IMPORTED + draft.upload().fileName())) {
            form.refuse(
                    ACTION, "Someone saved this scenario just now. Press the button again to update their version.");
            return Optional.empty();
        }
        return Optional.of(ScenarioPages.pathOf(id) + (draft.assumedYear() == null ? "" : "/next-year"));
    }

    List<Field> fields(ImportFindings findings) {
        List<Field> fields = new ArrayList<>(new TermFields(form).fields(findings, draft.existing() != null));
        if (draft.existing() == null) {
            fields.add(form.field(NAME, "Scenario name", title()));
            fields.add(form.field(CURRENCY, "Currency").placeholder("optional, such as $ or EUR"));
        }
        return fields.stream().map(field -> field.inForm(ClassesPage.FORM)).toList();
    }

    private String title() {
        return Figures.capitalized(Spreadsheet.titleOf(draft.upload().fileName()));
    }
}

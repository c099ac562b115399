package fleetplan.web.pages.importing;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.register.RegisterImport;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.library.Library;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.text.Figures;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The end of an import: asks for what the register lacks, and makes or updates the scenario. */
record FinishForm(ImportDraft draft, Form form) {
    private static final String DEFAULT_PRICE = "default-price";
    private static final String DEFAULT_LIFE = "default-life";
    private static final String NAME = "scenario-name";
    private static final String CURRENCY = "currency";

    static final String ACTION = "finish";
    static final List<String> FIELDS = List.of(DEFAULT_PRICE, DEFAULT_LIFE, NAME, CURRENCY);

    /** The scenario's address; empty where the form has been given a fault. */
    Optional<String> saveTo(Library library, String author) {
        Step step = draft.options().step();
        boolean needsPrice =
                draft.newClasses().stream().anyMatch(each -> each.price(step).isEmpty());
        if (needsPrice && form.isBlank(DEFAULT_PRICE)) {
            form.refuse(DEFAULT_PRICE, "Enter a price for the classes that have none. A rough one will do for now.");
        }
        Double price = needsPrice ? ClassActions.price(form, DEFAULT_PRICE) : null;
        double life = form.isBlank(DEFAULT_LIFE) ? RegisterImport.USUAL_LIFE : form.number(DEFAULT_LIFE, 1);
        if (life <= 0 || life * step.perYear() > StarterCurves.LONGEST_LIFE) {
            form.refuse(
                    DEFAULT_LIFE,
                    "Must be above 0 and at most " + StarterCurves.LONGEST_LIFE / step.perYear() + " years.");
        }
        try {
            return form.isValid() ? store(scenario(price, life), library, author) : Optional.empty();
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> ACTION);
            return Optional.empty();
        }
    }

    private Scenario scenario(@Nullable Double price, double life) {
        // Largest first, since a scenario opens on its first class.
        List<RegisterClass> classes = draft.classes().stream()
                .sorted(Comparator.comparingLong(RegisterClass::units).reversed())
                .toList();
        RegisterImport made = new RegisterImport(classes, draft.options().start(), price, life);
        Library.Saved existing = draft.existing();
        if (existing != null) {
            return made.update(existing.scenario());
        }
        Scenario created = made.create(
                form.isBlank(NAME) ? title() : form.text(NAME), draft.options().step());
        return created.toBuilder().currency(form.text(CURRENCY)).build();
    }

    private Optional<String> store(Scenario scenario, Library library, String author) {
        Library.Saved existing = draft.existing();
        if (ScenarioJson.write(scenario).getBytes(StandardCharsets.UTF_8).length > ScenarioJson.MAX_BYTES) {
            form.refuse(
                    ACTION,
                    "The scenario would be larger than the limit of 20 MB. Go back a step and choose no ID column.");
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
                "Imported " + draft.upload().fileName())) {
            form.refuse(
                    ACTION, "Someone saved this scenario just now. Press the button again to update their version.");
            return Optional.empty();
        }
        return Optional.of(ScenarioPages.pathOf(id));
    }

    List<Field> fields(List<ClassSummary> lines) {
        long unpriced = lines.stream().filter(line -> line.price().isEmpty()).count();
        long withoutLife = lines.stream().filter(line -> line.life().isEmpty()).count();
        List<Field> fields = new ArrayList<>();
        if (unpriced > 0) {
            fields.add(form.field(DEFAULT_PRICE, "Price where unknown").number().hint(assumedFor(unpriced)));
        }
        if (withoutLife > 0) {
            fields.add(form.field(DEFAULT_LIFE, "Service life where unknown, in years", "" + RegisterImport.USUAL_LIFE)
                    .number()
                    .hint(assumedFor(withoutLife)));
        }
        if (draft.existing() == null) {
            fields.add(form.field(NAME, "Scenario name", title()));
            fields.add(form.field(CURRENCY, "Currency").placeholder("optional, such as $ or EUR"));
        }
        return fields.stream().map(field -> field.inForm(ClassesPage.FORM)).toList();
    }

    private static String assumedFor(long classes) {
        return "For " + Figures.count(classes, "class", "classes") + ", marked as assumed.";
    }

    private String title() {
        return Figures.capitalized(Spreadsheet.titleOf(draft.upload().fileName()));
    }
}

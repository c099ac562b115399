package fleetplan.web.pages.importing;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.PriceDoubt;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.register.LeftOut;
import fleetplan.files.sheet.Spreadsheet;
import fleetplan.library.Library;
import fleetplan.reports.ImportFindings;
import fleetplan.reports.ImportWords;
import fleetplan.tables.StreamedTable;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassBrowser;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.http.Address;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The third step: tidies the classes, beside the fields that finish the import. */
public final class ClassesPage {
    static final String FORM = "classes-form";

    private final Library library;

    /**
     * The view record.
     *
     * @param done a sentence on the last change, or empty
     * @param leftOut a sentence on the classes left out, or empty
     * @param update null for a new scenario
     * @param browser null where an update brings no new class
     */
    public record Model(
            Steps steps,
            List<String> doubts,
            String answer,
            List<String> findings,
            @Nullable DoubtedPrices doubtedPrices,
            List<String> assumptions,
            boolean learnsCosts,
            @Nullable CostFit costFit,
            @Nullable UpdatePreview update,
            FaultSummary faults,
            String done,
            String leftOut,
            @Nullable ClassBrowser browser,
            List<Field> fields) {}

    ClassesPage(Library library) {
        this.library = library;
    }

    void show(Context ctx, ImportDraft draft) throws IOException {
        Library.Saved existing = draft.existing();
        if (existing != null && !draft.address().get(Csv.PARAMETER).isEmpty()) {
            Csv.send(
                    ctx,
                    Spreadsheet.titleOf(draft.upload().fileName()) + " - changes",
                    StreamedTable.of(
                            UpdatePreview.of(draft, existing.scenario()).all()));
        } else {
            show(ctx, draft, new Form(draft.address().parameters(), draft.form().locale()));
        }
    }

    void post(Context ctx, ImportDraft draft) {
        Form form = Form.posted(ctx);
        String action = ClassActions.pressed(form);
        Optional<String> next = action.equals(FinishForm.ACTION)
                ? new FinishForm(draft, form).saveTo(library, Viewer.of(ctx).name())
                : ListMoves.target(action, draft, form)
                        .or(() -> change(action, draft, form))
                        .map(address ->
                                new FinishForm(draft, form).keptIn(address).href());
        next.ifPresentOrElse(
                href -> Replies.seeOther(ctx, href),
                () -> show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), draft, form));
    }

    private static Optional<Address> change(String action, ImportDraft draft, Form form) {
        ClassChoices changed = ClassActions.apply(action, draft, form);
        if (!form.isValid()) {
            return Optional.empty();
        }
        return Optional.of(draft.address()
                .without(ClassList.SEARCH)
                .without(ClassList.GROUP)
                .without(ClassList.PAGE)
                .without(Selection.NEW_NAME)
                .without(ClassActions.PRICE)
                .with(ImportDraft.CHOICES, draft.upload().keep(changed)));
    }

    private static void show(Context ctx, ImportDraft draft, Form form) {
        List<ClassSummary> lines = draft.lines();
        ImportFindings findings = draft.findings(new TermFields(form.withoutFaults()).terms(draft.options()));
        List<PriceDoubt> priceDoubts = findings.priceDoubts();
        Library.Saved existing = draft.existing();
        UpdatePreview update = existing == null ? null : UpdatePreview.of(draft, existing.scenario());
        List<String> known = existing == null ? List.of() : existing.scenario().classNames();
        ClassBrowser browser = new ClassBrowser(
                ClassList.of(lines, draft.address()),
                draft.options().step(),
                FORM,
                form,
                "Leave out",
                known,
                form.field(ClassActions.PRICE, "Price").number().inForm(FORM));
        Model model = new Model(
                Steps.of(draft, 3),
                Stream.concat(draft.doubts().stream(), findings.readingDoubt().stream())
                        .toList(),
                "The register has " + draft.size()
                        + (existing == null
                                ? "."
                                : ", where the scenario has "
                                        + Figures.units(existing.scenario().units()) + " now."),
                update == null
                        ? advice(findings, new TermFields(form).hasInflation())
                        : changes(draft, known, lines, update),
                priceDoubts.isEmpty() ? null : DoubtedPrices.of(priceDoubts),
                findings.assumptions(),
                findings.made().learnsCosts(),
                CostFit.of(draft, findings),
                update,
                FaultSummary.of(form),
                draft.choices().done(),
                leftOut(draft),
                lines.isEmpty() ? null : browser,
                new FinishForm(draft, form).fields(findings));
        Page.send(ctx, "Tidy the classes", Templates.of("pages/importing/classes.jte", model));
    }

    private static List<String> advice(ImportFindings findings, boolean inflated) {
        if (findings.added().size() > Limits.CLASSES) {
            return List.of("The limit is " + Figures.count(Limits.CLASSES)
                    + " classes. Merge some, or go back and take the class from a broader column.");
        }
        return List.of(
                findings.hasManyClasses()
                        ? "A plan is easier to read with a few dozen classes. Merge those that are alike now, or later in the scenario."
                        : "Tick classes to merge, rename, price or leave out, or go straight on.",
                "A class's price is the median of its newest priced units."
                        + ImportWords.oldPrices(findings.added(), findings.step())
                                .filter(old -> !inflated)
                                .map(old -> " " + old + " A rate of inflation brings such prices up to date.")
                                .orElse(""));
    }

    private static List<String> changes(
            ImportDraft draft, List<String> known, List<ClassSummary> added, UpdatePreview update) {
        Set<String> listed = draft.classes().stream()
                .map(each -> ClassNames.key(each.name()))
                .collect(Collectors.toSet());
        List<String> emptied = known.stream()
                .filter(name -> !listed.contains(ClassNames.key(name)))
                .toList();
        List<String> changes = new ArrayList<>(List.of(
                String.join(" ", update.summary()),
                "Units are matched by ID. Prices, strategies and your own curves stay."));
        if (!emptied.isEmpty()) {
            changes.add("Not in the register, and so left with no units: " + Figures.names(emptied) + ".");
        }
        changes.add(
                added.isEmpty()
                        ? "The scenario already has every class in the register."
                        : Figures.count(added.size(), "class is", "classes are")
                                + " new, as listed below. To add one to a class that you have, give it that class's name.");
        return changes;
    }

    private static String leftOut(ImportDraft draft) {
        List<String> names = draft.reading().leftOut().stream()
                .filter(row -> row.reason() == LeftOut.Reason.CLASS_LEFT_OUT)
                .map(LeftOut::value)
                .distinct()
                .toList();
        return names.isEmpty() ? "" : "Not imported: " + Figures.names(names) + ".";
    }
}

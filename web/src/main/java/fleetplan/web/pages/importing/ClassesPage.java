package fleetplan.web.pages.importing;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.ClassNames;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.register.LeftOut;
import fleetplan.library.Library;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassBrowser;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.http.Address;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The third step: tidies the classes, beside the fields that finish the import. */
public final class ClassesPage {
    static final String FORM = "classes-form";
    private static final int TOO_MANY_TO_READ = 50;

    private final Library library;

    /**
     * The view record.
     *
     * @param done a sentence on the last change, or empty
     * @param leftOut a sentence on the classes left out, or empty
     * @param browser null where an update brings no new class
     */
    public record Model(
            Steps steps,
            List<String> doubts,
            String answer,
            List<String> findings,
            FaultSummary faults,
            String done,
            String undoHref,
            String leftOut,
            @Nullable ClassBrowser browser,
            List<Field> fields,
            boolean updates) {}

    ClassesPage(Library library) {
        this.library = library;
    }

    void show(Context ctx, ImportDraft draft) {
        show(ctx, draft, Form.of(draft.address().parameters()));
    }

    void post(Context ctx, ImportDraft draft) {
        Form form = Form.posted(ctx);
        String action = ClassActions.pressed(form);
        Optional<String> next = action.equals(FinishForm.ACTION)
                ? new FinishForm(draft, form).saveTo(library, Viewer.of(ctx).name())
                : change(action, draft, form);
        next.ifPresentOrElse(
                href -> Replies.seeOther(ctx, href),
                () -> show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), draft, form));
    }

    private static Optional<String> change(String action, ImportDraft draft, Form form) {
        ClassChoices changed = ClassActions.apply(action, draft, form);
        if (!form.isValid()) {
            return Optional.empty();
        }
        Address next = draft.address()
                .without(ClassList.SEARCH)
                .without(ClassList.GROUP)
                .without(ClassList.PAGE)
                .with(ImportDraft.CHOICES, draft.upload().keep(changed));
        for (String typed : FinishForm.FIELDS) {
            next = form.has(typed) ? next.with(typed, form.text(typed)) : next;
        }
        return Optional.of(next.href());
    }

    private static void show(Context ctx, ImportDraft draft, Form form) {
        List<ClassSummary> lines =
                ClassActions.lines(draft.newClasses(), draft.options().step());
        Library.Saved existing = draft.existing();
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
                draft.doubts(),
                "The register has " + draft.size()
                        + (existing == null
                                ? "."
                                : ", where the scenario has "
                                        + Figures.units(existing.scenario().units()) + " now."),
                existing == null ? advice(lines) : changes(draft, known, lines),
                FaultSummary.of(form),
                draft.choices().done(),
                draft.address()
                        .with(ImportDraft.CHOICES, draft.choices().before())
                        .href(),
                leftOut(draft),
                lines.isEmpty() ? null : browser,
                new FinishForm(draft, form).fields(lines),
                existing != null);
        Page.send(ctx, "Tidy the classes", Templates.of("pages/importing/classes.jte", model));
    }

    private static List<String> advice(List<ClassSummary> lines) {
        if (lines.size() > Limits.CLASSES) {
            return List.of("The limit is " + Figures.count(Limits.CLASSES)
                    + " classes. Merge some, or go back and take the class from a broader column.");
        }
        return List.of(
                lines.size() > TOO_MANY_TO_READ
                        ? "A plan is easier to read with a few dozen classes. Merge those that are alike now, or later in the scenario."
                        : "Tick classes to merge, rename, price or leave out, or go straight on.",
                "A class's price is the median of its newest priced units.");
    }

    private static List<String> changes(ImportDraft draft, List<String> known, List<ClassSummary> added) {
        Set<String> listed = draft.classes().stream()
                .map(each -> ClassNames.key(each.name()))
                .collect(Collectors.toSet());
        List<String> emptied = known.stream()
                .filter(name -> !listed.contains(ClassNames.key(name)))
                .toList();
        List<String> changes = new ArrayList<>(
                List.of("The units are replaced by the register's. Prices, curves and strategies stay as they are."));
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

package fleetplan.web.views.classes;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassBrowser;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario's classes in one grid, to edit, merge, rename and remove in bulk as unsaved changes. */
public final class ClassesView implements ResultView {
    public static final String DROP_CELLS = TypedCells.DROP;
    public static final String UNTICK = "untick-classes";

    /** Without scripts the search is a field of the editor, since only that posts the ticks. */
    public static final String SEARCH = "class-query";

    static final String SEARCH_AT = "class-query-at";

    /** The view record. */
    public record Model(
            String answer,
            ClassGrid grid,
            String csvHref,
            Field newName,
            ClassBrowser suggestions,
            Link alternatives) {}

    @Override
    public String slug() {
        return Slugs.CLASSES;
    }

    @Override
    public String title() {
        return "Classes";
    }

    @Override
    public String label() {
        return "All classes";
    }

    @Override
    public List<Edit> edits() {
        Edit untick = new Edit(UNTICK, (scenario, argument, form) -> scenario).clearing(Ticks.FIELD);
        return Stream.concat(Stream.of(TypedCells.edit(), PasteForm.edit(), BulkEdit.edit(), untick), MergeEdits.all())
                .toList();
    }

    @Override
    public Form expand(Form posted, Supplier<Scenario> shown) {
        if (!posted.has(Ticks.LISTED)) {
            return posted;
        }
        Map<String, String> texts = posted.texts();
        String action = posted.text("action");
        Address drawnAt = Selection.drawnAt(posted);
        Ticks.gather(
                texts,
                () -> ClassGrid.list(shown.get(), drawnAt).matching().stream()
                        .map(ClassSummary::name)
                        .toList());
        TypedCells.keepOnlyTyped(texts);
        if (!action.isEmpty() || !GridCell.among(texts.keySet()).isEmpty()) {
            texts.remove(ClassGrid.REPORT);
        }
        if (action.equals(PasteForm.ACTION)) {
            PasteForm.spread(texts, shown.get(), posted);
        } else if (action.isEmpty() && !posted.typed(SEARCH).equals(drawnAt.get(ClassList.SEARCH))) {
            texts.put(
                    "action",
                    Edit.goingTo(Address.parse(posted.text(SEARCH_AT)).with(ClassList.SEARCH, posted.text(SEARCH))));
        }
        return posted.withTexts(texts);
    }

    @Override
    public boolean showsEconomicLife(ViewRequest request, List<String> classNames) {
        return true;
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        ClassGrid grid = new ClassGrid(request);
        return Templates.of(
                "views/classes/classes.jte",
                new Model(
                        "The fleet has " + Figures.units(scenario.units()) + " in "
                                + ClassGrid.classes(scenario.classes().size()) + ".",
                        grid,
                        request.offerCsv("classes", grid::table),
                        request.field(Selection.NEW_NAME, "New name", "").placeholder("that of the largest"),
                        new ClassBrowser(
                                grid.list(),
                                scenario.step(),
                                "editor",
                                tickedGroups(request, grid.list()),
                                "Remove",
                                List.of(),
                                null),
                        new Link(
                                "Add an electric alternative",
                                request.addressOf(Slugs.ALTERNATIVES)
                                        .with(Ticks.FOR_TICKED, 1)
                                        .href())));
    }

    private static Form tickedGroups(ViewRequest request, ClassList list) {
        List<Field> boxes = Stream.concat(
                        Stream.of(Selection.ALL_GROUPS),
                        list.sameKind().stream().map(list::box))
                .map(box -> request.field(box, "", ""))
                .toList();
        Form ticked = Form.of(boxes.stream()
                .filter(box -> !box.text().isEmpty())
                .collect(Collectors.toMap(Field::name, Field::text)));
        boxes.stream().filter(box -> !box.fault().isEmpty()).forEach(box -> ticked.refuse(box.name(), box.fault()));
        return ticked;
    }
}

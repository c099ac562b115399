package fleetplan.web.views.classes;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.ClassMerges;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.web.classlist.ClassBrowser;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario's classes, to merge, rename and remove in bulk as unsaved changes. */
public final class ClassesView implements ResultView {
    /** The view record. */
    public record Model(String answer, ClassBrowser browser) {}

    @Override
    public String slug() {
        return "classes";
    }

    @Override
    public String title() {
        return "Classes";
    }

    @Override
    public String tab() {
        return "fleet";
    }

    @Override
    public List<Edit> edits() {
        Stream<Edit> merges = Selection.MERGES.stream()
                .map(action -> new Edit(
                        action,
                        (scenario, argument, form) ->
                                ClassMerges.merge(scenario, new Selection(lines(scenario), form).newNames(action))));
        return Stream.concat(
                        merges,
                        Stream.of(new Edit(Selection.REMOVE, (scenario, argument, form) -> remove(scenario, form))))
                .toList();
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        String answer = "The fleet has " + Figures.units(scenario.units()) + " in "
                + Figures.count(scenario.classes().size(), "class", "classes") + ".";
        ClassList list = ClassList.of(lines(scenario), request.address());
        return Templates.of(
                "views/classes/classes.jte",
                new Model(
                        answer,
                        new ClassBrowser(list, scenario.step(), "editor", Form.empty(), "Remove", List.of(), null)));
    }

    private static Scenario remove(Scenario scenario, Form form) {
        Set<String> names = new Selection(lines(scenario), form)
                .ticked().stream().map(ClassSummary::name).collect(Collectors.toSet());
        if (names.size() == scenario.classes().size()) {
            form.refuse(Selection.ALL, "Keep at least one class.");
            return scenario;
        }
        return ClassMerges.remove(scenario, names);
    }

    private static List<ClassSummary> lines(Scenario scenario) {
        return scenario.classes().stream().map(ClassSummary::of).toList();
    }
}

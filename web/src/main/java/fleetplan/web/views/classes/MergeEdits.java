package fleetplan.web.views.classes;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.register.ClassMerges;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.web.classlist.Selection;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the buttons that merge, rename and remove classes do. Each says which, since some may be out of sight. */
final class MergeEdits {
    private static final String OF_TICKED = "merge-ticked";

    private MergeEdits() {}

    static Stream<Edit> all() {
        Stream<Edit> merges = Selection.MERGES.stream()
                .map(action -> new Edit(
                        action,
                        (scenario, argument, form) -> ClassMerges.merge(scenario, newNames(action, scenario, form)),
                        (before, form) -> afterMerge(action, before, form)));
        return Stream.concat(
                merges,
                Stream.of(new Edit(
                        Selection.REMOVE, (scenario, argument, form) -> remove(scenario, form), (before, form) -> {
                            Map<String, String> texts = withoutGroups(form);
                            texts.put(Ticks.FIELD, "");
                            texts.put(ClassGrid.REPORT, "Removed " + Figures.names(tickedNames(before, form)) + ".");
                            return texts;
                        })));
    }

    private static Map<String, String> newNames(String action, Scenario scenario, Form form) {
        List<ClassSummary> lines = ClassGrid.summaries(scenario);
        return action.equals(OF_TICKED)
                ? Selection.asOne(
                        Ticks.required(scenario, form).stream().map(lines::get).toList(), form)
                : new Selection(lines, form).newNames(action);
    }

    private static Map<String, String> afterMerge(String action, Scenario before, Form form) {
        Map<String, String> newNames = newNames(action, before, form);
        Map<String, String> texts = withoutGroups(form);
        if (action.equals(OF_TICKED)) {
            texts.putAll(Map.of(Ticks.FIELD, "", Selection.NEW_NAME, ""));
        }
        texts.put(
                ClassGrid.REPORT,
                "Put " + Figures.names(List.copyOf(newNames.keySet())) + " under "
                        + Figures.names(newNames.values().stream()
                                .distinct()
                                .map(name -> "“" + name + "”")
                                .toList())
                        + ".");
        return texts;
    }

    /** A suggested group's box goes by a place in the scenario, which a merge or a removal shifts. */
    private static Map<String, String> withoutGroups(Form form) {
        Map<String, String> texts = new HashMap<>();
        form.names().stream().filter(name -> name.startsWith("group-")).forEach(name -> texts.put(name, ""));
        return texts;
    }

    private static Scenario remove(Scenario scenario, Form form) {
        List<String> names = tickedNames(scenario, form);
        if (names.size() == scenario.classes().size()) {
            form.refuse(Selection.ALL, "Keep at least one class.");
            return scenario;
        }
        return ClassMerges.remove(scenario, Set.copyOf(names));
    }

    private static List<String> tickedNames(Scenario scenario, Form form) {
        return Ticks.required(scenario, form).stream()
                .map(scenario.classNames()::get)
                .toList();
    }
}

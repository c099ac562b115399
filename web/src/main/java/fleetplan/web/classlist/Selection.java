package fleetplan.web.classlist;

import fleetplan.engine.internal.merging.ClassGroup;
import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.text.Spacing;
import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What was ticked in a posted list of classes. Its methods note a fault on the form if nothing was. */
public final class Selection {
    public static final String NEW_NAME = "merged-name";
    public static final String ALL = "pick-all";
    public static final String ALL_GROUPS = "group-all";

    /** The actions of the buttons that merge. */
    public static final List<String> MERGES = List.of("merge-ticked", "merge-groups", "merge-same-words");

    public static final String REMOVE = "remove-ticked";

    private static final List<String> FILTERS =
            List.of(ClassList.SEARCH, ClassList.GROUP, ClassList.ONLY, ClassList.SORT, ClassList.PAGE);

    private final ClassList list;
    private final Form form;

    public Selection(List<ClassSummary> lines, Form form) {
        this.list = ClassList.of(lines, drawnAt(form));
        this.form = form;
    }

    /** The search, sort and page that a posted list was drawn with. */
    public static Address drawnAt(Form form) {
        Address drawnAt = Address.of("");
        for (String filter : FILTERS) {
            drawnAt = drawnAt.with(filter, form.typed("drawn-" + filter));
        }
        return drawnAt;
    }

    /** The hidden fields that tell a post which classes were matching and shown. */
    public static Map<String, String> hiddenFields(ClassList list) {
        return FILTERS.stream().collect(Collectors.toMap(filter -> "drawn-" + filter, list.address()::get));
    }

    /** "Tick all" covers every page of the list, except what was then unticked on this page. */
    public List<ClassSummary> ticked() {
        List<ClassSummary> ticked = among(list.matching(), list.shown(), ALL, list::box);
        if (ticked.isEmpty()) {
            form.refuse(ALL, "Tick one or more classes first.");
        }
        return ticked;
    }

    /** The new name of each class that one of {@link #MERGES} touches. */
    public Map<String, String> newNames(String action) {
        return switch (action) {
            case "merge-groups" -> newNames(tickedGroups());
            case "merge-same-words" -> newNames(list.sameWords());
            default -> asOne(ticked(), form);
        };
    }

    private static Map<String, String> newNames(List<ClassGroup> groups) {
        Map<String, String> newNames = new LinkedHashMap<>();
        groups.forEach(group -> group.members().forEach(member -> newNames.put(member.name(), group.name())));
        return newNames;
    }

    private List<ClassGroup> tickedGroups() {
        List<ClassGroup> ticked = among(list.sameKind(), list.sameKind(), ALL_GROUPS, list::box);
        if (ticked.isEmpty()) {
            form.refuse(ALL_GROUPS, "Tick one or more groups first.");
        }
        return ticked;
    }

    /** The new name of each of some classes that are merged into one, or of one that is renamed. */
    public static Map<String, String> asOne(List<ClassSummary> ticked, Form form) {
        String name = Spacing.tidy(form.text(NEW_NAME));
        if (name.isEmpty() && ticked.size() == 1) {
            form.refuse(NEW_NAME, "Enter the new name, or tick more classes to merge.");
        }
        if (ticked.isEmpty()) {
            return Map.of();
        }
        return newNames(List.of(name.isEmpty() ? ClassGroup.namedAfterLargest(ticked) : new ClassGroup(name, ticked)));
    }

    private <T> List<T> among(List<T> matching, List<T> shown, String allBox, Function<T, String> box) {
        Set<T> unticked =
                shown.stream().filter(each -> !form.has(box.apply(each))).collect(Collectors.toSet());
        if (!form.has(allBox)) {
            return shown.stream().filter(each -> !unticked.contains(each)).toList();
        }
        // Without scripts, ticking all leaves the other boxes as they were.
        return unticked.size() == shown.size()
                ? matching
                : matching.stream().filter(each -> !unticked.contains(each)).toList();
    }
}

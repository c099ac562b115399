package fleetplan.web.views.classes;

import fleetplan.engine.scenario.Step;
import fleetplan.text.Wording;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of a list of classes with its bulk actions.
 *
 * @param formId the form that its ticks and buttons are posted with
 * @param posted what a refused post held, so that its ticks are kept
 * @param knownNames classes outside the list that can be merged into
 * @param price the field that sets the ticked classes' price, where that is offered
 */
public record ClassBrowser(
        ClassList list,
        Step step,
        String formId,
        Form posted,
        String removeLabel,
        List<String> knownNames,
        @Nullable Field price) {
    private static final int MANY_CLASSES = 30;

    public Field newName() {
        return posted.field(Selection.NEW_NAME, "New name");
    }

    /** The suggestions lead where there are too many classes to go through by hand, and none is being looked for. */
    public boolean opensSuggestions() {
        boolean refused =
                posted.faults().stream().anyMatch(fault -> fault.field().equals(Selection.ALL_GROUPS));
        return refused
                || (list.all().size() > MANY_CLASSES
                        && list.address().equals(list.whole().without(ClassList.SORT))
                        && list.sameKind().size() > 1);
    }

    public boolean isFiltered() {
        return list.matching().size() < list.all().size();
    }

    public long classesWithSameWords() {
        return list.sameWords().stream()
                .mapToLong(group -> group.members().size())
                .sum();
    }

    public String sameWordsExample() {
        Group largest = Collections.max(list.sameWords(), Comparator.comparingLong(Group::units));
        return "“" + largest.members().get(0).name() + "” and “"
                + largest.members().get(1).name() + "”";
    }

    public String lifeHeading() {
        return "Service life, " + Wording.nameOf(step) + "s";
    }
}

package fleetplan.web.classlist;

import fleetplan.engine.internal.merging.ClassGroup;
import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.scenario.Step;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
    public static final String SEARCH_FIELD = "class-search";

    private static final int MANY_CLASSES = 30;

    public Field newName() {
        return posted.field(Selection.NEW_NAME, "New name");
    }

    /** The suggestions start open where there are many classes and no search, or where a group is ticked or refused. */
    public boolean opensSuggestions() {
        boolean refused =
                posted.faults().stream().anyMatch(fault -> fault.field().equals(Selection.ALL_GROUPS));
        return refused
                || list.sameKind().stream().map(list::box).anyMatch(posted::has)
                || (list.all().size() > MANY_CLASSES
                        && list.address().equals(list.whole().without(ClassList.SORT))
                        && list.sameKind().size() > 1);
    }

    /** Whether the list is on a scenario's page, where a link needs a button to stand in for it without scripts. */
    public boolean isInWorkspace() {
        return formId.equals("editor");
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
        ClassGroup largest = Collections.max(list.sameWords(), Comparator.comparingLong(ClassGroup::units));
        return "“" + largest.members().get(0).name() + "” and “"
                + largest.members().get(1).name() + "”";
    }

    /** Such as "18,000 to 240,000", which shows whether one price can stand for them all. */
    public String prices(ClassGroup group) {
        double[] prices = group.members().stream()
                .flatMapToDouble(each -> each.price().stream())
                .sorted()
                .toArray();
        if (prices.length == 0) {
            return "";
        }
        return Stream.of(prices[0], prices[prices.length - 1])
                .map(price -> Figures.fixed(price, Figures.decimalsFor(DoubleStream.of(prices))))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** The largest members. */
    public String examples(ClassGroup group) {
        return Figures.names(group.members().stream()
                .sorted(Comparator.comparingLong(ClassSummary::units).reversed())
                .map(ClassSummary::name)
                .toList());
    }

    public String lifeHeading() {
        return "Service life, " + Wording.nameOf(step) + "s";
    }
}

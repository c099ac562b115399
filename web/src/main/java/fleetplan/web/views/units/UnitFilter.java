package fleetplan.web.views.units;

import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.text.Search;
import fleetplan.text.Wording;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which units an address asks for. */
final class UnitFilter {
    static final String SEARCH = "q";
    private static final String DUE = "due";
    private static final String COST = "cost";
    private static final String LATER = "later";
    private static final String PINNED = "pinned";

    private final Wording words;
    private final Address address;
    private final OptionalInt classIndex;
    private final Optional<String> group;
    private final Search search;
    private final List<Double> costSteps;
    private final Optional<Double> cost;
    private final String due;

    UnitFilter(ViewRequest request) {
        words = request.words();
        address = request.address();
        classIndex = request.focus().classIndex();
        group = request.focus().group();
        search = Search.of(address.get(SEARCH));
        costSteps = costSteps(request.scenario());
        cost = costSteps.stream()
                .filter(step -> Figures.exact(step).equals(address.get(COST)))
                .findFirst();
        due = dueOptions().stream().anyMatch(option -> option.value().equals(address.get(DUE))) ? address.get(DUE) : "";
    }

    boolean isNarrowed() {
        return (classIndex.isPresent() && words.scenario().classes().size() > 1)
                || group.isPresent()
                || !search.words().isEmpty()
                || cost.isPresent()
                || !due.isEmpty();
    }

    /** The same page of all units. */
    static Address widened(Address address) {
        return address.without(SEARCH)
                .without(DUE)
                .without(COST)
                .without(Focus.GROUP)
                .with(Focus.CLASS, 0);
    }

    /** In the scenario's order, a class at a time. The plan is traced only for the classes that can have a match. */
    Stream<UnitOutlook> matching(Projection projection) {
        List<EquipmentClass> classes = words.scenario().classes();
        return IntStream.range(0, classes.size())
                .filter(index -> classIndex.orElse(index) == index)
                .filter(index ->
                        classes.get(index).fleet().stream().anyMatch(row -> factsMatch(classes.get(index), row)))
                .boxed()
                .flatMap(index ->
                        UnitOutlook.of(projection, index, words.scenario().periods()).stream())
                .filter(unit -> factsMatch(unit.equipment(), unit.row()) && isDue(unit) && costsEnough(unit));
    }

    Pickers.Picker duePicker() {
        return new Pickers.Picker(DUE, "Due", dueOptions(), due);
    }

    Pickers.Picker costPicker() {
        String side = words.costOnly() ? "Over " : "Under ";
        Stream<Option> steps =
                costSteps.stream().map(step -> new Option(Figures.exact(step), side + words.money(step)));
        return new Pickers.Picker(
                COST,
                UnitTable.runningHeading(words),
                Stream.concat(Stream.of(new Option("", "Any")), steps).toList(),
                address.get(COST));
    }

    private boolean factsMatch(EquipmentClass equipment, FleetRow row) {
        return (group.isEmpty() || group.get().equals(row.facts().groupOrNone()))
                && (!due.equals(PINNED) || row.isPinned())
                && (search.words().isEmpty()
                        || search.finds(String.join(
                                "\n",
                                Objects.toString(row.id(), ""),
                                Objects.toString(row.facts().label(), ""),
                                equipment.name(),
                                row.facts().groupOrNone())));
    }

    private boolean isDue(UnitOutlook unit) {
        return switch (due) {
            case "", PINNED -> true;
            case LATER -> unit.kept() > 0;
            default ->
                unit.changes().stream()
                        .anyMatch(line ->
                                Integer.toString(line.replacement().period()).equals(due));
        };
    }

    private boolean costsEnough(UnitOutlook unit) {
        double operating = unit.yearlyOperating(words.scenario().step());
        return cost.map(step -> words.costOnly() ? -operating > step : operating < step)
                .orElse(true);
    }

    private List<Option> dueOptions() {
        int periods = words.scenario().periods();
        List<Option> options = new ArrayList<>(List.of(new Option("", "Any time")));
        options.addAll(Option.numbered(words.periods(periods)));
        options.add(new Option(LATER, "After " + words.inSentence(periods)));
        if (words.scenario().anyRow(FleetRow::isPinned)) {
            options.add(new Option(PINNED, "Pinned"));
        }
        return options;
    }

    /** Round amounts from a fiftieth of the lowest price to the highest. */
    private static List<Double> costSteps(Scenario scenario) {
        DoubleSummaryStatistics prices =
                scenario.classes().stream().mapToDouble(EquipmentClass::price).summaryStatistics();
        return IntStream.rangeClosed(0, 12)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power)))
                .filter(step -> step >= prices.getMin() / 50 && step <= prices.getMax())
                .toList();
    }
}

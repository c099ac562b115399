package fleetplan.web.views.units;

import fleetplan.engine.internal.units.Pin;
import fleetplan.engine.internal.units.RowEdits;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.text.Figures;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The buttons that pin a selection or one row, and their fields.
 *
 * @param which chooses the units; null where the buttons are about one unit
 * @param with chooses the successor; null where there is nothing to choose
 * @param row the key of the one row, or empty for the selection
 */
public record PinForm(
        @Nullable Field which, Field when, @Nullable Field with, String row, List<Button> buttons) {
    private static final String PERIOD = "pin-period";
    private static final String COUNT = "pin-count";
    private static final String WITH = "pin-with";
    private static final String UNPIN = "unpin";

    /** The action is an edit's name. */
    public record Button(String label, String action, boolean takesPeriod) {}

    static PinForm ofSelection(ViewRequest request, long matchingUnits, boolean somePinned) {
        Field which = request.field(UnitSelection.SCOPE, "Pin", "")
                .select(List.of(
                        new Option("", "Ticked units"),
                        new Option(UnitSelection.ALL_MATCHING, "All " + Figures.count(matchingUnits) + " listed")));
        return new PinForm(which, when(request), null, "", buttons(List.of(Pin.values()), somePinned));
    }

    static PinForm ofRow(ViewRequest request, RowPlace place) {
        FleetRow row = place.in(request.scenario());
        Field count =
                request.field(COUNT, "How many", Integer.toString(row.count())).number();
        return new PinForm(
                row.count() > 1 ? count : null,
                when(request),
                row.joinsLater() ? null : successorField(request, place),
                Focus.keyOf(place),
                row.joinsLater()
                        ? buttons(List.of(Pin.RETIRE_IN), false)
                        : buttons(List.of(Pin.values()), row.isPinned()));
    }

    static List<Edit> edits() {
        Stream<Edit> pins = Stream.of(Pin.values())
                .map(pin -> new Edit(
                        actionOf(pin), (scenario, row, form) -> pin(scenario, pin, row, form), PinForm::usedUp));
        Edit unpin = new Edit(
                UNPIN, (scenario, row, form) -> RowEdits.unpin(scenario, places(scenario, row, form)), PinForm::usedUp);
        return Stream.concat(pins, Stream.of(unpin)).toList();
    }

    static Field periodField(ViewRequest request, String name, String label) {
        return request.field(name, label, "1")
                .select(Option.numbered(
                        request.words().periods(request.scenario().periods())));
    }

    private static Scenario pin(Scenario scenario, Pin pin, String row, Form form) {
        Set<RowPlace> places = places(scenario, row, form);
        int period = form.whole(PERIOD, 1);
        if (period < 1 || period > Limits.HORIZON) {
            form.refuse(PERIOD, "Choose one of the options.");
        }
        if (places.stream().anyMatch(place -> !pin.fits(place.in(scenario), period))) {
            form.refuse(PERIOD, "A unit that you added can only be retired, and only after it has come.");
        }
        int count = row.isEmpty() || !form.has(COUNT) ? Integer.MAX_VALUE : form.whole(COUNT, 1);
        if (count < 1) {
            form.refuse(COUNT, "Must be 1 or more.");
        }
        if (!form.isValid()) {
            return scenario;
        }
        if (row.isEmpty()) {
            return RowEdits.pin(scenario, places, pin, period);
        }
        RowPlace place = places.iterator().next();
        Scenario pinned = RowEdits.pinSome(scenario, place, count, pin, period);
        if (pin != Pin.REPLACE_IN) {
            return pinned;
        }
        FleetRow unit = place.in(pinned);
        String with = successors(scenario, place).stream()
                .filter(form.typed(WITH)::equals)
                .findFirst()
                .orElse(null);
        return RowEdits.replace(pinned, place, unit.withPins(unit.facts().pins().buying(with)));
    }

    private static @Nullable Field successorField(ViewRequest request, RowPlace place) {
        List<String> classes = successors(request.scenario(), place);
        if (classes.size() < 2) {
            return null;
        }
        String pinned =
                Objects.toString(place.in(request.scenario()).facts().pins().with(), "");
        return request.field(WITH, "Replace with", pinned)
                .select(Stream.concat(
                                Stream.of(new Option("", "The best option")),
                                classes.stream().map(name -> new Option(name, name)))
                        .toList());
    }

    private static List<String> successors(Scenario scenario, RowPlace place) {
        return scenario.classes().get(place.classIndex()).options().stream()
                .map(Successor::className)
                .distinct()
                .toList();
    }

    private static Set<RowPlace> places(Scenario scenario, String row, Form form) {
        if (row.isEmpty()) {
            return UnitSelection.posted(form, scenario);
        }
        Set<RowPlace> places = Focus.rowAt(row, scenario).stream().collect(Collectors.toSet());
        if (places.isEmpty()) {
            form.refuse(PERIOD, UnitView.GONE);
        }
        return places;
    }

    private static Map<String, String> usedUp(Scenario before, Form form) {
        boolean ofSelection = form.has(UnitSelection.MATCHING);
        return form.names().stream()
                .filter(name -> ofSelection
                        ? UnitSelection.isTick(name) || name.equals(UnitSelection.SCOPE)
                        : name.equals(COUNT) || name.equals(WITH))
                .collect(Collectors.toMap(name -> name, name -> ""));
    }

    private static Field when(ViewRequest request) {
        return periodField(request, PERIOD, Figures.capitalized(request.words().step()));
    }

    private static List<Button> buttons(List<Pin> pins, boolean withUnpin) {
        return Stream.concat(
                        pins.stream()
                                .map(pin -> new Button(
                                        Figures.capitalized(actionOf(pin).replace('-', ' ')), actionOf(pin), true)),
                        Stream.of(new Button("Remove pins", UNPIN, false)).filter(button -> withUnpin))
                .toList();
    }

    private static String actionOf(Pin pin) {
        return pin.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

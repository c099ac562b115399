package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Focus;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which rows a button of the list acts on: those ticked on any page, or all that match. */
final class UnitSelection {
    static final String SCOPE = "units-scope";
    static final String ALL_MATCHING = "matching";
    static final String MATCHING = "units-matching";

    private static final String TICK = "tick.";

    private UnitSelection() {}

    /** It names the unit as well as its place, so that a tick never passes to a row that moves there. */
    static String tickOf(RowPlace place, Scenario scenario) {
        FleetRow row = place.in(scenario);
        int identity = Objects.hash(scenario.classes().get(place.classIndex()).name(), row.id(), row.joinsLater());
        return TICK + Focus.keyOf(place) + "." + Integer.toHexString(identity);
    }

    static boolean isTick(String name) {
        return name.startsWith(TICK);
    }

    /** The rows that these fields are the ticks of. */
    static Set<RowPlace> ticked(Stream<String> names, Scenario scenario) {
        return names.filter(UnitSelection::isTick)
                .flatMap(name -> Focus.rowAt(name.substring(TICK.length()).replaceFirst("\\..*", ""), scenario)
                        .filter(place -> tickOf(place, scenario).equals(name))
                        .stream())
                .collect(Collectors.toSet());
    }

    /** A bit for each row of the scenario, after their number. Matching can depend on the plan, which an edit does not have. */
    static String encode(List<Listed> matching, Scenario scenario) {
        int[] firsts = firstRows(scenario);
        BitSet bits = new BitSet();
        matching.forEach(unit ->
                bits.set(firsts[unit.place().classIndex()] + unit.place().row()));
        return firsts[firsts.length - 1] + ":"
                + Base64.getUrlEncoder().withoutPadding().encodeToString(bits.toByteArray());
    }

    /** Refuses on the form where there are none. */
    static Set<RowPlace> posted(Form form, Scenario scenario) {
        boolean all = form.text(SCOPE).equals(ALL_MATCHING);
        Set<RowPlace> places = all
                ? decode(form.text(MATCHING), scenario)
                : ticked(form.names().stream().filter(name -> !form.isBlank(name)), scenario);
        if (places.isEmpty()) {
            form.refuse(
                    SCOPE,
                    all
                            ? "The list of units has changed. Recalculate, and try again."
                            : "Tick one or more units first.");
        }
        return places;
    }

    private static Set<RowPlace> decode(String text, Scenario scenario) {
        int[] firsts = firstRows(scenario);
        String count = firsts[firsts.length - 1] + ":";
        BitSet bits;
        try {
            bits = BitSet.valueOf(
                    Base64.getUrlDecoder().decode(text.startsWith(count) ? text.substring(count.length()) : ""));
        } catch (IllegalArgumentException notBase64) {
            return Set.of();
        }
        return IntStream.range(0, scenario.classes().size())
                .boxed()
                .flatMap(index ->
                        bits.get(firsts[index], firsts[index + 1]).stream().mapToObj(row -> new RowPlace(index, row)))
                .collect(Collectors.toSet());
    }

    private static int[] firstRows(Scenario scenario) {
        int[] firsts = new int[scenario.classes().size() + 1];
        for (int index = 1; index < firsts.length; index++) {
            firsts[index] = firsts[index - 1]
                    + scenario.classes().get(index - 1).fleet().size();
        }
        return firsts;
    }
}

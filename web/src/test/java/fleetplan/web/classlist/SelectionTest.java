package fleetplan.web.classlist;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.internal.merging.ClassSummary;
import fleetplan.engine.scenario.Fault;
import fleetplan.web.ui.form.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final List<ClassSummary> FLEET = List.of(
            line("Cargo van", 9, 40_000),
            line("VAN, CARGO", 2, 38_000),
            line("Van - passenger", 1, 0),
            line("Truck - 10 yd dump", 5, 200_000),
            line("Dump truck with plough", 1, 250_000),
            line("Truck - flatbed", 2, 60_000),
            line("Flatbed truck", 1, 70_000),
            line("Fire boat", 1, 900_000),
            line("Fire pumper", 4, 700_000));

    private static ClassSummary line(String name, int units, double price) {
        return new ClassSummary(
                name,
                List.of(),
                units,
                price > 0 ? OptionalDouble.of(price) : OptionalDouble.empty(),
                OptionalInt.empty());
    }

    private static Map<String, String> newNames(String action, Map<String, String> fields) {
        return new Selection(FLEET, Form.of(fields)).newNames(action);
    }

    @Test
    void suggestsGroupsOfOneKindAndALikePrice() {
        assertThat(newNames("merge-groups", Map.of(Selection.ALL_GROUPS, "on")))
                .isEqualTo(Map.of(
                        "Cargo van", "Van",
                        "VAN, CARGO", "Van",
                        "Van - passenger", "Van",
                        "Truck - 10 yd dump", "Truck",
                        "Dump truck with plough", "Truck",
                        "Truck - flatbed", "Truck - flatbed (and similar)",
                        "Flatbed truck", "Truck - flatbed (and similar)"));
    }

    @Test
    void mergesNamesWithTheSameWordsUnderTheLargest() {
        assertThat(newNames("merge-same-words", Map.of()))
                .isEqualTo(Map.of(
                        "Cargo van",
                        "Cargo van",
                        "VAN, CARGO",
                        "Cargo van",
                        "Truck - flatbed",
                        "Truck - flatbed",
                        "Flatbed truck",
                        "Truck - flatbed"));
    }

    @Test
    void ticksAllThatMatchEveryTermAndNoExcludedOne() {
        assertThat(newNames(
                        "merge-ticked",
                        Map.of("drawn-q", "TRUCK -flat", Selection.ALL, "on", Selection.NEW_NAME, " Tipper ")))
                .isEqualTo(Map.of("Truck - 10 yd dump", "Tipper", "Dump truck with plough", "Tipper"));
    }

    @Test
    void ticksAllPagesExceptWhatWasUnticked() {
        List<ClassSummary> many = IntStream.range(0, 120)
                .mapToObj(i -> line("Class " + i, 200 - i, 1))
                .toList();
        Map<String, String> fields = new HashMap<>(Map.of(Selection.ALL, "on"));
        IntStream.range(1, 50).forEach(i -> fields.put("pick-" + i, "on"));
        assertThat(new Selection(many, Form.of(fields)).ticked()).isEqualTo(many.subList(1, 120));
    }

    @Test
    void asksForTicksAndForTheNameOfARename() {
        Form nothing = Form.of(Map.of());
        Form one = Form.of(Map.of("pick-0", "on"));
        new Selection(FLEET, nothing).newNames("merge-ticked");
        new Selection(FLEET, one).newNames("merge-ticked");
        assertThat(nothing.faults()).extracting(Fault::field).containsExactly(Selection.ALL);
        assertThat(one.faults()).extracting(Fault::field).containsExactly(Selection.NEW_NAME);
    }
}

package fleetplan.engine.internal.merging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MergeSuggestionsTest {
    @Test
    void groupsByTheWordThatEndsNamesAndIgnoresDetail() {
        List<ClassGroup> groups = MergeSuggestions.sameKind(List.of(
                priced("Cargo van", 2, 40_000),
                unpriced("Van - passenger", 1),
                priced("Dump truck with plough", 4, 250_000),
                priced("Truck - 10 yd dump", 5, 200_000),
                priced("Fire boat", 1, 900_000),
                priced("Fire pumper", 4, 700_000)));

        assertThat(described(groups))
                .containsExactly(
                        "Truck: Dump truck with plough; Truck - 10 yd dump", "Van: Cargo van; Van - passenger");
    }

    @Test
    void keepsApartPricesBeyondHalfOrTwiceThatOfTheLargestClass() {
        List<ClassGroup> groups = MergeSuggestions.sameKind(List.of(
                priced("Truck", 9, 100),
                priced("Truck - half", 1, 50),
                priced("Truck - twice", 1, 200),
                priced("Truck - A", 2, 201),
                priced("Truck - B", 2, 400),
                priced("Truck - C", 1, 49),
                priced("Truck - D", 1, 30),
                priced("Truck - E", 1, 900)));

        assertThat(described(groups))
                .containsExactly(
                        "Truck: Truck; Truck - half; Truck - twice",
                        "Truck - A (and similar): Truck - A; Truck - B",
                        "Truck - C (and similar): Truck - C; Truck - D");
    }

    @Test
    void goesByCommonKindsAndKeepsApartLivesThatDiffer() {
        List<ClassGroup> groups = MergeSuggestions.sameKind(List.of(
                lasting("Patrol car", 9, 6),
                lasting("Patrol utility 4WD", 8, 5),
                lasting("Club car", 1, 6),
                lasting("Compact sedan", 5, 10),
                lasting("Staff car", 2, 12),
                lasting("Pursuit training sedan", 1, 4),
                lasting("Trash pump", 1, 9),
                lasting("Pump - 6 inch", 1, 9)));

        assertThat(described(groups))
                .containsExactly(
                        "Patrol car: Patrol car; Patrol utility 4WD",
                        "Car: Compact sedan; Staff car",
                        "Pump: Trash pump; Pump - 6 inch");
    }

    @Test
    void leavesALargeClassItsOwnLife() {
        assertThat(described(MergeSuggestions.sameKind(List.of(
                        lasting("Patrol car", 90, 6), lasting("Patrol SUV", 60, 5), lasting("Patrol van", 2, 5)))))
                .containsExactly("Patrol car: Patrol car; Patrol van");
    }

    @Test
    void keepsTheNameOfAnEarlierGroupThatGrows() {
        assertThat(MergeSuggestions.sameKind(List.of(
                        priced("Truck", 1, 10),
                        priced("Dump truck (and similar)", 5, 200),
                        priced("Tow truck", 2, 150))))
                .extracting(ClassGroup::name)
                .containsExactly("Dump truck (and similar)");
    }

    @Test
    void neverNamesAGroupAfterAClassOutsideIt() {
        assertThat(described(MergeSuggestions.sameKind(
                        List.of(priced("TRUCK", 1, 10), priced("Dump truck", 5, 200), priced("Tow truck", 2, 150)))))
                .containsExactly("Dump truck (and similar): Dump truck; Tow truck");
    }

    @Test
    void namesWithTheSameWordsTakeTheNameOfTheLargest() {
        List<ClassGroup> groups = MergeSuggestions.sameWords(List.of(
                unpriced("VAN, CARGO", 2),
                unpriced("Cargo van", 9),
                unpriced("Truck 1.5", 1),
                unpriced("Truck 5.1", 1)));

        assertThat(described(groups)).containsExactly("Cargo van: VAN, CARGO; Cargo van");
    }

    private static List<String> described(List<ClassGroup> groups) {
        return groups.stream()
                .map(group -> group.name() + ": "
                        + String.join(
                                "; ",
                                group.members().stream().map(ClassSummary::name).toList()))
                .toList();
    }

    private static ClassSummary priced(String name, int units, double price) {
        return new ClassSummary(name, List.of(), units, OptionalDouble.of(price), OptionalInt.empty());
    }

    private static ClassSummary lasting(String name, int units, int life) {
        return new ClassSummary(name, List.of(), units, OptionalDouble.empty(), OptionalInt.of(life));
    }

    private static ClassSummary unpriced(String name, int units) {
        return new ClassSummary(name, List.of(), units, OptionalDouble.empty(), OptionalInt.empty());
    }
}

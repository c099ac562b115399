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
                priced("Truck - B", 2, 900),
                priced("Truck - C", 1, 49),
                priced("Truck - D", 1, 10)));

        assertThat(described(groups))
                .containsExactly(
                        "Truck: Truck; Truck - half; Truck - twice",
                        "Truck (higher price): Truck - A; Truck - B",
                        "Truck (lower price): Truck - C; Truck - D");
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

    private static ClassSummary unpriced(String name, int units) {
        return new ClassSummary(name, List.of(), units, OptionalDouble.empty(), OptionalInt.empty());
    }
}

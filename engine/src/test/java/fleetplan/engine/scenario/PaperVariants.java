package fleetplan.engine.scenario;

import fleetplan.engine.examples.PaperExample;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's example with parts swapped, not yet checked. */
final class PaperVariants {
    private PaperVariants() {}

    static EquipmentClass.Builder ofAges(int ages) {
        return PaperExample.scenario().classes().get(0).toBuilder()
                .curve(Curve.PROFIT, ByAge.of(new double[ages]))
                .curve(Curve.RESALE, ByAge.of(new double[ages]));
    }

    static Scenario.Builder with(EquipmentClass.Builder equipment) {
        return PaperExample.scenario().toBuilder().classes(List.of(equipment.build()));
    }

    static List<EquipmentClass> copies(EquipmentClass equipment, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> equipment.toBuilder().name("C" + i).build())
                .toList();
    }
}

package fleetplan.web.views.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these blocks a bar stands for a tab, and a slash for the end of a line. */
class PastedBlockTest {
    private static final List<EquipmentClass> CLASSES = List.of(
            equipment("VAN, CARGO").toBuilder()
                    .aliases(List.of("Panel van", "Box van"))
                    .build(),
            equipment("Low cost mower"),
            equipment("120"));

    private static EquipmentClass equipment(String name) {
        return StarterCurves.equipment(name, 30_000, 10, Step.YEAR, 0.04);
    }

    private static PastedBlock.Reading read(String block) {
        return PastedBlock.read(
                block.replace('|', '\t').replace('/', '\n'),
                CLASSES,
                List.of(1, 0, 2),
                List.of(ClassFigure.PRICE, ClassFigure.LIFE));
    }

    private static String cells(String block) {
        return read(block).cells().entrySet().stream()
                .map(cell -> cell.getKey().name().substring("grid.".length()) + "=" + cell.getValue())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            45,000/38,000/                                      -> 1.price=45,000 0.price=38,000
            /45k                                                -> 0.price=45k
            1|8//3|                                             -> 1.price=1 1.life=8 2.price=3
            |8/|9                                               -> 1.life=8 0.life=9
            tbc/5                                               -> 1.price=tbc 0.price=5
            120/5                                               -> 1.price=120 0.price=5
            Life/8/9                                            -> 1.life=8 0.life=9
            Useful life (months)|Replacement cost/96|$1,200     -> 1.price=$1,200 1.life=96 months
            van,cargo|45,000|8/LOW COST MOWER|9|                -> 0.price=45,000 0.life=8 1.price=9
            7|Low cost mower                                    -> 1.price=7
            120|5                                               -> 2.price=5
            Panel van|5/Box van|5                               -> 0.price=5
            Panel van|5/VAN, CARGO|6                            -> 0.price=6
            Class,Life/"VAN, CARGO",8                           -> 0.life=8
            Class;Price/Low cost mower;1.200,50                 -> 1.price=1.200,50
            Code|Type|Annual miles|Life miles/9|Box van|12k|90k -> 0.use=12k miles
            Class|2027|Price/Box van|3|4                        -> 0.price=4
            Low cost boat|5/Box van|6                           -> 0.price=6
            Class|Price|Life|Units|Assumed/120|30000|9|1|Price  -> 2.life=9
            """)
    void placesEachFigure(String block, String expected) {
        assertThat(cells(block)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            /                                -> The block is empty.
            1|2|3                            -> 3 columns of figures, and there is room for 2
            1/2/3/4                          -> 4 rows, and the list has 3 classes
            Boat|5/Crane|6                   -> No line names a class
            Class|Price/7|5                  -> No line names a class
            Class|Resale/Box van|5           -> No heading says Price, Life or Use
            Class|Price|Cost/Box van|5|6     -> Both “Price” and “Cost” could be the price
            Panel van|5/Box van|6            -> Two lines give the price of VAN, CARGO: 5 and 6
            """)
    void refusesABlockThatItCannotPlace(String block, String why) {
        assertThatThrownBy(() -> read(block)).hasMessageContaining(why);
    }

    @Test
    void saysWhatItLeftOut() {
        assertThat(read("Class|Price|Running cost|Life/Box van|5|1|8/Boat|6|1|9")
                        .report())
                .isEqualTo("Pasted 2 figures into 1 class. Left out, since no class has the name: “Boat”."
                        + " Columns left out: “Running cost”.");
    }
}

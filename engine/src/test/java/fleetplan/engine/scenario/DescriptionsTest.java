package fleetplan.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails when a record has a component that its description or its builder leaves out. */
class DescriptionsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void everyComponentIsDescribed(int variant) {
        ArbitraryRecords arbitrary = new ArbitraryRecords(variant);

        assertDescribed(ScenarioFields.SHAPE, arbitrary.scenario());
        assertDescribed(ClassFields.SHAPE, arbitrary.of(EquipmentClass.class));
        assertDescribed(RiskFields.SHAPE, arbitrary.of(RiskSettings.class));
        assertDescribed(ChoiceFields.SHAPE, arbitrary.of(Choice.class));
        strategies(arbitrary).forEach(strategy -> assertDescribed(StrategyType.SHAPE, strategy));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void everyComponentIsCopied(int variant) {
        ArbitraryRecords arbitrary = new ArbitraryRecords(variant);
        Scenario scenario = arbitrary.scenario();
        EquipmentClass equipment = arbitrary.of(EquipmentClass.class);

        assertThat(scenario.toBuilder().build()).isEqualTo(scenario);
        assertThat(equipment.toBuilder().build()).isEqualTo(equipment);
        assertThat(strategies(arbitrary))
                .allSatisfy(strategy -> assertThat(strategy.with(strategy.name(), strategy.horizon()))
                        .isEqualTo(strategy));
    }

    @Test
    void eachTypeOfStrategyListsTheFieldsThatItHas() {
        List<Strategy> strategies = strategies(new ArbitraryRecords(0));

        assertThat(strategies).extracting(Strategy::type).containsExactlyInAnyOrder(StrategyType.values());
        assertThat(strategies)
                .allSatisfy(strategy -> assertThat(strategy.type().fields())
                        .containsExactlyInAnyOrderElementsOf(StrategyType.SHAPE.fields().stream()
                                .filter(field -> field.get(strategy) != null)
                                .toList()));
    }

    @Test
    void buildersStartFromTheDescribedDefaults() {
        Scenario paper = PaperExample.scenario();
        Scenario least = Scenario.builder("Least", 6)
                .classes(paper.classes())
                .strategies(paper.strategies())
                .build();

        assertOnlyRequiredAreSet(ScenarioFields.SHAPE, least);
        assertOnlyRequiredAreSet(
                ClassFields.SHAPE, EquipmentClass.builder("Van", 1).build());
        assertOnlyRequiredAreSet(FleetRowFields.SHAPE, new FleetRow(0, 1));
        assertOnlyRequiredAreSet(RiskFields.SHAPE, RiskSettings.DEFAULT);
    }

    /** History matches the fields of two revisions by label. */
    @Test
    void noRecordHasTwoFieldsOfOneLabel() {
        for (Shape<?> shape :
                List.of(ScenarioFields.SHAPE, ClassFields.SHAPE, FleetRowFields.SHAPE, StrategyType.SHAPE)) {
            assertThat(shape.leaves().values().stream().map(Field::label)).doesNotHaveDuplicates();
        }
    }

    private static <O> void assertOnlyRequiredAreSet(Shape<O> shape, O record) {
        assertThat(shape.fields().stream()
                        .filter(field -> !field.required() && field.isSet(record))
                        .map(Field::key))
                .isEmpty();
    }

    private static <O> void assertDescribed(Shape<O> shape, O record) {
        assertThat(copy(shape, record)).isEqualTo(record);
    }

    /** Makes a value again, at every depth, from nothing but the fields that are listed for it. */
    @SuppressWarnings("unchecked") // A list's copy has the items of its own kind.
    private static <V> V copy(Kind<V> kind, V value) {
        if (kind instanceof ListOf<?> list) {
            return (V) ((List<Object>) value)
                    .stream()
                            .map(item -> copy((Kind<Object>) list.item(), item))
                            .toList();
        } else if (kind instanceof Shape<V> shape) {
            return shape.make(new Source<>() {
                @Override
                public <F> F find(Field<V, F> field) {
                    assertThat(shape.fields()).as("the list of fields").contains(field);
                    F own = field.get(value);
                    return own == null ? field.byDefault() : copy(field.kind(), own);
                }
            });
        }
        return value;
    }

    private static List<Strategy> strategies(ArbitraryRecords arbitrary) {
        return recordsOf(Strategy.class)
                .map(type -> (Strategy) arbitrary.of(type))
                .toList();
    }

    private static Stream<Class<?>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(DescriptionsTest::recordsOf)
                : Stream.of(type);
    }
}

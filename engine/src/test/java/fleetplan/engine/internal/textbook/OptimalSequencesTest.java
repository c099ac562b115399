package fleetplan.engine.internal.textbook;

import static fleetplan.engine.internal.textbook.Working.Move.KEEP;
import static fleetplan.engine.internal.textbook.Working.Move.REPLACE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.internal.textbook.OptimalSequences.Sequence;
import fleetplan.engine.internal.textbook.Working.Move;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OptimalSequencesTest {
    /** Taha, Operations Research, example 12.3-3. */
    @Test
    void findsTahasValueAndBothSequences() {
        Working working = workingOf(new TextbookProblem(
                Map.of(
                        Curve.REVENUE, column(20000.0, 19000.0, 18500.0, 17200.0, 15500.0, 14000.0, 12200.0),
                        Curve.COST, column(200.0, 600.0, 1200.0, 1500.0, 1700.0, 1800.0, 2200.0),
                        Curve.RESALE, column(null, 80000.0, 60000.0, 50000.0, 30000.0, 10000.0, 5000.0)),
                100_000,
                4,
                3,
                EndValue.RESALE,
                0));
        List<Sequence> sequences = new OptimalSequences(working).first(10);

        assertThat(working.value()).isEqualTo(55_300);
        assertThat(working.states(4)).extracting(Working.State::age).containsExactly(1, 2, 3, 6);
        assertThat(sequences)
                .extracting(Sequence::moves)
                .containsExactly(List.of(REPLACE, KEEP, KEEP, REPLACE), List.of(REPLACE, REPLACE, KEEP, KEEP));
        assertThat(sequences).extracting(Sequence::cashTotal).containsExactly(-24_700.0, 5_300.0);
        assertThat(sequences).extracting(Sequence::endValue).containsExactly(80_000.0, 50_000.0);
    }

    @Test
    void aNewUnitIsNotSwappedForAnotherAndBlanksDoNotCount() {
        Working working = workingOf(new TextbookProblem(
                Map.of(Curve.COST, column(60.0, 80.0, 120.0, null), Curve.RESALE, column(null, 800.0, 600.0, 500.0)),
                1_000,
                5,
                0,
                EndValue.RESALE,
                0));

        // Owning for 1, 2 or 3 years costs 260, 540 or 760, so the best are 1+1+3 in any order.
        assertThat(working.valueAfterBuying()).isEqualTo(-1_280);
        assertThat(new OptimalSequences(working).count()).isEqualTo(3);
    }

    @Test
    void countsMoreSequencesThanCouldBeListed() {
        List<@Nullable Double> flat = new ArrayList<>(Collections.nCopies(50, 7.0));
        OptimalSequences sequences = new OptimalSequences(workingOf(
                new TextbookProblem(Map.of(Curve.PROFIT, flat, Curve.RESALE, flat), 7, 40, 1, EndValue.NONE, 0)));

        assertThat(sequences.count()).isEqualTo(1L << 40);
        assertThat(sequences.first(2).get(1).moves())
                .hasSize(40)
                .containsOnlyOnce(REPLACE)
                .endsWith(REPLACE);
    }

    @Seeded(count = 400)
    void agreesWithTryingEverySequence(int seed) {
        Random random = new Random(seed);
        int lastAge = 1 + random.nextInt(5);
        // Small whole amounts, and discounting by exact halves, make ties common.
        double[] profit = random.ints(lastAge + 1, 0, 4).asDoubleStream().toArray();
        double[] resale = random.ints(lastAge + 1, 1, 4).asDoubleStream().toArray();
        TextbookProblem problem = new TextbookProblem(
                Map.of(Curve.PROFIT, column(profit), Curve.RESALE, column(resale)),
                4,
                1 + random.nextInt(9),
                random.nextInt(lastAge + 1),
                random.nextBoolean() ? EndValue.RESALE : EndValue.NONE,
                random.nextInt(4) == 0 ? 1 : 0);
        Map<List<Move>, Double> values = valueOfEverySequence(problem, profit, resale);
        double best = Collections.max(values.values());
        values.values().removeIf(value -> value < best);

        Working working = workingOf(problem);
        OptimalSequences sequences = new OptimalSequences(working);
        List<Sequence> all = sequences.first(Integer.MAX_VALUE);
        Measures onCompare = Objects.requireNonNull(Solver.solve(problem.scenario("Any"))
                        .strategies()
                        .get(0)
                        .outcome())
                .measures();

        assertThat(working.value()).isCloseTo(best, within(1e-9));
        assertThat(sequences.count()).isEqualTo(values.size());
        assertThat(all).extracting(Sequence::moves).containsExactlyElementsOf(values.keySet());
        assertThat(all)
                .allSatisfy(each -> assertThat(each.presentValue() + each.discountedEndValue())
                        .isCloseTo(best, within(1e-9)));
        assertThat(all.get(0).cashTotal()).isCloseTo(onCompare.totalProfit(), within(1e-9));
        assertThat(all.get(0).investment()).isCloseTo(onCompare.totalInvestment(), within(1e-9));
    }

    @Test
    void thePapersExampleHasAWorkingAndARealFleetHasNone() {
        assertThat(TextbookProblem.workable(PaperExample.scenario()))
                .extracting(Strategy::name)
                .containsExactly("Strategy 3", "Strategy 4.1", "Strategy 5.1");
        assertThat(TextbookProblem.workable(DepotExample.scenario(YearMonth.of(2027, 1))))
                .isEmpty();
    }

    /** Those that are allowed, keeping first. */
    private static Map<List<Move>, Double> valueOfEverySequence(
            TextbookProblem problem, double[] profit, double[] resale) {
        Map<List<Move>, Double> values = new LinkedHashMap<>();
        for (int bits = 0; bits < 1 << problem.years(); bits++) {
            List<Move> moves = new ArrayList<>();
            int age = problem.age();
            double value = 0;
            double discount = 1;
            for (int bit = problem.years() - 1; bit >= 0 && age < profit.length; bit--) {
                boolean replaces = ((bits >> bit) & 1) == 1;
                moves.add(replaces ? REPLACE : KEEP);
                value += discount * (replaces ? profit[0] - problem.price() + resale[age] : profit[age]);
                age = replaces ? 1 : age + 1;
                discount /= 1 + problem.discountRate();
            }
            if (age < profit.length) {
                values.put(moves, value + (problem.endValue() == EndValue.RESALE ? discount * resale[age] : 0));
            }
        }
        return values;
    }

    private static Working workingOf(TextbookProblem problem) {
        Scenario scenario = problem.scenario("Any");
        return new Working(UnitCash.of(scenario).get(0), problem.years(), problem.endValue(), problem.age());
    }

    private static List<@Nullable Double> column(@Nullable Double... values) {
        return Arrays.asList(values);
    }

    private static List<@Nullable Double> column(double[] values) {
        return new ArrayList<>(Arrays.stream(values).boxed().toList());
    }
}

package fleetplan.engine.internal.upkeep;

import fleetplan.engine.internal.upkeep.ClassUpkeep.Verdict;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Running costs fitted to a whole register at once, so that small classes borrow strength from the fleet.
 *
 * @param wear for a unit of the fleet's typical use
 * @param variable the same
 * @param classes in the order of their histories, those with no records too
 */
public record UpkeepFit(double wear, double variable, List<ClassUpkeep> classes) {
    /** With fewer units that have cost anything, a fit would be little but its starting assumptions. */
    public static final int MIN_UNITS = 10;

    /** The weights rest on the last round's fit, and the first on medians. */
    private static final int ROUNDS = 2;

    public UpkeepFit {
        classes = List.copyOf(classes);
    }

    /** Empty where too few units have costs. Past costs are taken to have been lower by the yearly inflation. */
    public static Optional<UpkeepFit> of(List<ClassHistory> histories, double inflation) {
        List<Double> fleetUses = fleetUses(histories);
        List<List<Spell>> spells = IntStream.range(0, histories.size())
                .mapToObj(i -> IntStream.range(0, histories.get(i).units().size())
                        .mapToObj(unit -> Spell.of(i, unit, histories.get(i), fleetUses.get(i), inflation))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        if (paidUnits(spells) < MIN_UNITS) {
            return Optional.empty();
        }
        double typicalPrice =
                median(all(spells), spell -> histories.get(spell.classIndex()).price());
        List<Double> priceRatios =
                histories.stream().map(each -> each.price() / typicalPrice).toList();
        CostShape usual = CostShape.usual(median(all(spells), Spell::age));
        Screening screening = Screening.of(spells, priceRatios, usual);
        double firstLevel = median(all(spells), spell -> screening.levels().get(spell.classIndex()));
        List<CostModel.OfClass> fitted = screening.levels().stream()
                .map(level -> new CostModel.OfClass(level, usual, 0))
                .toList();
        CostShape shape = usual;
        for (int round = 0; round < ROUNDS; round++) {
            List<CostModel.OfClass> last = fitted;
            List<Evidence> evidence = Evidence.of(
                    screening.believed(), spell -> last.get(spell.classIndex()).expected(spell));
            CostModel model = CostModel.fit(evidence, priceRatios, firstLevel, usual.pivot());
            shape = model.shape();
            fitted = IntStream.range(0, histories.size())
                    .mapToObj(i -> model.ofClass(evidence.get(i), priceRatios.get(i)))
                    .toList();
        }
        List<Verdict[]> verdicts = verdicts(histories, screening);
        List<ClassUpkeep> classes = new ArrayList<>();
        for (int i = 0; i < histories.size(); i++) {
            Use use = histories.get(i).use();
            classes.add(upkeep(
                    fitted.get(i),
                    use == null ? 1 : use.perYear() / fleetUses.get(i),
                    units(fitted.get(i), screening.believed().get(i), verdicts.get(i))));
        }
        return Optional.of(new UpkeepFit(shape.wear(), shape.variable(), classes));
    }

    public int records() {
        return classes.stream().mapToInt(ClassUpkeep::records).sum();
    }

    /** Restates the fleet's terms for a class whose typical unit has this pace of the fleet's use. */
    private static ClassUpkeep upkeep(CostModel.OfClass fitted, double pace, List<ClassUpkeep.Unit> units) {
        CostShape shape = fitted.shape();
        double whenNew = fitted.level() * shape.aYear(0, 0, pace);
        double rise = fitted.level() * shape.aYear(1, pace, pace) - whenNew;
        return new ClassUpkeep(whenNew, rise, shape.wearAt(pace), shape.variableAt(pace), fitted.ownWeight(), units);
    }

    private static List<ClassUpkeep.Unit> units(CostModel.OfClass fitted, List<Spell> spells, Verdict[] verdicts) {
        double[] years = new double[verdicts.length];
        double[] recorded = new double[verdicts.length];
        double[] expected = new double[verdicts.length];
        for (Spell spell : spells) {
            years[spell.unit()] += spell.years();
            recorded[spell.unit()] += spell.amount();
            expected[spell.unit()] += fitted.expected(spell);
        }
        double priorCost =
                spells.isEmpty() ? 1 : Evidence.CREDIBLE_YEARS * Evidence.yearlyCost(spells, fitted::expected);
        return IntStream.range(0, verdicts.length)
                .mapToObj(i -> new ClassUpkeep.Unit(
                        verdicts[i],
                        years[i],
                        recorded[i],
                        expected[i],
                        (recorded[i] + priorCost) / (expected[i] + priorCost)))
                .toList();
    }

    private static List<Verdict[]> verdicts(List<ClassHistory> histories, Screening screening) {
        List<Verdict[]> verdicts =
                histories.stream().map(each -> new Verdict[each.units().size()]).toList();
        verdicts.forEach(ofClass -> Arrays.fill(ofClass, Verdict.BLANK));
        all(screening.believed()).forEach(spell -> verdicts.get(spell.classIndex())[spell.unit()] = Verdict.USED);
        screening.tooSmall().forEach(spell -> verdicts.get(spell.classIndex())[spell.unit()] = Verdict.TOO_SMALL);
        screening.tooLarge().forEach(spell -> verdicts.get(spell.classIndex())[spell.unit()] = Verdict.TOO_LARGE);
        return verdicts;
    }

    /** By class, the typical yearly use of all the units whose meters count what its own do. */
    private static List<Double> fleetUses(List<ClassHistory> histories) {
        Map<Use.Unit, List<Double>> uses = new EnumMap<>(Use.Unit.class);
        for (ClassHistory history : histories) {
            Use use = history.use();
            if (use != null) {
                List<Double> ofItsMeter = uses.computeIfAbsent(use.unit(), unused -> new ArrayList<>());
                history.units().forEach(unit -> ofItsMeter.add(use.perYear()));
            }
        }
        Map<Use.Unit, Double> typical = new EnumMap<>(Use.Unit.class);
        uses.forEach((unit, all) -> typical.put(unit, median(all.stream(), Double::doubleValue)));
        return histories.stream()
                .map(each -> each.use() == null || each.units().isEmpty()
                        ? 1
                        : typical.getOrDefault(each.use().unit(), 1.0))
                .toList();
    }

    private static long paidUnits(List<List<Spell>> spells) {
        return spells.stream()
                .mapToLong(ofClass -> ofClass.stream()
                        .filter(Screening::isPaid)
                        .mapToInt(Spell::unit)
                        .distinct()
                        .count())
                .sum();
    }

    private static Stream<Spell> all(List<List<Spell>> byClass) {
        return byClass.stream().flatMap(List::stream);
    }

    private static <T> double median(Stream<T> items, ToDoubleFunction<T> figure) {
        return Median.withDefaults().evaluate(items.mapToDouble(figure).toArray());
    }
}

package fleetplan.engine.register;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.curves.StarterTerms;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.refresh.AssumedYear;
import fleetplan.engine.internal.refresh.FleetChanges;
import fleetplan.engine.internal.refresh.FleetRefresh;
import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.internal.upkeep.UpkeepFit;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a scenario from a register's classes, or brings one up to date with them. */
@Internal
public final class FleetImport {
    private final List<RegisterClass> classes;
    private final Step step;
    private final ImportTerms terms;
    private final ClassEstimates estimates;
    private final Map<String, ClassEstimate> estimateByName = new HashMap<>();

    /** A new scenario. Its {@code costs} are null where the register has too few to learn from. */
    public record Created(Scenario scenario, @Nullable CostReport costs) {}

    /** An updated scenario. Its {@code costs} are null where the register has too few to learn from. */
    public record Update(
            Scenario scenario,
            FleetChanges changes,
            @Nullable CostReport costs) {}

    private record Filled(
            List<EquipmentClass> classes, @Nullable CostReport costs) {}

    private FleetImport(List<RegisterClass> classes, Step step, ImportTerms terms) {
        this.classes = List.copyOf(classes);
        this.step = step;
        this.terms = terms;
        estimates = ClassEstimates.of(classes, step, terms);
        estimates.all().forEach(each -> estimateByName.put(each.listed().name(), each));
    }

    public static FleetImport of(List<RegisterClass> classes, Step step, ImportTerms terms) {
        return new FleetImport(classes, step, terms);
    }

    /** In the order of the classes. */
    public List<ClassEstimate> estimates() {
        return estimates.all();
    }

    public ClassEstimate estimateOf(RegisterClass listed) {
        return Objects.requireNonNull(estimateByName.get(listed.name()), "a class of this import");
    }

    /** Furthest out first, the confirmed ones too. */
    public List<PriceDoubt> priceDoubts() {
        return estimates.doubts();
    }

    /** The units whose meter or yearly use cannot be right, and is not used. */
    public List<UnitRecord> readingDoubts() {
        return classes.stream()
                .flatMap(each -> MeteredClass.of(each, step, null).units().stream())
                .filter(MeteredClass.Unit::isDoubted)
                .map(MeteredClass.Unit::record)
                .toList();
    }

    /** How many rows have a running cost above 0. */
    public long rowsWithCosts() {
        return classes.stream()
                .flatMap(each -> each.records().stream())
                .filter(each -> isSpent(each.facts().yearlyCost())
                        || isSpent(each.facts().lifetimeCost()))
                .count();
    }

    private static boolean isSpent(@Nullable Double cost) {
        return cost != null && cost > 0;
    }

    public boolean learnsCosts() {
        return rowsWithCosts() >= UpkeepFit.MIN_UNITS;
    }

    public Scenario create(String name) {
        return created(name).scenario;
    }

    /** The new scenario, with how its costs fit the register's. */
    public Created created(String name) {
        checkClassCount(classes.size());
        double inflation = Objects.requireNonNullElse(terms.inflation(), 0.0);
        StarterTerms settings = StarterTerms.of(step, ImportedPlans.discountRate(inflation));
        Filled filled = fill(
                estimates.all().stream()
                        .map(each -> listed(starter(each, settings, inflation), each.listed()))
                        .toList(),
                settings,
                inflation);
        Scenario scenario = ImportedPlans.starter(name, terms.start(), step, settings.discountRate(), filled.classes);
        return new Created(withBudget(scenario), filled.costs);
    }

    /**
     * Takes the register's units and start. Pins and lists by period keep their dates. Prices, lives and the user's own
     * curves stay, and a class that the register no longer lists keeps only the positions that are yet to join.
     */
    public Update update(Scenario scenario) {
        return update(scenario, null);
    }

    /** The same, for a scenario whose units may be only those that last year's plan was to leave. */
    public Update update(Scenario scenario, @Nullable AssumedYear assumed) {
        YearMonth from = Objects.requireNonNullElse(scenario.start(), terms.start());
        PeriodShift shift = PeriodShift.between(from, terms.start(), step);
        // A register's ages go by the calendar, which may pass a step sooner or later than the periods do.
        int aged = Ages.since(from, terms.start(), step) - Ages.since(terms.start(), from, step);
        Scenario moved = shift.moveLists(new PeriodShift(aged).moveAges(scenario));
        double inflation = terms.inflation() == null ? commonestGrowth(scenario) : terms.inflation();
        StarterTerms settings = StarterTerms.of(scenario);

        Map<String, RegisterClass> unplaced = new LinkedHashMap<>();
        classes.forEach(each -> unplaced.put(ClassNames.key(each.name()), each));
        List<CostLearning.Listed> all = new ArrayList<>();
        for (EquipmentClass existing : moved.classes()) {
            RegisterClass listed = unplaced.remove(ClassNames.key(existing.name()));
            all.add(listed(
                    terms.inflation() == null ? existing : growing(existing, inflation),
                    listed == null ? new RegisterClass(existing.name(), List.of(), List.of()) : listed));
        }
        checkClassCount(all.size() + unplaced.size());
        if (!unplaced.isEmpty()) {
            FleetImport priced = terms.inflation() == null ? of(classes, step, terms.withInflation(inflation)) : this;
            unplaced.values()
                    .forEach(added -> all.add(listed(starter(priced.estimateOf(added), settings, inflation), added)));
        }
        Filled filled = fill(all, settings, inflation);
        FleetRefresh.Result refreshed = FleetRefresh.of(
                scenario,
                moved,
                shift,
                shift.steps() == 0 && aged == 0 ? assumed : null,
                Alternatives.withElectricUnitsMoved(filled.classes),
                filled.costs == null);
        Scenario updated = moved.toBuilder()
                .classes(refreshed.classes())
                .start(terms.start())
                .build();
        return new Update(withBudget(updated), refreshed.changes(), filled.costs);
    }

    private Scenario withBudget(Scenario scenario) {
        return terms.budget() == null ? scenario : ImportedPlans.withBudget(scenario, terms.budget());
    }

    /** Puts in the units, and any costs that they teach. */
    private Filled fill(List<CostLearning.Listed> all, StarterTerms settings, double inflation) {
        Optional<CostLearning> learning = learnsCosts() ? CostLearning.of(all, inflation) : Optional.empty();
        return new Filled(
                IntStream.range(0, all.size())
                        .mapToObj(i -> learning.filter(
                                        unused -> !all.get(i).metered().units().isEmpty())
                                .map(costs -> costs.learned(i, settings, terms.downtime()))
                                .orElseGet(() -> all.get(i).equipment().toBuilder()
                                        .fleet(all.get(i).metered().fleet(unit -> 1))
                                        .build()))
                        .toList(),
                learning.map(CostLearning::report).orElse(null));
    }

    private CostLearning.Listed listed(EquipmentClass equipment, RegisterClass listed) {
        MeteredClass metered = MeteredClass.of(listed, step, equipment.use());
        return new CostLearning.Listed(
                RegisterImport.withAssumedAges(equipment, listed.hasAssumedAges())
                        .aliases(ClassNames.aliases(
                                equipment.name(),
                                Stream.concat(equipment.aliases().stream(), listed.spellings().stream())))
                        .use(metered.use())
                        .fleet(List.of())
                        .build(),
                metered);
    }

    private static EquipmentClass starter(ClassEstimate estimate, StarterTerms settings, double inflation) {
        String name = estimate.listed().name();
        int oldest = estimate.listed().records().stream()
                .mapToInt(UnitRecord::age)
                .max()
                .orElse(0);
        Set<Assumed> assumed = EnumSet.noneOf(Assumed.class);
        if (estimate.priceBasis().isAssumed()) {
            assumed.add(Assumed.PRICE);
        }
        if (estimate.lifeBasis().isAssumed()) {
            assumed.add(Assumed.LIFE);
        }
        try {
            EquipmentClass equipment = StarterCurves.equipment(
                    name,
                    Objects.requireNonNullElse(estimate.price(), 0.0),
                    estimate.life(),
                    estimate.kind(),
                    settings.netOf(new Growth.Rate(inflation)).reachingPast(oldest, estimate.life()));
            return growing(equipment, inflation).toBuilder()
                    .assumed(assumed)
                    .origin(equipment
                            .origin()
                            .withSources(
                                    estimate.priceBasis().source(),
                                    estimate.lifeBasis().source()))
                    .build();
        } catch (InvalidScenarioException refusal) {
            Fault fault = refusal.faults().get(0);
            throw new InvalidScenarioException("", "The " + fault.field() + " of \"" + name + "\": " + fault.message());
        }
    }

    private static EquipmentClass growing(EquipmentClass equipment, double rate) {
        Growth growth = new Growth.Rate(rate);
        EquipmentClass.Builder grown = equipment.toBuilder().priceGrowth(growth);
        equipment.curves().forEach((curve, byAge) -> grown.curve(curve, byAge.withGrowth(growth)));
        return grown.build();
    }

    /** The yearly rate that most classes' prices grow by, where it can pass for inflation. */
    private static double commonestGrowth(Scenario scenario) {
        Map<Double, Integer> classesByRate = new LinkedHashMap<>();
        for (EquipmentClass each : scenario.classes()) {
            if (each.priceGrowth() instanceof Growth.Rate rate && ImportTerms.isInflation(rate.yearly())) {
                classesByRate.merge(rate.yearly(), 1, Integer::sum);
            }
        }
        return classesByRate.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0.0);
    }

    /** Checked before any curve is made, so that the refusal is quick. */
    private static void checkClassCount(int count) {
        if (count > Limits.CLASSES) {
            throw new InvalidScenarioException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "There are %,d classes; the limit is %,d. Merge some, or take the class from a broader column.",
                            count,
                            Limits.CLASSES));
        }
    }
}

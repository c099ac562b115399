package fleetplan.engine.register;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.register.ClassEstimate.Basis;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Every class's price and life: from its own units where they tell, and otherwise from the best stand-in.
 *
 * @param doubts furthest out first
 */
record ClassEstimates(List<ClassEstimate> all, List<PriceDoubt> doubts) {
    /** A longer plan is a placeholder for "never". */
    private static final double MAX_PLANNED_YEARS = 60;

    private record Figure(double value, Basis basis) {}

    /** What a class's own units say. */
    private record Own(
            KindedClass kinded,
            @Nullable Figure price,
            @Nullable Figure life) {}

    static ClassEstimates of(List<RegisterClass> classes, Step step, ImportTerms terms) {
        List<KindedClass> kinded = KindedClass.of(classes);
        PriceCheck check = new PriceCheck(kinded, step, terms);
        List<PriceDoubt> doubts = new ArrayList<>();
        List<Own> own = new ArrayList<>();
        for (KindedClass each : kinded) {
            PriceCheck.Checked checked = check.check(each);
            doubts.addAll(checked.doubts());
            OptionalDouble price = checked.believed().price(step);
            own.add(new Own(
                    each,
                    price.isPresent() ? new Figure(price.getAsDouble(), Basis.REGISTER) : null,
                    ownLife(each.listed(), step)));
        }
        Map<EquipmentKind, Figure> prices = byKind(own, Own::price);
        Map<EquipmentKind, Figure> lives = byKind(own, Own::life);
        doubts.sort(Comparator.comparingDouble(PriceDoubt::times).reversed());
        return new ClassEstimates(
                own.stream()
                        .map(each -> estimate(each, prices, lives, step, terms))
                        .toList(),
                List.copyOf(doubts));
    }

    private static ClassEstimate estimate(
            Own own,
            Map<EquipmentKind, Figure> prices,
            Map<EquipmentKind, Figure> lives,
            Step step,
            ImportTerms terms) {
        EquipmentKind kind = own.kinded.kind();
        Figure price = own.price == null && kind != null ? prices.get(kind) : own.price;
        Figure life = own.life == null ? assumedLife(kind, lives, step, terms) : own.life;
        return new ClassEstimate(
                own.kinded.listed(),
                kind,
                price == null ? terms.defaultPrice() : Double.valueOf(price.value),
                price == null ? Basis.DEFAULT : price.basis,
                (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(life.value))),
                life.basis);
    }

    private static @Nullable Figure ownLife(RegisterClass listed, Step step) {
        OptionalInt stated = listed.life();
        if (stated.isPresent()) {
            return new Figure(stated.getAsInt(), Basis.REGISTER);
        }
        OptionalDouble planned = Medians.of(
                listed.records().stream()
                        .filter(each -> plannedYears(each) > 0 && plannedYears(each) <= MAX_PLANNED_YEARS)
                        .toList(),
                ClassEstimates::plannedYears,
                UnitRecord::count);
        return planned.isEmpty()
                ? null
                : new Figure(
                        Math.min(StarterCurves.LONGEST_LIFE, planned.getAsDouble() * step.perYear()),
                        Basis.PLANNED_YEARS);
    }

    private static double plannedYears(UnitRecord unit) {
        return Objects.requireNonNullElse(unit.facts().plannedLife(), 0.0);
    }

    private static Figure assumedLife(
            @Nullable EquipmentKind kind, Map<EquipmentKind, Figure> lives, Step step, ImportTerms terms) {
        if (terms.defaultLife() != null || kind == null) {
            double years = Objects.requireNonNullElse(terms.defaultLife(), (double) RegisterImport.USUAL_LIFE);
            return new Figure(years * step.perYear(), Basis.DEFAULT);
        }
        return lives.getOrDefault(kind, new Figure(kind.lifeInYears() * step.perYear(), Basis.KIND_TABLE));
    }

    /** The median over each kind's units whose classes have the figure. */
    private static Map<EquipmentKind, Figure> byKind(List<Own> classes, Function<Own, @Nullable Figure> figureOf) {
        Map<EquipmentKind, Figure> medians = new EnumMap<>(EquipmentKind.class);
        for (EquipmentKind kind : EquipmentKind.values()) {
            List<Own> known = classes.stream()
                    .filter(each -> each.kinded.kind() == kind && figureOf.apply(each) != null)
                    .toList();
            Medians.of(
                            known,
                            each -> Objects.requireNonNull(figureOf.apply(each)).value,
                            each -> each.kinded.listed().units())
                    .ifPresent(median -> medians.put(kind, new Figure(median, Basis.SAME_KIND)));
        }
        return medians;
    }
}

package fleetplan.reports;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.register.ClassEstimate;
import fleetplan.engine.register.ClassEstimate.Basis;
import fleetplan.engine.register.PriceDoubt;
import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.text.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What an import assumed and doubted, in the words of both the page and the command. */
public final class ImportWords {
    private static final int OLD_PRICE_YEARS = 5;

    private ImportWords() {}

    /** A sentence for each source of lives, other than a column of them. */
    public static List<String> lives(List<ClassEstimate> classes, Step step) {
        return sentences(classes, each -> {
            String years = Figures.exact(Math.round(10.0 * each.life() / step.perYear()) / 10.0) + " years";
            EquipmentKind kind = each.kind();
            return switch (each.lifeBasis()) {
                case REGISTER -> "";
                case PLANNED_YEARS -> "Took the life from the planned replacement years for ";
                case SAME_KIND -> "Assumed the life of " + likeUnits(each) + " for ";
                case KIND_TABLE ->
                    "Assumed a life of " + years + ", as for " + (kind == null ? "its kind" : one(kind)) + ", for ";
                case DEFAULT -> "Assumed a life of " + years + " for ";
            };
        });
    }

    /** A sentence for each source of prices, other than a class's own units. */
    public static List<String> prices(List<ClassEstimate> classes) {
        return sentences(classes, each -> {
            Double price = each.price();
            if (price == null || !each.priceBasis().isAssumed()) {
                return "";
            }
            return each.priceBasis() == Basis.SAME_KIND
                    ? "Assumed the price of " + likeUnits(each) + " for "
                    : "Assumed a price of " + Figures.exact(price) + " for ";
        });
    }

    /** For an import that is given no inflation. */
    public static Optional<String> oldPrices(List<ClassEstimate> classes, Step step) {
        List<String> old = classes.stream()
                .filter(each -> each.priceBasis() == Basis.REGISTER
                        && each.listed().records().stream()
                                .filter(unit -> unit.price() > 0)
                                .allMatch(unit -> unit.facts().priceBasis() == UnitFacts.PriceBasis.PAID
                                        && unit.age() >= OLD_PRICE_YEARS * step.perYear()))
                .map(each -> each.listed().name())
                .toList();
        return old.isEmpty()
                ? Optional.empty()
                : Optional.of("The newest price is " + OLD_PRICE_YEARS + " or more years old for " + names(old) + ".");
    }

    /** Such as: 100 for 33517 of "Sewer truck", where a sewer truck costs about 380,000. */
    public static String of(PriceDoubt doubt) {
        String id = doubt.unit().id();
        return Figures.amount(doubt.unit().price()) + " for " + (id == null ? "a unit" : id) + " of \""
                + doubt.className() + "\", where " + usual(doubt);
    }

    public static String usual(PriceDoubt doubt) {
        EquipmentKind kind = doubt.kind();
        return (kind == null ? "others cost" : one(kind) + " costs") + " about "
                + Figures.amount(
                        new BigDecimal(doubt.usual()).round(new MathContext(2)).doubleValue());
    }

    /** Of a unit whose meter or yearly use cannot be right. */
    public static String reading(UnitRecord unit) {
        UnitFacts facts = unit.facts();
        String measure = " " + meterUnit(facts);
        Double meter = facts.meter();
        Double yearly = facts.yearlyUse();
        List<String> figures = new ArrayList<>();
        if (meter != null) {
            figures.add(Figures.amount(meter) + measure);
        }
        if (yearly != null) {
            figures.add(Figures.amount(yearly) + measure + " a year");
        }
        String id = unit.id();
        return (id == null ? "a unit of \"" + unit.className() + '"' : id) + " (" + String.join(", ", figures) + ")";
    }

    public static String meterUnit(UnitFacts facts) {
        return Objects.requireNonNullElse(facts.meterUnit(), Use.Unit.MILES).plural();
    }

    public static String names(List<String> names) {
        return Figures.names(names.stream().map(name -> '"' + name + '"').toList());
    }

    /** Gathers the classes whose sentences open alike, and passes over those with no opening. */
    private static List<String> sentences(List<ClassEstimate> classes, Function<ClassEstimate, String> opening) {
        Map<String, List<String>> byOpening = new LinkedHashMap<>();
        classes.forEach(each -> byOpening
                .computeIfAbsent(opening.apply(each), unused -> new ArrayList<>())
                .add(each.listed().name()));
        byOpening.remove("");
        return byOpening.entrySet().stream()
                .map(each -> each.getKey() + names(each.getValue()) + ".")
                .toList();
    }

    private static String likeUnits(ClassEstimate estimate) {
        EquipmentKind kind = estimate.kind();
        return kind == null ? "like units in the register" : one(kind) + " in this register";
    }

    private static String one(EquipmentKind kind) {
        return (kind == EquipmentKind.SUV || kind == EquipmentKind.AMBULANCE ? "an " : "a ") + kind.label();
    }
}

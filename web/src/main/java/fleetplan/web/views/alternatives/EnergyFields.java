package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Economy;
import fleetplan.engine.internal.alternatives.Fuel;
import fleetplan.engine.internal.alternatives.Quantity;
import fleetplan.engine.internal.alternatives.Supply;
import fleetplan.engine.internal.alternatives.UsualEnergy;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Use;
import fleetplan.text.Figures;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fuel and electricity, in the units that people know. */
final class EnergyFields {
    static final String FUEL_TAKEN = "fuel.taken";
    static final String POWER_TAKEN = "power.taken";

    private static final String FUEL = "fuel.kind";
    private static final String FUEL_ECONOMY = "fuel.economy";
    private static final String FUEL_PRICE = "fuel.price";
    private static final String FUEL_PER = "fuel.per";
    private static final String POWER_ECONOMY = "power.economy";
    private static final String POWER_PRICE = "power.price";
    private static final String POWER_EMISSIONS = "power.emissions";

    // Illustrative, and shown only as hints.
    private static final double DOLLARS_A_GALLON = 3.5;
    private static final double DOLLARS_A_KWH = 0.14;
    private static final double KG_A_KWH = 0.35;

    /** A figure with what it is in and what supplies it. */
    record Typed(Economy economy, double figure, Supply supply) {
        Energy per(Use.Unit meter) {
            return economy.energy(figure, supply, meter);
        }
    }

    private EnergyFields() {}

    /** {@code meter} is null until the classes have a use. With {@code isKnown}, all have an energy cost already. */
    static List<Field> fuel(
            ViewRequest request, List<EquipmentClass> classes, Use.@Nullable Unit meter, boolean isKnown) {
        Economy usual = switch (Objects.requireNonNullElse(meter, Use.Unit.MILES)) {
            case MILES -> hasCurrency(request, "£|GBP") ? Economy.MILES_PER_UK_GALLON : Economy.MILES_PER_US_GALLON;
            case KM -> Economy.LITRES_PER_100_KM;
            case HOURS -> Economy.LITRES_PER_HOUR;
        };
        boolean isAmerican = isAmerican(request, meter);
        Quantity sold = usual == Economy.MILES_PER_US_GALLON ? Quantity.US_GALLON : Quantity.LITRE;
        return List.of(
                request.field(
                                FUEL,
                                "Fuel",
                                UsualEnergy.likeliestFuel(classes, isAmerican).name())
                        .select(Fuel.class, "Diesel", "Petrol"),
                request.field(FUEL_TAKEN, "Fuel used", "")
                        .number()
                        .placeholder(isKnown ? "as it is" : "")
                        .hint(isKnown ? "" : example(classes, usual)),
                request.field(FUEL_ECONOMY, "Fuel used in", usual.name()).select(economies(false, meter)),
                request.field(FUEL_PRICE, "Price of fuel", "")
                        .number()
                        .hint(isAmerican ? "Such as $" + Figures.fixed(DOLLARS_A_GALLON, 2) + " a gallon." : ""),
                request.field(FUEL_PER, "Fuel priced by the", sold.name())
                        .select(List.of(
                                new Option(Quantity.LITRE.name(), "litre"),
                                new Option(Quantity.US_GALLON.name(), "US gallon"),
                                new Option(Quantity.UK_GALLON.name(), "UK gallon"))));
    }

    static List<Field> electricity(ViewRequest request, List<EquipmentClass> classes, Use.@Nullable Unit meter) {
        Economy usual = switch (Objects.requireNonNullElse(meter, Use.Unit.MILES)) {
            case MILES -> Economy.KWH_PER_100_MILES;
            case KM -> Economy.KWH_PER_100_KM;
            case HOURS -> Economy.KWH_PER_HOUR;
        };
        return List.of(
                request.field(POWER_TAKEN, "Electricity used", "").number().hint(example(classes, usual)),
                request.field(POWER_ECONOMY, "Electricity used in", usual.name())
                        .select(economies(true, meter)),
                request.field(POWER_PRICE, "Price of a kWh", "")
                        .number()
                        .hint(isAmerican(request, meter) ? "Such as $" + Figures.fixed(DOLLARS_A_KWH, 2) + "." : ""),
                request.field(POWER_EMISSIONS, "kg of CO2 a kWh", "")
                        .number()
                        .hint("Such as " + Figures.fixed(KG_A_KWH, 2) + ". Your supplier states it."));
    }

    /** It names its measure, since the one beside the field can be changed. */
    private static String example(List<EquipmentClass> classes, Economy economy) {
        return UsualEnergy.of(classes)
                .flatMap(usual -> usual.in(economy)
                        .map(figure -> "Such as " + Figures.fixed(figure, 0) + " " + label(economy) + "."))
                .orElse("");
    }

    private static boolean isAmerican(ViewRequest request, Use.@Nullable Unit meter) {
        return (meter == null || meter == Use.Unit.MILES) && hasCurrency(request, "|\\$|US\\$|USD");
    }

    private static boolean hasCurrency(ViewRequest request, String pattern) {
        return request.scenario().currency().strip().matches(pattern);
    }

    static Typed readFuel(Form form, Use.Unit meter) {
        return new Typed(
                economy(form, FUEL_ECONOMY, Economy.LITRES_PER_100_KM, meter),
                Entries.aboveZero(form, FUEL_TAKEN, "the fuel that today's units use"),
                form.choice(FUEL, Fuel.DIESEL)
                        .at(
                                Entries.aboveZero(form, FUEL_PRICE, "the price of fuel"),
                                form.choice(FUEL_PER, Quantity.LITRE)));
    }

    static Typed readElectricity(Form form, Use.Unit meter) {
        return new Typed(
                economy(form, POWER_ECONOMY, Economy.KWH_PER_100_KM, meter),
                Entries.aboveZero(form, POWER_TAKEN, "the electricity that it uses"),
                new Supply(
                        Entries.zeroOrMore(form, POWER_PRICE, "the price of a kWh"),
                        Entries.zeroOrMore(form, POWER_EMISSIONS, "the CO2 of a kWh, or 0")));
    }

    private static Economy economy(Form form, String name, Economy ofSameKind, Use.Unit meter) {
        Economy economy = form.choice(name, ofSameKind);
        if (economy.isElectric() != ofSameKind.isElectric() || !economy.suits(meter)) {
            form.refuse(name, "Use is counted in " + meter.plural() + ". Choose a measure that suits it.");
        }
        return economy;
    }

    private static List<Option> economies(boolean electric, Use.@Nullable Unit meter) {
        return Stream.of(Economy.values())
                .filter(each -> each.isElectric() == electric && (meter == null || each.suits(meter)))
                .map(each -> new Option(each.name(), label(each)))
                .toList();
    }

    private static String label(Economy economy) {
        return switch (economy) {
            case MILES_PER_US_GALLON -> "mpg (US)";
            case MILES_PER_UK_GALLON -> "mpg (UK)";
            case LITRES_PER_100_KM -> "litres/100 km";
            case KM_PER_LITRE -> "km a litre";
            case LITRES_PER_HOUR -> "litres an hour";
            case US_GALLONS_PER_HOUR -> "US gal an hour";
            case KWH_PER_100_MILES -> "kWh/100 miles";
            case MILES_PER_KWH -> "miles a kWh";
            case KWH_PER_100_KM -> "kWh/100 km";
            case KWH_PER_HOUR -> "kWh an hour";
        };
    }
}

package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.Offer;
import fleetplan.engine.internal.alternatives.Variants;
import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.internal.editing.StatedFigures;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import fleetplan.text.Figures;
import fleetplan.web.classlist.Ticks;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Gives one class, or those ticked in the grid of classes, an electric alternative. */
final class ElectricForm {
    private static final String ADD = "add-electric";
    private static final String ADD_TO_TICKED = "add-electric-to-ticked";
    private static final String PRICE = "electric.price";
    private static final String PREMIUM = "electric.premium";
    private static final String USE = "electric.use";
    private static final String METER = "electric.meter";

    private ElectricForm() {}

    static Panel of(ViewRequest request, List<EquipmentClass> classes, boolean areTicked) {
        List<Use.Unit> meters = metersOf(classes);
        Use.Unit meter = meters.size() == 1 ? meters.get(0) : null;
        List<Panel.Group> groups = new ArrayList<>();
        List<Field> unit = new ArrayList<>();
        unit.add(
                areTicked
                        ? request.field(PREMIUM, "Price, % more", "").number().hint("Than each class's own.")
                        : request.field(PRICE, "Price, electric", "")
                                .number()
                                .hint("Today's is "
                                        + request.words().money(classes.get(0).price()) + "."));
        unit.addAll(EnergyFields.electricity(request, classes, meter));
        List<Field> today = new ArrayList<>(
                EnergyFields.fuel(request, classes, meter, classes.stream().allMatch(ElectricForm::hasFuel)));
        if (classes.stream().anyMatch(each -> each.use() == null)) {
            today.add(request.field(USE, "Typical use a year", "")
                    .number()
                    .hint(areTicked ? "For classes that have none." : ""));
            today.add(request.field(
                            METER,
                            "Use counted in",
                            Objects.requireNonNullElse(meter, Use.Unit.MILES).name())
                    .select(Use.Unit.class, "miles", "km", "hours"));
        }
        groups.add(new Panel.Group("The electric unit", unit));
        groups.add(new Panel.Group("Today's units", today));
        groups.add(OfferFields.of(request, "Charger", meter == null ? "use" : meter.plural()));
        long electric = classes.stream().mapToLong(Alternatives::electricUnits).sum();
        return new Panel(
                groups,
                (electric == 0
                                ? ""
                                : Figures.count(electric, "unit is", "units are")
                                        + " electric already, and will move to the electric class. ")
                        + "The examples are only illustrative. If today's running cost includes fuel, take that out."
                        + " The electric unit is assumed to have " + Figures.percent(Variants.ELECTRIC_UPKEEP)
                        + " of today's running cost (Argonne), and after five years to keep "
                        + Figures.percent(Variants.ELECTRIC_RESALE)
                        + " as much of its price (iSeeCars), as cars in the United States do.",
                ADD,
                Entries.action(areTicked ? ADD_TO_TICKED : ADD, request),
                areTicked
                        ? "Add it to " + Figures.count(classes.size(), "class", "classes")
                        : "Add the electric alternative");
    }

    /** Those that have units that burn fuel, and no electric alternative yet. */
    static List<EquipmentClass> ticked(Scenario scenario, String ticks) {
        return new Ticks(ticks)
                .placesIn(scenario).stream()
                        .map(scenario.classes()::get)
                        .filter(each -> each.fleet().stream()
                                        .anyMatch(row -> !row.facts().isElectric())
                                && !Alternatives.hasElectric(each))
                        .toList();
    }

    /** The prices of fuel and electricity stay, for the next class. */
    static Stream<Edit> edits() {
        return Stream.of(
                        Entries.edit(ADD, ElectricForm::addToOne, path -> fieldOf(path, PRICE)),
                        Entries.edit(
                                ADD_TO_TICKED,
                                (scenario, shown, form) -> addToTicked(scenario, form),
                                path -> fieldOf(path, PREMIUM)))
                .map(edit -> edit.clearing(
                        PRICE,
                        PREMIUM,
                        USE,
                        EnergyFields.FUEL_TAKEN,
                        EnergyFields.POWER_TAKEN,
                        OfferFields.FROM,
                        OfferFields.SWITCH_COST,
                        OfferFields.MAX_USE));
    }

    private static String fieldOf(String path, String price) {
        return path.contains(".energy.") ? EnergyFields.POWER_TAKEN : OfferFields.fieldOf(path, price);
    }

    private static Scenario addToOne(Scenario scenario, EquipmentClass equipment, Form form) {
        double price = Entries.price(form, PRICE, "its price");
        return add(scenario, List.of(equipment), each -> price, form);
    }

    private static Scenario addToTicked(Scenario scenario, Form form) {
        List<EquipmentClass> classes = ticked(scenario, form.text(Ticks.FIELD));
        double premium = form.percent(PREMIUM);
        if (classes.isEmpty()) {
            form.refuse(PREMIUM, "Tick classes that have units and no electric alternative yet.");
        } else if (form.isBlank(PREMIUM) || premium <= -1) {
            form.refuse(PREMIUM, "Enter a percentage above −100, or 0 for the same price.");
        }
        return add(scenario, classes, each -> ClassFigure.PRICE.raised(each.price(), premium), form);
    }

    private static Scenario add(
            Scenario scenario, List<EquipmentClass> classes, ToDoubleFunction<EquipmentClass> price, Form form) {
        boolean needsUse = classes.stream().anyMatch(each -> each.use() == null);
        double use = needsUse ? Entries.aboveZero(form, USE, "the typical use a year") : 0;
        List<Use.Unit> meters = Stream.concat(
                        metersOf(classes).stream(),
                        needsUse ? Stream.of(form.choice(METER, Use.Unit.MILES)) : Stream.empty())
                .distinct()
                .toList();
        if (meters.size() != 1) {
            form.refuse(
                    PREMIUM,
                    "These classes count "
                            + Figures.names(
                                    meters.stream().map(Use.Unit::plural).toList())
                            + ". Tick those that count the same, and add the others afterwards.");
            return scenario;
        }
        Use.Unit meter = meters.get(0);
        EnergyFields.Typed power = EnergyFields.readElectricity(form, meter);
        boolean keepsFuel =
                form.isBlank(EnergyFields.FUEL_TAKEN) && classes.stream().allMatch(ElectricForm::hasFuel);
        EnergyFields.Typed fuel = keepsFuel ? null : EnergyFields.readFuel(form, meter);
        Offer offer = OfferFields.read(form);
        if (!form.isValid()) {
            return scenario;
        }
        return Alternatives.withElectric(
                scenario,
                classes.stream()
                        .map(each -> each.use() == null ? StatedFigures.withUse(each, use, meter) : each)
                        .map(each -> fuel == null ? each : Alternatives.withEnergy(each, fuel.per(meter)))
                        .toList(),
                price,
                power.per(meter),
                offer);
    }

    private static boolean hasFuel(EquipmentClass equipment) {
        return equipment.energy().cost() > 0 && equipment.use() != null;
    }

    private static List<Use.Unit> metersOf(List<EquipmentClass> classes) {
        return classes.stream()
                .map(EquipmentClass::use)
                .filter(Objects::nonNull)
                .map(Use::unit)
                .distinct()
                .toList();
    }
}

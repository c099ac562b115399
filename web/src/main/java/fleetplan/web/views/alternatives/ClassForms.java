package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.Offer;
import fleetplan.engine.internal.alternatives.Variants;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.reports.UnitWords;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives a class another class as an option, or a used unit. */
final class ClassForms {
    private static final String ADD_CLASS = "add-option";
    private static final String CLASS = "option.class";
    private static final String NAME = "option.name";
    private static final String PRICE = "option.price";
    private static final String NEW_CLASS = "0";

    private static final String ADD_USED = "add-used";
    private static final String USED_CLASS = "used.class";
    private static final String AGE = "used.age";
    private static final String USED_PRICE = "used.price";

    private ClassForms() {}

    static Panel another(ViewRequest request, EquipmentClass equipment) {
        List<Option> classes =
                new ArrayList<>(Option.numbered(request.scenario().classNames()));
        classes.removeIf(option -> option.label().equals(equipment.name()));
        classes.add(0, new Option(NEW_CLASS, "A new class"));
        return new Panel(
                List.of(
                        new Panel.Group(
                                "The other class",
                                List.of(
                                        request.field(CLASS, "Replace with", NEW_CLASS)
                                                .select(classes),
                                        request.field(NAME, "Name, if new", ""),
                                        request.field(PRICE, "Its price", "")
                                                .number()
                                                .hint("An existing class can keep its own."))),
                        terms(request, equipment)),
                "A new class starts from this one's running figures and keeps the same share of its price, marked as assumed."
                        + " Choose it under Class to edit to give it its own.",
                ADD_CLASS,
                Entries.action(ADD_CLASS, request),
                "Add the alternative");
    }

    static Panel used(ViewRequest request, EquipmentClass equipment) {
        List<String> names = request.scenario().classNames();
        return new Panel(
                List.of(
                        new Panel.Group(
                                "The used unit",
                                List.of(
                                        request.field(
                                                        USED_CLASS,
                                                        "Of the class",
                                                        Integer.toString(names.indexOf(equipment.name()) + 1))
                                                .select(Option.numbered(names)),
                                        request.field(
                                                        AGE,
                                                        "Age, in "
                                                                + request.words()
                                                                        .step() + "s",
                                                        "")
                                                .number(),
                                        request.field(USED_PRICE, "Price, used", "")
                                                .number())),
                        terms(request, equipment)),
                "It runs and sells as any unit of its class and age does.",
                ADD_USED,
                Entries.action(ADD_USED, request),
                "Add the used unit");
    }

    private static Panel.Group terms(ViewRequest request, EquipmentClass equipment) {
        return OfferFields.of(
                request, "Cost of switching", equipment.use() == null ? "" : UnitWords.useUnit(equipment));
    }

    static Stream<Edit> edits() {
        return Stream.of(
                Entries.edit(
                                ADD_CLASS,
                                ClassForms::addClass,
                                path -> OfferFields.fieldOf(path, path.endsWith(".price") ? PRICE : CLASS))
                        .clearing(CLASS, NAME, PRICE, OfferFields.FROM, OfferFields.SWITCH_COST, OfferFields.MAX_USE),
                Entries.edit(
                                ADD_USED,
                                ClassForms::addUsed,
                                path -> OfferFields.fieldOf(
                                        path,
                                        path.endsWith(".price")
                                                ? USED_PRICE
                                                : path.endsWith(".age") ? AGE : USED_CLASS))
                        .clearing(
                                USED_CLASS,
                                AGE,
                                USED_PRICE,
                                OfferFields.FROM,
                                OfferFields.SWITCH_COST,
                                OfferFields.MAX_USE));
    }

    private static Scenario addClass(Scenario scenario, EquipmentClass equipment, Form form) {
        Offer offer = OfferFields.read(form);
        if (!form.text(CLASS).equals(NEW_CLASS)) {
            String name = Entries.numbered(scenario.classNames(), form.text(CLASS));
            Double price = form.isBlank(PRICE) ? null : Entries.price(form, PRICE, "its price");
            return form.isValid()
                    ? Alternatives.put(scenario, List.of(Alternatives.with(equipment, offer.of(name, 0, price))))
                    : scenario;
        }
        String name = form.text(NAME);
        if (name.isEmpty()) {
            form.refuse(NAME, "Enter a name for the new class.");
        } else if (scenario.classNames().contains(name)) {
            form.refuse(NAME, "A class has this name. Choose it under Replace with, or enter another.");
        }
        double price = Entries.price(form, PRICE, "its price");
        return form.isValid()
                ? Alternatives.put(
                        scenario,
                        List.of(
                                Alternatives.with(equipment, offer.of(name, 0, null)),
                                Variants.atPrice(equipment, name, price)))
                : scenario;
    }

    private static Scenario addUsed(Scenario scenario, EquipmentClass equipment, Form form) {
        int age = Entries.whole(form, AGE, "its age");
        if (age < 1) {
            form.refuse(AGE, "Enter an age of 1 or more.");
        }
        Successor option = OfferFields.read(form)
                .of(
                        Entries.numbered(scenario.classNames(), form.text(USED_CLASS)),
                        age,
                        Entries.price(form, USED_PRICE, "its price"));
        return form.isValid() ? Alternatives.put(scenario, List.of(Alternatives.with(equipment, option))) : scenario;
    }
}

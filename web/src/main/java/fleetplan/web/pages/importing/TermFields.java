package fleetplan.web.pages.importing;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.register.ClassEstimate;
import fleetplan.engine.register.ClassEstimate.Basis;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.scenario.Limits;
import fleetplan.files.register.ReadOptions;
import fleetplan.reports.ImportFindings;
import fleetplan.text.Figures;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields that give what a register does not say. */
record TermFields(Form form) {
    static final String DEFAULT_PRICE = "default-price";

    /** A prefix to a class's name, for the box that confirms its doubted prices. */
    static final String CONFIRM = "confirm:";

    private static final String DEFAULT_LIFE = "default-life";
    private static final String INFLATION = "inflation";
    private static final String BUDGET = "budget";
    private static final String DOWNTIME = "downtime";

    static final List<String> NAMES = List.of(DEFAULT_PRICE, DEFAULT_LIFE, INFLATION, BUDGET, DOWNTIME);

    private static final String AMOUNT_RANGE = "Must be above 0 and at most 1e15.";

    /** A wrong entry gets a fault on the form, and counts as not given. */
    ImportTerms terms(ReadOptions options) {
        int longestLife = StarterCurves.LONGEST_LIFE / options.step().perYear();
        return ImportTerms.startingIn(options.start())
                .withDefaultPrice(amount(DEFAULT_PRICE))
                .withDefaultLife(optional(
                        DEFAULT_LIFE,
                        () -> form.number(DEFAULT_LIFE, 1),
                        life -> life > 0 && life <= longestLife,
                        "Must be above 0 and at most " + longestLife + " years."))
                .withInflation(optional(
                        INFLATION,
                        () -> form.percent(INFLATION),
                        rate -> rate >= -0.2 && rate <= 0.99,
                        "Must be from -20 to 99."))
                .withBudget(amount(BUDGET))
                .withDowntime(optional(
                        DOWNTIME,
                        () -> form.percent(DOWNTIME),
                        share -> share >= 0 && share <= 10,
                        "Must be from 0 to 1000."))
                .withConfirmedPrices(form.names().stream()
                        .filter(name -> name.startsWith(CONFIRM))
                        .map(name -> name.substring(CONFIRM.length()))
                        .collect(Collectors.toSet()));
    }

    boolean hasInflation() {
        return !form.isBlank(INFLATION);
    }

    /** Only those that bear on this register. */
    List<Field> fields(ImportFindings findings, boolean updates) {
        long unpriced = findings.added().stream()
                .filter(each -> each.price() == null || each.priceBasis() == Basis.DEFAULT)
                .count();
        long withoutLife = findings.added().stream()
                .map(ClassEstimate::lifeBasis)
                .filter(Basis::isAssumed)
                .count();
        List<Field> fields = new ArrayList<>();
        if (unpriced > 0) {
            fields.add(form.field(DEFAULT_PRICE, "Price where unknown").hint(assumedFor(unpriced)));
        }
        if (withoutLife > 0) {
            fields.add(form.field(DEFAULT_LIFE, "Service life where unknown, in years")
                    .placeholder("by kind, or else 10")
                    .hint(assumedFor(withoutLife)));
        }
        fields.add(form.field(INFLATION, "Inflation, % a year")
                .placeholder(updates ? "as in the scenario" : "optional, such as 3")
                .hint("Brings old prices up to the start, and raises every figure after it."));
        fields.add(form.field(BUDGET, "Budget a year")
                .placeholder(updates ? "as in the scenario" : "optional")
                .hint("Net of resale. The best plan within it becomes your choice."));
        if (findings.made().learnsCosts()) {
            fields.add(form.field(DOWNTIME, "Downtime, % on top of running costs")
                    .placeholder("optional, such as 50")
                    .hint("Repairs alone make old units look cheaper than they are."));
        }
        return fields.stream().map(Field::number).toList();
    }

    private @Nullable Double amount(String name) {
        return optional(
                name, () -> form.amount(name, 1), amount -> amount > 0 && amount <= Limits.AMOUNT, AMOUNT_RANGE);
    }

    private @Nullable Double optional(String name, DoubleSupplier reader, DoublePredicate isAllowed, String otherwise) {
        if (form.isBlank(name)) {
            return null;
        }
        double value = reader.getAsDouble();
        if (!isAllowed.test(value)) {
            form.refuse(name, otherwise);
        }
        return form.faults().stream().anyMatch(fault -> fault.field().equals(name)) ? null : value;
    }

    private static String assumedFor(long classes) {
        return "For " + Figures.count(classes, "class", "classes") + ", marked as assumed.";
    }
}

package fleetplan.web.editor;

import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.form.Form;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A first month that is no longer the month in which the ages were counted, and what to say about it. */
public record StartChange(Scenario scenario, YearMonth agesAt, YearMonth start) {
    /** The name of the month in which the ages were counted, in the form and in the address. */
    public static final String AGES_AT = "agesAt";

    public static final String MOVE = "move-ages";
    public static final String KEEP = "keep-ages";

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);

    /** Empty where the two months are the same, or either is not known. */
    public static Optional<StartChange> of(Scenario scenario, @Nullable YearMonth agesAt) {
        YearMonth start = scenario.start();
        return agesAt == null || start == null || agesAt.equals(start)
                ? Optional.empty()
                : Optional.of(new StartChange(scenario, agesAt, start));
    }

    /** The month that a form or an address names; otherwise the ages are taken to be right. */
    public static @Nullable YearMonth agesAt(Form fields, Scenario scenario) {
        YearMonth named = fields.withoutFaults().month(AGES_AT);
        return named == null ? scenario.start() : named;
    }

    public Scenario moved() {
        return shift().applyTo(scenario);
    }

    public boolean canMove() {
        return shift().steps() != 0;
    }

    public String problem() {
        long months = Math.abs(ChronoUnit.MONTHS.between(agesAt, start));
        String gap = months % 12 == 0
                ? Figures.count(months / 12, "year", "years")
                : Figures.count(months, "month", "months");
        return "The ages have not moved. They were counted in " + MONTH.format(agesAt) + ", so in "
                + MONTH.format(start) + " they are " + gap + " too " + (start.isAfter(agesAt) ? "low." : "high.");
    }

    public String button() {
        return "Make every unit " + olderOrYounger();
    }

    /** What else the button does, or why there is none. */
    public String consequences() {
        if (!canMove()) {
            return "Ages count whole " + new Wording(scenario).step() + "s, and this is too little to move them.";
        }
        long unbought = shift().unitsNotYetBought(scenario);
        return (unbought == 0 ? "" : Figures.units(unbought) + " not yet bought by then will stay in, at age 0. ")
                + (movesLists() ? "Budget lists, multipliers and stress tests move too, and keep their dates. " : "")
                + (scenario.fund() == null ? "Prices and costs" : "Prices, costs and the fund")
                + " stay as entered.";
    }

    /** What the button did. */
    public String outcome() {
        long unbought = shift().unitsNotYetBought(scenario);
        return "Every unit is now " + olderOrYounger()
                + (unbought == 0 ? "." : ", except for " + Figures.units(unbought) + " that stopped at age 0.")
                + (movesLists() ? " Budget lists, multipliers and stress tests have moved with them." : "");
    }

    private boolean movesLists() {
        return !shift().moveLists(scenario).equals(scenario);
    }

    private String olderOrYounger() {
        int steps = shift().steps();
        return new Wording(scenario).steps(Math.abs(steps)) + (steps > 0 ? " older" : " younger");
    }

    private PeriodShift shift() {
        return PeriodShift.between(agesAt, start, scenario.step());
    }
}

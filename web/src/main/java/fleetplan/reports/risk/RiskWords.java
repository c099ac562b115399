package fleetplan.reports.risk;

import fleetplan.engine.risk.Spread;
import fleetplan.engine.risk.Tornado;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.tables.Cell;
import fleetplan.text.Figures;
import fleetplan.text.Wording;

/** The wording of the risk figures, in a scenario's own terms. */
public record RiskWords(Wording words) {
    /** In the plural, for the start of a sentence. */
    public String driver(Driver driver) {
        return switch (driver) {
            case PRICE -> "Prices";
            case RESALE -> "Resale values";
            case RUNNING -> words.costOnly() ? "Running costs" : "Running results";
            case ENERGY -> "Energy prices";
        };
    }

    /** Such as "Prices fall 40% from year 2". */
    public String test(StressTest test) {
        return driver(test.driver())
                + (test.className() == null ? "" : " of " + test.className())
                + (test.change() < 0 ? " fall " : " rise ")
                + Figures.rate(Math.abs(test.change())) + " from " + words.inSentence(test.fromPeriod())
                + (test.driver() == Driver.PRICE && !test.resaleFollows() ? ", resale unchanged" : "");
    }

    String bar(Tornado.Bar bar) {
        String name = switch (bar.assumption()) {
            case PRICE -> driver(Driver.PRICE);
            case RESALE -> driver(Driver.RESALE);
            case RUNNING -> driver(Driver.RUNNING);
            case UNOBSERVED_RESALE -> driver(Driver.RESALE) + " at unobserved ages";
            case UNOBSERVED_RUNNING -> driver(Driver.RUNNING) + " at unobserved ages";
            case ENERGY -> driver(Driver.ENERGY);
            case DISCOUNT_RATE -> "Discount rate";
        };
        return bar.className() == null ? name : name + " of " + bar.className();
    }

    /** The simulation's assumptions in a sentence. */
    public String margins(Uncertainty margins) {
        return "Assumed for the simulation: a year ahead, eight times in ten, prices are within about "
                + Figures.rate(margins.price()) + " of their forecast, resale values a further "
                + Figures.rate(margins.resale())
                + " and " + lowered(driver(Driver.RUNNING)) + " " + Figures.rate(margins.running())
                + (words.scenario().hasEnergyCosts()
                        ? "; energy prices are within " + Figures.rate(margins.energy())
                        : "")
                + "; figures for unobserved ages may be out by a further " + Figures.rate(margins.unobserved()) + ".";
    }

    public String longRunValue() {
        return words.costOnly() ? "long-run cost" : "long-run value";
    }

    public String longRunMeaning() {
        return Figures.capitalized(longRunValue()) + " is the " + words.outcome() + " of the "
                + words.span(words.scenario().periods())
                + " compared, plus that of running the closing fleet at its best from then on, in today's money.";
    }

    /** A spread of profit as pages show it: for a fleet that earns nothing, as one of cost, whose ends are swapped. */
    Spread shown(Spread profit) {
        double first = words.shown(profit.low());
        double last = words.shown(profit.high());
        return new Spread(Math.min(first, last), words.shown(profit.median()), Math.max(first, last));
    }

    /** A chance in whole percent, which never rounds to a certainty. */
    static String chance(double share) {
        if (share > 0 && share < 0.005) {
            return "under 1%";
        }
        return share >= 0.995 && share < 1 ? "over 99%" : Figures.fixed(100 * share, 0) + "%";
    }

    /** A strategy's name with its colour. */
    Cell strategy(String name) {
        return Cell.strategy(name, words.colourOf(name));
    }

    static String units(long count) {
        return count == 0 ? "no units" : Figures.units(count);
    }

    static String lowered(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}

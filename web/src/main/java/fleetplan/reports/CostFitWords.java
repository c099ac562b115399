package fleetplan.reports;

import fleetplan.engine.internal.upkeep.UpkeepFit;
import fleetplan.engine.register.CostReport;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.LearnedLives;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sentences on costs that were learned from a register: what they rest on, how they fit, and the lives they give. */
public final class CostFitWords {
    private CostFitWords() {}

    /** Empty unless the register has some costs, and none was learned. */
    public static Optional<String> tooFew(FleetImport made, @Nullable CostReport report) {
        long rows = made.rowsWithCosts();
        return report != null || rows == 0
                ? Optional.empty()
                : Optional.of("The running costs of " + Figures.count(rows, "row", "rows") + " are not used: it takes "
                        + UpkeepFit.MIN_UNITS + " to learn from.");
    }

    public static List<String> fit(CostReport report) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Running costs are learned from " + Figures.units(report.records()) + ", over "
                + Figures.count(Math.round(report.years()), "year", "years") + " of service."
                + (report.blanks() == 0 ? "" : " No cost is given for " + Figures.count(report.blanks()) + " more."));
        sentences.add("The curves give " + Figures.percent(report.fittedShare()) + " of what was spent. "
                + (report.measure() == null ? "Class and age" : "Class, age and use") + " explain "
                + Figures.percent(report.explained())
                + " of how units differ, and each unit's cost factor takes up part of the rest.");
        if (report.measure() != null) {
            sentences.add("About " + roughly(report.variable()) + " of cost moves with yearly use, and "
                    + roughly(report.wear()) + " of its rise follows the meter rather than age.");
        }
        sentences.add("However poor its record, no unit is replaced in the first two fifths of its service life.");
        if (!report.tooLarge().isEmpty()) {
            sentences.add("Set aside as too large to believe: " + units(report.tooLarge()) + ".");
        }
        if (!report.tooSmall().isEmpty()) {
            sentences.add(
                    "Set aside as not recorded, with years at next to no cost: " + units(report.tooSmall()) + ".");
        }
        return sentences;
    }

    /** Empty where every class's economic life is near its service life. */
    public static List<String> livesOutOfLine(LearnedLives lives, Wording words) {
        return livesOutOfLine(
                lives,
                words,
                suggestion(
                        lives.downtimeForHalf(),
                        share -> "With about " + share
                                + " for downtime, that life would be the cheapest for half of all units."));
    }

    /** The same for the import's page, which has a field for downtime and leads on to the plan. */
    public static List<String> livesOutOfLineWithRemedies(LearnedLives lives, Wording words) {
        return livesOutOfLine(
                lives,
                words,
                " You can go on, and press Keep to service lives on the plan."
                        + suggestion(
                                lives.downtimeForHalf(),
                                share -> "Or count downtime below: about " + share
                                        + " on top of running costs makes the service life the cheapest for half of all units."));
    }

    private static List<String> livesOutOfLine(LearnedLives lives, Wording words, String remedy) {
        List<String> sentences = new ArrayList<>();
        List<LearnedLives.OfClass> tooLong = lives.tooLong();
        List<LearnedLives.OfClass> tooShort = lives.tooShort();
        if (!tooLong.isEmpty()) {
            sentences.add("These costs make it cheapest to keep units far past their service life in "
                    + some(tooLong, lives, words) + ". Records of repairs leave out downtime and safety."
                    + remedy);
        }
        if (!tooShort.isEmpty()) {
            sentences.add("These costs make it cheapest to replace units well before their service life in "
                    + some(tooShort, lives, words) + ". Hard use can do that, and so can a price that is too low.");
        }
        return sentences;
    }

    /** What one class's learned curve rests on. */
    public static String account(LearnedCosts basis) {
        String fleet = Figures.units(basis.fleetRecords());
        String source = basis.records() == 0
                ? "Its units have no cost records, so its running cost is that of the register's other " + fleet
                        + ", scaled to its price and use."
                : basis.records() == basis.fleetRecords()
                        ? "Its running cost is learned from the records of " + fleet + "."
                        : "Its running cost is learned from the records of " + Figures.units(basis.records())
                                + ", which count for " + Figures.percent(basis.ownWeight()) + ", and from all " + fleet
                                + " of the register for the rest.";
        return source
                + (basis.downtime() > 0 ? " It includes " + Figures.percent(basis.downtime()) + " for downtime." : "");
    }

    /** Empty unless the class's economic life is far past its service life. */
    public static Optional<String> lifeTooLong(LearnedLives.OfClass lives) {
        return lives.isTooLong()
                ? Optional.of(
                        "Records of repairs leave out downtime and safety, so they give a long life."
                                + suggestion(
                                        lives.downtimeForLife(),
                                        share -> "With about " + share
                                                + " on top of running costs for downtime, the service life would be the cheapest."))
                : Optional.empty();
    }

    private static String suggestion(OptionalDouble share, UnaryOperator<String> sentence) {
        return share.isPresent() && share.getAsDouble() > 0 && share.getAsDouble() <= LearnedCosts.MAX_DOWNTIME
                ? " " + sentence.apply(roughly(share.getAsDouble()))
                : "";
    }

    private static String some(List<LearnedLives.OfClass> some, LearnedLives all, Wording words) {
        LearnedLives.OfClass largest = some.get(0);
        String name = '"' + largest.equipment().name() + '"';
        return (some.size() == 1
                        ? name
                        : some.size() + " of " + Figures.count(all.classes().size()) + " classes, such as " + name)
                + ": " + words.steps(largest.economic().periods())
                + (largest.economic().isCutShort() ? " or more" : "")
                + " against a life of " + largest.serviceLife();
    }

    private static String units(List<CostReport.SetAside> units) {
        return Figures.names(units.stream().map(CostFitWords::unit).toList());
    }

    private static String unit(CostReport.SetAside setAside) {
        UnitRecord unit = setAside.unit();
        Double yearly = unit.facts().yearlyCost();
        Double lifetime = unit.facts().lifetimeCost();
        List<String> amounts = new ArrayList<>();
        if (yearly != null) {
            amounts.add(Figures.amount(yearly) + " a year");
        }
        if (lifetime != null) {
            amounts.add(Figures.amount(lifetime) + " in all");
        }
        return Objects.requireNonNullElse(unit.id(), "a unit of \"" + setAside.className() + '"') + " ("
                + String.join(", ", amounts) + ")";
    }

    /** To the nearest 5%. */
    private static String roughly(double share) {
        return Figures.count(5 * Math.round(20 * share)) + "%";
    }
}

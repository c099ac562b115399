package fleetplan.engine.internal.upkeep;

import java.util.List;

/**
 * What a class's typical unit costs to run, in today's money, and how each of its units compares.
 *
 * @param whenNew the cost of a year, at the rate of its first day
 * @param yearlyRise what each year of age adds to that
 * @param ownWeight from 0 to 1: how far the class's own records, rather than the fleet's, set its level
 * @param units in the order of the class's history
 */
public record ClassUpkeep(
        double whenNew, double yearlyRise, double wear, double variable, double ownWeight, List<Unit> units) {
    /** What became of a unit's figures. */
    public enum Verdict {
        USED,
        BLANK,
        /** Such as a slipped decimal point. */
        TOO_LARGE,
        /** Years with next to no cost, which are taken as not recorded. */
        TOO_SMALL
    }

    /**
     * One unit's record against the curve. Where one of its two amounts is set aside, the other still counts.
     *
     * @param years that the amounts which count cover; 0 where none does
     * @param recorded over those years
     * @param fitted the same by the curve, for the unit's age and use
     */
    public record Unit(Verdict verdict, double years, double recorded, double fitted, double costFactor) {
        public boolean counts() {
            return years > 0;
        }
    }

    public ClassUpkeep {
        units = List.copyOf(units);
    }

    public int records() {
        return (int) units.stream().filter(Unit::counts).count();
    }
}

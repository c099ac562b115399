package fleetplan.engine.internal.upkeep;

import fleetplan.engine.scenario.Use;

/**
 * How a year's cost varies with age and use, apart from its level.
 *
 * @param doubling the years of typical use after which a unit costs twice what a new one does
 * @param wear how far the meter, rather than age, drives that rise
 * @param variable the share of cost that moves with yearly use
 * @param pivot the age at which a typical unit costs 1, so that a steeper shape is not also a higher one
 */
record CostShape(double doubling, double wear, double variable, double pivot) {
    static final double USUAL_DOUBLING = 5;

    static CostShape usual(double pivot) {
        return new CostShape(USUAL_DOUBLING, Use.USUAL_WEAR, Use.USUAL_VARIABLE, pivot);
    }

    CostShape withDoubling(double years) {
        return new CostShape(years, wear, variable, pivot);
    }

    double over(Spell spell) {
        return spell.years() * aYear(spell.age(), spell.meterAge(), spell.pace());
    }

    double aYear(double age, double meterAge, double pace) {
        return (1 - variable + variable * pace) * (doubling + (1 - wear) * age + wear * meterAge) / (doubling + pivot);
    }

    /** The same wear, for a class whose curves hold at this pace of the fleet's use. */
    double wearAt(double pace) {
        return wear * pace / (1 - wear + wear * pace);
    }

    /** The same share, for a class whose curves hold at this pace of the fleet's use. */
    double variableAt(double pace) {
        return variable * pace / (1 - variable + variable * pace);
    }
}

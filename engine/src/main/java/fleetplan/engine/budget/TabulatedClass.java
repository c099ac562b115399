package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.ReachableStages;
import java.util.Arrays;

/** All that the planner's tables read of a class, by the places of its {@link ReachableStages}. */
final class TabulatedClass {
    private final int choices;
    private final ReachableStages stages;
    private final double[] prices;
    private final double[] endValues;
    private final int[] startPlaces;
    private final Cohorts start;

    TabulatedClass(PositionModel model, Horizon horizon, ReachableStages stages) {
        this.stages = stages;
        choices = model.choices();
        prices = new double[horizon.periods()];
        Arrays.setAll(prices, index -> model.price(index + 1));
        int end = horizon.periods() + 1;
        endValues = new double[model.columns(end)];
        for (int place = 0; place < stages.places(end); place++) {
            endValues[place] = horizon.valueAtEnd(model, model.state(stages.column(end, place)));
        }
        start = model.start();
        startPlaces = new int[start.size()];
        Arrays.setAll(startPlaces, cohort -> stages.place(1, model.column(start.state(cohort))));
    }

    int choices() {
        return choices;
    }

    ReachableStages stages() {
        return stages;
    }

    /** Of all periods together. */
    int places() {
        return stages.placesBefore(prices.length + 1);
    }

    double price(int period) {
        return prices[period - 1];
    }

    double valueAtEnd(int place) {
        return endValues[place];
    }

    int startPlace(int cohort) {
        return startPlaces[cohort];
    }

    /** Adds up an amount a position, given by place, over the starting fleet. */
    double sumOverStart(double[] byPlace) {
        double sum = 0;
        for (int cohort = 0; cohort < startPlaces.length; cohort++) {
            sum += start.count(cohort) * byPlace[startPlaces[cohort]];
        }
        return sum;
    }

    /** The starting fleet, counted by place, with one more place for where a choice that is not allowed leads. */
    double[] start() {
        double[] fleet = new double[endValues.length + 1];
        for (int cohort = 0; cohort < startPlaces.length; cohort++) {
            fleet[startPlaces[cohort]] += start.count(cohort);
        }
        return fleet;
    }
}

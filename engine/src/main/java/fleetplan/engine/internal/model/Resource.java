package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.Budget;

/** Something that choices use up, and that a limit or a price may be put on. */
public enum Resource {
    /** Paid less sold. */
    NET_SPENDING,
    /** Paid. */
    GROSS_SPENDING,
    EMISSIONS;

    public static Resource chargedTo(Budget.Basis basis) {
        return basis == Budget.Basis.GROSS ? GROSS_SPENDING : NET_SPENDING;
    }

    public double usedBy(Choice choice) {
        return among(choice.investment(), choice.paid(), choice.emissions());
    }

    double among(double investment, double paid, double emissions) {
        return switch (this) {
            case NET_SPENDING -> investment;
            case GROSS_SPENDING -> paid;
            case EMISSIONS -> emissions;
        };
    }
}

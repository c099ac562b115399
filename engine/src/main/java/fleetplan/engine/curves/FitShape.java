package fleetplan.engine.curves;

/** The form that a fitted curve takes. */
public enum FitShape {
    /** The same percentage change each step, as resale values tend to have. */
    GEOMETRIC,
    /** The same change in money each step. */
    LINEAR,
    /** The trend, bent towards the observations near each age. */
    LOCAL,
    /** For resale, a steady percentage fall from the price when new, which few or mixed sales cannot turn upward. */
    FROM_PRICE
}

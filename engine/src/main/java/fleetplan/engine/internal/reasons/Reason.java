package fleetplan.engine.internal.reasons;

/** Something that explains when a plan changes a unit. */
public enum Reason {
    PIN,
    AGE_LIMIT,
    METER_LIMIT,
    /** It has reached the last age that its curves give. */
    END_OF_DATA,
    OWN_COSTS,
    METER_LIFE,
    USE,
    SERVICE_LIFE,
    /** Nothing stands out, but the sums favour a change. */
    CHEAPER,
    /** It has reached the age at which the strategy replaces every unit. */
    RULE
}

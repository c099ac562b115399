package fleetplan.files.register;

/** What becomes of a unit whose year or age the register does not give. */
public enum UnknownAge {
    /** It is kept at the median age of its class, marked as assumed. */
    MEDIAN,
    LEAVE_OUT
}

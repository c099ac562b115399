package fleetplan.engine.scenario;

/** When in a period its operating result is counted, which matters only under discounting. */
public enum OperatingAt {
    START,
    END
}

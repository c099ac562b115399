package fleetplan.engine.scenario;

/**
 * One thing wrong with an input.
 *
 * @param field its path in the scenario format, such as {@code classes[0].resale[3]}
 * @param message a sentence that gives the cause and reads well beside the field
 */
public record Fault(String field, String message) {
    @Override
    public String toString() {
        return field.isEmpty() ? message : field + ": " + message;
    }
}

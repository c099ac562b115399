package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Word;
import java.util.List;
import java.util.Set;

/** The fields of a {@link Choice}. */
final class ChoiceFields {
    private static final Field<Choice, String> STRATEGY = Field.of(
                    "strategy", "Chosen strategy", Text.LINE, Choice::strategy)
            .meaning("The name of the chosen strategy.")
            .checkedBy(ChoiceFields::checkExists)
            .optional();
    private static final Field<Choice, String> NOTE = Field.of(
                    "note", "Note on your choice", new Text(Text.Style.LINES, Limits.NOTE), Choice::note)
            .byDefault("");
    private static final Field<Choice, List<Priority>> PRIORITIES = Field.of(
                    "priorities",
                    "Priorities",
                    ListOf.any(Word.of(
                            Priority.LONG_RUN,
                            "Long run",
                            "Total result",
                            "Early profit",
                            "Even investment",
                            "Young fleet",
                            "Low risk")),
                    Choice::priorities)
            .checkedBy(ChoiceFields::checkOnceEach)
            .byDefault(List.of());

    static final Shape<Choice> SHAPE = new Shape<>(
            List.of(STRATEGY, NOTE, PRIORITIES), in -> new Choice(in.find(STRATEGY), in.get(NOTE), in.get(PRIORITIES)));

    private ChoiceFields() {}

    private static void checkExists(String name, Place at) {
        if (!at.enclosing(Scenario.class).strategyNames().contains(name)) {
            at.fault("There is no strategy named \"%s\".", name);
        }
    }

    private static void checkOnceEach(List<Priority> priorities, Place at) {
        if (Set.copyOf(priorities).size() < priorities.size()) {
            at.fault("Name each priority only once.");
        }
    }
}

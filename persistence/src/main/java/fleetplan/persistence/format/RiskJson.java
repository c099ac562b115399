package fleetplan.persistence.format;

import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario's risk settings and its choice in a document. */
final class RiskJson {
    private RiskJson() {}

    static @Nullable RiskSettings readRisk(Value risk) {
        return risk.isPresent() ? risk.object(RiskJson::readSettings) : null;
    }

    static Choice readChoice(Value choice) {
        return choice.isPresent() ? choice.object(RiskJson::readChoiceFields) : Choice.NONE;
    }

    static void write(Scenario scenario, JsonOutput out) {
        RiskSettings risk = scenario.risk();
        if (risk != null) {
            out.field("risk").object(() -> writeSettings(risk, out));
        }
        if (!scenario.choice().equals(Choice.NONE)) {
            out.field("choice").object(() -> writeChoice(scenario.choice(), out));
        }
    }

    static void writeTest(StressTest test, JsonOutput out) {
        out.field("moves").constant(test.driver());
        out.field("change").number(test.change());
        out.field("fromPeriod").number(test.fromPeriod());
        out.optionalText("class", Objects.toString(test.className(), ""));
        if (!test.resaleFollows()) {
            out.field("resaleFollows").flag(false);
        }
    }

    private static RiskSettings readSettings(Fields fields) {
        RiskSettings usual = RiskSettings.DEFAULT;
        return new RiskSettings(
                fields.get("stressTests")
                        .optional(list -> list.list(test -> test.object(RiskJson::readTest)))
                        .orElse(List.of()),
                fields.get("uncertainty")
                        .optional(value -> value.object(RiskJson::readUncertainty))
                        .orElse(usual.uncertainty()),
                fields.get("draws").optional(Value::whole).orElse(usual.draws()),
                fields.get("seed").optional(Value::whole).orElse(usual.seed()),
                fields.get("horizonCap").optional(Value::whole).orElse(null));
    }

    private static StressTest readTest(Fields fields) {
        return new StressTest(
                fields.get("moves").word(Driver.class).orElse(Driver.RUNNING),
                fields.get("change").number(),
                fields.get("fromPeriod").optional(Value::whole).orElse(1),
                fields.get("class").optional(Value::text).orElse(null),
                fields.get("resaleFollows").optional(Value::flag).orElse(true));
    }

    private static Uncertainty readUncertainty(Fields fields) {
        Uncertainty usual = Uncertainty.DEFAULT;
        return new Uncertainty(
                fields.get("price").numberOr(usual.price()),
                fields.get("resale").numberOr(usual.resale()),
                fields.get("running").numberOr(usual.running()),
                fields.get("unobserved").numberOr(usual.unobserved()));
    }

    private static Choice readChoiceFields(Fields fields) {
        return new Choice(
                fields.get("strategy").optional(Value::text).orElse(null),
                fields.get("note").optional(Value::text).orElse(""),
                fields.get("priorities").optional(RiskJson::readPriorities).orElse(List.of()));
    }

    private static List<Priority> readPriorities(Value list) {
        return list.list(each -> each.word(Priority.class)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    // Written in full, so that a saved scenario keeps its figures whatever a later release takes as usual.
    private static void writeSettings(RiskSettings risk, JsonOutput out) {
        out.field("stressTests").objects(risk.stressTests(), test -> writeTest(test, out));
        out.field("uncertainty").object(() -> {
            out.field("price").number(risk.uncertainty().price());
            out.field("resale").number(risk.uncertainty().resale());
            out.field("running").number(risk.uncertainty().running());
            out.field("unobserved").number(risk.uncertainty().unobserved());
        });
        out.field("draws").number(risk.draws());
        out.field("seed").number(risk.seed());
        out.optionalField("horizonCap", risk.horizonCap());
    }

    private static void writeChoice(Choice choice, JsonOutput out) {
        out.optionalText("strategy", Objects.toString(choice.strategy(), ""));
        out.optionalText("note", choice.note());
        if (!choice.priorities().isEmpty()) {
            out.field("priorities").list(choice.priorities(), out::constant);
        }
    }
}

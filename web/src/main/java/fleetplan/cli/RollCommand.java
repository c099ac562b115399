package fleetplan.cli;

import fleetplan.engine.internal.nextyear.Roll;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import fleetplan.reports.NextYearWords;
import fleetplan.text.Wording;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "roll", description = "Prints a scenario a year on, as if one of its plans had been followed.")
final class RollCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A scenario in JSON, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "The plan that was followed. Default: the chosen strategy, or the only one.")
    private @Nullable String name;

    @Override
    public void run() {
        try {
            Scenario scenario = ScenarioJson.read(InputFile.read(file));
            Strategy strategy = followed(scenario);
            if (!Roll.coversAYear(scenario, strategy)) {
                throw refusal(NextYearWords.tooShort(new Wording(scenario), strategy));
            }
            Outcome outcome = new Solver(scenario).solve(strategy).outcome();
            if (outcome == null) {
                throw refusal("No plan was found for \"" + strategy.name()
                        + "\" within its limits. Raise them, or name another with --strategy.");
            }
            System.out.println(
                    ScenarioJson.write(Roll.of(scenario, outcome.projection())).stripTrailing());
        } catch (UnreadableJsonException | InvalidScenarioException refusal) {
            throw new BadInputException(file, refusal);
        }
    }

    private Strategy followed(Scenario scenario) {
        String wanted = name == null ? scenario.choice().strategy() : name;
        if (wanted == null && scenario.strategies().size() == 1) {
            return scenario.strategies().get(0);
        }
        String names = scenario.strategyNames().stream().collect(Collectors.joining("\", \"", "\"", "\""));
        return scenario.strategies().stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> refusal(
                        (wanted == null ? "No strategy is chosen." : "There is no strategy named \"" + wanted + "\".")
                                + " Give --strategy one of " + names + "."));
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(file + ": " + cause);
    }
}

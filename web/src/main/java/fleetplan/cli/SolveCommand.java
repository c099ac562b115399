package fleetplan.cli;

import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.format.ResultJson;
import fleetplan.persistence.format.ScenarioJson;
import fleetplan.persistence.format.UnreadableJsonException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solves a scenario and prints the result as JSON.")
final class SolveCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A scenario in JSON, or - for standard input.")
    private Path file = Path.of("-");

    @Option(names = "--tables", description = "Add each class's Bellman values and decisions.")
    private boolean tables;

    @Option(names = "--moves", description = "Add what each row of the fleet does, by period.")
    private boolean moves;

    @Override
    public void run() {
        try {
            ResultJson.write(
                    Solver.solve(ScenarioJson.read(InputFile.read(file))),
                    new ResultJson.Extras(tables, moves),
                    System.out);
        } catch (UnreadableJsonException | InvalidScenarioException refusal) {
            throw new BadInputException(file, refusal);
        }
    }
}

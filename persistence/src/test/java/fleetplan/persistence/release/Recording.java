package fleetplan.persistence.release;

import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.persistence.format.ResultJson;
import fleetplan.persistence.format.ScenarioJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What {@code solve --tables} prints for a scenario, and each strategy's schedule. */
final class Recording {
    private static final JsonMapper JSON = JsonMapper.shared();

    private Recording() {}

    /** Records the scenario files that are named, with whichever release's jar is on the class path. */
    public static void main(String[] scenarios) throws IOException {
        for (String name : scenarios) {
            Path scenario = Path.of(name);
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(fileOf(scenario)))) {
                JSON.writeValue(out, compute(scenario));
            }
        }
    }

    static JsonNode read(Path scenario) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(fileOf(scenario)))) {
            return JSON.readTree(in);
        }
    }

    static JsonNode compute(Path scenario) throws IOException {
        Result result = Solver.solve(ScenarioJson.read(Files.readAllBytes(scenario)));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ResultJson.write(result, new ResultJson.Extras(true, false), printed);

        ObjectNode recording = JSON.createObjectNode();
        recording.set("result", JSON.readTree(printed.toByteArray()));
        ObjectNode schedules = recording.putObject("schedules");
        for (StrategyResult strategy : result.strategies()) {
            Outcome outcome = strategy.outcome();
            if (outcome != null) {
                int periods = result.scenario().periods();
                write(Schedule.of(outcome.projection().classes(), periods), schedules.putObject(strategy.name()));
            }
        }
        return recording;
    }

    private static void write(Schedule schedule, ObjectNode target) {
        ArrayNode lines = target.putArray("lines");
        schedule.lines()
                .forEach(line -> lines.addObject()
                        .put("period", line.period())
                        .put("class", line.className())
                        .put("unit", line.label())
                        .put("count", line.count())
                        .put("age", line.age())
                        .put("price", line.price())
                        .put("resale", line.resale()));
        ArrayNode totals = target.putArray("totals");
        schedule.totals()
                .forEach(total -> totals.addObject()
                        .put("period", total.period())
                        .put("units", total.units())
                        .put("price", total.price())
                        .put("resale", total.resale())
                        .put("netCost", total.netCost())
                        .put("overdue", total.overdue())
                        .put("overdueCost", total.overdueCost()));
    }

    private static Path fileOf(Path scenario) {
        return scenario.resolveSibling(scenario.getFileName().toString().replace(".json", ".result.json.gz"));
    }
}

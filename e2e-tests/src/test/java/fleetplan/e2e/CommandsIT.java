package fleetplan.e2e;

import static fleetplan.e2e.support.Documents.json;
import static fleetplan.e2e.support.Documents.machines;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.Jar;
import fleetplan.e2e.support.Run;
import fleetplan.e2e.support.RunningServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsIT {
    @TempDir
    Path folder;

    @Test
    void solvePrintsUtf8WhateverTheLocaleAndTheFilesEncoding() throws IOException {
        Run run = Run.of(
                "solve",
                Files.writeString(folder.resolve("a.json"), machines("A"), StandardCharsets.UTF_16),
                "--tables");

        assertThat(run.err()).isEmpty();
        assertThat(json(run.out()).at("/strategies/0/name").asString()).isEqualTo("Six years in Łódź");
        assertThat(json(run.out()).at("/strategies/0/totalProfit").asInt()).isEqualTo(185);
        assertThat(json(run.out()).at("/strategies/0/classes/0/values")).hasSize(6);
    }

    @Test
    void rollPrintsTheScenarioAYearOn() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), machines("A"));

        Run roll = Run.of("roll", file);
        Run rest = Run.of(
                "solve",
                Files.writeString(
                        folder.resolve("b.json"), roll.out().replaceFirst("\"periods\": 6", "\"periods\": 5")));

        assertThat(roll.err()).isEmpty();
        assertThat(json(rest.out()).at("/strategies/0/profit").values())
                .containsExactlyElementsOf(
                        json(Run.of("solve", file).out()).at("/strategies/0/profit").values().stream()
                                .skip(1)
                                .toList());
        Run.of("roll", file, "--strategy", "Other")
                .assertRefused(2, "a.json", "no strategy named \"Other\"", "Six years");
    }

    @Test
    void badInputExits2AndNamesThePlaceAndTheCause() throws IOException {
        Run.of("solve", folder.resolve("none.json")).assertRefused(2, "none.json", "no such file");
        Run.of("solve", Files.writeString(folder.resolve("cut.json"), "{\n")).assertRefused(2, "cut.json", "line 2");
        Run.of(
                        "solve",
                        Files.writeString(
                                folder.resolve("free.json"), machines("A").replace("14.0", "0")))
                .assertRefused(2, "free.json", "classes[0].price", "above 0");
        Run.of("solve", Files.write(folder.resolve("huge.json"), new byte[21 << 20]))
                .assertRefused(2, "20 MB");
        Run.of("--port", "70000").assertRefused(2, "--port");
        Run.of("--db", "jdbc:mysql://db/x?password=hunter2").assertRefused(2, "jdbc:postgresql://");
        assertThat(Run.of("slove").status()).isEqualTo(2);
    }

    @Test
    void theManualHasEveryCommandAndOptionThatHelpLists() throws IOException {
        String manual = Files.readString(Path.of("../docs/commands-and-api.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(Run.of("--help").out())
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(commands).contains("serve", "solve", "backup", "restore", "recover");
        for (String command : commands) {
            Run help = Run.of(command, "--help");
            assertThat(help.status()).isZero();
            assertThat(manual).contains("`" + command);
            assertThat(help.out()).doesNotContain("${", "%%");
            // Importing has a page of its own.
            if (command.equals("import")) {
                continue;
            }
            assertThat(manual)
                    .contains(Pattern.compile("--[a-z-]+")
                            .matcher(help.out())
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }

    @Test
    void eachReasonNotToStartGetsOneClearLine() throws IOException {
        Path data = folder.resolve("data");
        try (RunningServer first = new RunningServer(data)) {
            Run.of("serve", "--port", first.port(), "--data", folder.resolve("other"))
                    .assertRefused(1, "Port " + first.port(), "in use");
            Run.of("serve", "--port", 0, "--data", data).assertRefused(1, data.toString(), "in use by another");
            assertThat(first.get("/health").statusCode()).isEqualTo(200);
        }
        Path underAFile = Files.writeString(folder.resolve("file"), "").resolve("data");
        Run.of("serve", "--port", 0, "--data", underAFile).assertRefused(1, underAFile.toString(), "cannot be written");
    }

    @Test
    void theServerTakesItsOptionsFromTheEnvironment() {
        ProcessBuilder command = Jar.command(List.of());
        command.environment()
                .putAll(Map.of(
                        "FLEETPLAN_PORT",
                        "0",
                        "FLEETPLAN_HOST",
                        "127.0.0.1",
                        "FLEETPLAN_DATA",
                        folder.resolve("$${a}").toString(),
                        "FLEETPLAN_SIGN_IN",
                        "1",
                        "FLEETPLAN_BASE_URL",
                        "https://plan.example"));
        try (RunningServer server = new RunningServer(command)) {
            assertThat(server.output()).contains("https://plan.example/join/");
            assertThat(server.get("/api/scenarios").statusCode()).isEqualTo(401);
            assertThat(folder.resolve("$${a}/fleetplan.mv.db")).exists();
        }
    }

    @Test
    void backsUpARunningServerAndRestoresOnlyWhereAsked() {
        Path data = folder.resolve("data");
        Path copy = folder.resolve("copy");
        Path backup = folder.resolve("backup.json.gz");
        String path;
        try (RunningServer server = new RunningServer(data)) {
            path = server.post("/api/scenarios", machines("Kept"))
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            assertThat(Run.of("backup", backup, "--data", data).status()).isZero();
            Run.of("backup", backup, "--data", data).assertRefused(2, "exists");
            Run.of("restore", backup, "--data", data, "--replace").assertRefused(1, "in use");
        }

        assertThat(Run.of("restore", backup, "--data", copy).status()).isZero();
        Run.of("restore", backup, "--data", copy).assertRefused(2, "not empty", "--replace");
        assertThat(Run.of("restore", backup, "--data", copy, "--replace").err()).contains("before-restore");
        try (RunningServer restored = new RunningServer(copy)) {
            assertThat(restored.get(path).body()).isEqualTo(machines("Kept"));
            assertThat(json(restored.get("/api/scenarios"))).hasSize(4);
        }
    }
}

package fleetplan.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * From {@code java -jar} until the list of scenarios and a style sheet have arrived. Where OTHER_JAR names another release,
 * the two take turns. The argument is the number of runs.
 */
public final class StartBench {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Start(double millis, double processorMillis) {}

    private record Jar(Path path, List<Start> firstStarts, List<Start> laterStarts) {
        Jar(String path) {
            this(Path.of(path), new ArrayList<>(), new ArrayList<>());
        }
    }

    private StartBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Jar> jars = new ArrayList<>(List.of(new Jar("web/target/fleetplan.jar")));
        String other = System.getenv("OTHER_JAR");
        if (other != null) {
            jars.add(new Jar(other));
        }
        int runs = args.length == 0 ? 7 : Integer.parseInt(args[0]);
        for (int run = 0; run < runs; run++) {
            for (Jar jar : jars) {
                try (ScratchWorkspace workspace = new ScratchWorkspace()) {
                    jar.firstStarts.add(start(jar.path, workspace.data()));
                    jar.laterStarts.add(start(jar.path, workspace.data()));
                }
            }
        }
        for (Jar jar : jars) {
            print(jar.path + ", making its database", jar.firstStarts);
            print(jar.path + ", a later start", jar.laterStarts);
        }
    }

    private static Start start(Path jar, Path data) throws IOException, InterruptedException {
        long started = System.nanoTime();
        try (ServerProcess server = new ServerProcess(List.of("-jar", jar.toString()), data)) {
            requirePage(server.origin() + "/", "Scenarios");
            requirePage(server.origin() + "/static/css/base.css", "body");
            return new Start((System.nanoTime() - started) / 1e6, (double)
                    server.processorTime().toMillis());
        }
    }

    private static void requirePage(String address, String text) throws IOException, InterruptedException {
        HttpResponse<String> reply =
                HTTP.send(HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() != 200 || !reply.body().contains(text)) {
            throw new IllegalStateException(address + " was not served: " + reply.statusCode());
        }
    }

    private static void print(String name, List<Start> starts) {
        System.out.printf(
                Locale.ROOT,
                "%-60s median %6.0f ms, of the processors %6.0f ms, %d runs%n",
                name,
                median(starts, Start::millis),
                median(starts, Start::processorMillis),
                starts.size());
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> figure) {
        return Timing.Summary.of(starts.stream().mapToDouble(figure).toArray()).median();
    }
}

package fleetplan.cli;

import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.persistence.db.StorageException;
import fleetplan.web.server.WebServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Bad input exits 2, and any other failure 1, each with a message and no stack trace. */
@Command(
        name = "fleetplan",
        description = "Plans when to replace equipment.",
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // Java 17 would otherwise write in the locale's encoding, and lose names that it cannot spell.
        System.setOut(utf8(FileDescriptor.out));
        System.setErr(utf8(FileDescriptor.err));
        // No option is a date or a JDBC type, and their converters are slow to load.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        String[] arguments = withCommand(args);
        int status = commandsFor(arguments[0])
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                // Either would alter a file name or a password that holds @ or $.
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setDefaultValueProvider(new Environment())
                .setParameterExceptionHandler((mistake, given) -> explainUsage(mistake))
                .setExecutionExceptionHandler(Main::explainFailure)
                .execute(arguments);
        if (status == ExitCode.OK && System.out.checkError()) {
            System.err.println("The output could not be written in full.");
            status = ExitCode.SOFTWARE;
        }
        System.exit(status);
    }

    /** Reading the commands' options takes a tenth of a start, so the server has only its own read, while it loads. */
    private static CommandLine commandsFor(String name) {
        if (name.equals("serve")) {
            ServeCommand serve = new ServeCommand(WebServer.preload());
            return new CommandLine(new Main()).addSubcommand(serve);
        }
        return new CommandLine(new Main())
                .addSubcommand(new ServeCommand(CompletableFuture.completedFuture(null)))
                .addSubcommand(new SolveCommand())
                .addSubcommand(new ImportCommand())
                .addSubcommand(new RollCommand())
                .addSubcommand(new BackupCommand())
                .addSubcommand(new RestoreCommand())
                .addSubcommand(new RecoverCommand());
    }

    /** With no command, even with options, the server runs. */
    private static String[] withCommand(String[] args) {
        boolean hasNone = args.length == 0 || args[0].matches("--(?!help$|version$).+");
        return hasNone ? Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new) : args;
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    private static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(mistake.getMessage());
        command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return ExitCode.USAGE;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
        boolean badInput = failure instanceof BadInputException || failure instanceof InvalidScenarioException;
        boolean explained = badInput || failure instanceof StorageException;
        command.getErr().println(explained ? failure.getMessage() : "Fleetplan failed: " + failure);
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Fleetplan " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}

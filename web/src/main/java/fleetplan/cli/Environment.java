package fleetplan.cli;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes a server option that is not on the command line from its variable: FLEETPLAN_BASE_URL for --base-url. */
final class Environment implements IDefaultValueProvider {
    private static final Set<String> SERVER_OPTIONS =
            Set.of("--port", "--host", "--data", "--db", "--base-url", "--sign-in");

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option) || !SERVER_OPTIONS.contains(option.longestName())) {
            return null;
        }
        String variable = "FLEETPLAN_"
                + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
        String value = System.getenv().getOrDefault(variable, "").strip();
        if (option.typeInfo().isBoolean()) {
            value = value.replaceFirst("(?i)^(1|yes|on)$", "true").replaceFirst("(?i)^(0|no|off)$", "false");
        }
        return value.isEmpty() ? null : value;
    }
}

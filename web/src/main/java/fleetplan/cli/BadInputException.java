package fleetplan.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;

/** Ends a command with exit status 2. The message names the place and the cause. */
final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInputException(String message) {
        super(message);
    }

    /** Puts the file's name before each line of the cause's message. */
    BadInputException(Path file, RuntimeException cause) {
        super(
                String.valueOf(cause.getMessage())
                        .lines()
                        .map(line -> file + ": " + line)
                        .collect(Collectors.joining("\n")),
                cause);
    }
}

package fleetplan.cli;

import fleetplan.persistence.format.ScenarioJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file that a command was given. {@code -} is standard input. */
final class InputFile {
    private InputFile() {}

    /** The whole file, which must be within the limit of 20 MB. */
    static byte[] read(Path file) {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes(ScenarioJson.MAX_BYTES + 1);
            if (bytes.length > ScenarioJson.MAX_BYTES) {
                throw new BadInputException(file + ": The file is larger than the limit of 20 MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": This is a folder. Name a file.");
        }
        return file.toString().equals("-") ? System.in : Files.newInputStream(file);
    }

    static BadInputException unreadable(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new BadInputException(file + ": There is no such file.");
        }
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new BadInputException(file + ": The file cannot be read: " + cause);
    }
}

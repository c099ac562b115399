package fleetplan.persistence.db;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Consumer;

/** Files and folders that only their owner can read, since they hold every scenario and the password hashes. */
final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes the directory if need be, and proves that it can be written. */
    static void prepareDirectory(Path directory) {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
                if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
                }
            }
            Files.delete(Files.createTempFile(directory, "probe", null));
        } catch (IOException e) {
            throw new StorageException("The data directory " + directory + " cannot be written: " + cause(e) + ".", e);
        }
    }

    /** The file appears whole and on disk, or not at all. */
    static void write(Path file, Consumer<OutputStream> content) {
        Path target = file.toAbsolutePath();
        try {
            Path partial = Files.createTempFile(target.resolveSibling(""), "fleetplan", ".partial");
            try {
                try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    content.accept(Channels.newOutputStream(channel));
                    channel.force(true);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
                syncDirectory(target.resolveSibling(""));
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new StorageException(file + " cannot be written: " + cause(e) + ".", e);
        }
    }

    /** Puts a rename on disk. Windows cannot open a directory, and journals a rename by itself. */
    static void syncDirectory(Path directory) throws IOException {
        if (directory.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isReadable(directory)) {
            try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    private static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such folder";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}

package org.galnav.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The framework's temporary folder. A killed process cannot remove its own, so the next one does. It tells them by a
 * lock, which unlike a process number holds between containers that share the temporary folder.
 */
final class Storage implements AutoCloseable {
    private static final String PREFIX = "galnav-run-";
    private static final String LOCK = "lock";

    /** Closing any channel of a file gives up the process's lock on it, so those of this process are never probed. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    Storage() throws IOException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            folder = makeFolder(parent);
            OURS.add(folder);
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new IOException(
                    parent + ": cannot make a temporary folder there: " + reason(e)
                            + "; name another place, as in GALNAV_OPTS=-Djava.io.tmpdir=DIR",
                    e);
        }
        if (takeLock()) {
            removeAbandoned(parent);
        }
    }

    Path path() {
        return folder.resolve("cache");
    }

    @Override
    public void close() throws IOException {
        remove(path());
        lock.close();
        remove(folder);
    }

    /** As {@link Files#createTempDirectory}, whose secure random numbers take long to start. */
    private static Path makeFolder(Path parent) throws IOException {
        FileAttribute<?>[] ownerOnly =
                parent.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                        }
                        : new FileAttribute<?>[0];
        try {
            return Files.createDirectory(parent.resolve(PREFIX + Long.toHexString(System.nanoTime())), ownerOnly);
        } catch (FileAlreadyExistsException taken) {
            return Files.createTempDirectory(parent, PREFIX);
        }
    }

    /** The mark in the file tells a lock that was given up from one that is not yet taken. */
    private boolean takeLock() {
        try {
            lock.lock();
            return lock.write(ByteBuffer.allocate(1)) > 0;
        } catch (IOException withoutLocks) {
            return false;
        }
    }

    private void removeAbandoned(Path parent) {
        for (String name : Objects.requireNonNullElse(parent.toFile().list(), new String[0])) {
            try {
                if (name.startsWith(PREFIX) && isAbandoned(parent.resolve(name))) {
                    remove(parent.resolve(name));
                }
            } catch (IOException e) {
                // It is another user's, or another process is removing it too.
            }
        }
    }

    private boolean isAbandoned(Path other) throws IOException {
        if (OURS.contains(other)
                || !Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                || !Files.getOwner(other).equals(Files.getOwner(folder))) {
            return false;
        }
        try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
            return theirs.size() > 0 && theirs.tryLock() != null;
        }
    }

    /** Links are removed, not followed. */
    private static void remove(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (String name : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
                remove(path.resolve(name));
            }
        }
        Files.deleteIfExists(path);
    }

    private static String reason(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getReason());
    }
}

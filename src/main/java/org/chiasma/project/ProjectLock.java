package org.chiasma.project;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The right to write to a project, which one process holds at a time and loses when it ends in any way. */
final class ProjectLock implements Closeable {
    static final String NAME = ".lock";

    private final FileChannel channel;

    private ProjectLock(FileChannel channel) {
        this.channel = channel;
    }

    /** The lock, or null if another holds it or the folder cannot be written to. */
    static @Nullable ProjectLock tryAcquire(Path folder) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException unwritable) {
            return null;
        }
        try {
            if (channel.tryLock() != null) {
                return new ProjectLock(channel);
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            // On POSIX systems, closing any channel to a file drops the process' lock on it, so this one stays open.
            return null;
        }
        channel.close();
        return null;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

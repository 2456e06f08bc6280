package io.github.jmetalmde.support;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second study or run out of a folder. The system lifts the lock when a process dies. */
@Internal
public final class FolderLock implements Closeable {
  public static final String FILE = ".lock";

  /** Closing any channel to a file drops a process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  /** {@code holder} is what to call the other in an error, such as "study". */
  public static FolderLock acquire(Path folder, String holder) throws IOException {
    Path real = folder.toRealPath();
    if (!HELD.add(real)) {
      throw inUse(folder, holder);
    }
    FileChannel channel = null;
    try {
      channel =
          FileChannel.open(real.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        throw inUse(folder, holder);
      }
      return new FolderLock(real, channel);
    } catch (IOException | RuntimeException failure) {
      if (channel != null) {
        channel.close();
      }
      HELD.remove(real);
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(folder);
    }
  }

  private static BadInputException inUse(Path folder, String holder) {
    return new BadInputException(
        "Another %s is running in %s. Wait for it, or choose another folder."
            .formatted(holder, folder));
  }
}

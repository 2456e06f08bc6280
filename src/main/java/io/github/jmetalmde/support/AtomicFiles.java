package io.github.jmetalmde.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a killed process or a full disk leaves the old content or the new. */
@Internal
public final class AtomicFiles {
  private static final String PARTIAL = ".partial";

  private AtomicFiles() {}

  /** Whether a write that was cut off left {@code file}. It is never read, and may be deleted. */
  public static boolean isPartial(Path file) {
    return String.valueOf(file.getFileName()).matches("\\.[0-9a-f]{1,16}\\" + PARTIAL);
  }

  /** Writes {@code text} as UTF-8, creating the folders above {@code file}. */
  public static void write(Path file, CharSequence text) throws IOException {
    write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = file.resolveSibling("." + unique + PARTIAL);
    try {
      Files.write(partial, bytes, StandardOpenOption.CREATE_NEW);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      Files.deleteIfExists(partial);
      throw failure;
    }
  }
}

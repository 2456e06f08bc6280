package io.github.jmetalmde.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;

/** Tells when a user's code has changed. */
@Internal
public final class ClassFiles {
  /** How the key of such a checksum ends, among a study's settings. */
  public static final String KEY = "class_checksum";

  private ClassFiles() {}

  public static boolean isOurs(Class<?> type) {
    return type.getProtectionDomain().equals(ClassFiles.class.getProtectionDomain())
        && type.getName().startsWith("io.github.jmetalmde.");
  }

  /**
   * A checksum of the class's own file. It does not see the classes and data that it uses. This
   * library's classes go by their names, so that a new release does not look like a change.
   */
  public static long checksum(Class<?> type) {
    if (isOurs(type)) {
      return type.getName().hashCode();
    }
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      var crc = new CRC32();
      crc.update(in == null ? new byte[0] : in.readAllBytes());
      return crc.getValue();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

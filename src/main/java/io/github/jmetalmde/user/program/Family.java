package io.github.jmetalmde.user.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * A process and those that it has started. Once it has died, the system no longer says which those
 * are, so they are noted while it lives.
 */
final class Family {
  private static final long MILLIS_TO_TIDY_UP = 300;

  private final Process head;
  private final Optional<Path> errorPipe;
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

  Family(Process head) {
    this.head = head;
    errorPipe = standardError(head.toHandle()).filter(link -> link.toString().startsWith("pipe:"));
  }

  void note() {
    members.removeIf(member -> !member.isAlive());
    if (head.isAlive()) {
      head.descendants().forEach(members::add);
    }
  }

  /** Asks all to end, and then makes them. */
  void end() throws InterruptedException {
    note();
    // The handle leaves the streams open, for the last of what was printed.
    head.toHandle().destroy();
    members.forEach(ProcessHandle::destroy);
    try {
      head.waitFor(MILLIS_TO_TIDY_UP, TimeUnit.MILLISECONDS);
    } finally {
      note();
      head.toHandle().destroyForcibly();
      members.forEach(ProcessHandle::destroyForcibly);
    }
    head.waitFor(MILLIS_TO_TIDY_UP, TimeUnit.MILLISECONDS);
  }

  /** Ends those never noted that still write to the head's standard error. Only Linux tells. */
  void endOrphans() {
    if (errorPipe.isPresent()) {
      ProcessHandle.allProcesses()
          .filter(process -> standardError(process).equals(errorPipe))
          .forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Optional<Path> standardError(ProcessHandle process) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/fd/2")));
    } catch (IOException | UnsupportedOperationException unknown) {
      return Optional.empty();
    }
  }
}

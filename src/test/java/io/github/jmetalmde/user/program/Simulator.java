package io.github.jmetalmde.user.program;

import io.github.jmetalmde.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A long-lived program whose least cost with a flow of 300 is 1.04, at width 1.2, 5 bolts, rate
 * 0.001 and brass. In its folder it notes its processes and its points. It is in Perl, which starts
 * so much faster than Java that a busy machine causes no time-outs of its own.
 */
public final class Simulator {
  private static final String SCRIPT =
      """
      $| = 1;
      sub note { open my $file, '>>', $_[0]; print $file "$_[1]\\n"; close $file }
      note 'processes', $$;
      while (my $line = <STDIN>) {
        chomp $line;
        note 'points', $line;
        my ($width, $bolts, $rate, $metal) = split ' ', $line;
        my $hash = unpack '%32S*', $line;
        if (-e 'crash' ? mkdir('begun') || $hash % 1999 == 0 : -e 'hang' && ++$count == 200) {
          my $child = fork or exec 'sleep', 600;
          note 'processes', $child;
          note 'hanging', $line;
          sleep 600;
        }
        if (-e 'crash' && $hash % 53 == 0) {
          warn "the mesh broke\\n";
          exit 3;
        }
        my $cost = ($width - 1)**2 + abs($bolts - 5) + (log($rate) / log(10) + 3)**2;
        printf "%.17g %.17g\\n", $cost + ($metal eq 'brass' ? 1 : 2), 50 * $width * $bolts;
      }
      """;
  private static final String FILE =
      """
      command = ["perl", "beam.pl"]
      minimize = "cost"

      [variables]
      width = { min = 0.1, max = 2 }
      bolts = { min = 2, max = 12, step = 1 }
      rate = { min = 1e-6, max = 1, log = true }
      metal = { values = ["steel", "brass", "tin"] }

      [constraints]
      flow = { equals = 300, tolerance = 1e-4 }
      """;

  private Simulator() {}

  /** It crashes at some points, and hangs until it times out at the very first and a few more. */
  static Path fragile(Path folder) throws IOException {
    return write(folder, "crash", "timeout = 2\n");
  }

  /** It hangs for good at its 200th point, until the file "hang" is deleted. */
  public static Path hanging(Path folder) throws IOException {
    return write(folder, "hang", "");
  }

  private static Path write(Path folder, String fault, String timeout) throws IOException {
    Needs.program("perl");
    Files.createFile(Files.createDirectories(folder).resolve(fault));
    Files.writeString(folder.resolve("beam.pl"), SCRIPT);
    return Files.writeString(folder.resolve("beam.toml"), timeout + FILE);
  }

  public static List<String> notes(Path folder, String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  /** The noted processes that still run. One that nobody has reaped has no command. */
  public static List<ProcessHandle> survivors(Path folder) throws IOException {
    return notes(folder, "processes").stream()
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .filter(process -> process.info().command().isPresent())
        .toList();
  }
}

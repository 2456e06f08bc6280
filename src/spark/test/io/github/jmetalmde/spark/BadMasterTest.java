package io.github.jmetalmde.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.jmetalmde.testing.Cli;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadMasterTest {
  @TempDir Path desk;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "cluster",
        "local[0]",
        "local[two]",
        "local2",
        "127.0.0.1:7077",
        "spark://",
        "spark://127.0.0.1",
        "spark://127.0.0.1:99999",
        "spark://127.0.0.1:7077,",
        "spark://a b:7077"
      })
  void whatIsNoMasterIsNamed(String master) {
    assertThat(refusal(master)).contains('"' + master + "\" is not a Spark master");
  }

  @Test
  void yarnIsLeftToSparkSubmit() {
    assertThat(refusal("yarn")).contains("spark-submit");
  }

  @Test
  void aMasterThatIsDownIsNamed() throws IOException {
    // Bound, so that the port is this test's, but not listening.
    try (var port = new Socket()) {
      port.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
      String master = "spark://127.0.0.1:" + port.getLocalPort();

      assertThat(refusal(master)).startsWith("No Spark master answers at " + master);
    }
  }

  private String refusal(String master) {
    Path folder = desk.resolve("results");
    Cli refusal = Cli.run("study", "experiments/quick.toml", "--out", folder, "--spark", master);
    assertThat(refusal.exitCode()).isEqualTo(2);
    assertThat(refusal.err()).hasLineCount(1);
    assertThat(folder).doesNotExist();
    return refusal.err();
  }
}

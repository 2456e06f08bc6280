package io.github.jmetalmde.spark;

import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Checks a master before the study's folder is touched. Spark would try a dead one for a minute.
 */
final class MasterUrl {
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLISECONDS = 5_000;
  private static final int HIGHEST_PORT = 65_535;
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*[1-9]\\d{0,3})?])?");

  private MasterUrl() {}

  static boolean isLocal(String url) {
    return LOCAL.matcher(url).matches();
  }

  /** With {@code submitted}, whatever else spark-submit has accepted passes too. */
  static void check(String url, boolean submitted) {
    if (url.startsWith(STANDALONE)) {
      requireAnswer(url);
    } else if (!submitted && (url.equals("yarn") || url.startsWith("k8s://"))) {
      throw new BadInputException(
          "The master " + url + " needs your cluster's own spark-submit. See docs/spark.md.");
    } else if (!submitted && !isLocal(url)) {
      throw notMaster(url);
    }
  }

  // Of several masters only one need be up.
  private static void requireAnswer(String url) {
    List<String> reasons = new ArrayList<>();
    for (URI master : masters(url)) {
      try (var socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(master.getHost(), master.getPort()), CONNECT_MILLISECONDS);
        return;
      } catch (UnknownHostException unknown) {
        reasons.add("Unknown host " + master.getHost());
      } catch (IOException silent) {
        reasons.add(String.valueOf(silent.getMessage()));
      }
    }
    throw new BadInputException(
        "No Spark master answers at " + url + ": " + String.join("; ", reasons) + ".");
  }

  private static List<URI> masters(String url) {
    List<URI> masters = new ArrayList<>();
    for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
      try {
        var master = new URI(STANDALONE + address);
        if (master.getPort() < 1
            || master.getPort() > HIGHEST_PORT
            || !master.getPath().isEmpty()) {
          throw notMaster(url);
        }
        masters.add(master);
      } catch (URISyntaxException malformed) {
        throw notMaster(url);
      }
    }
    return masters;
  }

  private static BadInputException notMaster(String url) {
    return new BadInputException(
        "\"" + url + "\" is not a Spark master. Give spark://HOST:PORT, local[N] or local[*].");
  }
}

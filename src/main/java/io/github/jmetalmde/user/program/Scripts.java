package io.github.jmetalmde.user.program;

import io.github.jmetalmde.support.Internal;
import java.util.regex.Pattern;

/** Knows a file of code by its name. */
@Internal
public final class Scripts {
  private static final Pattern NAME =
      Pattern.compile(
          "(?is).+\\.(py|r|jl|m|js|mjs|ts|rb|pl|php|lua|tcl|awk|sh|bash|ps1|bat|cmd|java|jar|kts"
              + "|groovy|scala|go|rs|c|cpp|f90|wls|exe)");

  private Scripts() {}

  public static boolean isOne(String name) {
    return NAME.matcher(name).matches();
  }
}

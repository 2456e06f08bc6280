package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.table.Quantity;

/** What the columns and keys of a case hold. */
final class Units {
  // A plug in either of these is a share of its CT's rated current.
  static final String PER_CENT = "%(of)?(in)?|percent";
  static final String OF_RATING = "[x×]in";

  static final Quantity NAME = Quantity.TEXT;
  static final Quantity NUMBER = Quantity.NUMBER.unit("x", 0);
  static final Quantity RATIO = Quantity.measuredIn("no unit").unit("a|a/a", 0);
  static final Quantity DIAL = Quantity.NUMBER.unit("s|sec|seconds", 0);
  static final Quantity PLUG =
      Quantity.measuredIn("secondary amperes, per cent or no unit")
          .unit("a|amps?|amperes?|seca|asec", 0)
          .unit(PER_CENT, -2)
          .unit(OF_RATING, 0);
  static final Quantity CURRENT =
      Quantity.measuredIn("A or kA")
          .unit("a|amps?|amperes?|(primary|pri)(a|amps|amperes)|a(primary|pri)", 0)
          .unit("ka|kiloamps?|kiloamperes?", 3);
  static final Quantity TIME =
      Quantity.measuredIn("s or ms").unit("s|secs?|seconds?", 0).unit("ms|msec|milliseconds?", -3);

  private Units() {}
}

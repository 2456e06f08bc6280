package io.github.jmetalmde.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that stand for keys of a relay case. The case's own reader checks their values. */
final class CaseOptions {
  /** An option that stands for the key of case.toml with the same name. A flag has no label. */
  private record Key(String key, String label, String description) {
    String option() {
      return "--" + key.replace('_', '-');
    }
  }

  private static final List<Key> KEYS =
      List.of(
          new Key("cti", "SECONDS", "CTI of every pair that has none of its own."),
          new Key("whole_range", "", "Hold the CTI at every current between a pair's faults."),
          new Key("min_time", "SECONDS", "Least time of a primary."),
          new Key("max_time", "SECONDS", "Greatest time of a primary."),
          new Key("max_backup_time", "SECONDS", "Greatest time of a backup."),
          new Key("min_multiple", "X", "Least fault current, in multiples of pickup."),
          new Key("min_backup_multiple", "X", "The same for backups, if it differs."),
          new Key("max_multiple", "X", "Multiple of pickup above which curves are flat."),
          new Key("load_margin", "X", "Least pickup, in multiples of load."),
          new Key("tds_min", "X", "Lowest time dial. This and the next are for relays with none."),
          new Key("tds_max", "X", "Highest time dial."),
          new Key("tds_step", "X", "Step of the time dial."),
          new Key("tds_values", "LIST", "Time dials to choose from, such as \"0.5 1 2\"."),
          new Key("ps_min", "X", "Lowest plug setting."),
          new Key("ps_max", "X", "Highest plug setting."),
          new Key("ps_step", "X", "Step of the plug setting."),
          new Key("ps_values", "LIST", "Plug settings to choose from."),
          new Key("pickup_min", "AMPERES", "Lowest pickup in primary amperes, instead of a plug."),
          new Key("pickup_max", "AMPERES", "Highest pickup."),
          new Key("pickup_step", "AMPERES", "Step of the pickup."),
          new Key("pickup_values", "LIST", "Pickups to choose from."),
          new Key("curve", "LIST", "Curves to choose from, such as \"IEC_SI IEC_VI\"."));

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  private final boolean hidden;

  /** {@code hidden}: left out of the help, for a command that is mostly about other problems. */
  CaseOptions(boolean hidden) {
    this.hidden = hidden;
  }

  @Spec
  void addOptions(CommandSpec mixin) {
    for (Key key : KEYS) {
      OptionSpec option =
          OptionSpec.builder(key.option())
              .paramLabel(key.label())
              .type(key.label().isEmpty() ? Boolean.class : String.class)
              .hidden(hidden)
              .description(key.description())
              .build();
      mixin.addOption(option);
      options.put(key.key(), option);
    }
  }

  /** The keys that were given, with their values. */
  Map<String, String> keys() {
    Map<String, String> keys = new LinkedHashMap<>();
    options.forEach(
        (key, option) -> {
          Object value = option.getValue();
          if (value != null) {
            keys.put(key, value.toString());
          }
        });
    return keys;
  }
}

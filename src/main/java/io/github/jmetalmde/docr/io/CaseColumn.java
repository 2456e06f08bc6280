package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Quantity;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every column of the case and settings files, with the other names that it goes by. */
@SuppressWarnings("ImmutableEnumChecker")
enum CaseColumn implements Column {
  RELAY(Units.NAME, "relayid relayname relayno relaynumber"),
  CT_RATIO(Units.RATIO, "ct ctr"),
  TDS_MIN(Units.DIAL, "tmsmin mintds mintms"),
  TDS_MAX(Units.DIAL, "tmsmax maxtds maxtms"),
  TDS_STEP(Units.DIAL, "tmsstep"),
  TDS_VALUES(Units.DIAL, "tmsvalues"),
  PS_MIN(Units.PLUG, "minps"),
  PS_MAX(Units.PLUG, "maxps"),
  PS_STEP(Units.PLUG),
  PS_VALUES(Units.PLUG),
  PICKUP_MIN(Units.CURRENT, "minpickup"),
  PICKUP_MAX(Units.CURRENT, "maxpickup"),
  PICKUP_STEP(Units.CURRENT),
  PICKUP_VALUES(Units.CURRENT),
  CURVE(Units.NAME, "curves curvetype characteristic"),
  LOAD_CURRENT(Units.CURRENT),
  HIGH_SET_A(Units.CURRENT, "highset highsetcurrent highsetpickup"),
  HIGH_SET_TIME(Units.TIME, "highsetdelay"),
  ADDED_DELAY(Units.TIME, "timeadder"),
  RIDE_THROUGH_CURRENT(Units.CURRENT, "inrushcurrent"),
  RIDE_THROUGH_TIME(Units.TIME, "inrushtime"),
  SCENARIO(Units.NAME),
  FAULT(Units.NAME, "faultid faultname"),
  PRIMARY(Units.NAME, ofRole("primary main", "relay relayno") + " primaryno"),
  PRIMARY_CURRENT(Units.CURRENT, ofCurrent("primary main")),
  PRIMARY_CT(Units.RATIO, ofCt("primary main")),
  BACKUP(Units.NAME, ofRole("backup", "relay relayno") + " backupno"),
  BACKUP_CURRENT(Units.CURRENT, ofCurrent("backup")),
  BACKUP_CT(Units.RATIO, ofCt("backup")),
  WEIGHT(Units.NUMBER),
  CTI(Units.TIME),
  TDS(Units.DIAL, "tms tsm timedial timedialsetting timemultiplier timemultipliersetting"),
  PS(Units.PLUG, "plugsetting plug"),

  /** In primary amperes. Beside a plug it is only for people to read. */
  PICKUP(Units.CURRENT, "pickupcurrent");

  /** The columns that describe a relay, and can have a default for the whole case. */
  static final List<CaseColumn> RELAY_FIELDS = between(CT_RATIO, RIDE_THROUGH_TIME);

  static final List<CaseColumn> RANGES = between(CT_RATIO, PICKUP_VALUES);

  /** The columns that a reader of format 1 would skip. */
  static final List<CaseColumn> DEVICES = between(HIGH_SET_A, RIDE_THROUGH_TIME);

  static final Columns RELAYS = Columns.of(between(RELAY, RIDE_THROUGH_TIME));
  static final Columns FAULTS = Columns.of(between(SCENARIO, CTI));
  static final Columns SETTINGS =
      Columns.of(
          Stream.concat(Stream.of(RELAY, TDS, PS, CURVE, PICKUP, CT_RATIO), DEVICES.stream())
              .toList());

  private final Quantity quantity;
  private final String aliases;

  CaseColumn(Quantity quantity) {
    this(quantity, "");
  }

  CaseColumn(Quantity quantity, String aliases) {
    this.quantity = quantity;
    this.aliases = aliases;
  }

  @Override
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Quantity quantity() {
    return quantity;
  }

  @Override
  public List<String> aliases() {
    return aliases.isEmpty() ? List.of() : List.of(aliases.split(" "));
  }

  @Override
  public boolean isList() {
    return this == TDS_VALUES || this == PS_VALUES || this == PICKUP_VALUES;
  }

  boolean isStep() {
    return this == TDS_STEP || this == PS_STEP || this == PICKUP_STEP;
  }

  private static String ofCurrent(String roles) {
    return ofRole(
        roles, "current faultcurrent relaycurrent relayfaultcurrent shortcircuitcurrent if isc");
  }

  private static String ofCt(String roles) {
    return ofRole(roles, "ct ctr ctratio relayct relayctratio");
  }

  /** Each of the words after each role, and before it. */
  private static String ofRole(String roles, String words) {
    return Stream.of(roles.split(" "))
        .flatMap(
            role ->
                Stream.of(words.split(" ")).flatMap(word -> Stream.of(role + word, word + role)))
        .collect(Collectors.joining(" "));
  }

  private static List<CaseColumn> between(CaseColumn first, CaseColumn last) {
    return List.copyOf(EnumSet.range(first, last));
  }
}

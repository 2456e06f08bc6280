package io.github.jmetalmde.docr.io;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Every column of the case and settings files, with the other names that it goes by. */
enum Column {
  RELAY(Quantity.NAME, "relayid relayname relayno relaynumber"),
  CT_RATIO(Quantity.RATIO, "ct ctr"),
  TDS_MIN(Quantity.DIAL, "tmsmin mintds mintms"),
  TDS_MAX(Quantity.DIAL, "tmsmax maxtds maxtms"),
  TDS_STEP(Quantity.DIAL, "tmsstep"),
  TDS_VALUES(Quantity.DIAL, "tmsvalues"),
  PS_MIN(Quantity.PLUG, "minps"),
  PS_MAX(Quantity.PLUG, "maxps"),
  PS_STEP(Quantity.PLUG),
  PS_VALUES(Quantity.PLUG),
  CURVE(Quantity.NAME, "curves"),
  LOAD_CURRENT(Quantity.CURRENT),
  SCENARIO(Quantity.NAME),
  FAULT(Quantity.NAME, "faultid faultname"),
  PRIMARY(Quantity.NAME, "primaryrelay"),
  PRIMARY_CURRENT(Quantity.CURRENT),
  PRIMARY_CT(Quantity.RATIO, "primaryctratio"),
  BACKUP(Quantity.NAME, "backuprelay"),
  BACKUP_CURRENT(Quantity.CURRENT),
  BACKUP_CT(Quantity.RATIO, "backupctratio"),
  WEIGHT(Quantity.NUMBER),
  CTI(Quantity.TIME),
  TDS(Quantity.DIAL, "tms timedial"),
  PS(Quantity.PLUG, "plugsetting"),

  /** Written beside the settings for people to read. The plug decides, not this. */
  PICKUP(Quantity.NAME);

  /** The columns that describe a relay, and can have a default for the whole case. */
  static final List<Column> RELAY_FIELDS = between(CT_RATIO, LOAD_CURRENT);

  static final List<Column> RELAYS = between(RELAY, LOAD_CURRENT);
  static final List<Column> FAULTS = between(SCENARIO, CTI);
  static final List<Column> SETTINGS = List.of(RELAY, TDS, PS, CURVE, PICKUP);

  final Quantity quantity;
  private final String spellings;

  Column(Quantity quantity) {
    this(quantity, "");
  }

  Column(Quantity quantity, String aliases) {
    this.quantity = quantity;
    spellings = " " + title().replace("_", "") + " " + aliases + " ";
  }

  /** The name in files and messages. */
  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether {@code letters}, a heading without spaces, signs or capitals, names this column. */
  boolean isSpelled(String letters) {
    return !letters.isEmpty() && spellings.contains(" " + letters + " ");
  }

  boolean isList() {
    return this == TDS_VALUES || this == PS_VALUES;
  }

  private static List<Column> between(Column first, Column last) {
    return List.copyOf(EnumSet.range(first, last));
  }
}

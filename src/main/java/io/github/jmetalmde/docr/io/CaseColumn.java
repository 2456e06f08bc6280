package io.github.jmetalmde.docr.io;

import io.github.jmetalmde.table.Column;
import io.github.jmetalmde.table.Columns;
import io.github.jmetalmde.table.Quantity;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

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
  CURVE(Units.NAME, "curves"),
  LOAD_CURRENT(Units.CURRENT),
  SCENARIO(Units.NAME),
  FAULT(Units.NAME, "faultid faultname"),
  PRIMARY(Units.NAME, "primaryrelay"),
  PRIMARY_CURRENT(Units.CURRENT),
  PRIMARY_CT(Units.RATIO, "primaryctratio"),
  BACKUP(Units.NAME, "backuprelay"),
  BACKUP_CURRENT(Units.CURRENT),
  BACKUP_CT(Units.RATIO, "backupctratio"),
  WEIGHT(Units.NUMBER),
  CTI(Units.TIME),
  TDS(Units.DIAL, "tms timedial"),
  PS(Units.PLUG, "plugsetting"),

  /** Written beside the settings for people to read. The plug decides, not this. */
  PICKUP(Units.NAME);

  /** The columns that describe a relay, and can have a default for the whole case. */
  static final List<CaseColumn> RELAY_FIELDS = between(CT_RATIO, LOAD_CURRENT);

  static final Columns RELAYS = Columns.of(between(RELAY, LOAD_CURRENT));
  static final Columns FAULTS = Columns.of(between(SCENARIO, CTI));
  static final Columns SETTINGS = Columns.of(RELAY, TDS, PS, CURVE, PICKUP);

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
    return this == TDS_VALUES || this == PS_VALUES;
  }

  private static List<CaseColumn> between(CaseColumn first, CaseColumn last) {
    return List.copyOf(EnumSet.range(first, last));
  }
}

package io.github.jmetalmde.docr.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Digests a case by the bits of its numbers, since Java versions print doubles differently. */
final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }

  static String of(RelayCase relayCase) {
    var print = new Fingerprint();
    Rules rules = relayCase.rules();
    print.add("rules", rules.cti(), rules.minTime(), rules.maxTime(), rules.maxMultiple());
    print.add("margins", rules.loadMargin(), rules.minMultiple(), relayCase.relays().size());
    // What format 1 cannot say is added only where it is used, so that its cases keep their
    // digests.
    if (rules.maxBackupTime() < Double.POSITIVE_INFINITY || rules.minBackupMultiple() > 0) {
      print.add("backups", rules.maxBackupTime(), rules.minBackupMultiple());
    }
    if (rules.wholeRange()) {
      print.add("whole range");
    }
    for (Relay relay : relayCase.relays()) {
      print.add(relay.name(), relay.ctRatio(), relay.loadCurrent(), relay.curves().size());
      print.add(relay.dial() + "; " + relay.plug());
      relay.curves().forEach(curve -> print.add(curve.name(), curve.a(), curve.p(), curve.b()));
      print.addDevice(relay);
    }
    for (Fault fault : relayCase.faults()) {
      print.add(fault.scenario());
      print.add(fault.name());
      print.add(fault.primary(), fault.current(), fault.weight(), fault.backups().size());
      fault.backups().forEach(b -> print.add(b.relay(), b.current(), rules.ctiOf(b)));
    }
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void addDevice(Relay relay) {
    Elements elements = relay.elements();
    if (!elements.equals(Elements.NONE)) {
      add("elements", elements.highSetCurrent(), elements.highSetTime(), elements.addedDelay());
    }
    TimePoint inrush = relay.rideThrough();
    if (inrush != null) {
      add("ride-through", inrush.current(), inrush.seconds());
    }
    relay.curves().get(0).points().forEach(at -> add("point", at.current(), at.seconds()));
  }

  private void add(String text, double... numbers) {
    byte[] letters = text.getBytes(StandardCharsets.UTF_8);
    var bytes = ByteBuffer.allocate(Integer.BYTES + letters.length + numbers.length * Double.BYTES);
    bytes.putInt(letters.length).put(letters).asDoubleBuffer().put(numbers);
    digest.update(bytes.array());
  }
}

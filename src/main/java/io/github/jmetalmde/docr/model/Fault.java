package io.github.jmetalmde.docr.model;

import io.github.jmetalmde.support.BadInputException;
import io.github.jmetalmde.support.Require;
import java.io.Serializable;
import java.util.List;

/**
 * A fault as one of its primary relays sees it: one term of the objective.
 *
 * @param scenario the outage or generation state, or an empty string
 * @param name the fault's name within its scenario
 * @param primary the name of the relay that should clear it
 * @param current the amperes that the primary sees
 * @param weight what a second of the primary's time adds to the objective
 * @param backups the relays that must wait for the primary
 */
public record Fault(
    String scenario,
    String name,
    String primary,
    double current,
    double weight,
    List<Backup> backups)
    implements Serializable {
  public Fault {
    Require.nonNegative("primary_current", current);
    Require.nonNegative("weight", weight);
    backups = List.copyOf(backups);
    if (backups.stream().anyMatch(backup -> backup.relay().equals(primary))) {
      throw new BadInputException("Relay " + primary + " is its own backup at fault " + name + ".");
    }
  }

  /** A fault of weight 1 in no particular scenario. */
  public Fault(String name, String primary, double current, Backup... backups) {
    this("", name, primary, current, 1, List.of(backups));
  }

  /** The name, followed by the scenario if there is one. */
  public String label() {
    return scenario.isEmpty() ? name : name + " (" + scenario + ")";
  }
}

package io.github.jmetalmde.docr.solve;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Why a case has no feasible settings.
 *
 * @param chain sentences that lead from a first relay, through its backups, to a limit that breaks
 * @param maxCti the largest CTI, rounded down to a microsecond, for which settings were found when
 *     no pair is asked for more; empty if none were found even for 0
 * @param maxCtiIsProved whether anything more than a microsecond above that is proved infeasible
 */
public record Infeasibility(List<String> chain, OptionalDouble maxCti, boolean maxCtiIsProved) {
  public Infeasibility {
    chain = List.copyOf(chain);
  }
}

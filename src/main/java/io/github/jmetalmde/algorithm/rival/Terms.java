package io.github.jmetalmde.algorithm.rival;

import io.github.jmetalmde.algorithm.Handling;
import io.github.jmetalmde.algorithm.Stop;
import java.io.Serializable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** The checked terms on which a rival runs. */
record Terms(DoubleProblem problem, int populationSize, Stop stop, long seed, Handling handling)
    implements Serializable {}

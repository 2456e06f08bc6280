package io.github.jmetalmde.cli;

import picocli.CommandLine.Command;

@Command(name = "solve")
final class SolveCommand {}

package io.github.jmetalmde.cli;

import picocli.CommandLine.Command;

@Command(name = "coordinate")
final class CoordinateCommand {}

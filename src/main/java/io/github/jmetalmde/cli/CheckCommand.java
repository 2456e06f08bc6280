package io.github.jmetalmde.cli;

import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand {}

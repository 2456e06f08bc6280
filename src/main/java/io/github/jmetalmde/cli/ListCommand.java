package io.github.jmetalmde.cli;

import picocli.CommandLine.Command;

@Command(name = "list")
final class ListCommand {}

package io.github.jmetalmde.cli;

import picocli.CommandLine.Command;

@Command(name = "study")
final class StudyCommand {}

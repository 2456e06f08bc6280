/** The command line: parses arguments, calls the library and prints. No type here is API. */
@NullMarked
package io.github.jmetalmde.cli;

import org.jspecify.annotations.NullMarked;

/** A relay case as a jMetal problem, its repair, its exact solver and the check of settings. */
@NullMarked
package io.github.jmetalmde.docr.solve;

import org.jspecify.annotations.NullMarked;

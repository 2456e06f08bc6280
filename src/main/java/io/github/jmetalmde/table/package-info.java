/**
 * Reads tables as people save them: delimited text in any usual encoding, and .xlsx workbooks.
 *
 * <p>A user names the {@link Columns} that it wants, and gets a {@link Sheet} of {@link Line}s,
 * whose {@link Cell}s read as names or numbers. What is wrong gathers in {@link Findings}:
 *
 * <pre>{@code
 * Column problem = Column.of("problem", Quantity.TEXT, "function");
 * var findings = new Findings(warnings);
 * Sheet sheet = Sheet.read(file, "results", Columns.of(problem).andOthers(NUMBER), findings);
 * for (Line line : sheet.lines()) {
 *   Optional<String> name = line.required(problem, Cell::name);
 *   sheet.others().forEach(algorithm -> line.optional(algorithm, Cell::number));
 * }
 * findings.throwIfAny();
 * }</pre>
 *
 * <p>Inside, {@code DelimitedText} or {@code Worksheet} fills a {@code Grid}, {@code Header} finds
 * the columns and their units in it, and {@code Notation} learns the file's decimal mark.
 */
@Internal
@NullMarked
package io.github.jmetalmde.table;

import io.github.jmetalmde.support.Internal;
import org.jspecify.annotations.NullMarked;

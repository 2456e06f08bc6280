package io.github.jmetalmde.run;

import com.fasterxml.jackson.core.io.NumberInput;
import io.github.jmetalmde.problem.Answer;
import io.github.jmetalmde.support.Csv;
import io.github.jmetalmde.user.Decimal;
import io.github.jmetalmde.user.Result;
import io.github.jmetalmde.user.Statement;
import io.github.jmetalmde.user.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;

/**
 * A {@link Row} as one line of CSV. Its last cell is "k", the key, and a CRC of all before that, so
 * a line that was cut off, or rounded by a spreadsheet, is never taken for an answer.
 */
final class RowFormat {
  private static final HexFormat HEX = HexFormat.of();
  private static final int CRC_DIGITS = 8;
  private static final int KEY_DIGITS = 16;
  private static final int LONGEST_FAILURE = 1000;
  private static final Pattern FAILURE =
      Pattern.compile(",Infinity,([^,\"]+|\"[^\"]*+(\"\"[^\"]*+)*+\"),k\\p{XDigit}{24}$");

  private final Statement statement;

  RowFormat(Statement statement) {
    this.statement = statement;
  }

  String header() {
    List<String> names = new ArrayList<>(List.of("seed", "evaluation"));
    statement.variables().forEach(variable -> names.add(variable.name()));
    names.add(statement.objective());
    statement.limits().forEach(limit -> names.add(limit.name()));
    names.addAll(List.of("violation", "failure", "check"));
    return new Csv(names.toArray(String[]::new)).toString();
  }

  String line(Row row) {
    Result result = row.result();
    Answer answer = result.answer();
    var line = new StringBuilder().append(row.seed()).append(',').append(row.evaluation());
    for (int j = 0; j < answer.x().length; j++) {
      boolean word = statement.variables().get(j) instanceof Variable.Words;
      line.append(',').append(word ? text(result.text(j)) : number(answer.x()[j]));
    }
    line.append(',').append(number(result.objective()));
    for (double quantity : answer.quantities()) {
      line.append(',').append(number(quantity));
    }
    String failure = answer.failure();
    line.append(',').append(number(answer.violation()));
    line.append(',').append(failure == null ? "" : text(oneLine(failure)));
    line.append(",k").append(HEX.toHexDigits(row.key()));
    return line + crc(line.toString()) + "\n";
  }

  /** Empty unless {@code line} is as it was written. */
  Optional<Row> parse(String line) {
    int checked = line.length() - CRC_DIGITS;
    if (checked <= KEY_DIGITS || !line.endsWith(crc(line.substring(0, checked)))) {
      return Optional.empty();
    }
    List<String> cells = cells(line);
    List<Variable> variables = statement.variables();
    double[] values = new double[variables.size()];
    double[] quantities = new double[statement.limits().size()];
    int objective = 2 + values.length;
    int violation = objective + quantities.length + 1;
    if (cells.size() != violation + 3) {
      return Optional.empty();
    }
    Arrays.setAll(
        values,
        j ->
            variables.get(j) instanceof Variable.Words words
                ? words.parse(Csv.unguard(cells.get(2 + j)))
                : number(cells.get(2 + j)));
    Arrays.setAll(quantities, i -> number(cells.get(objective + 1 + i)));
    String failure = Csv.unguard(cells.get(violation + 1));
    var answer =
        new Answer(
            values,
            statement.signed(number(cells.get(objective))),
            quantities,
            number(cells.get(violation)),
            failure.isEmpty() ? null : failure);
    return Optional.of(
        new Row(
            Long.parseLong(cells.get(0)),
            Long.parseLong(cells.get(1)),
            new Result(statement, answer),
            HexFormat.fromHexDigitsToLong(line, checked - KEY_DIGITS, checked)));
  }

  /** Tells by its last cells, and so without knowing the line's problem. */
  static boolean isOfFailure(String line) {
    return FAILURE.matcher(line).find();
  }

  private static List<String> cells(String line) {
    if (line.indexOf('"') < 0) {
      return List.of(line.split(",", -1));
    }
    try (var parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
      return parser.iterator().next().toList();
    } catch (IOException impossibleForAString) {
      throw new UncheckedIOException(impossibleForAString);
    }
  }

  private static String oneLine(String text) {
    return StringUtils.abbreviate(text.replaceAll("\\p{Cc}+", " "), LONGEST_FAILURE);
  }

  private static String text(String text) {
    return StringUtils.chop(new Csv(text).toString());
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Decimal.of(value);
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : NumberInput.parseDouble(cell, true);
  }

  private static String crc(String text) {
    var crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HEX.toHexDigits((int) crc.getValue());
  }
}

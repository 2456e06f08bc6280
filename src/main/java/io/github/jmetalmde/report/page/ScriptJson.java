package io.github.jmetalmde.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** JSON that can stand inside a script element, whatever its strings hold. */
final class ScriptJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  private ScriptJson() {}

  static String of(Object value) {
    var text = new StringWriter();
    try (JsonGenerator generator = new FiniteNumbers(MAPPER.createGenerator(text))) {
      MAPPER.writeValue(generator, value);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    // Only "<" can end the element or open a comment, and JSON has it only inside strings.
    return text.toString().replace("<", "\\u003c");
  }

  /** JSON has no NaN or infinity, and a chart takes null for a gap. */
  private static final class FiniteNumbers extends JsonGeneratorDelegate {
    FiniteNumbers(JsonGenerator target) {
      super(target, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      if (!Double.isFinite(value)) {
        writeNull();
      } else if (value == (int) value) {
        super.writeNumber((int) value);
      } else {
        super.writeNumber(value);
      }
    }

    @Override
    public void writeArray(double[] values, int offset, int length) throws IOException {
      writeStartArray();
      for (int i = offset; i < offset + length; i++) {
        writeNumber(values[i]);
      }
      writeEndArray();
    }
  }
}

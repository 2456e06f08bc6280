package io.github.jmetalmde.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class TomlTextTest {
  @Test
  void deepNestingIsToldInPlainWordsAndBlamesNoLine() {
    for (String deep : List.of("runs = " + "[".repeat(5000), "a.".repeat(20_000) + "a = 1")) {
      for (Class<?> type : List.of(LinkedHashMap.class, JsonNode.class)) {
        assertThatThrownBy(() -> TomlText.parse(Path.of("s.toml"), "seed = 1\n" + deep, type))
            .hasMessage("s.toml cannot be read: its lists or tables are nested too deeply.");
      }
    }
  }
}

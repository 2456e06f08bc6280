package io.github.jmetalmde.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;

/** Reads the text files that people save, in the encodings that editors and spreadsheets use. */
@Internal
public final class TextFiles {
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);
  private static final int SNIFFED_BYTES = 256;
  private static final int UNDECODABLE = 0xFFFD;
  private static final int PRIVATE_USE = 0xE000;
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}+");

  private TextFiles() {}

  /**
   * The text of {@code file}, with {@code \n} for every line ending. Text that is not Unicode is
   * read as Windows-1252, and {@code warnings} is told.
   *
   * @throws BadInputException if the file is missing, unreadable, too large or not text
   */
  public static String read(Path file, int mostBytes, Consumer<String> warnings) {
    String text = decode(file, bytes(file, mostBytes), warnings);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + " is not a text file. Save it as UTF-8 text.");
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, but a file is needed.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(mostBytes);
      if (in.read() >= 0) {
        throw new BadInputException(file + " is larger than the limit of " + mostBytes + " bytes.");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new BadInputException(file + " does not exist.", missing);
    } catch (IOException failure) {
      throw new BadInputException(file + " cannot be read: " + failure, failure);
    }
  }

  private static String decode(Path file, byte[] bytes, Consumer<String> warnings) {
    for (ByteOrderMark mark : MARKS) {
      int length = mark.length();
      if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark.getBytes(), 0, length)) {
        String name = mark.getCharsetName();
        return strictly(bytes, length, Charset.forName(name))
            .orElseThrow(
                () -> new BadInputException(file + " is marked as " + name + ", but is damaged."));
      }
    }
    return strictly(bytes, 0, unmarkedCharset(bytes))
        .orElseGet(
            () -> {
              refuseDamagedUtf8(file, bytes);
              warnings.accept(
                  file
                      + " is not UTF-8, so it was read as Windows-1252."
                      + " If names look wrong, save it as UTF-8.");
              return windows1252(bytes);
            });
  }

  // Five bytes mean nothing in it. Each gets a character of its own, so that names stay apart.
  private static String windows1252(byte[] bytes) {
    char[] text = new String(bytes, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] = text[i] == UNDECODABLE ? (char) (PRIVATE_USE + (bytes[i] & 0xFF)) : text[i];
    }
    return new String(text);
  }

  // A code page would garble every accent in a UTF-8 file that has only a stray byte or two. Runs
  // of characters are counted, since East Asian code pages pass for UTF-8 here and there.
  private static void refuseDamagedUtf8(Path file, byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long soundLessStray =
        NOT_ASCII
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .mapToLong(run -> run.indexOf(UNDECODABLE) < 0 ? 1 : -Math.min(run.length(), 3))
            .sum();
    if (text.indexOf(UNDECODABLE) >= 0 && soundLessStray >= 0) {
      long line = text.substring(0, text.indexOf(UNDECODABLE) + 1).lines().count();
      throw new BadInputException(
          "%s, line %s: a character is not UTF-8, though others in the file are. Type it again."
              .formatted(file, line));
    }
  }

  // These files are mostly ASCII, so in UTF-16 every other byte is zero.
  private static Charset unmarkedCharset(byte[] bytes) {
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= sniffed) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Optional<String> strictly(byte[] bytes, int from, Charset charset) {
    try {
      ByteBuffer content = ByteBuffer.wrap(bytes, from, bytes.length - from);
      return Optional.of(charset.newDecoder().decode(content).toString());
    } catch (CharacterCodingException notThisCharset) {
      return Optional.empty();
    }
  }
}

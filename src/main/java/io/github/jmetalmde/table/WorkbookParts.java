package io.github.jmetalmde.table;

import io.github.jmetalmde.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/**
 * The XML files inside a workbook, and what all its sheets share. This is read without a library:
 * the small ones hide merged cells and stale formulas, and Apache POI would add many megabytes.
 */
final class WorkbookParts {
  static final long MOST_UNPACKED_BYTES = 128 << 20;

  /** Told of each element as it opens. */
  interface Reader {
    void read(Xml element) throws XMLStreamException;
  }

  private record Link(String type, String target) {}

  /** The part of each sheet, by its name. */
  final Map<String, String> sheets = new LinkedHashMap<>();

  final List<String> strings = new ArrayList<>();

  /** By the index of a cell's style. */
  final List<NumberFormat> formats = new ArrayList<>();

  /** Whether the workbook says that the stored results of its formulas are not to be trusted. */
  boolean awaitsCalculation;

  private final Path file;
  private final Map<String, String> entries = new HashMap<>();
  private final Map<Integer, String> formatCodes = new HashMap<>();
  private boolean inCellStyles;

  WorkbookParts(Path file) {
    this.file = file;
    listEntries();
    String main =
        targets(links(""), "officeDocument").stream().findFirst().orElse("xl/workbook.xml");
    Map<String, Link> links = links(main);
    read(main, element -> readMain(element, links));
    if (sheets.isEmpty()) {
      throw damaged(new IOException("no sheets"));
    }
    targets(links, "sharedStrings").forEach(part -> read(part, this::readString));
    targets(links, "styles").forEach(part -> read(part, this::readStyle));
  }

  // A number that is none, or an index that leads nowhere, is damage too.
  void read(String part, Reader reader) {
    try (var zip = new ZipFile(file.toFile());
        InputStream in = zip.getInputStream(zip.getEntry(entry(part)))) {
      var xml = new Xml(in);
      while (xml.next()) {
        reader.read(xml);
      }
    } catch (IOException
        | XMLStreamException
        | NumberFormatException
        | IndexOutOfBoundsException damage) {
      throw damaged(damage);
    }
  }

  private String entry(String part) throws IOException {
    String entry = entries.get(key(part));
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    return entry;
  }

  private static String key(String part) {
    String normal = FilenameUtils.normalize("/" + part.replaceFirst("^[/\\\\]+", ""), true);
    return String.valueOf(normal).toLowerCase(Locale.ROOT);
  }

  private Map<String, Link> links(String part) {
    String folder = FilenameUtils.getPath(part);
    String list = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (entries.containsKey(key(list))) {
      read(
          list,
          link -> {
            String target = link.attribute("Target");
            links.put(
                link.attribute("Id"),
                new Link(
                    link.attribute("Type"), target.startsWith("/") ? target : folder + target));
          });
    }
    return links;
  }

  private List<String> targets(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith("/" + type) && entries.containsKey(key(link.target())))
        .map(Link::target)
        .limit(1)
        .toList();
  }

  private void readMain(Xml element, Map<String, Link> links) {
    if (element.is("sheet")) {
      Link link = links.getOrDefault(element.attribute("id"), new Link("", ""));
      sheets.put(element.attribute("name"), link.target());
    } else if (element.is("calcPr")) {
      awaitsCalculation =
          element.flag("fullCalcOnLoad")
              || (element.attribute("calcMode").equals("manual")
                  && element.attribute("calcOnSave").matches("0|false"));
    }
  }

  private void readString(Xml element) throws XMLStreamException {
    if (element.is("si")) {
      strings.add(element.richText());
    }
  }

  private void readStyle(Xml element) {
    if (element.is("numFmt")) {
      formatCodes.putIfAbsent(element.number("numFmtId", 0), element.attribute("formatCode"));
    } else if (element.is("cellXfs") || element.is("cellStyleXfs")) {
      inCellStyles = element.is("cellXfs");
    } else if (element.is("xf") && inCellStyles) {
      int id = element.number("numFmtId", 0);
      String code = formatCodes.get(id);
      formats.add(code == null ? NumberFormat.builtIn(id) : NumberFormat.of(code));
    }
  }

  // The sizes that an archive declares can be wrong, so the bytes are counted.
  private void listEntries() {
    long left = MOST_UNPACKED_BYTES;
    byte[] buffer = new byte[1 << 16];
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(key(entry.getName()), entry.getName());
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && left >= 0; read = in.read(buffer)) {
            left -= read;
          }
        }
      }
    } catch (IOException | IllegalArgumentException damage) {
      throw damaged(damage);
    }
    if (left < 0) {
      throw new BadInputException(
          file + " unpacks to more than the limit of " + MOST_UNPACKED_BYTES + " bytes.");
    }
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(
        file + " is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.", cause);
  }
}

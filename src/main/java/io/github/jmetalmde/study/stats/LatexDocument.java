package io.github.jmetalmde.study.stats;

import io.github.jmetalmde.support.AtomicFiles;
import io.github.jmetalmde.support.Table;
import io.github.jmetalmde.support.Table.Cell;
import io.github.jmetalmde.support.Table.Tone;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A document of tables that compiles alone, and from which a table can be copied into a paper. */
final class LatexDocument {
  private static final String PREAMBLE =
      """
      \\usepackage{booktabs,longtable}
      \\usepackage[a4paper,landscape,margin=15mm,includefoot]{geometry}
      \\setlength{\\LTcapwidth}{\\textwidth}
      \\setlength{\\parindent}{0pt}
      \\begin{document}
      """;
  private static final String ACCENTS =
      """
      \\usepackage[T1]{fontenc}
      \\usepackage[utf8]{inputenc}
      \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
      """;
  private static final int CHARACTERS_ACROSS = 155;
  private static final int COLUMN_GAP = 3;

  private final StringBuilder text = new StringBuilder();

  LatexDocument(String title) {
    text.append("\\section*{").append(LatexText.escape(title)).append("}\n\\small\n");
  }

  void paragraph(String sentences) {
    if (!sentences.isEmpty()) {
      text.append('\n').append(LatexText.escape(sentences)).append("\n\\bigskip\n");
    }
  }

  /** Columns that do not fit across the page go on in a further table. */
  void table(Table table) {
    int columns = table.header().size();
    int labels = width(table, 0);
    int from = 1;
    while (from < columns) {
      int used = labels + width(table, from);
      int to = from + 1;
      while (to < columns && used + width(table, to) <= CHARACTERS_ACROSS) {
        used += width(table, to++);
      }
      longtable(table.columns(from, to), from > 1);
      from = to;
    }
    paragraph(table.note());
  }

  void write(Path folder, String name) throws IOException {
    // A small TeX installation has T1 fonts only as bitmaps, so they are used only where needed.
    String fonts = text.chars().anyMatch(letter -> letter > '~' || letter == '"') ? ACCENTS : "";
    AtomicFiles.write(
        folder.resolve("latex").resolve(name),
        "\\documentclass{article}\n" + fonts + PREAMBLE + text + "\n\\end{document}\n");
  }

  private static int width(Table table, int column) {
    int widest = width(table.header().get(column));
    for (List<Cell> row : table.rows()) {
      widest = Math.max(widest, width(row.get(column).inline()));
    }
    return widest + COLUMN_GAP;
  }

  /** In widths of a digit. Capitals are wider, and so is what has to be spelled out. */
  private static int width(String text) {
    double digits =
        text.chars().mapToDouble(c -> c > '~' ? 4 : Character.isUpperCase(c) ? 1.6 : 1.05).sum();
    return (int) Math.ceil(digits);
  }

  private void longtable(Table table, boolean continued) {
    String head =
        "\\toprule\n" + row(table.header().stream().map(Cell::of).toList(), false) + "\\midrule\n";
    text.append("\n\\begin{longtable}{l").append("r".repeat(table.header().size() - 1));
    text.append("}\n\\caption[]{").append(LatexText.escape(table.caption()));
    text.append(continued ? " (continued)" : "").append("}\\\\\n");
    text.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    table.rows().forEach(cells -> text.append(row(cells, true)));
    text.append("\\bottomrule\n\\end{longtable}\n");
  }

  private static String row(List<Cell> cells, boolean numbers) {
    List<String> parts = new ArrayList<>();
    for (Cell cell : cells) {
      boolean label = parts.isEmpty();
      String part =
          LatexText.escape(label || !numbers ? cell.inline() : cell.inline().replace('-', '−'));
      // Unbraced, a label that starts with [ or * would be read as an option of the line before.
      String opening = cell.tone() == Tone.BEST ? "\\textbf{" : "{";
      parts.add(label || cell.tone() == Tone.BEST ? opening + part + "}" : part);
    }
    return String.join(" & ", parts) + " \\\\\n";
  }
}

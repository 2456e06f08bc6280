package io.github.jmetalmde.study.tables;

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
      \\usepackage{booktabs,float}
      \\usepackage[a4paper,landscape,margin=15mm,includefoot]{geometry}
      \\setlength{\\parindent}{0pt}
      \\begin{document}
      """;
  private static final String ACCENTS =
      """
      \\usepackage[T1]{fontenc}
      \\usepackage[utf8]{inputenc}
      \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
      """;
  private static final int CHARACTERS_ACROSS = 170;
  private static final int ROWS_DOWN = 36;
  private static final int COLUMN_GAP = 3;

  private final StringBuilder text = new StringBuilder();

  LatexDocument(String title) {
    text.append("\\section*{").append(LatexText.escape(title)).append("}\n");
  }

  void paragraph(String sentences) {
    if (!sentences.isEmpty()) {
      text.append('\n').append(LatexText.escape(sentences)).append("\n\\bigskip\n");
    }
  }

  /** Rows and columns that do not fit on the page go on in a further table. */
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
      Table part = table.columns(from, to);
      int rows = part.rows().size();
      for (int first = 0; first < rows; first += ROWS_DOWN) {
        String caption = table.caption() + (from > 1 || first > 0 ? " (continued)" : "");
        tabular(
            caption,
            part.header(),
            part.rows().subList(first, Math.min(rows, first + ROWS_DOWN)),
            part.textColumns(),
            table.note());
      }
      from = to;
    }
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
    return (int) Math.ceil(text.chars().mapToDouble(LatexDocument::width).sum());
  }

  private static double width(int letter) {
    if (letter > '~') {
      return 4;
    }
    if (" .,()".indexOf(letter) >= 0) {
      return 0.7;
    }
    return Character.isUpperCase(letter) || "-%mw".indexOf(letter) >= 0 ? 1.6 : 1.05;
  }

  // Not a longtable, which needs a second pass and is refused by two-column journals.
  private void tabular(
      String caption, List<String> header, List<List<Cell>> rows, int textColumns, String note) {
    text.append("\n\\begin{table}[H]\n\\centering\\footnotesize\n");
    text.append("\\caption{").append(LatexText.escape(caption)).append("}\n\\smallskip\n");
    text.append("\\begin{tabular}{")
        .append("l".repeat(textColumns))
        .append("r".repeat(header.size() - textColumns))
        .append("}\n\\toprule\n");
    text.append(row(header.stream().map(Cell::of).toList(), header.size())).append("\\midrule\n");
    rows.forEach(cells -> text.append(row(cells, textColumns)));
    text.append("\\bottomrule\n\\end{tabular}\n");
    if (!note.isEmpty()) {
      text.append("\\par\\smallskip ").append(LatexText.escape(note)).append('\n');
    }
    text.append("\\end{table}\n");
  }

  private static String row(List<Cell> cells, int textColumns) {
    List<String> parts = new ArrayList<>();
    for (Cell cell : cells) {
      boolean label = parts.size() < textColumns;
      String part = LatexText.escape(label ? cell.inline() : cell.inline().replace('-', '−'));
      // Unbraced, a label that starts with [ or * would be read as an option of the line before.
      String opening = cell.tone() == Tone.BEST ? "\\textbf{" : "{";
      parts.add(parts.isEmpty() || cell.tone() == Tone.BEST ? opening + part + "}" : part);
    }
    return String.join(" & ", parts) + " \\\\\n";
  }
}

package org.metachron.job.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** Aligned columns for people to read. Columns of numbers are set flush right. */
final class TextTable {
  private TextTable() {}

  static void print(PrintWriter out, List<String> header, List<List<String>> rows) {
    int[] widths = new int[header.size()];
    boolean[] right = new boolean[header.size()];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = visible(header.get(column)).length();
      right[column] = !rows.isEmpty();
      for (List<String> row : rows) {
        widths[column] = Math.max(widths[column], visible(row.get(column)).length());
        right[column] &= row.get(column).matches("|NULL|-?\\d[\\d.,E-]*( of [\\d,]+)?");
      }
    }
    line(out, header, widths, right);
    line(out, IntStream.of(widths).mapToObj("-"::repeat).toList(), widths, right);
    rows.forEach(row -> line(out, row, widths, right));
  }

  /** A control character would break the line, or command the terminal. */
  private static String visible(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static void line(PrintWriter out, List<String> cells, int[] widths, boolean[] right) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = visible(cells.get(column));
      String padding = " ".repeat(widths[column] - cell.length());
      line.append(right[column] ? padding + cell : cell + padding).append("  ");
    }
    out.println(line.toString().stripTrailing());
  }
}

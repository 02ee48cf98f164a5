package org.metachron.validation;

import java.util.List;

/** What a query returned, as text. NULL is an empty string. */
record Answer(List<String> columns, List<List<String>> rows) {
  String markdown() {
    StringBuilder table = new StringBuilder(line(columns));
    table.append('|').append("---|".repeat(columns.size())).append('\n');
    rows.forEach(row -> table.append(line(row)));
    return table.toString();
  }

  private static String line(List<String> cells) {
    return "| "
        + String.join(" | ", cells.stream().map(cell -> cell.replace("|", "\\|")).toList())
        + " |\n";
  }
}

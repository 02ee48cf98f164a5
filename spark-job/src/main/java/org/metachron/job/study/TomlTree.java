package org.metachron.job.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses a study file's text into nodes, and explains its syntax errors. */
final class TomlTree {
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING);

  private TomlTree() {}

  static Table parse(String text, String file) {
    String plain = Typography.plain(text);
    TomlParseResult toml = Toml.parse(BareWords.quote(plain, file), OPTIONS);
    if (toml.hasErrors()) {
      throw explain(toml.errors().get(0), plain, file);
    }
    return table(toml, new Place(file), "", file);
  }

  private static Table table(TomlTable toml, Place place, String prefix, String file) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (String typed : toml.keySet()) {
      String key = Table.normalise(typed);
      boolean header = key.equals("sweep") || key.equals("record");
      TomlEntry entry = requireNonNull(toml.entry(List.of(typed)));
      Node node = node(entry, prefix + typed, header, file);
      entries.merge(key, node, (first, second) -> repeated(key, first, second));
    }
    return new Table(entries, place);
  }

  private static Node node(TomlEntry entry, String key, boolean header, String file) {
    Place place = Place.line(file, requireNonNull(entry.position()).line()).key(key);
    Object content = entry.value().get();
    if (content instanceof TomlTable table) {
      return table(table, place, header ? "" : key + ".", file);
    }
    if (content instanceof TomlArray array) {
      List<Node> nodes = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        nodes.add(node(array.entry(i), key, header, file));
      }
      return new Node.Items(nodes, place);
    }
    return new Value(content.toString(), place);
  }

  /** Joins [[sweep]] and [[Sweep]] blocks, and refuses any other key in two spellings. */
  private static Node repeated(String key, Node first, Node second) {
    if (!key.equals("sweep")) {
      throw second
          .place()
          .mistake(
              "this key is given twice (also at " + first.place().description() + ")",
              "keep one of them");
    }
    List<Node> blocks = new ArrayList<>(first.items());
    blocks.addAll(second.items());
    return new Node.Items(blocks, first.place());
  }

  private static InputException explain(TomlParseError error, String text, String file) {
    int number = error.position().line();
    String line = text.lines().skip(number - 1L).findFirst().orElse("").split("#", 2)[0].strip();
    String reason = String.valueOf(error.getMessage());
    Place place = Place.line(file, number);
    if (line.indexOf('=') > 0) {
      place = place.key(line.substring(0, line.indexOf('=')));
    }
    if (reason.contains("previously defined")) {
      String earlier = reason.replaceAll("(?s).*defined at (line \\d+).*", "$1");
      return place.mistake(
          "\"" + Place.excerpt(line) + "\" repeats what " + Place.excerpt(earlier) + " defines",
          Spelling.fold(line).matches("\\[+ *sweep.*")
              ? "start every block with [[sweep]], in double brackets"
              : "keep one of them, or start another block with [[sweep]]");
    }
    return place.mistake("cannot read \"" + Place.excerpt(line) + "\"", fix(line, reason));
  }

  private static String fix(String line, String reason) {
    if (reason.startsWith("Nesting")) {
      return "nest keys and brackets at most " + Limits.NESTING + " deep";
    }
    if (line.chars().filter(c -> c == '"').count() % 2 != 0) {
      return "close the quote";
    }
    if (line.startsWith("```")) {
      return "remove the lines of backticks that were copied with the study";
    }
    if (line.endsWith("=")) {
      return "give a value after the = sign, on the same line";
    }
    if (!line.contains("=") && line.startsWith("[")) {
      return "write a header as [[sweep]] or [record], alone on its line";
    }
    if (line.contains("{") || line.contains("}")) {
      return "write a range as " + Range.EXAMPLE;
    }
    if (line.contains("[") || line.contains("]") || line.contains(",")) {
      return "write a list in square brackets, with one comma between values: key = [a, b, c]";
    }
    return "write one key = value on each line, commas between a list's values, and # before a"
        + " comment";
  }
}

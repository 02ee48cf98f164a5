package org.metachron.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills in a text's queries. Its fenced {@code setup} blocks run first, in order, and leave no
 * trace. A block marked {@code table} becomes one, and one marked {@code chart NAME STYLE CAPTION}
 * becomes a {@link Chart} in the folder's images. A query in double braces becomes its value. A
 * line {@code needs: NAME ...} gives up the rest of its section, and says so, if one of these
 * results is missing.
 */
record Template(Studies studies, Path folder) {
  private static final Pattern NEEDS =
      Pattern.compile("(?ms)^needs: ([^\\n]+)\\n\\n(.*?)(?=^\\n## |\\z)");
  private static final Pattern SETUP = Pattern.compile("(?ms)^```setup\\n(?<sql>.*?)^```\\n\\n?");
  private static final Pattern QUERY =
      Pattern.compile(
          "(?ms)^```(?:table|chart (?<name>\\S+) (?<style>\\S+) (?<caption>[^\\n]+))\\n"
              + "(?<sql>.*?)^```\\n|\\{\\{(?<value>.*?)}}");

  String fill(String template) throws IOException, SQLException {
    String text =
        NEEDS.matcher(template).replaceAll(needs -> Matcher.quoteReplacement(section(needs)));
    Matcher setup = SETUP.matcher(text);
    while (setup.find()) {
      studies.execute(setup.group("sql"));
    }
    StringBuilder filled = new StringBuilder();
    Matcher query = QUERY.matcher(setup.replaceAll(""));
    while (query.find()) {
      query.appendReplacement(filled, Matcher.quoteReplacement(answer(query)));
    }
    return query.appendTail(filled).toString();
  }

  private String section(MatchResult needs) {
    List<String> missing =
        Stream.of(needs.group(1).split(" ", -1)).filter(name -> !studies.has(name)).toList();
    return missing.isEmpty()
        ? needs.group(2)
        : "**No results.** This page was written without `"
            + String.join("` and `", missing)
            + "`.\n";
  }

  private String answer(Matcher query) throws IOException, SQLException {
    if (query.group("value") != null) {
      return studies.value(query.group("value"));
    }
    Answer answer = studies.ask(query.group("sql"));
    if (answer.rows().isEmpty()) {
      throw new SQLException("no rows from: " + query.group("sql"));
    }
    if (query.group("name") == null) {
      return answer.markdown();
    }
    String image = "images/validation-" + query.group("name") + ".png";
    Chart.write(answer, query.group("style"), folder.resolve(image));
    return "![%s](%s)\n".formatted(query.group("caption"), image);
  }
}

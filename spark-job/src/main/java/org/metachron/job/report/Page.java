package org.metachron.job.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Puts the page together. Plotly and the data go in as gzip in Base64, which shrinks the library to
 * a quarter and leaves no text of a study where a browser could read it as markup.
 */
final class Page {
  /** The version is that of the WebJar in pom.xml. */
  private static final String PLOTLY = "/META-INF/resources/webjars/plotly.js-dist/3.6.0/";

  private static final List<String> SCRIPTS =
      List.of(
          "words",
          "elements",
          "figure",
          "overview",
          "maps",
          "classes",
          "curves",
          "trends",
          "fields",
          "best",
          "main");

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String of(byte[] json) throws IOException {
    StringBuilder script = new StringBuilder();
    for (String name : SCRIPTS) {
      script.append(Resources.text("page/" + name + ".js"));
    }
    Map<String, String> parts =
        Map.of(
            "style", Resources.text("page/report.css"),
            "script", script.toString(),
            "licence", Resources.text(PLOTLY + "LICENSE"),
            "plotly", packed(Resources.bytes(PLOTLY + "plotly.js")),
            "data", packed(json));
    return SLOT.matcher(Resources.text("page/report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
  }

  private static String packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return Base64.getEncoder().encodeToString(zipped.toByteArray());
  }
}

package org.metachron.engine.observe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Specs;

/** A setting, and the means and standard deviations that benchmarks/baseline/plain.c gives it. */
record BaselineRow(Setting setting, int runs, Map<String, Double> figures) {
  static Stream<BaselineRow> read(String file) throws IOException {
    try (InputStream in = BaselineRow.class.getResourceAsStream("/baseline/" + file)) {
      List<String[]> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.split(",", -1))
              .toList();
      return lines.stream().skip(1).map(cells -> parse(lines.get(0), cells));
    }
  }

  private static BaselineRow parse(String[] header, String[] cells) {
    String words = cells[0] + "x" + String.join(" ", Arrays.copyOf(cells, 7));
    Map<String, Double> figures = new HashMap<>();
    for (int column = 9; column < cells.length; column++) {
      figures.put(header[column], Double.valueOf(cells[column]));
    }
    return new BaselineRow(
        Specs.setting(words, Integer.parseInt(cells[7])), Integer.parseInt(cells[8]), figures);
  }

  double mean(String observable) {
    return figures.get(observable + "_mean");
  }

  double variance(String observable) {
    return Math.pow(figures.get(observable + "_sd"), 2);
  }

  @Override
  public String toString() {
    return setting.notation();
  }
}

package org.metachron.validation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * Draws an answer whose columns are the series, x, y and, if there is a fourth, the spread of y.
 * The names of x and y label the axes.
 */
final class Chart {
  /** From Okabe and Ito's palette, which suits colour-blind readers. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  private Chart() {}

  /** Lines on {@code linear} axes, lines on a {@code log} x axis, or {@code dots} on the same. */
  static void write(Answer answer, String style, Path file) throws IOException {
    YIntervalSeriesCollection data = series(answer);
    boolean dots = style.equals("dots");
    DeviationRenderer renderer = new DeviationRenderer(!dots, dots);
    renderer.setAlpha(0.2f);
    for (int series = 0; series < data.getSeriesCount(); series++) {
      Color colour = new Color(COLOURS[series % COLOURS.length]);
      renderer.setSeriesPaint(series, colour);
      renderer.setSeriesFillPaint(series, dots ? new Color(0, true) : colour);
      renderer.setSeriesStroke(series, new BasicStroke(2));
      renderer.setSeriesShape(series, new Ellipse2D.Double(-1.5, -1.5, 3, 3));
    }
    String across = answer.columns().get(1);
    NumberAxis x = style.equals("linear") ? new NumberAxis(across) : new LogarithmicAxis(across);
    NumberAxis y = new NumberAxis(answer.columns().get(2));
    for (NumberAxis axis : List.of(x, y)) {
      axis.setNumberFormatOverride(
          new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
    XYPlot plot = new XYPlot(data, x, y, renderer);
    JFreeChart chart = new JFreeChart(plot);
    chart.setBackgroundPaint(Color.WHITE);
    Files.createDirectories(file.resolveSibling("."));
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 680, 360);
  }

  private static YIntervalSeriesCollection series(Answer answer) {
    Map<String, YIntervalSeries> byName = new LinkedHashMap<>();
    for (List<String> row : answer.rows()) {
      double y = Double.parseDouble(row.get(2));
      double spread = row.size() > 3 && !row.get(3).isEmpty() ? Double.parseDouble(row.get(3)) : 0;
      byName
          .computeIfAbsent(row.get(0), YIntervalSeries::new)
          .add(Double.parseDouble(row.get(1)), y, y - spread, y + spread);
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    byName.values().forEach(data::addSeries);
    return data;
  }
}

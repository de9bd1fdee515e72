package org.spectraprep.imagej.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.spectra.Axis;

class ChartTest {
  private static final Dimension SIZE = new Dimension(600, 300);

  private final Chart chart =
      new Chart(
          List.of(
              new Trace(
                  "mean",
                  Color.BLUE,
                  Axis.even(440, 400, 5, Axis.WAVENUMBER),
                  new double[] {50, 50, 50, 50, 50},
                  new double[] {Double.NaN, 4, 4, 4, 4})),
          "",
          null,
          SIZE,
          false);

  @Test
  void aSpreadFillsTheSpaceBetweenChannelsExceptWhereItIsMissing() {
    BufferedImage picture = new BufferedImage(SIZE.width, SIZE.height, BufferedImage.TYPE_INT_RGB);
    chart.paint(picture.createGraphics());
    assertThat(IntStream.range(columnOf(401), columnOf(429)))
        .isNotEmpty()
        .allMatch(column -> bluePixels(picture, column) > SIZE.height / 2);
    assertThat(bluePixels(picture, columnOf(435))).as("the line alone").isBetween(1L, 2L);
  }

  @Test
  void theReadoutGivesTheSpreadWhereThereIsOne() {
    assertThat(chart.readout(columnOf(411))).endsWith("cm-1: 50 ± 4");
    assertThat(chart.readout(columnOf(439))).endsWith("cm-1: 50");
  }

  private int columnOf(double position) {
    return IntStream.range(0, SIZE.width)
        .filter(column -> chart.positionAt(column) >= position)
        .findFirst()
        .orElseThrow();
  }

  private static long bluePixels(BufferedImage picture, int column) {
    return IntStream.range(Chart.LEGEND_HEIGHT, SIZE.height)
        .mapToObj(row -> new Color(picture.getRGB(column, row)))
        .filter(color -> color.getBlue() > color.getRed())
        .count();
  }
}

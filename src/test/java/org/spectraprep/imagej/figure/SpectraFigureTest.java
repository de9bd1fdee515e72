package org.spectraprep.imagej.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.gui.Plot;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Metadata;

class SpectraFigureTest {
  private static final Axis AXIS = new Axis(new double[] {400, 500, 700, 800, 900}, "cm-1");

  @TempDir Path folder;

  private static Plot plot() {
    Plot plot =
        Plots.of(
            Metadata.named("two"),
            List.of(
                new Trace("a < b", Color.RED, AXIS, new double[] {1, 5, 2, 3, 3}, new double[5]),
                new Trace(
                    "gapped", Color.BLUE, AXIS, new double[] {2, 2, Double.NaN, 4, 4}, null)));
    plot.getProcessor();
    return plot;
  }

  private static String path(String svg, String color) {
    return Arrays.stream(svg.split("<path"))
        .skip(1)
        .map(part -> part.substring(0, part.indexOf('>')))
        .filter(part -> part.contains("L"))
        .filter(
            part ->
                svg.lastIndexOf("stroke=\"" + color, svg.indexOf(part) + part.length())
                    == svg.lastIndexOf("stroke=\"", svg.indexOf(part) + part.length()))
        .map(part -> part.replaceFirst("(?s).*\\bd=\"([^\"]*)\".*", "$1"))
        .filter(data -> !data.contains("Z"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theSvgHoldsEveryPointInProportionAndItsTextAsText() throws IOException {
    Path file = folder.resolve("two.svg");
    FigureFiles.save(new SpectraFigure(plot(), MapFigureTest.style(0)), 300, file, false);
    String svg = Files.readString(file);
    assertThat(svg).contains("a &lt; b", "width=\"240.945pt\"").doesNotContain("NaN");
    double[] at =
        Arrays.stream(path(svg, "red").replaceAll("[ML]", "").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(at).hasSize(10);
    assertThat((at[4] - at[0]) / (at[8] - at[0])).isCloseTo(0.6, within(1e-3));
    assertThat((at[1] - at[5]) / (at[1] - at[3])).isCloseTo(0.25, within(1e-3));
    assertThat(at[3]).as("up is up").isLessThan(at[1]);
    assertThat(path(svg, "blue").replaceAll("[^ML]", "")).isEqualTo("MLML");
  }

  @Test
  void aLineThatThePlotRepeatsIsOneAndAHiddenOneIsNone() {
    Plot plot = plot();
    assertThat(PlotCurve.allOf(plot))
        .extracting(PlotCurve::label)
        .containsExactly("a < b", "gapped");
    assertThat(PlotCurve.allOf(plot))
        .extracting(PlotCurve::color)
        .containsExactly(Color.RED, Color.BLUE);
    assertThat(PlotCurve.allOf(plot).get(0).spread()).isNotNull();
    Plot three = new Plot("", "x", "y");
    for (int i = 0; i < 3; i++) {
      three.addPoints(new float[] {1, 2}, new float[] {i, i}, null, Plot.LINE, "line " + i);
    }
    three.setStyle(1, "black,none,1,Line,hidden");
    assertThat(PlotCurve.allOf(three))
        .extracting(curve -> curve.label() + " at " + curve.y()[0])
        .containsExactly("line 0 at 0.0", "line 2 at 2.0");
  }

  @Test
  void aLogarithmicAxisIsRefused() {
    Plot plot = new Plot("log", "x", "y");
    plot.add("line", new double[] {1, 2}, new double[] {1, 1000});
    plot.setLogScaleY();
    plot.getProcessor();
    assertThatThrownBy(() -> new SpectraFigure(plot, MapFigureTest.style(0)))
        .hasMessageContaining("logarithmic");
  }
}

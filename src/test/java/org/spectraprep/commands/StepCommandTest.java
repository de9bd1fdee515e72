package org.spectraprep.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scijava.command.CommandInfo;
import org.scijava.module.Module;
import org.scijava.module.ModuleException;
import org.spectraprep.commands.baseline.ArPlsCommand;
import org.spectraprep.commands.normalize.L2NormCommand;
import org.spectraprep.spectra.Version;

class StepCommandTest {
  private static Module run(Class<? extends StepCommand> type, Map<String, Object> inputs)
      throws ModuleException {
    Module module = new CommandInfo(type).createModule();
    module.setInputs(inputs);
    module.run();
    return module;
  }

  @Test
  void aSixteenBitHyperstackKeepsItsShapeAndScale() throws ModuleException {
    ImagePlus image = IJ.createHyperStack("cells", 3, 2, 4, 1, 2, 16);
    for (int slice = 1; slice <= 8; slice++) {
      image.getStack().getProcessor(slice).set(slice <= 4 ? 40_000 : slice == 5 ? 7 : 0);
    }
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().frameInterval = 3;
    ImagePlus result =
        (ImagePlus) run(L2NormCommand.class, Map.of("image", image)).getOutput("result");
    assertThat(result.getDimensions()).containsExactly(3, 2, 4, 1, 2);
    assertThat(
            IntStream.rangeClosed(1, 8)
                .mapToObj(slice -> result.getStack().getProcessor(slice).getf(0)))
        .containsExactly(.5f, .5f, .5f, .5f, 1f, 0f, 0f, 0f);
    assertThat(List.of(result.getCalibration().pixelWidth, result.getCalibration().frameInterval))
        .containsExactly(0.25, 3.0);
    assertThat(result.getInfoProperty()).contains("normalize.l2", Version.CURRENT);
  }

  @Test
  void aPlotOrATableGivesAPlotAndATable() throws ModuleException {
    Plot plot = new Plot("one", "Raman shift (1/cm)", "counts");
    plot.add("line", new double[] {400.1, 500}, new double[] {3, 4});
    Module fromPlot = run(L2NormCommand.class, Map.of("image", plot.getImagePlus()));
    ResultsTable table = (ResultsTable) fromPlot.getOutput("resultTable");
    assertThat(table.getColumn("Wavenumber (cm-1)")).containsExactly(400.1, 500);
    assertThat(table.getColumn("Intensity")).containsExactly(0.6f, 0.8f);
    for (Map<String, Object> again :
        List.<Map<String, Object>>of(
            Map.of("table", table), Map.of("image", fromPlot.getOutput("result")))) {
      assertThat(
              ((ResultsTable) run(L2NormCommand.class, again).getOutput("resultTable"))
                  .getColumn("Intensity"))
          .containsExactly(new double[] {0.6, 0.8}, within(1e-7));
    }
  }

  @Test
  void refusesWhatHoldsNoSpectraAndAWrongChoice() {
    assertThatThrownBy(() -> run(L2NormCommand.class, Map.of()))
        .hasMessageContaining("no spectra to work on");
    assertThatThrownBy(
            () ->
                run(L2NormCommand.class, Map.of("image", IJ.createImage("photo", "RGB", 2, 2, 3))))
        .hasMessageContaining("RGB");
    assertThatThrownBy(
            () ->
                run(
                    ArPlsCommand.class,
                    Map.of("image", IJ.createImage("map", "8-bit", 2, 2, 30), "side", "left")))
        .hasMessageContaining("side must be one of");
  }
}

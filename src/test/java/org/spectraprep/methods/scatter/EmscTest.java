package org.spectraprep.methods.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;
import org.spectraprep.testing.Runs;

class EmscTest {
  private static final Axis AXIS = Axis.even(1800, 900, 181, Axis.WAVENUMBER);
  private static final Axis FINER = Axis.even(800, 1900, 441, Axis.WAVENUMBER);
  private static final Band TISSUE = Band.gaussian(1650, 30, 1);
  private static final Band WAX = Band.gaussian(1460, 20, 1);
  private static final Band SUGAR = Band.gaussian(1050, 15, 1);

  @TempDir Path folder;

  private static double[] on(Axis axis, DoubleUnaryOperator function) {
    return Arrays.stream(axis.values()).map(function).toArray();
  }

  private String saved(String name, Axis axis, Band band) {
    Path file = folder.resolve(name + ".csv");
    SpectraFiles.save(Cube.of(axis, on(axis, band::at)), file, false, Progress.NONE);
    return " " + name + "=[" + file + "]";
  }

  @Test
  void openingTheReferenceCanBeCancelled() {
    AtomicBoolean opening = new AtomicBoolean();
    SlowSpectra reference =
        progress -> {
          opening.set(true);
          progress.advance("Reading", 0.5);
          throw new AssertionError("It read on.");
        };
    Engine engine = new Engine(1, Progress.cancelledWhen(opening::get), Scratch.SYSTEM);
    Stage stage = Stage.of("emsc", new Emsc(2, reference, null, null, List.of()));
    assertThatThrownBy(() -> engine.run(Cube.of(AXIS, on(AXIS, TISSUE::at)), List.of(stage)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void recoversTheReferenceAndReportsEveryCoefficient() {
    double[] measured =
        on(AXIS, x -> 2 * TISSUE.at(x) + 0.3 * WAX.at(x) + 5 - 0.7 * Math.pow((x - 1350) / 450, 2));
    Result result =
        Runs.run(
            "scatter.emsc" + saved("reference", FINER, TISSUE) + saved("interferents", FINER, WAX),
            Cube.of(AXIS, measured));
    assertThat(result.cube().spectrum(0)).containsExactly(on(AXIS, TISSUE::at), within(1e-5));
    List<Picture.Plane> images = result.report().quality().orElseThrow().planes();
    assertThat(images)
        .extracting(plane -> plane.label().replace("scatter.emsc: ", ""))
        .containsExactly("gain", "interferent 1", "polynomial 0", "polynomial 1", "polynomial 2");
    assertThat(images.stream().mapToDouble(plane -> plane.values()[0]).toArray())
        .containsExactly(new double[] {2, 0.3, 5, 0, -0.7}, within(1e-5));
  }

  @Test
  void aBandOutsideTheRegionsDoesNotPullTheFit() {
    DoubleUnaryOperator truth = x -> TISSUE.at(x) + 4 * SUGAR.at(x);
    assertThat(
            Runs.corrected(
                "scatter.emsc regions=1200-1800" + saved("reference", AXIS, TISSUE),
                AXIS,
                on(AXIS, x -> 3 * truth.applyAsDouble(x) + x / 1000)))
        .containsExactly(on(AXIS, truth), within(1e-5));
  }

  @Test
  void thePcaVariantRemovesWhatReplicatesDifferInAndKeepsTheChemistry() {
    Cube set =
        Cube.of(
            Geometry.of(6, 1),
            AXIS,
            Metadata.named("set").withLabels(List.of("a", "a", "a", "b", "b", "b")),
            p ->
                on(
                    AXIS,
                    x ->
                        (1 + p)
                                * (TISSUE.at(x)
                                    + 0.1 * (p % 3) * WAX.at(x)
                                    + 0.2 * (p / 3) * SUGAR.at(x))
                            + p));
    Cube result = Runs.run("scatter.emsc order=0 replicates=labels", set).cube();
    assertThat(Runs.largestDifference(result.spectrum(0), result.spectrum(2))).isLessThan(0.01);
    assertThat(Runs.largestDifference(result.spectrum(0), result.spectrum(3))).isGreaterThan(0.5);
  }

  @Test
  void orderZeroIsMsc() {
    Cube map = new SimulatedMap(MapKind.CELLS, 3, 2, 100, 1).measured();
    assertThat(Runs.run("scatter.emsc order=0", map).cube().spectrum(4))
        .containsExactly(Runs.run("scatter.msc", map).cube().spectrum(4), within(0.01));
  }

  @Test
  void refusesWhatCannotBeFitted() {
    Cube tissue = Cube.of(AXIS, on(AXIS, TISSUE::at));
    assertThatThrownBy(() -> Runs.run("scatter.emsc" + saved("interferents", AXIS, TISSUE), tissue))
        .hasMessageContaining("cannot be told apart");
    assertThatThrownBy(
            () ->
                Runs.run(
                    "scatter.emsc"
                        + saved("reference", Axis.even(1000, 1800, 50, Axis.WAVENUMBER), TISSUE),
                    tissue))
        .hasMessageContaining("cover 1000 to 1800 cm-1");
  }
}

package org.spectraprep.imagej.viewer;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.QuantityProducts;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.Origin;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.methods.Measurement;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/**
 * A map or a single spectrum in the viewer, with the spectra that it was made from if they are
 * still open.
 *
 * @param subtracts whether raw less result is what the steps removed
 * @param analysis whose fit is drawn over each spectrum
 */
record ViewedMap(
    ImagePlus image,
    Source source,
    @Nullable Source raw,
    boolean subtracts,
    @Nullable Measurement analysis)
    implements AutoCloseable {
  /** Whether the viewer may turn to this image unasked, which must cost nothing. */
  static boolean isAtHand(ImagePlus image) {
    return Plots.holdsSpectrum(image)
        || (image.getStackSize() > 1 && image.getBitDepth() != 24 && Stacks.isReadInPlace(image));
  }

  /** Whether this is the plot of one spectrum, whose image has no pixels to point at. */
  boolean isSingle() {
    return source.image() == null;
  }

  static ViewedMap of(ImagePlus image, Progress progress) {
    Source source = Source.of(image, null, null, progress);
    Origin origin = Origin.of(image).orElse(null);
    ImagePlus input = inputOf(image).orElse(null);
    if (origin == null || input == null) {
      return new ViewedMap(image, source, null, false, null);
    }
    boolean subtracts = origin.kind() == Origin.Kind.CLEANED;
    // After a despiker and then a baseline, raw is what the despiker was given.
    while (subtracts && isCleaned(input) && inputOf(input).isPresent()) {
      input = inputOf(input).orElseThrow();
    }
    Source raw = Source.of(input, null, source.cube().geometry().stacking().spectral(), progress);
    boolean fits =
        raw.cube().pixels() == source.cube().pixels()
            && raw.cube().geometry().width() == source.cube().geometry().width();
    return new ViewedMap(image, source, fits ? raw : null, subtracts, null);
  }

  /** The same with the fit behind a picture of it, or with none if the picture has none. */
  ViewedMap seenThrough(ImagePlus picture) {
    return new ViewedMap(
        image,
        source,
        raw,
        subtracts,
        QuantityProducts.measurementOf(picture, source.cube().axis()).orElse(null));
  }

  /** The spectrum of some pixels, then its fit, or on request the raw one and what was removed. */
  List<Trace> traces(Focus focus, boolean withRaw, Progress progress) {
    Trace own = focus.raw(source, progress);
    if (focus.caption().isEmpty()) {
      own = own.as(source.cube().metadata().name(), own.color());
    }
    List<Trace> fit = analysis == null ? List.of() : QuantityProducts.fitOf(analysis, own);
    if (!fit.isEmpty()) {
      return Stream.concat(Stream.of(own), fit.stream()).toList();
    }
    own = withUncertainty(own, focus, progress);
    return raw == null || !withRaw
        ? List.of(own)
        : own.against(focus.raw(raw, progress), subtracts);
  }

  /** A mean keeps its spread, as its pixels share their errors to an unknown degree. */
  private Trace withUncertainty(Trace own, Focus focus, Progress progress) {
    ImagePlus uncertainty = Products.uncertaintyOf(image).filter(ViewedMap::isAtHand).orElse(null);
    if (own.spread() != null || uncertainty == null || image.changes || uncertainty.changes) {
      return own;
    }
    try (Source doubt =
        Source.of(uncertainty, null, source.cube().geometry().stacking().spectral(), progress)) {
      return own.withUncertainty(focus.raw(doubt, progress).values());
    }
  }

  /** Nothing if the selection holds no pixel of the map. */
  Optional<Focus> focusOn(@Nullable Roi roi) {
    Source selected = source.selecting(isSingle() ? null : roi);
    return selected.selection().isEmpty() ? Optional.empty() : Optional.of(Focus.of(selected));
  }

  /** The position on the axis of the slice that the window shows, if it has slices. */
  List<Double> shownPosition() {
    if (isSingle()) {
      return List.of();
    }
    int channel =
        switch (source.cube().geometry().stacking().spectral()) {
          case CHANNELS -> image.getC();
          case SLICES -> image.getZ();
          case FRAMES -> image.getT();
        };
    return List.of(source.cube().axis().value(Math.min(channel, source.cube().channels()) - 1));
  }

  /** Turns the window to the slice nearest a position. */
  void goTo(double position) {
    if (isSingle()) {
      return;
    }
    Cube cube = source.cube();
    int slice =
        1
            + cube.geometry()
                .stacking()
                .planeIndex(
                    cube.axis().nearestChannel(position), source.shownLayer(), cube.channels());
    Windows.turnTo(image, slice);
  }

  @Override
  public void close() {
    source.close();
  }

  /** Once either has been edited, their pixels may no longer correspond. */
  private static Optional<ImagePlus> inputOf(ImagePlus result) {
    return Origin.of(result)
        .flatMap(Origin::image)
        .filter(input -> !result.changes && !input.changes && isAtHand(input));
  }

  private static boolean isCleaned(ImagePlus image) {
    return Origin.of(image).filter(origin -> origin.kind() == Origin.Kind.CLEANED).isPresent();
  }
}

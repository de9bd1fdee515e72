package org.spectraprep.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.LUT;
import java.awt.Window;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.BandMapCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Origin;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.widgets.LatestTaskRunner;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;

/** The image of the band being dragged in the viewer. One window serves every drag. */
public final class LiveBand implements AutoCloseable {
  public static final String LABEL = "Band Map...";

  private final LatestTaskRunner work = new LatestTaskRunner();
  private final Window viewer;
  private @Nullable ImagePlus shown;

  LiveBand(Window viewer) {
    this.viewer = viewer;
  }

  /** A finished drag is recorded as the Band Map that gives the same image. */
  void show(
      ViewedMap map, Range range, boolean localBaseline, boolean finished, Consumer<String> say) {
    BandMapCommand command = new BandMapCommand();
    Setting.assign(command.settings(), "bands=" + range + " baseline=" + localBaseline);
    CommandCall.suggest(LABEL, command.settings());
    ActiveData input = new ActiveData(map.image(), null, null);
    work.request(
        progress -> command.produce(map.source(), false, progress),
        products -> {
          if (map.isSingle()) {
            say.accept(
                products.image().getStack().getSliceLabel(1)
                    + ": "
                    + Numbers.rounded(products.image().getProcessor().getf(0), 5));
            return;
          }
          // ImageJ records each window that comes to the front, under a title that a replay
          // knows only once the drag has ended.
          if (finished) {
            displayRecorded(products.image(), input, command);
          } else if (!IJ.recording()) {
            Origin.link(display(products.image()), input, Origin.Kind.PICTURE);
          }
          say.accept(String.join(" ", products.report()));
        },
        say);
  }

  /** The next drag opens a new window. */
  void keep() {
    shown = null;
  }

  @Override
  public void close() {
    work.close();
  }

  /** The line goes first, ahead of whatever ImageJ records of the window that it makes. */
  private void displayRecorded(ImagePlus band, ActiveData input, BandMapCommand command) {
    Optional<ImagePlus> replaced = Optional.ofNullable(reusableFor(band));
    MacroCall.recording(
        () -> {
          replaced.ifPresent(MacroCall::recordClosing);
          MacroCall.recordSelecting(Objects.requireNonNull(input.image()));
          MacroCall.record(
              LABEL,
              command.settings().stream().filter(setting -> !setting.value().isEmpty()).toList());
        });
    ImagePlus displayed = display(band);
    Origin.link(displayed, input, Origin.Kind.PICTURE);
    // A window that is reused stays behind, while a replay would leave its image in front.
    ImagePlus front = WindowManager.getCurrentImage();
    if (front != null && !front.equals(displayed)) {
      MacroCall.recording(() -> MacroCall.recordSelecting(front));
    }
  }

  private @Nullable ImagePlus reusableFor(ImagePlus band) {
    return shown != null
            && shown.getWindow() != null
            && !shown.changes
            && Arrays.equals(shown.getDimensions(), band.getDimensions())
        ? shown
        : null;
  }

  private ImagePlus display(ImagePlus band) {
    ImagePlus window = reusableFor(band);
    if (window == null) {
      shown = band;
      Windows.showBeside(band, viewer);
      return band;
    }
    LUT colors = band.getProcessor().getLut();
    // A kept image may have this title, but the window's own old one is free.
    window.setTitle("");
    window.setStack(WindowManager.makeUniqueName(band.getTitle()), band.getStack());
    window.setCalibration(band.getCalibration());
    window.setProperty("Info", band.getInfoProperty());
    window.setProp("Slice_Label", band.getProp("Slice_Label"));
    window.setLut(colors);
    return window;
  }
}

package org.spectraprep.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Window;
import java.util.Arrays;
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
          // Until the drag ends, the image has a title that no replay would know.
          if (!finished && !isOpen() && IJ.recording()) {
            return;
          }
          MacroCall.recording(
              () -> {
                if (finished) {
                  MacroCall.recordSelecting(input);
                  MacroCall.record(
                      LABEL,
                      command.settings().stream()
                          .filter(setting -> !setting.value().isEmpty())
                          .toList());
                }
                Origin.link(display(products.image()), input, Origin.Kind.PICTURE);
              });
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

  private boolean isOpen() {
    return shown != null && shown.getWindow() != null && !shown.changes;
  }

  private ImagePlus display(ImagePlus band) {
    ImagePlus window = shown;
    if (window == null
        || !isOpen()
        || !Arrays.equals(window.getDimensions(), band.getDimensions())) {
      shown = band;
      Windows.showBeside(band, viewer);
      return band;
    }
    LUT colors = band.getProcessor().getLut();
    window.setStack(band.getTitle(), band.getStack());
    window.setCalibration(band.getCalibration());
    window.setProperty("Info", band.getInfoProperty());
    window.setLut(colors);
    return window;
  }
}

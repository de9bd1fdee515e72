package org.spectraprep.commands.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.Source;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.OptionValues;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/**
 * The options for opening a file, under the same keys in dialogs, macros and on the command line.
 */
public final class ReadSettings {
  private static final List<String> FOLDING = List.of("width", "height", "scan", "pixel");

  @Parameter(
      label = "Item",
      description = "The graph, variable, block or column, by name or number.")
  private String item = "";

  @Parameter(
      label = "Layout",
      description = "How spectra lie in a table or array; a bare one has no axis.",
      choices = {"auto", "columns", "rows", "long", "bare-columns", "bare-rows"})
  private String layout = "auto";

  @Parameter(
      label = "Decimal",
      description = "The decimal mark of text.",
      choices = {"auto", "point", "comma"})
  private String decimal = "auto";

  @Parameter(
      label = "Encoding",
      description = "The character set of text, such as Shift_JIS; empty detects it.")
  private String encoding = "";

  @Parameter(
      label = "Unit",
      description = "Names the axis unit, such as cm-1 or nm; the values stay.")
  private String unit = "";

  @Parameter(label = "Laser (nm)", description = "The laser wavelength in nm; 0 keeps the file's.")
  private double laser;

  @Parameter(
      label = "Resample",
      description = "Interpolates a folder's spectra onto the axis of the first.")
  private boolean resample;

  @Parameter(label = "Width", description = "Folds the spectra into a map this many pixels wide.")
  private int width;

  @Parameter(label = "Height", description = "The map's rows; 0 works them out from the width.")
  private int height;

  @Parameter(
      label = "Scan",
      description = "The path of the scan; a snake turns round after each line.",
      choices = {"rows", "columns", "snake-rows", "snake-columns"})
  private String scan = "rows";

  @Parameter(
      label = "Pixel size (µm)",
      description = "The size of a pixel in micrometres; 0 if it is not known.")
  private double pixel;

  public List<Setting> settings() {
    return Setting.declaredBy(ReadSettings.class, this);
  }

  /** Only the keys that fold a set into a map. */
  public List<Setting> foldingSettings() {
    return settings().stream().filter(setting -> FOLDING.contains(setting.key())).toList();
  }

  public ReadOptions options() {
    return new OptionValues(
            Map.ofEntries(
                Map.entry("item", item),
                Map.entry("layout", layout),
                Map.entry("decimal", decimal),
                Map.entry("encoding", encoding),
                Map.entry("unit", unit),
                Map.entry("laser", laser),
                Map.entry("resample", resample),
                Map.entry("width", width),
                Map.entry("height", height),
                Map.entry("scan", scan),
                Map.entry("pixel", pixel)))
        .options();
  }

  /** Opens a file or folder with these options. The caller closes the result. */
  public Source open(Path file, Scratch scratch, Progress progress, ReadRequest.Chooser chooser) {
    List<String> notes = new ArrayList<>();
    return new Source(
        SpectraFiles.open(new ReadRequest(file, progress, scratch, notes::add, options(), chooser)),
        null,
        new BitSet(),
        notes);
  }
}

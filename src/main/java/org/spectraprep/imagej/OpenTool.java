package org.spectraprep.imagej;

import java.nio.file.Path;
import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Setting;
import org.spectraprep.commands.Source;
import org.spectraprep.commands.StatusBar;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Scratch;

/** Open Spectra: any supported file, as a stack or a plot. */
final class OpenTool {
  @Parameter(label = "File", description = "The file to open.")
  private String open = "";

  void run() {
    List<Setting> settings = Setting.declaredBy(OpenTool.class, this);
    if (!MacroCall.apply(settings)) {
      open = FileChoosers.toOpen("Open Spectra");
      MacroCall.record(settings);
    }
    if (open.isEmpty()) {
      throw new ParameterException("Open Spectra needs a file, as in open=[/data/map.wdf].");
    }
    try (StatusBar status = new StatusBar();
        Source source = Source.of(Path.of(open), Scratch.SYSTEM, status)) {
      Messages.log(source.notes());
      Windows.show(source.cube());
    }
  }
}

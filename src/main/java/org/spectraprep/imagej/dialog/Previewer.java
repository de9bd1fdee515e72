package org.spectraprep.imagej.dialog;

import java.util.List;
import org.spectraprep.commands.job.Source;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.spectra.Progress;

/** Tries one set of parameters on the pixels in focus. One thread at a time may use it. */
@FunctionalInterface
public interface Previewer {
  /** Shows the spectrum as it is. */
  Previewer RAW =
      (source, focus, progress) ->
          new Preview(
              List.of(focus.raw(source, progress)),
              source.cube().metadata().valueTitle(),
              null,
              List.of());

  Preview of(Source source, Focus focus, Progress progress);
}

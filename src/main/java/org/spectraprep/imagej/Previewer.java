package org.spectraprep.imagej;

import java.util.List;
import org.spectraprep.commands.Source;
import org.spectraprep.spectra.Progress;

/** Tries one set of parameters on the pixels in focus. One thread at a time may use it. */
@FunctionalInterface
interface Previewer {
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

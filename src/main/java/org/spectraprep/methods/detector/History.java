package org.spectraprep.methods.detector;

import java.util.List;
import org.spectraprep.spectra.Metadata;

/** What the steps that spectra have been through say about the faults that can still be told. */
public final class History {
  private History() {}

  /** Whether a plateau or a narrow dip would be the instrument's, not an earlier step's. */
  public static boolean keepsFaults(Metadata metadata) {
    return !includes(metadata, "clean|baseline|smooth|derivative|analyze");
  }

  /** Whether the filter's edge would still show. */
  public static boolean keepsBackground(Metadata metadata) {
    return !includes(metadata, "clean|baseline|derivative|analyze|convert")
        && metadata.history().stream().noneMatch(line -> line.startsWith("axis.trim"));
  }

  /** Whether the noise is still what the detector recorded. */
  public static boolean keepsNoise(List<String> history) {
    return history.stream()
        .noneMatch(line -> line.matches("smooth\\..*|clean\\.(?!.* noise=false).*"));
  }

  private static boolean includes(Metadata metadata, String stages) {
    return metadata.history().stream().anyMatch(line -> line.matches("(" + stages + ")\\..*"));
  }
}

package org.spectraprep.imagej.desktop;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a shown image was made from. It holds an id, so that a closed input can be collected.
 *
 * @param imageId 0 if the input was no image
 */
public record Origin(int imageId, @Nullable ResultsTable table, Kind kind) {
  private static final String PROPERTY = "spectraprep.origin";

  /** How an image relates to its input. */
  public enum Kind {
    /** Spectra from which something was taken away. */
    CLEANED,
    /** Spectra changed in another way. */
    TRANSFORMED,
    /** No spectra, but a view of them, such as a band map. */
    PICTURE
  }

  public static void link(ImagePlus result, ActiveData input, Kind kind) {
    ImagePlus image = input.image();
    new Origin(image == null ? 0 : image.getID(), input.table(), kind).attachTo(result);
  }

  void attachTo(ImagePlus result) {
    result.setProperty(PROPERTY, this);
  }

  public static Optional<Origin> of(ImagePlus image) {
    return image.getProperty(PROPERTY) instanceof Origin origin
        ? Optional.of(origin)
        : Optional.empty();
  }

  /** The input, while it is open. */
  public Optional<ImagePlus> image() {
    return Optional.ofNullable(imageId == 0 ? null : WindowManager.getImage(imageId));
  }
}

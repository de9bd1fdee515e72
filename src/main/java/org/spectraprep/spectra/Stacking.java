package org.spectraprep.spectra;

/**
 * How a hyperstack arranges its planes: which dimension is the spectrum, and the sizes of the other
 * two in channel, slice, frame order. Each combination of those two is a layer.
 *
 * @param spectral the dimension that holds the spectrum
 * @param inner the size of the first of the other two
 * @param outer the size of the second
 */
public record Stacking(Dimension spectral, int inner, int outer) {
  /** A plain stack with one slice per spectral channel. */
  public static final Stacking PLAIN = new Stacking(Dimension.SLICES, 1, 1);

  /** The three stack dimensions of ImageJ. */
  public enum Dimension {
    CHANNELS,
    SLICES,
    FRAMES
  }

  /**
   * The arrangement of a hyperstack of these sizes.
   *
   * @param spectral the dimension that holds the spectrum
   * @param channels the size of ImageJ's channel dimension
   * @param slices the size of its slice dimension
   * @param frames the size of its frame dimension
   */
  public static Stacking of(Dimension spectral, int channels, int slices, int frames) {
    return switch (spectral) {
      case CHANNELS -> new Stacking(spectral, slices, frames);
      case SLICES -> new Stacking(spectral, channels, frames);
      case FRAMES -> new Stacking(spectral, channels, slices);
    };
  }

  public int layers() {
    return inner * outer;
  }

  /**
   * The hyperstack's channels, slices and frames.
   *
   * @param spectralSize the channels of a spectrum
   */
  public int[] sizes(int spectralSize) {
    return switch (spectral) {
      case CHANNELS -> new int[] {spectralSize, inner, outer};
      case SLICES -> new int[] {inner, spectralSize, outer};
      case FRAMES -> new int[] {inner, outer, spectralSize};
    };
  }

  /**
   * A plane's place in the stack, from 0.
   *
   * @param channel the channel's index, from 0
   * @param layer the layer's index, from 0
   * @param spectralSize the channels of a spectrum
   */
  public int planeIndex(int channel, int layer, int spectralSize) {
    return switch (spectral) {
      case CHANNELS -> layer * spectralSize + channel;
      case SLICES -> (layer / inner * spectralSize + channel) * inner + layer % inner;
      case FRAMES -> channel * layers() + layer;
    };
  }
}

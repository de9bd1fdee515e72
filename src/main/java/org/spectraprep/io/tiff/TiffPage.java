package org.spectraprep.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/**
 * One image of a TIFF, in strips or in tiles.
 *
 * @param shift how far its values lie beyond those that the directory points to
 */
record TiffPage(
    TiffDirectory tags,
    int width,
    int height,
    int samples,
    boolean planar,
    TiffSamples coding,
    TiffCodec codec,
    long shift) {
  /** LZW packs a constant image about this well, and Deflate a little worse. */
  private static final double BEST_COMPRESSION = 1500;

  private static final int STRIP_OFFSETS = 273;
  private static final int STRIP_ROWS = 278;
  private static final int STRIP_LENGTHS = 279;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_LENGTHS = 325;

  /** Takes the rows from the top down; with planar samples, those of one sample after another. */
  @FunctionalInterface
  interface RowConsumer {
    void accept(float[] row) throws IOException;
  }

  static TiffPage of(TiffDirectory tags) {
    int samples = tags.number(277, 1);
    int photometric = tags.number(262, 1);
    TiffCodec codec = TiffCodec.of(tags.number(259, 1));
    int bits = tags.number(258, 1);
    // Python's tifffile marks any three or four planes as colours, but a photograph has 8 bits.
    if (samples > 1 && (photometric > 2 || (photometric == 2 && samples <= 4 && bits == 8))) {
      throw new DataException(
          "It is a colour picture, which holds no spectra. Open it with File > Open.");
    }
    if (Arrays.stream(tags.numbers(258)).distinct().count() > 1 || tags.number(266, 1) != 1) {
      throw new DataException(
          "Its samples differ in size, or have their bits reversed. Save it with one page to a channel.");
    }
    // The format 4 is "undefined", which means unsigned.
    int format = tags.number(339, 1) == 4 ? 1 : tags.number(339, 1);
    boolean predicted = codec != TiffCodec.NONE;
    TiffPage page =
        new TiffPage(
            tags,
            tags.number(256, 0),
            tags.number(257, 0),
            samples,
            samples > 1 && tags.number(284, 1) == 2,
            new TiffSamples(
                bits, format, predicted ? tags.number(317, 1) : 1, tags.bytes(256).order()),
            codec,
            0);
    if (page.width < 1 || page.height < 1 || samples < 1) {
      throw ReadErrors.damaged("an image has no size");
    }
    page.requireRoom(1);
    return page;
  }

  /** Refuses this many such pages if the file is too short for them, however they are packed. */
  void requireRoom(int pages) {
    tags.file().require(0, pages * bytes() / (codec == TiffCodec.NONE ? 1 : BEST_COMPRESSION));
  }

  double bytes() {
    int planes = samples / interleaved();
    return (double) coding.rowBytes((long) width * interleaved()) * height * planes;
  }

  /** The page that lies this many further on, in a stack that only its first page describes. */
  TiffPage following(int pages) {
    return new TiffPage(
        tags, width, height, samples, planar, coding, codec, pages * (long) bytes());
  }

  boolean isLike(TiffPage other) {
    return width == other.width
        && height == other.height
        && samples == other.samples
        && planar == other.planar
        && coding.type().equals(other.coding.type());
  }

  /** Where its values start, if they lie unpacked and in one piece; else -1. */
  long offset() {
    double[] offsets = tags.numbers(STRIP_OFFSETS);
    double strip = (double) coding.rowBytes((long) width * interleaved()) * segmentHeight();
    if (codec != TiffCodec.NONE
        || isTiled()
        || planar
        || coding.type().isEmpty()
        || offsets.length == 0
        || !IntStream.range(1, offsets.length)
            .allMatch(s -> offsets[s] == offsets[0] + s * strip)) {
      return -1;
    }
    tags.file().require((long) offsets[0] + shift, bytes());
    return (long) offsets[0] + shift;
  }

  void decode(RowConsumer consumer, Progress progress) throws IOException {
    int segmentWidth = isTiled() ? tags.number(TILE_WIDTH, 0) : width;
    int segmentHeight = segmentHeight();
    int across = (width - 1) / segmentWidth + 1;
    int down = (height - 1) / segmentHeight + 1;
    double[] offsets = tags.numbers(isTiled() ? TILE_OFFSETS : STRIP_OFFSETS);
    double[] lengths = tags.numbers(isTiled() ? TILE_LENGTHS : STRIP_LENGTHS);
    if (offsets.length != (long) across * down * (samples / interleaved())
        || (codec != TiffCodec.NONE && lengths.length != offsets.length)) {
      throw ReadErrors.damaged("it does not list its strips");
    }
    long rowBytes = coding.rowBytes((long) segmentWidth * interleaved());
    // Unpacked strips are read a row at a time, as one may hold a whole map.
    int held = codec == TiffCodec.NONE ? 1 : segmentHeight;
    tags.file().require(0, (double) rowBytes * held * across / BEST_COMPRESSION);
    Limits.requireRoom(
        "One strip of it",
        (double) segmentWidth
            * across
            * interleaved()
            * (held * coding.bits() / 8.0 + 2 * Float.BYTES));
    float[] part = new float[segmentWidth * interleaved()];
    float[] row = new float[width * interleaved()];
    byte[][] unpacked = new byte[across][];
    for (int band = 0; band < offsets.length / across; band++) {
      int rows = Math.min(segmentHeight, height - band % down * segmentHeight);
      for (int y = 0; y < rows; y++) {
        progress.stopIfCancelled();
        for (int s = 0; s < across; s++) {
          long at = (long) offsets[band * across + s] + shift;
          if (codec == TiffCodec.NONE) {
            unpacked[s] = array(tags.file().read(at + y * rowBytes, rowBytes));
          } else if (y == 0) {
            unpacked[s] =
                codec.unpack(
                    array(tags.file().read(at, (long) lengths[band * across + s])),
                    (int) (rowBytes * (isTiled() ? segmentHeight : rows)));
          }
          coding.decode(unpacked[s], (int) (y % held * rowBytes), interleaved(), part);
          System.arraycopy(
              part, 0, row, s * part.length, Math.min(part.length, row.length - s * part.length));
        }
        consumer.accept(row);
      }
    }
  }

  private int interleaved() {
    return planar ? 1 : samples;
  }

  private boolean isTiled() {
    return tags.number(TILE_WIDTH, 0) > 0;
  }

  private int segmentHeight() {
    int rows = tags.number(isTiled() ? TILE_HEIGHT : STRIP_ROWS, height);
    return rows < 1 || (rows > height && !isTiled()) ? height : rows;
  }

  private static byte[] array(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }
}

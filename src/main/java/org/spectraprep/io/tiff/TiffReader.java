package org.spectraprep.io.tiff;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.ArrayFile;
import org.spectraprep.io.bytes.BandStore;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.BinaryReader;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.ScaledStore;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.Store;

/**
 * TIFF and BigTIFF, with the dimensions that ImageJ, OME or tifffile describe. Uncompressed planes
 * are read where they lie; others are unpacked once.
 */
public final class TiffReader implements BinaryReader {
  private static final int SUBFILE_TYPE = 254;
  private static final int PREVIEW_OR_MASK = 0b101;

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return Encodings.latin(head).matches("(?s)(II[*+]\0|MM\0[*+]).*");
  }

  @Override
  public Set<ReadOptions.Key> options() {
    return Set.of(ReadOptions.Key.ITEM, ReadOptions.Key.LAYOUT);
  }

  @Override
  public Cube parse(BinaryFile file, ReadRequest request) throws IOException {
    request.options().requireArrayLayout();
    List<TiffDirectory> directories = TiffDirectory.all(file, request.progress());
    ImageJTags imageJ = new ImageJTags(directories.get(0));
    TiffArray described = array(directories, imageJ, request);
    TiffPage first = described.pages().get(0);
    if (!described.pages().stream().allMatch(first::isLike)) {
      throw new DataException(
          "Its images differ in size or type, so they are no stack. Open it with Bio-Formats and save one series.");
    }
    first.requireRoom(described.pages().size());

    TiffArray array = described.inLayout(request.options().layout());
    boolean asSaved = array.axes().equals(described.axes());
    if (!asSaved && described.calibration().scaled()) {
      request.note("Its pixel size does not hold in this layout, and was left out.");
    }
    TiffStack stack =
        TiffStack.of(array.asHyperstack(), asSaved ? imageJ.labels() : List.of(), request);
    boolean named =
        array.spectralAxis().isPresent()
            && !(asSaved && imageJ.isPresent() && first.samples() == 1);
    StackReader reader =
        new StackReader(
                stack.image(FileNames.name(request.file()), asSaved ? imageJ.info() : ""),
                named ? Stacking.Dimension.CHANNELS : null)
            .requireAxisKept();
    reader.notes().forEach(request.notes());
    Metadata metadata = reader.metadata().withName(request.metadata().name());
    Store store = store(array, stack, reader.geometry(), reader.axis().size(), request);
    return new Cube(
        reader.geometry(),
        reader.axis(),
        metadata,
        imageJ
            .valueTable(first.coding().bits())
            .filter(table -> first.coding().format() == 1)
            .<Store>map(table -> new ScaledStore(store, (channel, value) -> table[(int) value]))
            .orElse(store));
  }

  private static TiffArray array(
      List<TiffDirectory> directories, ImageJTags imageJ, ReadRequest request) {
    String description = directories.get(0).text(ImageJTags.DESCRIPTION);
    Calibration calibration = imageJ.calibration(request);
    if (OmeImage.describes(description)) {
      return OmeImage.chosen(description, request).array(directories, calibration);
    }
    if (!request.options().item().isEmpty()) {
      throw ReadErrors.ambiguous("It holds only one set of spectra. Leave out the option item.");
    }
    List<TiffPage> pages = pages(directories, imageJ, TiffArray.statedShape(description), request);
    int[] sizes = Stream.of("frames", "slices", "channels").mapToInt(imageJ::count).toArray();
    if (TiffArray.size(sizes) == pages.size()) {
      return TiffArray.of(pages, "TZC", sizes, calibration).described(description, request);
    }
    if (TiffArray.size(sizes) > 1) {
      request.note(
          "The sizes in its description do not fit its "
              + pages.size()
              + " pages, which were read as a plain stack.");
    }
    return TiffArray.of(pages, "Q", new int[] {pages.size()}, calibration)
        .described(description, request);
  }

  private static List<TiffPage> pages(
      List<TiffDirectory> directories, ImageJTags imageJ, int[] shape, ReadRequest request) {
    List<TiffDirectory> full =
        directories.stream()
            .filter(tags -> (tags.number(SUBFILE_TYPE, 0) & PREVIEW_OR_MASK) == 0)
            .toList();
    if (!full.isEmpty() && full.size() < directories.size()) {
      request.note(
          "Its previews and masks, "
              + (directories.size() - full.size())
              + " pages, were left out.");
    }
    List<TiffPage> pages =
        (full.isEmpty() ? directories : full).stream().map(TiffPage::of).toList();
    TiffPage first = pages.get(0);
    int stated =
        (int)
            Math.max(
                imageJ.count("images"),
                TiffArray.size(shape) / first.width() / first.height() / first.samples());
    if (pages.size() >= stated) {
      return pages;
    }
    if (first.offset() < 0 || pages.size() > 1) {
      throw ReadErrors.damaged(
          "it has " + pages.size() + " of the " + stated + " pages that it describes");
    }
    // A stack may be described by its first plane alone, which is how ImageJ's files can pass 4 GB.
    first.tags().file().require(first.offset(), stated * first.bytes());
    return IntStream.range(0, stated).mapToObj(first::following).toList();
  }

  private static Store store(
      TiffArray array, TiffStack stack, Geometry geometry, int channels, ReadRequest request)
      throws IOException {
    TiffPage first = array.pages().get(0);
    BinaryFile file = first.tags().file();
    Stacking stacking = geometry.stacking();
    long[] offsets =
        stack.isPaged()
            ? IntStream.range(0, stack.getSize())
                .mapToLong(slice -> stack.page(slice).offset())
                .toArray()
            : new long[] {-1};
    if (Arrays.stream(offsets).allMatch(offset -> offset >= 0)) {
      return new BandStore(
          file,
          first.coding().type().orElseThrow(),
          geometry.planeSize(),
          (layer, channel) -> offsets[stacking.planeIndex((int) channel, (int) layer, channels)]);
    }
    long stride =
        channels == 1
            ? 1
            : stack.index(stacking.planeIndex(1, 0, channels), 0, 0) - stack.index(0, 0, 0);
    try (file;
        Spool spool = new Spool(request.scratch())) {
      for (int i = 0; i < array.pages().size(); i++) {
        request.progress().advance("Reading", (double) i / array.pages().size());
        array.pages().get(i).decode(spool::add, request.progress());
      }
      return new ArrayFile(spool.finish(), 0, SampleType.FLOAT32, channels, Math.toIntExact(stride))
          .store(
              geometry,
              p ->
                  stack.index(
                      stacking.planeIndex(0, p / geometry.planeSize(), channels),
                      geometry.x(p),
                      geometry.y(p)),
              request);
    }
  }
}

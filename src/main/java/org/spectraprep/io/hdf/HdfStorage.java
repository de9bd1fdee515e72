package org.spectraprep.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.Progress;

/**
 * Gives jHDF the bytes of a file. Its own storage allocates whatever a damaged header asks for,
 * cannot be cancelled, and maps the file, which Windows then keeps locked.
 */
final class HdfStorage implements HdfBackingStorage {
  static final String SIGNATURE = "\u0089HDF\r\n\u001A\n";

  /** The superblock lies at 0, or after a user block of this size or a double of it. */
  static final int SMALLEST_USER_BLOCK = 512;

  private static final int LONGEST_SUPERBLOCK = 256;

  /** A sound file needs far fewer reads than it has bytes; one whose links loop needs no end. */
  private static final int SPARE_READS = 10_000;

  private final BinaryFile file;
  private final Superblock superblock;
  private final Progress progress;
  private long reads;

  private HdfStorage(BinaryFile file, Superblock superblock, Progress progress) {
    this.file = file;
    this.superblock = superblock;
    this.progress = progress;
  }

  static HdfFile open(BinaryFile file, Progress progress) {
    int start = 0;
    while (!StandardCharsets.ISO_8859_1
        .decode(file.read(start, SIGNATURE.length()))
        .toString()
        .equals(SIGNATURE)) {
      start = Math.max(SMALLEST_USER_BLOCK, Math.multiplyExact(2, start));
    }
    Superblock superblock =
        Superblock.readSuperblock(
            file.read(0, Math.min(start + LONGEST_SUPERBLOCK, file.size())).position(start));
    file.require(0, (double) superblock.getEndOfFileAddress());
    if (superblock.getBaseAddressByte() != start) {
      throw ReadErrors.damaged("its contents do not start where it says");
    }
    try {
      // jHDF publishes the interface but not this constructor; our jars hold the tested version.
      Constructor<HdfFile> constructor =
          HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
      constructor.setAccessible(true);
      return constructor.newInstance(new HdfStorage(file, superblock, progress));
    } catch (InvocationTargetException e) {
      throw new HdfException("No root group", e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of jHDF takes no storage", e);
    }
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    return map(address, length);
  }

  @Override
  public ByteBuffer map(long address, long length) {
    return mapNoOffset(address + getUserBlockSize(), length);
  }

  @Override
  public ByteBuffer mapNoOffset(long address, long length) {
    progress.stopIfCancelled();
    if (++reads > SPARE_READS + file.size()) {
      throw ReadErrors.damaged("its parts refer to each other without end");
    }
    return file.read(address, length);
  }

  @Override
  public long getUserBlockSize() {
    return superblock.getBaseAddressByte();
  }

  @Override
  public Superblock getSuperblock() {
    return superblock;
  }

  @Override
  public FileChannel getFileChannel() {
    throw new UnsupportedOperationException("Only writing needs a channel");
  }

  @Override
  public int getSizeOfOffsets() {
    return superblock.getSizeOfOffsets();
  }

  @Override
  public int getSizeOfLengths() {
    return superblock.getSizeOfLengths();
  }

  /** The file belongs to the cube. */
  @Override
  public void close() {}

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public boolean inMemory() {
    return true;
  }
}

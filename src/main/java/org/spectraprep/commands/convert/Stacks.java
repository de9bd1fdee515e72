package org.spectraprep.commands.convert;

import ij.ImagePlus;
import ij.ImageStack;
import org.spectraprep.io.tiff.StackReader;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Cubes as ImageJ stacks and back, with no more copies than needed, in memory or on disk. */
public final class Stacks {
  /** What to tell the user of a stack made by {@link #onDisk}. */
  public static final String ON_DISK =
      "The spectra do not fit in memory, so they are a virtual stack in a temporary file, which does not outlast the image. Use Save Spectra to keep them.";

  private static final String BACKING = "spectraprep.backing";

  /** Heap left for ImageJ to draw its windows and for the tiles in work. */
  private static final long RESERVE = 64L << 20;

  /** Free heap is only an estimate, and a result this small is not worth a file. */
  private static final long ALWAYS_FITS = 4L << 20;

  private Stacks() {}

  /** The cube behind one of our virtual stacks. */
  private record Backing(Cube cube, ImageStack stack) {}

  public static long bytes(Geometry geometry, int channels) {
    return (long) Float.BYTES * geometry.pixels() * channels;
  }

  /** Whether new stacks of this size leave ImageJ room to work. */
  public static boolean fitInMemory(long bytes) {
    if (bytes > room()) {
      // Closed images count as used until they are collected.
      System.gc();
    }
    return bytes <= room();
  }

  /** Whether a source on this image is a view of it, and so costs nothing to open. */
  public static boolean isReadInPlace(ImagePlus image) {
    return !image.getStack().isVirtual() || image.getProperty(BACKING) != null;
  }

  /** A virtual stack that takes the cube over, or a copy of it if it has no planes. */
  public static ImagePlus onDisk(Cube cube, Progress progress) {
    if (!(cube.store() instanceof PlanarStore planes)) {
      return onDisk(Scratch.SYSTEM.copy(cube, progress), progress);
    }
    ImagePlus image = StackWriter.virtualImage(cube, planes);
    // The file is left to the collector: ImageJ may close an image and pass its stack to another.
    image.setProperty(BACKING, new Backing(cube, image.getStack()));
    return image;
  }

  /** The caller closes it. Only a virtual stack of another's making is copied. */
  public static Cube cubeOf(ImagePlus image, StackReader reader, Progress progress) {
    Geometry geometry = reader.geometry();
    Axis axis = reader.axis();
    if (image.getProperty(BACKING) instanceof Backing backing
        && backing.stack().equals(image.getStack())
        && backing.cube().axis().equals(axis)
        && backing.cube().geometry().stacking().equals(geometry.stacking())) {
      // A view, so that closing the source leaves the image its file.
      return new Cube(
          geometry,
          axis,
          reader.metadata(),
          (first, count, rows) -> backing.cube().store().read(first, count, rows));
    }
    if (image.getBitDepth() < 32 && !image.getStack().isVirtual()) {
      return new Cube(
          geometry, axis, reader.metadata(), new IntegerStackStore(image, geometry, axis.size()));
    }
    return reader.cube(Scratch.SYSTEM, progress);
  }

  private static long room() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return Math.max(ALWAYS_FITS, (free - RESERVE) / 4 * 3);
  }
}

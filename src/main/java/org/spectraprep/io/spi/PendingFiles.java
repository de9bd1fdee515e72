package org.spectraprep.io.spi;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.spectraprep.spectra.DataException;

/** Files written under temporary names, and moved into place only once all are complete. */
public final class PendingFiles {
  /** A save holds its lock for a few renames, so one that outlasts this was left by a crash. */
  private static final int LOCK_WAIT_MILLIS = 20_000;

  private static final int LOCK_POLL_MILLIS = 20;

  private final Map<Path, Path> temporaries = new LinkedHashMap<>();
  private final List<OutputStream> streams = new ArrayList<>();
  private final List<Path> outdated = new ArrayList<>();

  /** Writes through {@link PendingFiles#open}. */
  @FunctionalInterface
  public interface Writing {
    void write(PendingFiles pending) throws IOException;
  }

  private PendingFiles() {}

  public static void checkTarget(Path file, boolean overwrite) {
    if (!Files.isDirectory(FileNames.folderOf(file))) {
      throw new DataException(
          "Cannot write " + file + ": its folder does not exist. Create it first.");
    }
    if (Files.isDirectory(file)) {
      throw new DataException("Cannot write " + file + ": it is a folder. Choose another name.");
    }
    if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw exists(file);
    }
  }

  /** Replaces whatever is in the way. The name is for messages. */
  public static void write(Path name, Writing writing) {
    write(name, true, writing);
  }

  /** Without leave to overwrite, it also refuses a file that has appeared in the meantime. */
  public static void write(Path name, boolean overwrite, Writing writing) {
    PendingFiles pending = new PendingFiles();
    Thread onExit = new Thread(pending::discard);
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      writing.write(pending);
      pending.commit(overwrite);
    } catch (IOException e) {
      throw new DataException(
          "Cannot write "
              + name
              + ": "
              + ReadErrors.reason(e)
              + " Check the folder and its free space.",
          e);
    } finally {
      pending.discard();
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
  }

  /** The stream is closed for the caller. Files appear in the order that they were opened. */
  public synchronized OutputStream open(Path file) throws IOException {
    Path temporary = hidden(file, ThreadLocalRandom.current().nextLong(), ".part");
    temporaries.put(file, temporary);
    OutputStream stream =
        new BufferedOutputStream(
            Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16);
    streams.add(stream);
    return stream;
  }

  /** Deletes a part of the set that is replaced, once the new files are complete. */
  public synchronized void remove(Path file) {
    outdated.add(file);
  }

  private synchronized void commit(boolean overwrite) throws IOException {
    for (OutputStream stream : streams) {
      stream.close();
    }
    List<Path> targets = List.copyOf(temporaries.keySet());
    if (targets.size() < 2) {
      moveIntoPlace(targets, overwrite);
      return;
    }
    // Two saves that took turns with their files would pair a header with the other's data.
    Path lock = lock(targets.get(0));
    try {
      moveIntoPlace(targets, overwrite);
    } finally {
      Files.deleteIfExists(lock);
    }
  }

  private void moveIntoPlace(List<Path> targets, boolean overwrite) throws IOException {
    if (overwrite) {
      // The old header goes first, so that a crash cannot leave it beside the new data.
      for (Path old : Stream.concat(targets.stream().skip(1), outdated.stream()).toList()) {
        Files.deleteIfExists(old);
      }
    } else {
      claim(targets);
    }
    for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
      Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A rename replaces whatever is there; only creating a file tests and takes a name at once. */
  private static void claim(List<Path> targets) throws IOException {
    for (int i = 0; i < targets.size(); i++) {
      try {
        Files.createFile(targets.get(i));
      } catch (IOException e) {
        targets.subList(0, i).forEach(PendingFiles::deleteQuietly);
        if (e instanceof FileAlreadyExistsException) {
          throw exists(targets.get(i));
        }
        throw e;
      }
    }
  }

  private static Path lock(Path file) throws IOException {
    Path lock = hidden(file, FileNames.name(file).toLowerCase(Locale.ROOT).hashCode(), ".lock");
    for (int waited = 0; waited < LOCK_WAIT_MILLIS; waited += LOCK_POLL_MILLIS) {
      try {
        return Files.createFile(lock);
      } catch (FileAlreadyExistsException held) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOCK_POLL_MILLIS));
      }
    }
    return lock;
  }

  private static Path hidden(Path beside, long key, String extension) {
    return beside.resolveSibling(".spectraprep-" + Long.toHexString(key) + extension);
  }

  private static DataException exists(Path file) {
    return new DataException(file + " exists. Choose another name, or ask to overwrite it.");
  }

  private synchronized void discard() {
    for (OutputStream stream : streams) {
      try {
        stream.close();
      } catch (IOException expected) {
        // The failure that led here is the one to report.
      }
    }
    temporaries.values().forEach(PendingFiles::deleteQuietly);
  }

  private static void deleteQuietly(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException expected) {
      // The failure that led here is the one to report.
    }
  }
}

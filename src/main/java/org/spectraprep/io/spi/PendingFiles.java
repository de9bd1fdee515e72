package org.spectraprep.io.spi;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.spectraprep.spectra.DataException;

/** Files written under temporary names, and moved into place only once all are complete. */
public final class PendingFiles {
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();
  private final List<OutputStream> streams = new ArrayList<>();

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
    if (!overwrite && Files.exists(file)) {
      throw new DataException(file + " exists. Choose another name, or ask to overwrite it.");
    }
  }

  /** The name is for messages. */
  public static void write(Path name, Writing writing) {
    PendingFiles pending = new PendingFiles();
    Thread onExit = new Thread(pending::discard);
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      writing.write(pending);
      pending.commit();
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
    Path temporary =
        FileNames.folderOf(file)
            .resolve(
                ".spectraprep-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong())
                    + ".part");
    temporaries.put(file, temporary);
    OutputStream stream =
        new BufferedOutputStream(
            Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16);
    streams.add(stream);
    return stream;
  }

  private synchronized void commit() throws IOException {
    for (OutputStream stream : streams) {
      stream.close();
    }
    for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
      Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private synchronized void discard() {
    for (OutputStream stream : streams) {
      try {
        stream.close();
      } catch (IOException expected) {
        // The failure that led here is the one to report.
      }
    }
    temporaries.values().forEach(temporary -> temporary.toFile().delete());
  }
}

package org.spectraprep.imagej;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Panel;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.Plots;
import org.spectraprep.commands.Source;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** The plot in a dialog. It is computed off the event thread, and follows the image's selection. */
final class PreviewPanel implements RoiListener, AutoCloseable {
  private static final int WIDTH = 680;
  private static final int HEIGHT = 300;
  private static final int LINE = 16;

  private final Source source;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final AtomicInteger latest = new AtomicInteger();
  private final Canvas canvas = new View();
  private volatile @Nullable Recipe recipe;
  private volatile @Nullable Image picture;
  private volatile String caption = "";

  PreviewPanel(Source source) {
    this.source = source;
    canvas.setPreferredSize(new Dimension(WIDTH, HEIGHT + LINE));
    canvas.setBackground(Color.WHITE);
    Roi.addRoiListener(this);
  }

  Panel panel() {
    Panel panel = new Panel();
    panel.add(canvas);
    return panel;
  }

  /** Abandons any preview still being computed. */
  void show(Recipe value) {
    recipe = value;
    int ticket = latest.incrementAndGet();
    if (!worker.isShutdown()) {
      worker.execute(() -> compute(value, () -> latest.get() != ticket));
    }
  }

  void showProblem(String problem) {
    recipe = null;
    latest.incrementAndGet();
    display(null, problem);
  }

  @Override
  public void roiModified(@Nullable ImagePlus image, int change) {
    Recipe current = recipe;
    if (current != null && image != null && image.equals(source.image())) {
      show(current);
    }
  }

  @Override
  public void close() {
    Roi.removeRoiListener(this);
    latest.incrementAndGet();
    worker.shutdown();
  }

  private void compute(Recipe value, BooleanSupplier outdated) {
    try {
      Progress progress = Progress.cancelledWhen(outdated);
      progress.stopIfCancelled();
      Job job = value.job();
      Preview preview = Preview.of(source, job, progress);
      Plot plot = Plots.comparison(preview.raw(), preview.result(), job.subtracts());
      plot.setSize(WIDTH, HEIGHT);
      if (!outdated.getAsBoolean()) {
        display(plot.getProcessor().createImage(), preview.caption());
      }
    } catch (CancellationException | DataException | ParameterException e) {
      if (!outdated.getAsBoolean()) {
        display(null, String.valueOf(e.getMessage()));
      }
    }
  }

  private void display(@Nullable Image image, String text) {
    picture = image;
    caption = text;
    canvas.repaint();
  }

  private final class View extends Canvas {
    private static final long serialVersionUID = 1L;

    @Override
    public void paint(Graphics graphics) {
      Image image = picture;
      if (image != null) {
        graphics.drawImage(image, 0, LINE, null);
      }
      graphics.setColor(image == null ? new Color(0xB00020) : Color.DARK_GRAY);
      List<String> lines = Messages.wrap(caption).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        graphics.drawString(lines.get(i), LINE, LINE * (i + 1));
      }
    }
  }
}

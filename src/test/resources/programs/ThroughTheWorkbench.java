import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.Button;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Uses the viewer and the dialogs with mouse events, and prints what it saw and recorded. */
public class ThroughTheWorkbench {
  public static void main(String[] args) {
    try {
      new ImageJ(null, ImageJ.EMBEDDED);
      work();
    } catch (Exception e) {
      e.printStackTrace();
    }
    System.exit(0);
  }

  private static void work() throws Exception {
    IJ.run("Open Spectra...", "open=[My One.csv]");
    IJ.run("Open Spectra...", "open=[my map.tif]");
    Recorder recorder = new Recorder();
    confirm(pick("Baseline arPLS..."));
    ImagePlus result = await(() -> WindowManager.getImage("my map baseline-arpls"));
    WindowManager.setCurrentWindow(await(result::getWindow));
    pick("Spectrum Viewer").join();
    Frame viewer = await(() -> shown(Frame.class, "Spectrum Viewer"));
    ResultsTable table = listPixel(viewer, result, "x=3 y=2");
    System.out.println("viewer " + Arrays.toString(table.getHeadings()));
    System.out.println("viewer raw " + (float) table.getValue("raw", 0));
    ImagePlus band = await(() -> {
      if (titled("my map baseline-arpls area") == null) {
        drag(viewer);
      }
      return titled("my map baseline-arpls area");
    });
    await(() -> recorder.getText().contains("Band Map") ? band : null);
    System.out.println("band " + Math.round(band.getProcessor().getf(3, 2)));

    WindowManager.setWindow(WindowManager.getFrame("My One values"));
    Thread crop = pick("Crop Spectral Axis...");
    GenericDialog dialog = await(() -> shown(GenericDialog.class, "Crop"));
    await(() -> dialog.getButtons()[0].isEnabled() ? null : dialog);
    await(() -> {
      drag(dialog);
      return dialog.getButtons()[0].isEnabled() ? dialog : null;
    });
    confirm(crop);
    ImagePlus plot = WindowManager.getImage("My One values axis-crop");
    WindowManager.setCurrentWindow(plot.getWindow());
    WindowManager.setWindow(plot.getWindow());
    confirm(pick("Normalize Vector (L2)..."));
    String recorded = recorder.getText();
    IJ.run(WindowManager.getImage("My One values normalize-l2"), "Copy Methods Paragraph", "");
    if (IJ.getLog().contains("Crop Spectral Axis")) {
      System.out.println("plot keeps its history");
    }
    listUncertainty(viewer);
    System.out.println("RECORDED\n" + recorded);
  }

  private static void listUncertainty(Frame viewer) throws Exception {
    IJ.run(WindowManager.getImage("my map"), "Clean Raman Map...", "uncertainty");
    ImagePlus cleaned = await(() -> WindowManager.getImage("my map clean-raman"));
    ResultsTable table = listPixel(viewer, cleaned, "x=3 y=2 uncertainty");
    System.out.println("cleaned " + Arrays.toString(table.getHeadings()));
    System.out.println("uncertainty " + (float) table.getValue("x=3 y=2 uncertainty", 40));
  }

  /** Points at one pixel until the viewer lists this column. */
  private static ResultsTable listPixel(Frame viewer, ImagePlus image, String heading)
      throws Exception {
    ImageCanvas map = await(image::getCanvas);
    return await(() -> {
      mouse(map, MouseEvent.MOUSE_MOVED, map.screenX(3) + 1, map.screenY(2) + 1);
      Thread.sleep(300);
      ResultsTable exported = list(viewer);
      return exported != null && exported.columnExists(heading) ? exported : null;
    });
  }

  private static Thread pick(String label) {
    Thread command = new Thread(new ij.Executer(label));
    command.start();
    return command;
  }

  private static void confirm(Thread command) throws Exception {
    GenericDialog dialog = await(() -> shown(GenericDialog.class, ""));
    await(() -> command.getState() == Thread.State.WAITING ? dialog : null);
    ActionEvent ok = new ActionEvent(dialog.getButtons()[0], ActionEvent.ACTION_PERFORMED, "");
    EventQueue.invokeAndWait(() -> dialog.actionPerformed(ok));
    command.join();
  }

  /** Presses List, and takes the table that it shows. */
  private static ResultsTable list(Frame viewer) throws Exception {
    Button button = (Button) parts(viewer)
        .filter(part -> part instanceof Button b && b.getLabel().equals("List"))
        .findFirst().orElseThrow();
    EventQueue.invokeLater(() -> button.getActionListeners()[0].actionPerformed(null));
    Window answer = await(() -> {
      // The viewer may still be on the window that was last in front.
      Window table = Arrays.stream(Window.getWindows())
          .filter(window -> window.isShowing() && title(window).matches(".* spectra \\d+"))
          .findFirst().orElse(null);
      return table != null ? table : shown(Dialog.class, "SpectraPrep");
    });
    EventQueue.invokeAndWait(answer::dispose);
    return answer instanceof TextWindow table ? table.getResultsTable() : null;
  }

  private static void drag(Container window) throws Exception {
    Component plot = parts(window).filter(Canvas.class::isInstance).findFirst().orElseThrow();
    mouse(plot, MouseEvent.MOUSE_PRESSED, 200, 100);
    mouse(plot, MouseEvent.MOUSE_DRAGGED, 300, 100);
    mouse(plot, MouseEvent.MOUSE_RELEASED, 400, 100);
    Thread.sleep(500);
  }

  private static void mouse(Component target, int id, int x, int y) throws Exception {
    EventQueue.invokeAndWait(
        () -> target.dispatchEvent(new MouseEvent(target, id, 0, 0, x, y, 1, false)));
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Arrays.stream(container.getComponents()).flatMap(ThroughTheWorkbench::parts)
        : Stream.of(whole);
  }

  private static ImagePlus titled(String start) {
    return Arrays.stream(WindowManager.getImageTitles())
        .filter(title -> title.startsWith(start))
        .map(WindowManager::getImage)
        .findFirst().orElse(null);
  }

  private static <T extends Window> T shown(Class<T> type, String start) {
    return Arrays.stream(Window.getWindows())
        .filter(window -> type.isInstance(window) && window.isShowing())
        .filter(window -> title(window).startsWith(start))
        .map(type::cast)
        .findFirst().orElse(null);
  }

  private static String title(Window window) {
    return window instanceof Dialog dialog ? dialog.getTitle() : ((Frame) window).getTitle();
  }

  private static <T> T await(Callable<T> condition) throws Exception {
    for (int tries = 0; tries < 150; tries++) {
      T found = condition.call();
      if (found != null) {
        return found;
      }
      Thread.sleep(200);
    }
    throw new IllegalStateException("Waited in vain.");
  }
}

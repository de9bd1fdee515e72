import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Button;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Moves the real pointer through the viewer and the recipe editor, with the recorder on. */
public class WithTheMouse {
  private static Robot robot;
  private static Recorder recorder;

  public static void main(String[] args) {
    try {
      robot = new Robot();
      robot.setAutoWaitForIdle(true);
      robot.setAutoDelay(30);
      new ImageJ(null, ImageJ.EMBEDDED);
      IJ.run("Open Spectra...", "open=[my map.tif]");
      recorder = new Recorder();
      recorder.setLocation(0, 450);
      ImagePlus result = editARecipe();
      IJ.doCommand("Spectrum Viewer");
      Frame viewer = await(() -> shown(Frame.class, "Spectrum Viewer"));
      dragBands(viewer);
      System.out.println("RECORDED\n" + recorder.getText() + "END");
      IJ.runMacroFile(args[0]);
      System.out.println(IJ.getLog());
      for (Window window : Window.getWindows()) {
        if (window.isShowing()
            && !GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getMaximumWindowBounds()
                .contains(window.getBounds())) {
          System.out.println("off the screen: " + window);
        }
      }
      pinAndSelect(viewer, result);
    } catch (Exception e) {
      e.printStackTrace();
    }
    System.exit(0);
  }

  /** Loads a shipped recipe, turns its steps round, and drops the one that is then first. */
  private static ImagePlus editARecipe() throws Exception {
    IJ.doCommand("Run Recipe...");
    GenericDialog editor = await(() -> shown(GenericDialog.class, "Run Recipe"));
    java.awt.List steps = part(editor, java.awt.List.class);
    openMenu(button(editor, "Load"));
    // "ftir" is the fifth entry.
    for (int down = 0; down < 5; down++) {
      type(KeyEvent.VK_DOWN);
    }
    type(KeyEvent.VK_ENTER);
    await(() -> steps.getItemCount() == 2 ? steps : null);
    click(button(editor, "Down"), 8, 8);
    await(() -> steps.getSelectedIndex() == 1 ? steps : null);
    System.out.println("steps " + Arrays.toString(steps.getItems()));
    click(steps, 30, 8);
    await(() -> steps.getSelectedIndex() == 0 ? steps : null);
    click(button(editor, "Remove"), 8, 8);
    await(() -> steps.getItemCount() == 1 ? steps : null);
    click(editor.getButtons()[0], 8, 8);
    await(() -> recorder.getText().contains("Run Recipe") ? editor : null);
    return await(() -> WindowManager.getImage("my map baseline-rubberband"));
  }

  /** Keys typed before a popup is up are lost, and only the screen tells when it is. */
  private static void openMenu(Button button) throws Exception {
    await(() -> isBlankBelow(button) ? button : null);
    click(button, 8, 8);
    await(() -> isBlankBelow(button) ? null : button);
  }

  private static boolean isBlankBelow(Button button) {
    Point corner = button.getLocationOnScreen();
    int side = 50;
    Rectangle below = new Rectangle(corner.x, corner.y + 2 * button.getHeight(), side, side);
    int[] colors = robot.createScreenCapture(below).getRGB(0, 0, side, side, null, 0, side);
    return Arrays.stream(colors).distinct().count() == 1;
  }

  /** Nine drags, of which every third is kept. */
  private static void dragBands(Frame viewer) throws Exception {
    Canvas plot = part(viewer, Canvas.class);
    await(() -> {
      moveTo(plot, 300, 100);
      moveTo(plot, 301, 100);
      String readout = plot.getAccessibleContext().getAccessibleDescription();
      return readout != null && readout.contains("cm-1: ") ? readout : null;
    });
    for (int i = 1; i <= 9; i++) {
      drag(plot, new Point(60 + 55 * i, 100), new Point(90 + 55 * i, 100));
      int drags = i;
      await(() -> recorder.getText().split("Band Map", -1).length > drags ? plot : null);
      if (i % 3 == 0) {
        click(button(viewer, "Keep Image"), 8, 8);
      }
    }
  }

  private static void pinAndSelect(Frame viewer, ImagePlus map) throws Exception {
    ImageCanvas canvas = map.getCanvas();
    Point pixel = middleOf(canvas, 3, 2);
    click(canvas, pixel.x, pixel.y);
    awaitColumn(viewer, "x=3 y=2");
    click(button(viewer, "Pin"), 8, 8);
    drag(canvas, new Point(canvas.screenX(6) + 1, canvas.screenY(4) + 1),
        new Point(canvas.screenX(9) + 1, canvas.screenY(6) + 1));
    IJ.selectWindow(map.getID());
    RoiManager manager = RoiManager.getRoiManager();
    click(await(() -> button(manager, "Add [t]")), 8, 8);
    await(() -> manager.getCount() == 1 ? manager : null);
    ResultsTable table = awaitColumn(viewer, manager.getName(0));
    System.out.println("selected " + manager.getRoi(0).getBounds());
    System.out.println("pin " + (float) table.getValue("pin 1: x=3 y=2", 40));
    System.out.println("entry " + Math.round(100 * table.getValue(manager.getName(0), 40)));
  }

  /** Presses List until its table has this column, as the viewer works in the background. */
  private static ResultsTable awaitColumn(Frame viewer, String heading) throws Exception {
    return await(() -> {
      click(button(viewer, "List"), 8, 8);
      TextWindow list = await(() -> shown(TextWindow.class, "my map baseline-rubberband spectra"));
      EventQueue.invokeAndWait(list::dispose);
      return list.getResultsTable().columnExists(heading) ? list.getResultsTable() : null;
    });
  }

  private static Point middleOf(ImageCanvas canvas, int x, int y) {
    return new Point(canvas.screenXD(x + 0.5), canvas.screenYD(y + 0.5));
  }

  private static void moveTo(Component target, int x, int y) {
    javax.swing.SwingUtilities.getWindowAncestor(target).toFront();
    robot.waitForIdle();
    Point corner = target.getLocationOnScreen();
    robot.mouseMove(corner.x + x, corner.y + y);
  }

  private static void click(Component target, int x, int y) throws Exception {
    await(() -> target.isEnabled() ? target : null);
    moveTo(target, x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private static void drag(Component target, Point from, Point to) {
    moveTo(target, from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    moveTo(target, (from.x + to.x) / 2, (from.y + to.y) / 2);
    moveTo(target, to.x, to.y);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private static void type(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  private static Button button(Container window, String label) {
    return (Button) parts(window)
        .filter(part -> part instanceof Button b && b.isShowing() && b.getLabel().equals(label))
        .findFirst().orElse(null);
  }

  private static <T> T part(Container window, Class<T> type) {
    return parts(window).filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  private static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Arrays.stream(container.getComponents()).flatMap(WithTheMouse::parts)
        : Stream.of(whole);
  }

  private static <T extends Window> T shown(Class<T> type, String start) {
    return Arrays.stream(Window.getWindows())
        .filter(window -> type.isInstance(window) && window.isShowing())
        .filter(window ->
            (window instanceof Dialog d ? d.getTitle() : ((Frame) window).getTitle()).startsWith(start))
        .map(type::cast)
        .findFirst().orElse(null);
  }

  private static <T> T await(Callable<T> condition) throws Exception {
    long end = System.nanoTime() + 40_000_000_000L;
    while (System.nanoTime() < end) {
      T found = condition.call();
      if (found != null) {
        robot.waitForIdle();
        return found;
      }
      Thread.sleep(100);
    }
    throw new IllegalStateException("Waited in vain.");
  }
}

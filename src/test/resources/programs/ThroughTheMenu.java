import ij.IJ;
import ij.ImageJ;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.ActionEvent;

/** Picks menu entries, presses OK in each dialog, and prints what the recorder wrote. */
public class ThroughTheMenu {
  public static void main(String[] args) throws Exception {
    new ImageJ(null, ImageJ.EMBEDDED);
    Recorder recorder = new Recorder();
    System.out.println("run(\"Open Spectra...\", \"open=[" + args[0] + "]\");");
    IJ.run("Open Spectra...", "open=[" + args[0] + "]");
    pickAndConfirm("Despike Whitaker-Hayes...");
    pickAndConfirm("Baseline arPLS...");
    pickAndConfirm("Smooth Savitzky-Golay...");
    recorder.getText().lines().filter(line -> !line.contains("Open")).forEach(System.out::println);
    IJ.saveAsTiff(IJ.getImage(), "result.tif");
    System.exit(0);
  }

  private static void pickAndConfirm(String label) throws Exception {
    Thread command = new Thread(new ij.Executer(label));
    command.start();
    for (int waited = 0; waited < 600 && command.isAlive(); waited++) {
      command.join(200);
      for (Window window : Window.getWindows()) {
        if (window instanceof GenericDialog dialog && dialog.isShowing()) {
          Thread.sleep(300);
          ActionEvent ok = new ActionEvent(dialog.getButtons()[0], ActionEvent.ACTION_PERFORMED, "");
          EventQueue.invokeAndWait(() -> dialog.actionPerformed(ok));
        }
      }
    }
  }
}

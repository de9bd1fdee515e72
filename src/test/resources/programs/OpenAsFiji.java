import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import net.imagej.patcher.LegacyHooks;
import org.scijava.Context;
import org.scijava.io.IOPlugin;
import org.scijava.io.IOService;
import org.scijava.plugin.PluginInfo;
import org.scijava.plugin.PluginService;

/** Offers files to the eager I/O plugins, from the hooks that Fiji puts into ImageJ. */
public class OpenAsFiji {
  private static final Context CONTEXT = new Context(IOService.class);

  public static void main(String[] args) throws Exception {
    if (args[0].equals("hooks")) {
      Hooks.tryAll();
    } else {
      for (String path : args) {
        System.out.println(path + " claimed " + (offer(path) != null));
      }
    }
    System.exit(0);
  }

  private static Object offer(String path) {
    for (PluginInfo<?> info : CONTEXT.service(IOService.class).getPlugins()) {
      if (info.is("eager")) {
        IOPlugin<?> io = (IOPlugin<?>) CONTEXT.service(PluginService.class).createInstance(info);
        try {
          if (io.supportsOpen(path)) {
            return io.open(path);
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return null;
  }

  private static class Hooks extends LegacyHooks {
    static void tryAll() throws Exception {
      IJ.class.getMethod("_hooks", LegacyHooks.class).invoke(null, new Hooks());
      Interpreter.batchMode = true;
      ImagePlus unshown = IJ.openImage("map.hdr");
      System.out.println(
          "openImage " + unshown.getStackSize() + ", shown " + WindowManager.getImageCount());
      new ij.plugin.DragAndDrop().openFile(new File("map.hdr"));
      System.out.println("dropped " + IJ.getImage().getStack().getSliceLabel(1));
      IJ.runMacro(
          "open('plain.tif'); print('tiff ' + bitDepth());"
              + "open('map.hdr'); print('macro ' + nSlices);"
              + "open('damaged.wdf'); print('went on');");
    }

    @Override
    public Object interceptFileOpen(String path) {
      return offer(path);
    }

    @Override
    public Object interceptOpenImage(String path, int plane) {
      return offer(path);
    }

    @Override
    public Object interceptDragAndDropFile(File file) {
      return offer(file.getPath());
    }
  }
}

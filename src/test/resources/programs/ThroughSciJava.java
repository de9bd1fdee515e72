import ij.IJ;
import ij.ImagePlus;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.spectraprep.commands.BandMapCommand;
import org.spectraprep.commands.baseline.ArPlsCommand;
import org.spectraprep.recipe.RecipeCommand;

/** A script as a Fiji user would write it. */
public class ThroughSciJava {
  public static void main(String[] args) throws Exception {
    ImagePlus image = IJ.createImage("map", "16-bit", 2, 2, 200);
    for (int slice = 1; slice <= 200; slice++) {
      image.getStack().getProcessor(slice).set(slice == 80 ? 600 : 499 + slice % 3);
    }
    CommandService commands = new Context().service(CommandService.class);
    CommandModule first =
        commands.run(ArPlsCommand.class, true, "image", image, "lambda", 1e7, "removed", true).get();
    CommandModule second = commands.run(ArPlsCommand.class, true, "image", image).get();
    System.out.println("peak " + value(first, "result"));
    System.out.println("baseline " + value(first, "removedImage"));
    System.out.println("first " + lambda(first));
    System.out.println("second " + lambda(second));
    CommandModule recipe =
        commands.run(RecipeCommand.class, true, "image", image, "recipe", "baseline.arpls").get();
    CommandModule band =
        commands
            .run(BandMapCommand.class, true, "image", recipe.getOutput("result"),
                "bands", "75-85", "measure", "height")
            .get();
    ImagePlus heights = (ImagePlus) band.getOutput("result");
    System.out.println("band " + Math.round(heights.getProcessor().getf(0)));
    System.exit(0);
  }

  private static long value(CommandModule module, String output) {
    return Math.round(((ImagePlus) module.getOutput(output)).getStack().getVoxel(0, 0, 79));
  }

  private static String lambda(CommandModule module) {
    String info = ((ImagePlus) module.getOutput("result")).getInfoProperty();
    return info.substring(info.indexOf("lambda="));
  }
}

package org.spectraprep.imagej.tools;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.recipe.MethodsParagraph;
import org.spectraprep.recipe.Recipes;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Version;

/** Copy Methods Paragraph: how the active result was made, with citations. */
final class ParagraphTool {
  private static final Pattern VERSION =
      Pattern.compile("^spectraprep\\.version = (.+)$", Pattern.MULTILINE);

  @Parameter(label = "Recipe", description = Recipes.HELP)
  private String recipe = "";

  void run() {
    MacroCall.apply(Setting.declaredBy(ParagraphTool.class, this));
    if (!recipe.isEmpty()) {
      copy(MethodsParagraph.of(Recipes.find(recipe), Version.CURRENT));
      return;
    }
    ImagePlus image = WindowManager.getCurrentImage();
    Metadata result =
        Source.metadataOf(image)
            .orElseThrow(
                () ->
                    new DataException(
                        "There is no result in front. Bring one of SpectraPrep's to the front first."));
    // The paragraph names the version that did the work, not the one that is running.
    Matcher version = VERSION.matcher(Objects.requireNonNullElse(image.getInfoProperty(), ""));
    copy(
        MethodsParagraph.of(
            Recipes.of(result), version.find() ? version.group(1) : Version.CURRENT));
  }

  /** To the Log window and, where there is one, the clipboard. */
  static void copy(String paragraph) {
    Messages.log(List.of(paragraph));
    if (IJ.getInstance() != null) {
      Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .setContents(new StringSelection(paragraph), null);
      IJ.showStatus("The methods paragraph is on the clipboard.");
    }
  }
}

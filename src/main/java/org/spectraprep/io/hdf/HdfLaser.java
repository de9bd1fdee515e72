package org.spectraprep.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.spectraprep.io.text.UnitNames;

/** Finds the attributes and single values that are named as a laser's wavelength. */
final class HdfLaser {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*/)?(laser|excitation)([ _/]?(wavelength|wl))?([ _]?\\(?nm\\)?)?|.*/(beam_)?incident[_/]wavelength");

  private HdfLaser() {}

  /** In nm, by their paths, with this separator between the groups. */
  static Map<String, Double> stated(HdfTree tree, HdfValues values, char separator) {
    Map<String, Double> found = new LinkedHashMap<>();
    for (Node node : tree.nodes()) {
      String path = node.getPath().replaceFirst("/$", "");
      HdfAttributes attributes = new HdfAttributes(node);
      node.getAttributes().keySet().stream()
          .filter(name -> NAME.matcher(path + "/" + name).matches())
          .forEach(name -> found.put(path + "/" + name, attributes.number(name)));
      if (node instanceof Dataset dataset
          && NAME.matcher(path).matches()
          && HdfTree.isNumbers(dataset)
          && dataset.getSize() == 1
          && attributes.unit().matches("|nm")) {
        found.put(path, values.array(path, dataset, false).values()[0]);
      }
    }
    Map<String, Double> lasers = new LinkedHashMap<>();
    found.forEach(
        (path, value) -> {
          if (Double.isFinite(UnitNames.laser(value))) {
            lasers.put(path.substring(1).replace('/', separator), value);
          }
        });
    return lasers;
  }
}

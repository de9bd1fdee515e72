package org.spectraprep.io.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.links.ExternalLink;
import io.jhdf.links.SoftLink;
import io.jhdf.object.datatype.Reference;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;

/** The groups and datasets of a file, each once. No link is followed out of the file. */
final class HdfTree {
  private static final int DEEPEST = 32;
  private static final int MAX_NODES = Limits.inMemory(200_000, 8000);

  /** MATLAB keeps the contents of cells in the first, and objects in the second. */
  private static final Set<String> MATLAB_INTERNAL = Set.of("#refs#", "#subsystem#");

  private final Map<Long, Node> nodes = new LinkedHashMap<>();
  private final Map<Long, Map<String, Node>> members = new HashMap<>();
  private final HdfFile root;
  private final ReadRequest request;

  HdfTree(HdfFile root, ReadRequest request) {
    this.root = root;
    this.request = request;
    visit(root, 0);
  }

  private void visit(Node node, int depth) {
    if (node instanceof ExternalLink) {
      request.note(node.getPath() + " lies in another file, and was left out.");
    }
    if (node.isLink() || nodes.putIfAbsent(node.getAddress(), node) != null) {
      return;
    }
    if (nodes.size() > MAX_NODES || depth > DEEPEST) {
      throw new DataException(
          "It has more than the limit of "
              + MAX_NODES
              + " groups and datasets, or of "
              + DEEPEST
              + " levels. Save the spectra as one array.");
    }
    if (node instanceof Group group) {
      members.put(group.getAddress(), depth == 0 ? group.getChildren() : decodable(group));
      children(group).values().forEach(child -> visit(child, depth + 1));
    }
  }

  /**
   * jHDF fails on some sound metadata, such as HyperSpy's stored models; the spectra may be whole.
   */
  private Map<String, Node> decodable(Group group) {
    try {
      return group.getChildren();
    } catch (HdfException e) {
      if (HdfErrors.ours(e).isPresent()) {
        throw e;
      }
      request.note("The group " + group.getPath() + " cannot be decoded, and was left out.");
      nodes.remove(group.getAddress());
      return Map.of();
    }
  }

  Map<String, Node> children(Group group) {
    return members.getOrDefault(group.getAddress(), Map.of());
  }

  Collection<Node> nodes() {
    return nodes.values();
  }

  Optional<Node> at(long address) {
    return Optional.ofNullable(nodes.get(address));
  }

  /** A dataset of numbers in this group, also by way of a link within the file. */
  Optional<Dataset> numbers(Group group, String name) {
    Node child = children(group).get(name);
    Node target =
        child instanceof SoftLink link
            ? nodes.values().stream()
                .filter(node -> node.getPath().equals(link.getTargetPath()))
                .findFirst()
                .orElse(null)
            : child;
    return target instanceof Dataset dataset && isNumbers(dataset)
        ? Optional.of(dataset)
        : Optional.empty();
  }

  List<Group> groups() {
    return nodes.values().stream().filter(Group.class::isInstance).map(Group.class::cast).toList();
  }

  /** The arrays of several real numbers, by their paths. */
  Map<String, Dataset> arrays() {
    Map<String, Dataset> arrays = new LinkedHashMap<>();
    for (Node node : nodes.values()) {
      if (node instanceof Dataset dataset && isNumbers(dataset) && dataset.getSize() > 1) {
        arrays.put(dataset.getPath().substring(1), dataset);
      }
    }
    return arrays;
  }

  void noteRecords() {
    List<Node> tables =
        nodes.values().stream()
            .filter(node -> node instanceof Dataset d && d.isCompound() && d.getSize() > 1)
            .toList();
    if (!tables.isEmpty()) {
      request.note(
          "Datasets of records or complex numbers were left out: "
              + tables.get(0).getPath()
              + (tables.size() > 1 ? " and " + (tables.size() - 1) + " more." : "."));
    }
  }

  /** The arrays by the names that they have in MATLAB. */
  Map<String, Dataset> variables() {
    Map<String, Dataset> variables = new LinkedHashMap<>();
    Set<Long> seen = new HashSet<>();
    root.getChildren().values().stream()
        .filter(node -> !MATLAB_INTERNAL.contains(node.getName()))
        .forEach(node -> collect(node.getName(), node, variables, seen));
    return variables;
  }

  private void collect(String name, Node node, Map<String, Dataset> variables, Set<Long> seen) {
    if (node.isLink() || !seen.add(node.getAddress())) {
      return;
    }
    HdfAttributes attributes = new HdfAttributes(node);
    String type = attributes.text("MATLAB_class");
    if (attributes.has("MATLAB_empty") || type.matches("char|logical")) {
      return;
    }
    if (attributes.has("MATLAB_object_decode")) {
      request.note("The variable " + name + " is an object (" + type + "), and was left out.");
    } else if (attributes.has("MATLAB_sparse") || (node instanceof Dataset d && d.isCompound())) {
      request.note("The variable " + name + " is complex or sparse, and was left out.");
    } else if (node instanceof Group struct) {
      children(struct).forEach((key, field) -> collect(name + "." + key, field, variables, seen));
    } else if (node instanceof Dataset cell && cell.getDataType() instanceof Reference) {
      long[] addresses =
          cell.getSize() <= nodes.size() && cell.getDataFlat() instanceof long[] all
              ? all
              : new long[0];
      for (int i = 0; i < addresses.length; i++) {
        String element = name + "{" + (i + 1) + "}";
        at(addresses[i]).ifPresent(content -> collect(element, content, variables, seen));
      }
    } else if (node instanceof Dataset dataset && isNumbers(dataset) && dataset.getSize() > 1) {
      variables.put(name, dataset);
    }
  }

  static boolean isNumbers(Dataset dataset) {
    return HdfValues.typeOf(dataset).isPresent()
        && (dataset instanceof ChunkedDataset ? dataset.getSize() > 0 : !dataset.isEmpty());
  }
}

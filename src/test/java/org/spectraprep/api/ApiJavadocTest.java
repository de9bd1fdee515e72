package org.spectraprep.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Javadoc's own check cannot be narrowed to parameters, so this reads the sources. */
class ApiJavadocTest {
  @Test
  void everyParameterOfASupportedClassIsDocumented() throws IOException {
    List<Path> sources =
        Files.readAllLines(Path.of("src/test/resources/supported-api.txt")).stream()
            .filter(line -> line.matches("org\\.[\\w.]+"))
            .map(type -> Path.of("src/main/java", type.replace('.', '/') + ".java"))
            .toList();
    assertThat(sources).isNotEmpty();
    assertThat(undocumented(sources)).as("parameters with no @param").isEmpty();
  }

  @Test
  void aMissingTagIsFound(@TempDir Path folder) throws IOException {
    String source =
        """
        /** @param low the start */
        public record Span(double low, double high) {
          public Span {}
          public Span(double both) { this(both, both); }
          /** @param by the distance */
          public Span moved(double by, boolean back) { return this; }
          void hidden(int count) {}
        }
        """;
    assertThat(undocumented(List.of(Files.writeString(folder.resolve("Span.java"), source))))
        .containsExactly("Span: high", "Span.<init>: both", "Span.moved: back");
  }

  private static List<String> undocumented(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      Audit audit = new Audit(DocTrees.instance(task), new ArrayList<>());
      for (CompilationUnitTree unit : task.parse()) {
        audit.type(new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)));
      }
      return audit.missing();
    }
  }

  private record Audit(DocTrees docs, List<String> missing) {
    void type(TreePath path) {
      ClassTree type = (ClassTree) path.getLeaf();
      String name = type.getSimpleName().toString();
      List<String> components = components(type);
      require(name, components, path);
      for (Tree member : type.getMembers()) {
        if (member instanceof ClassTree inner && isVisible(inner.getModifiers(), type)) {
          type(new TreePath(path, inner));
        } else if (member instanceof MethodTree method && isVisible(method.getModifiers(), type)) {
          List<String> parameters = names(method.getParameters().stream());
          // An override inherits its text, and a constructor shares that of the components.
          boolean inherits =
              method.getModifiers().toString().contains("@Override")
                  || (method.getReturnType() == null && components.containsAll(parameters));
          if (!inherits) {
            require(name + "." + method.getName(), parameters, new TreePath(path, method));
          }
        }
      }
    }

    private void require(String owner, List<String> parameters, TreePath path) {
      DocCommentTree comment = docs.getDocCommentTree(path);
      List<String> tagged =
          Stream.ofNullable(comment)
              .flatMap(text -> text.getBlockTags().stream())
              .filter(ParamTree.class::isInstance)
              .map(tag -> ((ParamTree) tag).getName().toString())
              .toList();
      parameters.stream()
          .filter(parameter -> !tagged.contains(parameter))
          .forEach(parameter -> missing.add(owner + ": " + parameter));
    }
  }

  private static List<String> components(ClassTree type) {
    return names(
        type.getMembers().stream()
            .filter(member -> type.getKind() == Tree.Kind.RECORD && member instanceof VariableTree)
            .map(VariableTree.class::cast)
            .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC)));
  }

  private static List<String> names(Stream<? extends VariableTree> variables) {
    return variables.map(variable -> variable.getName().toString()).toList();
  }

  private static boolean isVisible(ModifiersTree modifiers, ClassTree owner) {
    Set<Modifier> flags = modifiers.getFlags();
    return flags.contains(Modifier.PUBLIC)
        || flags.contains(Modifier.PROTECTED)
        || (owner.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
  }
}

package org.spectraprep.api;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;

/** What a class offers to code outside its package, as lines of text. */
final class Signatures {
  private Signatures() {}

  /** Inherited members count, so that moving one up to a supertype is no break. */
  static Set<String> of(Class<?> type) {
    Set<String> lines = new TreeSet<>();
    if (isVisible(type.getModifiers())) {
      lines.add(kind(type));
    }
    for (Class<?> owner : ancestry(type)) {
      lines.add("is " + owner.getName());
      members(owner)
          .filter(member -> owner == type || isInherited(member))
          .forEach(member -> lines.add(of(member)));
      lines.addAll(parameters(owner));
    }
    return lines;
  }

  static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  /** The class itself and all its supertypes. */
  static List<Class<?>> ancestry(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(parent -> ancestry(parent).stream()))
        .distinct()
        .toList();
  }

  static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
  }

  /** A command's inputs and outputs, which scripts address by name. */
  static List<String> parameters(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> field.isAnnotationPresent(Parameter.class))
        .map(field -> "parameter " + field.getName())
        .toList();
  }

  static String of(Member member) {
    String prefix =
        (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
            + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    if (member instanceof Field field) {
      return prefix + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    String name =
        code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String variables =
        Stream.of(code.getTypeParameters()).map(Signatures::bounded).collect(Collectors.joining());
    String arguments = names(code.getGenericParameterTypes());
    String thrown = names(code.getGenericExceptionTypes());
    return prefix
        + variables
        + name
        + "("
        + (code.isVarArgs() ? arguments.replaceFirst("\\[]$", "...") : arguments)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String bounded(TypeVariable<?> variable) {
    return "<" + variable.getName() + " extends " + names(variable.getBounds()) + "> ";
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isInherited(Member member) {
    boolean staticOfInterface =
        member instanceof Method
            && Modifier.isStatic(member.getModifiers())
            && member.getDeclaringClass().isInterface();
    return !(member instanceof Constructor<?>) && !staticOfInterface;
  }
}

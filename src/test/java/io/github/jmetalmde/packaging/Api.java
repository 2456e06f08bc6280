package io.github.jmetalmde.packaging;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import io.github.jmetalmde.support.Internal;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.TypeUtils;

/**
 * What other programs may rely on in one type, as lines of text. Tools that compare two jars would
 * need the released jar, which a clone does not have.
 *
 * <p>A line that begins with {@code open} is of a member that they may also override or assign, and
 * one with {@code abstract} of a method that they have to implement.
 */
final class Api {
  private static final String ROOT = "io.github.jmetalmde.";
  private static final String EXTENSIBLE = "may be extended";
  private static final String OPEN = "open ";
  private static final String ABSTRACT = "abstract ";

  private final Class<?> type;

  Api(Class<?> type) {
    this.type = type;
  }

  static boolean isPromised(Class<?> type) {
    return isVisible(type.getModifiers())
        && !isInternal(type)
        && !isInternal(type.getPackage())
        && !type.getName().startsWith(ROOT + "cli.")
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
  }

  /** The lines for a release. A member of a promised supertype is left to that type's lines. */
  Set<String> lines() {
    return lines(owner -> owner == type || !isPromised(owner));
  }

  /** How this type fails a program that was written against the {@code released} lines. */
  List<String> breaches(List<String> released) {
    Set<String> kept = new HashSet<>();
    for (String line : lines(owner -> true)) {
      kept.add(line);
      if (line.startsWith(OPEN)) {
        String member = line.substring(OPEN.length());
        kept.addAll(List.of(member, ABSTRACT + member));
      } else if (line.startsWith(ABSTRACT)) {
        kept.add(line.substring(ABSTRACT.length()));
      }
    }
    List<String> breaches = new ArrayList<>();
    released.stream().filter(line -> !kept.contains(line)).forEach(l -> breaches.add("lost: " + l));
    if (released.contains(EXTENSIBLE)) {
      lines().stream()
          .filter(line -> line.startsWith(ABSTRACT) && !released.contains(line))
          .forEach(line -> breaches.add("subclasses lack: " + line));
    }
    return breaches;
  }

  private Set<String> lines(Predicate<Class<?>> listed) {
    Set<String> lines = new TreeSet<>();
    String kind = type.isInterface() ? "an interface" : "a class";
    lines.add(("is " + kind + " " + variables(type.getTypeParameters())).strip());
    if (isExtensible()) {
      lines.add(EXTENSIBLE);
    }
    if (!isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
      lines.add("may be instantiated");
    }
    for (Executable constructor : type.getDeclaredConstructors()) {
      if (isOffered(constructor)) {
        lines.add(access(constructor) + "new" + parameters(constructor));
      }
    }
    for (Class<?> owner : hierarchy()) {
      if (owner != type && owner != Object.class && isPromised(owner)) {
        lines.add("extends " + supertype(owner));
      }
      if (listed.test(owner)) {
        Stream.of(owner.getDeclaredFields())
            .filter(this::isOffered)
            .map(Api::line)
            .forEach(lines::add);
      }
    }
    lines.addAll(methods(listed));
    return lines;
  }

  private List<String> methods(Predicate<Class<?>> listed) {
    List<String> lines = new ArrayList<>();
    Set<String> overridden = new HashSet<>();
    for (Class<?> owner : hierarchy()) {
      for (Method method : ownMethods(owner)) {
        boolean inForce = overridden.add(erasure(method));
        boolean owed = isExtensible() && isAbstract(method.getModifiers());
        if (inForce && !method.isBridge() && (owed || (listed.test(owner) && isOffered(method)))) {
          lines.add((owed ? ABSTRACT : isOverridable(method) ? OPEN : "") + signature(method));
        }
      }
    }
    return lines;
  }

  private static String line(Field field) {
    String open = isFinal(field.getModifiers()) ? "" : OPEN;
    return open + access(field) + name(field.getGenericType()) + " " + field.getName();
  }

  /** The type, its superclasses, then its interfaces: each before those that it overrides. */
  private List<Class<?>> hierarchy() {
    List<Class<?>> hierarchy = new ArrayList<>(List.of(type));
    hierarchy.addAll(
        type.isInterface() ? List.of(Object.class) : ClassUtils.getAllSuperclasses(type));
    ClassUtils.getAllInterfaces(type).stream()
        .sorted((one, other) -> depth(other) - depth(one))
        .forEach(hierarchy::add);
    return hierarchy;
  }

  private static int depth(Class<?> face) {
    return ClassUtils.getAllInterfaces(face).size();
  }

  /** Without the bridges by which javac shows the methods of a hidden superclass. */
  private List<Method> ownMethods(Class<?> owner) {
    List<Method> all = List.of(owner.getDeclaredMethods());
    return all.stream()
        .filter(method -> owner == type || !owner.isInterface() || !isStatic(method.getModifiers()))
        .filter(method -> !method.isBridge() || all.stream().anyMatch(m -> bridges(method, m)))
        .toList();
  }

  private static boolean bridges(Method bridge, Method target) {
    return !target.isBridge()
        && target.getName().equals(bridge.getName())
        && ClassUtils.isAssignable(target.getParameterTypes(), bridge.getParameterTypes(), false);
  }

  private boolean isExtensible() {
    return !type.isSealed()
        && !isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(made -> isVisible(made.getModifiers()) && !isInternal(made)));
  }

  private boolean isOverridable(Method method) {
    return isExtensible() && !isFinal(method.getModifiers()) && !isStatic(method.getModifiers());
  }

  private <M extends Member & AnnotatedElement> boolean isOffered(M member) {
    return !member.isSynthetic()
        && !isInternal(member)
        && (isPublic(member.getModifiers())
            || (isProtected(member.getModifiers()) && isExtensible()));
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private static boolean isInternal(AnnotatedElement element) {
    return element.isAnnotationPresent(Internal.class);
  }

  private String supertype(Class<?> owner) {
    var arguments = TypeUtils.getTypeArguments(type, owner);
    return name(owner)
        + list(Stream.of(owner.getTypeParameters()).map(v -> resolved(v, arguments)), "<", ">");
  }

  private static String resolved(Type variable, Map<TypeVariable<?>, Type> arguments) {
    Type argument = arguments.get(variable);
    return argument == null || argument.equals(variable)
        ? name(variable)
        : resolved(argument, arguments);
  }

  private static String signature(Method method) {
    return access(method)
        + (variables(method.getTypeParameters()) + " " + name(method.getGenericReturnType()))
            .strip()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String erasure(Method method) {
    return method.getReturnType() + method.getName() + List.of(method.getParameterTypes());
  }

  private static String access(Member member) {
    return (isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member.getModifiers()) ? "static " : "");
  }

  private static String parameters(Executable called) {
    String taken = list(Stream.of(called.getGenericParameterTypes()).map(Api::name), "", "");
    Stream<String> checked =
        Stream.of(called.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(Api::name);
    return "(%s)".formatted(called.isVarArgs() ? taken.replaceFirst("\\[]$", "...") : taken)
        + list(checked.sorted(), " throws ", "");
  }

  private static String variables(TypeVariable<?>[] variables) {
    return list(Stream.of(variables).map(Api::withBounds), "<", ">");
  }

  private static String withBounds(TypeVariable<?> variable) {
    Stream<Type> bounds = Stream.of(variable.getBounds()).filter(bound -> bound != Object.class);
    return variable.getName() + list(bounds.map(Api::name), " extends ", "");
  }

  private static String list(Stream<String> items, String before, String after) {
    String text = items.collect(joining(", "));
    return text.isEmpty() ? "" : before + text + after;
  }

  private static String name(Type named) {
    return named.getTypeName().replace(ROOT, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}

package org.fdaconf.tests.harness;

import java.util.List;

/** Finds the classes that each add nodes or templates to the tests, so that none is listed. */
public final class Parts {
  private Parts() {}

  /** One instance of each class that implements an interface, in that interface's package. */
  public static <T> List<T> of(Class<T> type) {
    String folder =
        "dev/org.fdaconf.tests/src/test/java/" + type.getPackageName().replace('.', '/');
    return Folders.children(Project.file(folder)).stream()
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .filter(name -> name.endsWith(type.getSimpleName()) && !name.equals(type.getSimpleName()))
        .map(name -> type.cast(create(type.getPackageName() + "." + name)))
        .toList();
  }

  /**
   * Whether a node or template is among those that {@code -Donly=a,b} names; by default all are.
   */
  public static boolean isAskedFor(String name) {
    String only = System.getProperty("only", "");
    return only.isEmpty() || List.of(only.split(",")).contains(name);
  }

  private static Object create(String name) {
    try {
      var constructor = Class.forName(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}

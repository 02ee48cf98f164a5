package org.metachron.job.cli;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Where spark-submit starts. This class alone is compiled for Java 8, which is still the default on
 * many clusters, and so it names no other class of the project.
 */
public final class Entry {
  private Entry() {}

  /** Hands over to {@code Main}, unless this Java is too old to load it. */
  public static void main(String[] args) throws Throwable {
    Class<?> main;
    try {
      main = Class.forName("org.metachron.job.cli.Main");
    } catch (UnsupportedClassVersionError tooOld) {
      System.err.println(
          "Java "
              + System.getProperty("java.version")
              + " is too old: Metachron needs Java 17 or later. Point JAVA_HOME at one, or on a"
              + " cluster load its module.");
      System.exit(1);
      return;
    }
    MethodHandles.publicLookup()
        .findStatic(main, "main", MethodType.methodType(void.class, String[].class))
        .invokeExact(args);
  }
}

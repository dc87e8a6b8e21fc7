package dev.javaimports.resolve.scope;

import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Set;

/** What a package's name says about how often people mean to import from it. */
public final class PackageKinds {
  private static final List<String> EVERYDAY =
      List.of(
          "java.util",
          "java.io",
          "java.nio",
          "java.time",
          "java.math",
          "java.net",
          "java.text",
          "java.lang");
  private static final List<String> NOT_EVERYDAY =
      List.of(
          "java.util.logging",
          "java.util.prefs",
          "java.lang.classfile",
          "java.lang.constant",
          "java.lang.foreign",
          "java.lang.module",
          "java.net.http");
  private static final Set<String> INTERNAL_SEGMENTS =
      Set.of(
          "internal",
          "shaded",
          "shade",
          "shadow",
          "repackaged",
          "relocated",
          "thirdparty",
          "vendor",
          "vendored");
  private static final Set<String> DOMAINS = Set.of("com", "org");

  private PackageKinds() {}

  /** The general-purpose packages of the JDK. */
  public static boolean isEveryday(String packageName) {
    return isWithinAny(packageName, EVERYDAY) && !isWithinAny(packageName, NOT_EVERYDAY);
  }

  /** The everyday packages that nearly all code needs, generated code included. */
  public static boolean isCore(String packageName) {
    return isEveryday(packageName)
        && !isWithinAny(packageName, List.of("java.text", "java.net", "java.lang"));
  }

  /** Whether the name is reserved for the JDK and the standards around it. */
  public static boolean isPlatform(String packageName) {
    return isWithinAny(packageName, List.of("java", "javax", "jdk"));
  }

  /** The JDK's packages for desktop programs, whose names other user interfaces have too. */
  public static boolean isDesktop(String packageName) {
    return isWithinAny(
        packageName,
        List.of("java.awt", "java.beans", "javax.swing", "javax.sound", "javax.print"));
  }

  /** Such as {@code com.example} or {@code shop}. Top-level domains have few letters. */
  public static String organizationOf(String name) {
    return Names.leading(name, Names.first(name).length() <= 3 ? 2 : 1);
  }

  /** Of a JDK package: whether it serves tools, CORBA or the JDK itself. */
  public static boolean isSpecialist(String packageName) {
    return !isWithinAny(packageName, List.of("java", "javax", "org.w3c.dom", "org.xml.sax"));
  }

  /** Whether a library keeps a package for itself, or has copied it from another. */
  public static boolean isInternal(String packageName) {
    List<String> segments = Names.segments(packageName);
    for (int i = 0; i < segments.size(); i++) {
      if (INTERNAL_SEGMENTS.contains(segments.get(i))
          || segments.get(i).startsWith("$")
          || (i > 1 && DOMAINS.contains(segments.get(i)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWithinAny(String packageName, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (Names.isWithin(packageName, prefix)) {
        return true;
      }
    }
    return false;
  }
}

package dev.javaimports.gradle.plugin;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;

/**
 * The block {@code javaimports} of a build script. The manual's table of options explains each.
 * None has a default here, which would overrule the settings files.
 */
public abstract class JavaimportsExtension {
  public abstract Property<Boolean> getAddMissing();

  public abstract Property<Boolean> getRemoveUnused();

  public abstract Property<String> getFormat();

  public abstract Property<String> getOrder();

  public abstract Property<Boolean> getRepair();

  public abstract Property<Boolean> getAddForJavadoc();

  public abstract Property<Boolean> getRemoveRedundant();

  public abstract Property<Integer> getLineLength();

  public abstract Property<Boolean> getFormatMarkdown();

  public abstract Property<String> getWildcards();

  public abstract Property<Boolean> getShortenQualified();

  public abstract ListProperty<String> getPrefer();

  public abstract ListProperty<String> getDeny();

  public abstract ListProperty<String> getForbid();

  public abstract ListProperty<String> getMoves();

  public abstract ListProperty<String> getIncludes();

  public abstract ListProperty<String> getExcludes();

  public abstract ListProperty<String> getFiles();

  public abstract Property<String> getSince();

  public abstract Property<String> getEncoding();

  public abstract Property<Boolean> getFailOnUnresolved();

  public abstract ListProperty<String> getReports();

  public abstract Property<Boolean> getExplain();

  public abstract DirectoryProperty getCacheDirectory();

  public abstract Property<Boolean> getSkip();

  public abstract Property<Boolean> getFailOnViolation();

  public abstract Property<Boolean> getStaged();

  public abstract RegularFileProperty getSarifFile();

  /** The options that are set, by name, for the script that describes the project. */
  public final Map<String, Object> valuesSet() throws ReflectiveOperationException {
    Map<String, Object> values = new TreeMap<>();
    for (Method getter : JavaimportsExtension.class.getDeclaredMethods()) {
      Object value =
          Modifier.isAbstract(getter.getModifiers())
              ? ((Provider<?>) getter.invoke(this)).getOrNull()
              : null;
      if (value != null) {
        values.put(
            Character.toLowerCase(getter.getName().charAt(3)) + getter.getName().substring(4),
            value);
      }
    }
    return values;
  }
}

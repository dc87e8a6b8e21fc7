package dev.javaimports.gradle.plugin;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/**
 * The block {@code javaimports} of a build script. The manual's table of options explains each.
 * None has a default here, which would overrule the settings files.
 */
public interface JavaimportsExtension {
  Property<Boolean> getAddMissing();

  Property<Boolean> getRemoveUnused();

  Property<String> getFormat();

  Property<String> getOrder();

  Property<Boolean> getRepair();

  Property<Boolean> getAddForJavadoc();

  Property<Boolean> getRemoveRedundant();

  Property<Integer> getLineLength();

  Property<Boolean> getFormatMarkdown();

  Property<String> getWildcards();

  Property<Boolean> getShortenQualified();

  ListProperty<String> getPrefer();

  ListProperty<String> getDeny();

  ListProperty<String> getForbid();

  ListProperty<String> getMoves();

  ListProperty<String> getIncludes();

  ListProperty<String> getExcludes();

  ListProperty<String> getFiles();

  Property<String> getSince();

  Property<String> getEncoding();

  Property<Boolean> getFailOnUnresolved();

  ListProperty<String> getReports();

  Property<Boolean> getExplain();

  DirectoryProperty getCacheDirectory();

  Property<Boolean> getSkip();

  Property<Boolean> getFailOnViolation();

  Property<Boolean> getStaged();

  RegularFileProperty getSarifFile();
}

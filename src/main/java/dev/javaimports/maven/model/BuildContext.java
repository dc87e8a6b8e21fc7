package dev.javaimports.maven.model;

import dev.javaimports.project.Gap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * What a running Maven knows beside a module's own model. The command line works it out itself.
 *
 * @param properties those that come before the POM's, with the session's folders
 * @param gaps what is unseen in every module
 */
public record BuildContext(
    Properties properties, Toolchains toolchains, DefaultPhases phases, List<Gap> gaps) {
  /** Makes the expressions for the folders of a session known. */
  public static void defineSession(Properties properties, Path start, Path localRepository) {
    for (String name :
        List.of(
            "executionRootDirectory",
            "topDirectory",
            "topLevelProject.basedir",
            "request.baseDirectory")) {
      properties.setProperty("session." + name, start.toString());
    }
    String root = properties.getProperty("maven.multiModuleProjectDirectory", start.toString());
    properties.setProperty("session.rootDirectory", root);
    properties.setProperty("session.request.multiModuleProjectDirectory", root);
    properties.setProperty("settings.localRepository", localRepository.toString());
  }

  /**
   * The local repository with those that {@code maven.repo.local.head} and {@code .tail} chain to
   * it, in the order searched.
   *
   * @param start the folder from which relative paths start
   */
  public static List<Path> localRepositories(Properties properties, Path own, Path start) {
    List<Path> chain = new ArrayList<>(pathsIn(properties, "maven.repo.local.head", start));
    chain.add(own);
    chain.addAll(pathsIn(properties, "maven.repo.local.tail", start));
    return chain;
  }

  private static List<Path> pathsIn(Properties properties, String key, Path start) {
    return Stream.of(properties.getProperty(key, "").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(
            name ->
                start.resolve(
                    name.matches("~[/\\\\].*")
                        ? properties.getProperty("user.home", "") + name.substring(1)
                        : name))
        .toList();
  }
}

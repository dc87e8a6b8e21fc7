package dev.javaimports.cli;

import dev.javaimports.cache.Cache;
import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.files.Folders;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.options.Option;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * {@code --fetch-dependencies}. Gradle has no task that downloads a class path without compiling,
 * and code that lacks its imports does not compile.
 */
final class FetchCommand {
  private FetchCommand() {}

  /** Returns the exit code. */
  static int run(Request request, Streams streams) {
    Arguments arguments = request.arguments();
    List<String> operands = arguments.operands().isEmpty() ? List.of(".") : arguments.operands();
    int status = ExitCode.SUCCESS;
    for (Path build :
        operands.stream().map(name -> buildAround(arguments.resolve(name))).distinct().toList()) {
      try {
        List<String> missing =
            GradleBuild.fetch(build, new Cache(request.options().get(Option.CACHE_DIRECTORY)));
        missing.forEach(
            name ->
                streams.say(
                    build
                        + ": Gradle could not get "
                        + name
                        + ". Check its coordinates and the build's repositories."));
        if (missing.isEmpty()) {
          streams.say(build + ": all dependencies are downloaded.");
        } else {
          status = ExitCode.FAILURE;
        }
      } catch (IOException e) {
        streams.say(
            build
                + ": Gradle failed ("
                + e.getMessage()
                + "). Make the build work, and run this again.");
        status = ExitCode.FAILURE;
      }
    }
    return status;
  }

  private static Path buildAround(Path start) {
    for (Path folder : Files.exists(start) ? Folders.upToClone(start) : List.<Path>of()) {
      Optional<Path> build = GradleBuild.rootOf(folder);
      if (build.isPresent()) {
        return build.get();
      }
    }
    throw new UsageException(
        start
            + " is in no Gradle build. For Maven, run mvn dependency:resolve; for Bazel, build the target.");
  }
}

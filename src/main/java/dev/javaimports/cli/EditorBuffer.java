package dev.javaimports.cli;

import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.cli.discovery.ImpliedRoots;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Option;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Source that is not in a Java file on disk: standard input, or an editor's temporary copy under
 * another extension. It stands in for a Java file.
 */
@SuppressWarnings("ArrayRecordComponent") // Buffers are never compared.
record EditorBuffer(Path shown, Path file, byte[] content) {

  /** Null if the request is about files on disk. */
  static @Nullable EditorBuffer of(Request request, Streams streams) {
    Arguments arguments = request.arguments();
    if (request.readsInput()) {
      Path name = request.options().find(Option.ASSUME_FILENAME).orElse(null);
      if (name != null && !name.toFile().isDirectory()) {
        return named(name, streams.readInput());
      }
      Path folder = name == null ? arguments.directory() : name;
      return new EditorBuffer(
          arguments.resolve("stdin"), folder.resolve(ImpliedRoots.UNNAMED), streams.readInput());
    }
    if (!request.prints() || arguments.operands().size() != 1 || arguments.hasList()) {
      return null;
    }
    Path name = arguments.resolve(arguments.operands().get(0));
    File onDisk = name.toFile();
    try {
      return SelectedFiles.isJava(name) || !onDisk.exists() || onDisk.isDirectory()
          ? null
          : named(name, FileStore.disk().read(name));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
  }

  private static EditorBuffer named(Path name, byte[] content) {
    return new EditorBuffer(
        name,
        SelectedFiles.isJava(name) ? name : name.resolveSibling(ImpliedRoots.UNNAMED),
        content);
  }

  /** The results under the name that the user knows. */
  Results renamed(Results results) {
    List<Results.Part> parts = new ArrayList<>();
    for (Results.Part part : results.parts()) {
      for (FileResult one : part.files()) {
        FileResult renamed =
            new FileResult(shown, one.findings(), one.change(), one.explanations());
        parts.add(new Results.Part(part.options(), List.of(renamed)));
      }
    }
    return new Results(parts, results.warnings(), results.notes(), results.patterns());
  }
}

package dev.javaimports.engine.snapshot;

import dev.javaimports.files.Fingerprint;
import dev.javaimports.index.SourceFile;
import dev.javaimports.source.facts.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A file that a run is to check or fix, with its root. It has been parsed. */
public record SelectedFile(SourceFile source, RootSnapshot home) {
  public Path path() {
    return source.path();
  }

  /** The bytes that its facts came from. */
  public byte[] bytes() throws IOException {
    byte[] bytes = home.bytesOf(path());
    if (Fingerprint.of(bytes) != source.fingerprint()) {
      throw new FileErrors.ChangedException();
    }
    return bytes;
  }

  public SourceText decode(byte[] bytes) {
    return SourceText.decode(bytes, home.root.encoding());
  }

  /** Empty if the file cannot be read as it was, which the edit stage reports. */
  public Optional<String> text() {
    try {
      return Optional.of(decode(bytes()).text());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}

package dev.javaimports.maven.plugin;

import dev.javaimports.engine.result.Mode;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Adds missing imports, removes unused ones and formats Javadoc, in main and test sources. */
@Mojo(name = "fix", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class FixMojo extends ImportsMojo {
  public FixMojo() {
    super(Mode.FIX);
  }
}

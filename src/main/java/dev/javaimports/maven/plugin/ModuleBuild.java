package dev.javaimports.maven.plugin;

import dev.javaimports.engine.run.Job;
import dev.javaimports.maven.model.CheckstylePlugin;
import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.maven.model.OtherFormatters;
import dev.javaimports.project.Compilation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the running Maven knows of one module. */
record ModuleBuild(GoalContext call, ModuleLayout module) implements Job.Build {
  @Override
  public List<Compilation> compilations(
      Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
    return SessionReactor.of(call).compilations(call, module, encoding);
  }

  @Override
  public Optional<String> formatter() {
    return OtherFormatters.in(call.project().getModel());
  }

  @Override
  public Optional<String> checkstyle() {
    return Optional.of(
        CheckstylePlugin.rulesOf(call.project().getModel(), call.session().getUserProperties()));
  }
}

package dev.javaimports.maven.plugin;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.git.GitException;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.PluginOptions;
import dev.javaimports.options.Written;
import dev.javaimports.support.UsageException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code fix} and {@code check}. All are text, because Maven would silently read a
 * misspelt boolean as false. None has a default here, which would overrule the settings files.
 */
abstract class ImportsMojo extends AbstractMojo {
  /** Whether to add the imports that the code needs. True by default. */
  @Parameter(property = "javaimports.addMissing")
  @Nullable String addMissing;

  /** Whether to remove unused and duplicate imports. True by default. */
  @Parameter(property = "javaimports.removeUnused")
  @Nullable String removeUnused;

  /**
   * What to format: none, Javadoc in the project's own style (project) or in Google's (javadoc), or
   * the whole file in google or aosp style. By default project, or none if the build has another
   * Java formatter.
   */
  @Parameter(property = "javaimports.format")
  @Nullable String format;

  /**
   * The order of imports: keep, google, aosp, intellij, eclipse, a list of groups such as
   * java|javax,*,static, or the path of an .importorder or .editorconfig file. With keep, the
   * default, lines stay in place and a new one follows the habit of its file.
   */
  @Parameter(property = "javaimports.order")
  @Nullable List<String> order;

  /**
   * Whether to replace an import whose target does not exist by the one that it has moved to. False
   * by default.
   */
  @Parameter(property = "javaimports.repair")
  @Nullable String repair;

  /** Whether to add an import that only a Javadoc reference needs. False by default. */
  @Parameter(property = "javaimports.addForJavadoc")
  @Nullable String addForJavadoc;

  /**
   * Whether to remove used imports from the file's own package and from java.lang. False by
   * default.
   */
  @Parameter(property = "javaimports.removeRedundant")
  @Nullable String removeRedundant;

  /** The width of Javadoc. By default the project's own with the format project, and else 100. */
  @Parameter(property = "javaimports.lineLength")
  @Nullable String lineLength;

  /** Whether to wrap Markdown documentation comments too. False by default. */
  @Parameter(property = "javaimports.formatMarkdown")
  @Nullable String formatMarkdown;

  /**
   * What to do with wildcard imports: keep them, which is the default, or expand each to the
   * imports it supplies.
   */
  @Parameter(property = "javaimports.wildcards")
  @Nullable String wildcards;

  /**
   * Whether to turn a qualified name in code into an import, where no name changes meaning. False
   * by default.
   */
  @Parameter(property = "javaimports.shortenQualified")
  @Nullable String shortenQualified;

  /** Name patterns that win a tie between candidates, such as org.slf4j.*. */
  @Parameter(property = "javaimports.prefer")
  @Nullable List<String> prefer;

  /** Name patterns that are never imported. */
  @Parameter(property = "javaimports.deny")
  @Nullable List<String> deny;

  /**
   * Name patterns that the code may not use, each with any reason after an equals sign, or the path
   * of a file of them.
   */
  @Parameter(property = "javaimports.forbid")
  @Nullable List<String> forbid;

  /**
   * OLD=NEW for each package, class or static member that the code is to leave, or the path of a
   * file of such lines.
   */
  @Parameter(property = "javaimports.moves")
  @Nullable List<String> moves;

  /**
   * Ant-style patterns of the files to process, relative to the source root or the module. All
   * files by default.
   */
  @Parameter(property = "javaimports.includes")
  @Nullable List<String> includes;

  /** Ant-style patterns of the files to leave alone. They still inform resolution. */
  @Parameter(property = "javaimports.excludes")
  @Nullable List<String> excludes;

  /**
   * The only files or folders to process, relative to the folder that Maven was started in or to
   * the module.
   */
  @Parameter(property = "javaimports.files")
  @Nullable List<String> files;

  /** Processes only the files changed since the merge base with this git ref. */
  @Parameter(property = "javaimports.since")
  @Nullable String since;

  /** The charset of the sources. By default the compiler plugin's, else UTF-8. */
  @Parameter(property = "javaimports.encoding")
  @Nullable String encoding;

  /** Whether a name for which no import is found fails the build. False by default. */
  @Parameter(property = "javaimports.failOnUnresolved")
  @Nullable String failOnUnresolved;

  /** Reports to write under target/javaimports: sarif, checkstyle, github or patch. */
  @Parameter(property = "javaimports.reports")
  @Nullable List<String> reports;

  /** Whether to print the candidates and the evidence of each decision. False by default. */
  @Parameter(property = "javaimports.explain")
  @Nullable String explain;

  /** Where to keep the cache. By default JAVAIMPORTS_CACHE, else the user's cache folder. */
  @Parameter(property = "javaimports.cacheDirectory")
  @Nullable String cacheDirectory;

  /** Whether to do nothing. False by default. */
  @Parameter(property = "javaimports.skip")
  @Nullable String skip;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private RepositorySystem repositorySystem;
  @Inject private ProjectBuilder projectBuilder;

  private final Mode mode;

  ImportsMojo(Mode mode) {
    this.mode = mode;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    GoalContext call =
        new GoalContext(session, project, execution, repositorySystem, projectBuilder, getLog());
    try {
      new GoalRunner(call, parameters(), mode).execute();
    } catch (UsageException | GitException | MavenModelException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /** Each option that is set, under the name of its field. */
  private Map<String, Written> parameters() {
    Map<String, Written> values = new HashMap<>();
    for (Class<?> type : List.of(ImportsMojo.class, getClass())) {
      for (Field field : type.getDeclaredFields()) {
        String name = field.getName();
        Written value = valueOf(field);
        // A blank property takes back what a settings file says, as a blank flag does.
        if (!value.text().isEmpty()
            || session.getUserProperties().containsKey(PluginOptions.PREFIX + "." + name)) {
          values.put(name, value);
        }
      }
    }
    return values;
  }

  private Written valueOf(Field field) {
    Object value;
    try {
      value = field.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
    if (!(value instanceof List<?> items)) {
      return Written.of(value instanceof String text ? text : "");
    }
    // Maven also makes a list of one text, by splitting it at every comma.
    Xpp3Dom all = execution.getConfiguration();
    Xpp3Dom own = all == null ? null : all.getChild(field.getName());
    return new Written(
        items.stream().filter(Objects::nonNull).map(Object::toString).toList(),
        own != null && own.getChildCount() > 0);
  }
}

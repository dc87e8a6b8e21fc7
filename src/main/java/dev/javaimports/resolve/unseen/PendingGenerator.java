package dev.javaimports.resolve.unseen;

import dev.javaimports.files.FileStore;
import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A step of the build that may write sources, and has not run since its inputs last changed. */
record PendingGenerator(Gap gap, UnseenCode unseen, boolean hasInputs, Lazy<GeneratedNames> names)
    implements UnseenSource {
  /** The folders beside {@code src/main/java} that hold other things than inputs. */
  private static final Pattern NO_INPUTS =
      Pattern.compile(
          "java\\d*|kotlin|groovy|scala|c|cpp|native|python|js|javascript|typescript|web|webapp|webui|frontend|res|assets"
              + "|docker|jib|k8s|kubernetes|helm|assembly|bin|config|scripts|docs?|javadoc|asciidoc|site|node_modules");

  /**
   * Classes that generators write although no input names them. Beside a JavaCC parser, {@code
   * catch (ParseException e)} does not mean the class of {@code java.text}.
   */
  private static final String USUAL_CLASSES =
      "CharStream|(Simple)?Node|ObjectFactory|ParseException|Provider|Token";

  /** Empty if the step's output is up to date. */
  static Optional<UnseenSource> of(Gap gap, FileStore store, UnseenCode unseen) {
    Map<Path, String> inputs = new HashMap<>();
    gap.clues().inputs().forEach(path -> addInputs(path, store, inputs));
    long changed =
        inputs.keySet().stream().mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
    Lazy<GeneratedNames> names =
        new Lazy<>(() -> new GeneratedNames(gap.clues().configuration(), inputs, store));
    return gap.clues().lastRun().stream()
            .anyMatch(output -> holdsFileSince(output.toFile(), changed))
        ? Optional.empty()
        : Optional.of(new PendingGenerator(gap, unseen, !inputs.isEmpty(), names));
  }

  /** Each input comes with the package that its folder spells: {@code src/main/antlr4/calc}. */
  private static void addInputs(Path path, FileStore store, Map<Path, String> inputs) {
    if (Files.isRegularFile(path)) {
      inputs.put(path, "");
    }
    int skipped = path.resolveSibling("").endsWith("src") ? 1 : 0;
    Predicate<Path> enters = folder -> !path.equals(folder.getParent()) || mayHoldInputs(folder);
    for (Path file : mayHoldInputs(path) ? store.search(path, enters) : List.<Path>of()) {
      Path below = path.relativize(file);
      int depth = below.getNameCount() - 1;
      String folder = depth > skipped ? below.subpath(skipped, depth).toString() : "";
      if (!below.startsWith("resources") || GeneratedNames.isSchema(file)) {
        inputs.putIfAbsent(file, folder.replace(File.separatorChar, '.'));
      }
    }
  }

  private static boolean mayHoldInputs(Path folder) {
    return !NO_INPUTS.matcher(String.valueOf(folder.getFileName())).matches();
  }

  private static boolean holdsFileSince(File output, long millis) {
    File[] children = output.listFiles();
    return children == null
        ? output.exists() && output.lastModified() >= millis
        : Stream.of(children).anyMatch(child -> holdsFileSince(child, millis));
  }

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    if (name.isCollection()) {
      return hasEvidence() ? Doubt.possibly(gap) : Doubt.NONE;
    } else if (spells(packageName, name.text())) {
      return Doubt.certainly(gap.unseen());
    }
    boolean isDeclared = names.get().declares(name.text());
    if (names.get().packages.contains(packageName) || unseen.hasUnexplainedImport(packageName)) {
      boolean isUsual = name.text().matches(USUAL_CLASSES) && !name.isImportedInPackage();
      return Doubt.likelyIf(
          isDeclared || isUsual || (name.lack() != Lack.SEVERAL && !name.isEvident()), gap);
    } else if (isDeclared
        && names.get().packages.isEmpty()
        && !name.isEvident()
        && !name.isOfProject()) {
      return Doubt.likely(gap);
    }
    return hasEvidence() ? Doubt.possibly(gap) : Doubt.NONE;
  }

  @Override
  public Doubt aboutImported(String packageName, TypeName name) {
    Set<String> packages = names.get().packages;
    boolean isOfProject = unseen.isOfProject(packageName);
    boolean isSuggested =
        packages.stream().anyMatch(it -> Names.isWithin(packageName, it))
            || (isOfProject
                && (names.get().declares(name.text()) || (hasEvidence() && packages.isEmpty())));
    // Where nothing points to the package, a class in view that looks the same explains the import.
    boolean isConceivable =
        (isOfProject || (hasEvidence() && packages.isEmpty()))
            && !PackageKinds.isPlatform(packageName)
            && !name.hasMovedFrom(packageName);
    return isSuggested || isConceivable ? Doubt.possibly(gap) : Doubt.NONE;
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    if (kind != Member.Kind.TYPE || !Names.isCapitalized(name.text())) {
      return Doubt.NONE;
    }
    boolean isDeclared = names.get().declares(name.text());
    return isDeclared || hasEvidence() ? Doubt.likelyIf(isDeclared, gap) : Doubt.NONE;
  }

  /** Beside {@code XPath.g4}, an {@code XPathLexer} is not the one that some library has. */
  @Override
  public Doubt aboutRival(TypeInfo type, Import imported, TypeName name) {
    return type instanceof ClassFileType && !imported.isStatic() && !name.isEvident()
        ? aboutAnyPackage(Member.Kind.TYPE, name)
        : Doubt.NONE;
  }

  private boolean hasEvidence() {
    return hasInputs
        || gap.clues().fillsRoot()
        || names.get().mentionsSources
        || !names.get().packages.isEmpty();
  }

  /** Whether its configuration has the qualified name of a class. */
  boolean spells(String packageName, String name) {
    return !packageName.isEmpty() && names.get().qualified.contains(packageName + "." + name);
  }
}

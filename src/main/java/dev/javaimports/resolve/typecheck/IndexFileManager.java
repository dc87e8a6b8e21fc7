package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Javac;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows javac the index as its class path: classes from the jars, and outlines of the sources. */
final class IndexFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final URI NOWHERE = URI.create("memory:/Class.class");
  private final SymbolTable symbols;
  private final Function<SourceFile, List<Import>> sureImports;
  private final Map<JavaFileObject, String> binaryNames = new HashMap<>();

  /** The files without an outline, and those of the trials, which javac gets whole. */
  private final Set<SourceFile> withheld;

  /** The files of their supertypes, where every member can matter. */
  private final Set<SourceFile> inherited = new HashSet<>();

  private final Set<String> mentioned = new HashSet<>();

  /** The files that javac asked for in vain. That shows only once they are parsed. */
  final Set<SourceFile> lackingOutline = new HashSet<>();

  IndexFileManager(StandardJavaFileManager jdk, TypeCheck check, List<Trial> trials) {
    super(jdk);
    this.symbols = check.symbols;
    this.sureImports = check.sureImports;
    this.withheld = new HashSet<>(check.lackingOutline);
    for (Trial trial : trials) {
      SourceFile file = trial.file();
      withheld.add(file);
      mentioned.addAll(trial.words());
      for (int i = 0; i < file.facts().types().size(); i++) {
        for (TypeInfo ancestor : symbols.hierarchy.ancestors(file.type(i))) {
          if (ancestor instanceof SourceType source) {
            inherited.add(source.file());
          }
        }
      }
    }
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (!location.equals(StandardLocation.CLASS_PATH)) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> files = new ArrayList<>();
    Set<String> fromSource = new HashSet<>();
    for (SourceFile file : symbols.index.sourcesOf(packageName)) {
      for (SourceType type : file.namedTypes()) {
        String binaryName = type.binaryName();
        if (fromSource.add(binaryName) && type.enclosing() == null && !withheld.contains(file)) {
          files.add(named(new Javac.TextFile(() -> outlineOf(file)), binaryName));
        }
      }
    }
    for (String binaryName : symbols.index.classesOf(packageName)) {
      if (!fromSource.contains(binaryName)) {
        files.add(named(classFile(binaryName), binaryName));
      }
    }
    return files;
  }

  private JavaFileObject named(JavaFileObject file, String binaryName) {
    binaryNames.put(file, binaryName);
    return file;
  }

  /** Leaves out the imports that only bodies need: each would make javac read another file. */
  private String outlineOf(SourceFile file) {
    if (file.facts().lacksOutline()) {
      lackingOutline.add(file);
      return "";
    }
    String outline =
        file.facts()
            .outline()
            .source(inherited.contains(file) ? name -> true : mentioned::contains);
    outline = symbols.generated.writeOut(file, outline);
    String packageName = file.facts().packageName();
    StringBuilder text =
        new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";");
    List<Import> imports = new ArrayList<>(sureImports.apply(file));
    imports.addAll(symbols.scopeOf(file).imports);
    Set<String> words = Names.wordsIn(outline);
    for (Import imported : imports) {
      if (!imported.isSingle() || words.contains(imported.simpleName())) {
        text.append(imported).append(';');
      }
    }
    return text.append(outline).toString();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = binaryNames.get(file);
    return name != null ? name : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.equals(other);
  }

  private JavaFileObject classFile(String binaryName) {
    return new SimpleJavaFileObject(NOWHERE, JavaFileObject.Kind.CLASS) {
      @Override
      public InputStream openInputStream() throws IOException {
        return new ByteArrayInputStream(symbols.index.bytesOf(binaryName));
      }
    };
  }
}

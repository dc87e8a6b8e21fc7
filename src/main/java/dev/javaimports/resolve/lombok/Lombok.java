package dev.javaimports.resolve.lombok;

import dev.javaimports.index.GeneratedType;
import dev.javaimports.index.Library;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Declarator;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The source types of one compilation as they are once Lombok has run. */
public final class Lombok implements GeneratedMembers {
  /** A class that Lombok changes, with all the members that it then has, by name. */
  private record ProcessedClass(
      LombokChanges changes, Map<String, List<Member>> members, Map<String, GeneratedType> types) {}

  private final SymbolTable symbols;
  private final LombokConfigs configs;
  private final Memo<SourceFile, Map<SourceType, ProcessedClass>> byFile = new Memo<>();

  public Lombok(SymbolTable symbols, LombokConfigs configs) {
    this.symbols = symbols;
    this.configs = configs;
  }

  /** What Lombok adds to a type; null if none of its annotations bears on it. */
  @Nullable LombokChanges changesTo(TypeInfo type) {
    ProcessedClass known = processed(type);
    return known == null ? null : known.changes();
  }

  @Override
  public boolean changes(TypeInfo type) {
    return processed(type) != null;
  }

  @Override
  public String writeOut(SourceFile file, String text) {
    Map<String, LombokChanges> byPath = new HashMap<>();
    processedIn(file)
        .forEach((type, known) -> byPath.put(type.declaration().path(), known.changes()));
    return byPath.isEmpty()
        ? text
        : LombokSource.insertInto(text, byPath, file.facts().typePaths());
  }

  @Override
  public boolean isWrittenOut(TypeInfo type) {
    ProcessedClass known = processed(type);
    // A utility class makes the written members static, which no added text can show.
    return known == null
        || (known.changes().delegates.isEmpty()
            && type.members().stream()
                .allMatch(
                    written ->
                        written.kind() == Member.Kind.CONSTRUCTOR
                            || membersNamed(type, written.name()).stream()
                                .anyMatch(it -> !it.is(Flags.GENERATED))));
  }

  /** javac resolves a single static import before Lombok has run on the same compilation. */
  @Override
  public boolean needsWildcard(Members members) {
    for (Members.Found found : members.found()) {
      TypeInfo owner =
          found.owner() instanceof GeneratedType nested ? nested.enclosing() : found.owner();
      if (found.member().is(Flags.GENERATED)
          && owner instanceof SourceType source
          && symbols.index.ownSources().contains(symbols.index.libraryOf(source.file()))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Member> membersNamed(TypeInfo type, String name) {
    ProcessedClass known = processed(type);
    if (known != null) {
      return known.members().getOrDefault(name, List.of());
    }
    List<Member> declared = type.membersNamed(name);
    // The defaults in lombok.config can change a field's modifiers without any annotation.
    if (type instanceof SourceType source
        && hasPackageField(declared)
        && (symbols.index.hasPackage("lombok") || symbols.index.lacksDependency())) {
      return declared.stream()
          .map(LombokClass.of(source, configs.of(source.file()), symbols)::modified)
          .toList();
    }
    return declared;
  }

  private static boolean hasPackageField(List<Member> members) {
    for (Member member : members) {
      if (member.kind() == Member.Kind.FIELD
          && !member.is(Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE | Flags.STATIC)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable TypeInfo memberType(TypeInfo type, String name) {
    TypeInfo declared = type.memberType(name);
    ProcessedClass known = declared == null ? processed(type) : null;
    return known == null ? declared : known.types().get(name);
  }

  @Override
  public boolean mayAdd(SourceType type, Member.Kind kind, String name) {
    LombokChanges changes = changesTo(type);
    return changes != null
        && (changes.possible.contains(name)
            || (kind == Member.Kind.METHOD && anyMayHaveMethod(type, changes.delegates, name)));
  }

  @Override
  public boolean mayExtend(SourceFile file, String method) {
    for (Map.Entry<SourceType, ProcessedClass> each : processedIn(file).entrySet()) {
      if (anyMayHaveMethod(each.getKey(), each.getValue().changes().extensions, method)) {
        return true;
      }
    }
    return false;
  }

  private boolean anyMayHaveMethod(SourceType user, List<String> typeNames, String method) {
    for (String written : typeNames) {
      TypeInfo type = symbols.scopeOf(user.file()).typeNamed(user.index(), written);
      if (type == null || !symbols.hierarchy.hasKnownAncestry(type)) {
        return true;
      }
      for (TypeInfo ancestor : symbols.hierarchy.ancestors(type)) {
        if (ancestor.is(Flags.INCOMPLETE) || !membersNamed(ancestor, method).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public List<TypeInfo> typesNamed(String name) {
    Set<SourceFile> files = new LinkedHashSet<>();
    if (name.endsWith("Builder")) {
      String product = name.substring(0, name.length() - "Builder".length());
      for (TypeInfo owner : symbols.index.typesNamed(product)) {
        if (owner instanceof SourceType source) {
          files.add(source.file());
        }
      }
    }
    // Any class may give its builder any name. Searching all classes is slow, so it is done only
    // for the usual names and for names that nothing else explains.
    if (symbols.index.hasPackage("lombok")
        && (name.equals("Fields")
            || name.equals("Builder")
            || symbols.index.typesNamed(name).isEmpty())) {
      for (Library library : symbols.index.libraries()) {
        if (library instanceof SourceLibrary sources) {
          sources.files().stream().filter(Lombok::importsTypeGenerator).forEach(files::add);
        }
      }
    }
    List<TypeInfo> types = new ArrayList<>();
    for (SourceFile file : files) {
      for (ProcessedClass known : processedIn(file).values()) {
        GeneratedType type = known.types().get(name);
        if (type != null && !type.enclosing().declaration().path().isEmpty()) {
          types.add(type);
        }
      }
    }
    return types;
  }

  private static boolean importsTypeGenerator(SourceFile file) {
    return file.imports().stream()
        .filter(it -> Names.isWithin(it.name(), "lombok"))
        .anyMatch(it -> it.isWildcard() || it.name().matches(".*(Builder|FieldNameConstants)"));
  }

  private @Nullable ProcessedClass processed(TypeInfo type) {
    return type instanceof SourceType source ? processedIn(source.file()).get(source) : null;
  }

  private Map<SourceType, ProcessedClass> processedIn(SourceFile file) {
    return byFile.get(file, this::process);
  }

  private Map<SourceType, ProcessedClass> process(SourceFile file) {
    Map<SourceType, ProcessedClass> classes = new LinkedHashMap<>();
    Map<TypeInfo, LombokChanges> started = new HashMap<>();
    for (int i = 0; i < file.facts().types().size(); i++) {
      SourceType type = file.type(i);
      if (started.containsKey(type) || isAnnotated(type)) {
        LombokClass read = LombokClass.of(type, configs.of(file), symbols);
        LombokChanges changes = started.getOrDefault(type, new LombokChanges());
        LombokMembers.addTo(changes, read);
        changes.added.removeIf(read::declares);
        changes.extensions.addAll(read.annotations().get("ExtensionMethod").values("value"));
        classes.put(type, complete(read, changes, started));
        if (read.annotations().has("Helper") && type.enclosing() instanceof SourceType outer) {
          // The methods of a local helper class can be called as if the class around it had them.
          ProcessedClass around =
              classes.computeIfAbsent(
                  outer,
                  key ->
                      complete(
                          LombokClass.of(outer, read.config(), symbols),
                          new LombokChanges(),
                          started));
          type.members().forEach(member -> around.changes().possible.add(member.name()));
        }
      }
    }
    return classes.isEmpty() ? Map.of() : classes;
  }

  private boolean isAnnotated(SourceType type) {
    List<Annotation> all = new ArrayList<>(type.declaration().typeAnnotations());
    for (Declarator declarator : type.declaration().declarators()) {
      all.addAll(declarator.annotations());
    }
    return !all.isEmpty() && !LombokAnnotations.among(all, type.file(), symbols).byName().isEmpty();
  }

  /** Puts the changes to the member types that the author has begun into {@code started}. */
  private static ProcessedClass complete(
      LombokClass read, LombokChanges changes, Map<TypeInfo, LombokChanges> started) {
    SourceType type = read.type();
    List<Member> members = new ArrayList<>(type.members().stream().map(read::modified).toList());
    if (changes.added.stream().anyMatch(member -> member.kind() == Member.Kind.CONSTRUCTOR)) {
      members.removeIf(
          member -> member.kind() == Member.Kind.CONSTRUCTOR && member.is(Flags.IMPLICIT));
    }
    changes.added.forEach(member -> members.add(member.asMember()));
    Map<String, GeneratedType> types = new HashMap<>();
    changes.nested.forEach(
        (name, nested) -> {
          TypeInfo begun = type.memberType(name);
          if (begun != null) {
            started.put(begun, nested.content());
          } else {
            int flags = nested.flags() | Flags.GENERATED;
            members.add(new Member(Member.Kind.TYPE, name, flags, ""));
            TypeDeclaration declaration =
                TypeDeclaration.withoutSource(
                    name, flags, nested.typeParameterCount(), nested.content().asMembers());
            types.put(name, new GeneratedType(type, declaration));
          }
        });
    return new ProcessedClass(
        changes, members.stream().collect(Collectors.groupingBy(Member::name)), types);
  }
}

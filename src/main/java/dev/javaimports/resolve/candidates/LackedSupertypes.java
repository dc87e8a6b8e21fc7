package dev.javaimports.resolve.candidates;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NeededImports;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.Uses;
import java.util.List;
import java.util.Objects;

/**
 * Ranks what a supertype that lacks its import may be. A file's names cannot be bound until that is
 * known, because they may be inherited.
 *
 * @param literal the sources as they are written. Nothing is presumed there, so ranking one
 *     supertype never leads to ranking another
 */
public record LackedSupertypes(
    SymbolTable literal, NearbyImports nearby, UnseenCode unseen, Options options)
    implements SymbolTable.PresumedSupertypes {
  @Override
  public List<TypeInfo> candidatesFor(SourceFile file, TypeDeclaration.Supertype written) {
    FileScope scope = literal.scopeOf(file);
    UnresolvedName name = new NameJudge(unseen.in(scope), nearby, options).forSupertype(written);
    if (!name.isResolvable()) {
      return List.of();
    }
    Uses uses = file.facts().uses();
    Ranker ranker =
        new Ranker(scope, uses, nearby, () -> NeededImports.NONE, options.get(Option.PREFER));
    return ranker.rank(name, () -> ranker.fileImportsWith(List.of())).stream()
        .map(Score::candidate)
        .map(it -> it.isOutOfView() ? literal.findQualified(it.label()) : it.type())
        .takeWhile(Objects::nonNull)
        .toList();
  }
}

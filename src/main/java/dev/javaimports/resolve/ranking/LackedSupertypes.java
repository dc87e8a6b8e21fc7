package dev.javaimports.resolve.ranking;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.options.Option;
import dev.javaimports.project.options.Options;
import dev.javaimports.resolve.candidates.NameJudge;
import dev.javaimports.resolve.candidates.UnresolvedName;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.resolve.usage.NeededImports;
import dev.javaimports.source.TypeDeclaration;
import java.util.List;
import java.util.Optional;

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
    return new Ranker(
            scope,
            file.facts().uses(),
            nearby,
            () -> NeededImports.NONE,
            options.get(Option.PREFER))
        .rank(name).stream()
            .map(Score::candidate)
            .map(
                it ->
                    Optional.ofNullable(
                        it.isOutOfView() ? literal.findQualified(it.label()) : it.type()))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
  }
}

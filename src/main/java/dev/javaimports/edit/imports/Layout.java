package dev.javaimports.edit.imports;

import dev.javaimports.options.ImportOrder;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * An order of imports, and where blank lines go.
 *
 * @param groups as in {@link ImportOrder}; an import belongs to its longest matching prefix
 * @param splitsTopLevel whether a blank line also separates {@code com} from {@code org}, and so on
 * @param mixesStatic whether static imports stand among the others, as if they were not static
 */
public record Layout(
    List<List<String>> groups, boolean splitsTopLevel, boolean mixesStatic, NameOrder nameOrder)
    implements Comparator<Import> {
  static final String STATIC = "static ";

  private static final int[] ONLY_FIRST = {0};
  private static final int[] NONE = {};
  private static final List<String> ALL_STATIC = List.of("static *");
  private static final List<String> OTHERS = List.of("*");
  private static final List<String> JAVA = List.of("java");
  private static final List<String> JAVAX = List.of("javax");
  private static final List<String> ANDROID =
      List.of("android", "androidx", "com.android", "dalvik", "libcore");

  public static final Layout GOOGLE = plain(List.of(ALL_STATIC, OTHERS));
  static final Layout INTELLIJ = plain(List.of(OTHERS, List.of("javax", "java"), ALL_STATIC));
  static final Layout ECLIPSE =
      new Layout(
          List.of(ALL_STATIC, JAVA, JAVAX, List.of("org"), List.of("com"), OTHERS),
          false,
          false,
          NameOrder.BY_PACKAGE);

  /** Android's order as google-java-format has it, with static imports in the same groups. */
  static final Layout AOSP =
      new Layout(
          List.of(
              List.of(
                  "static android",
                  "static androidx",
                  "static com.android",
                  "static dalvik",
                  "static libcore"),
              ALL_STATIC,
              List.of("static java", "static javax"),
              ANDROID,
              OTHERS,
              List.of("java", "javax")),
          true,
          false,
          NameOrder.ASCII);

  public static Layout of(ImportOrder order) {
    return switch (order.style()) {
      case KEEP, GOOGLE -> GOOGLE;
      case AOSP -> AOSP;
      case INTELLIJ -> INTELLIJ;
      case ECLIPSE -> ECLIPSE;
      case CUSTOM -> new Layout(order.groups(), false, order.mixesStatic(), NameOrder.ASCII);
    };
  }

  /** Where learning starts: the conventions that are common in the wild, the commonest first. */
  static List<Layout> conventions() {
    List<Layout> all = new ArrayList<>(List.of(GOOGLE, INTELLIJ, ECLIPSE, AOSP));
    List<List<List<String>>> arrangements =
        List.of(
            List.of(OTHERS),
            List.of(List.of("java", "javax"), OTHERS),
            List.of(JAVA, JAVAX, OTHERS),
            List.of(JAVAX, JAVA, OTHERS),
            List.of(JAVA, JAVAX, List.of("org"), List.of("com"), OTHERS),
            List.of(OTHERS, List.of("java", "javax")),
            List.of(OTHERS, JAVAX, JAVA),
            List.of(List.of("java", "javax", "*")),
            List.of(List.of("*", "java", "javax")));
    for (boolean splitsTopLevel : new boolean[] {false, true}) {
      for (List<List<String>> arrangement : arrangements) {
        for (int position : new int[] {0, arrangement.size()}) {
          List<List<String>> groups = new ArrayList<>(arrangement);
          groups.add(position, ALL_STATIC);
          all.add(new Layout(groups, splitsTopLevel, false, NameOrder.ASCII));
        }
      }
    }
    all.add(plain(List.of(List.of("static *", "*"))));
    all.add(plain(List.of(List.of("*", "static *"))));
    all.add(new Layout(List.of(OTHERS), false, true, NameOrder.ASCII));
    return all;
  }

  private static Layout plain(List<List<String>> groups) {
    return new Layout(groups, false, false, NameOrder.ASCII);
  }

  Layout withGroups(List<List<String>> others) {
    return new Layout(others, splitsTopLevel, mixesStatic, nameOrder);
  }

  /**
   * An import's group times 1,000, plus the place of its prefix in the group. What no prefix takes
   * goes first if static, and else last. Module imports stand before the first group of types.
   */
  int slot(Import imported) {
    if (imported.kind() != Import.Kind.MODULE) {
      return slots(List.of(imported), written -> takes(written, imported) ? ONLY_FIRST : NONE)[0];
    }
    int group = 0;
    while (group < groups.size()
        && groups.get(group).stream().allMatch(written -> written.startsWith(STATIC))) {
      group++;
    }
    return group < groups.size() ? group * 1_000 - 1 : group * 1_000;
  }

  /**
   * The slots of several imports. {@code takenBy} gives the indexes of those that a prefix {@link
   * #takes}.
   */
  int[] slots(List<Import> imports, Function<String, int[]> takenBy) {
    int[] slots = new int[imports.size()];
    int[] longest = new int[imports.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = imports.get(i).isStatic() && !mixesStatic ? -2_000 : groups.size() * 1_000;
    }
    for (int group = 0; group < groups.size(); group++) {
      for (int place = 0; place < groups.get(group).size(); place++) {
        String written = groups.get(group).get(place);
        int length = written.equals("*") || written.equals("static *") ? 1 : 1 + written.length();
        for (int taken : takenBy.apply(written)) {
          if (length > longest[taken]) {
            slots[taken] = group * 1_000 + place;
            longest[taken] = length;
          }
        }
      }
    }
    return slots;
  }

  /** Whether a prefix matches an import. One that ends in {@code .*} leaves out subpackages. */
  boolean takes(String written, Import imported) {
    boolean takesStatic = written.startsWith(STATIC);
    if (takesStatic != (imported.isStatic() && !mixesStatic)) {
      return false;
    }
    String prefix = takesStatic ? written.substring(STATIC.length()) : written;
    return prefix.endsWith(".*")
        ? Names.presumedPackage(imported.container()).equals(Names.parent(prefix))
        : prefix.equals("*") || Names.isWithin(imported.name(), prefix);
  }

  @Override
  public int compare(Import one, Import other) {
    int order = Integer.compare(slot(one), slot(other));
    return order != 0 ? order : nameOrder.compare(one, other);
  }

  /** Whether a blank line stands between two neighbouring imports. */
  boolean separates(Import above, Import below) {
    boolean isModule = above.kind() == Import.Kind.MODULE;
    if (isModule || below.kind() == Import.Kind.MODULE) {
      return above.kind() != below.kind();
    }
    return separates(
        slot(above), slot(below), Names.first(above.name()).equals(Names.first(below.name())));
  }

  boolean separates(int slotAbove, int slotBelow, boolean shareTopLevel) {
    return Math.floorDiv(slotAbove, 1_000) != Math.floorDiv(slotBelow, 1_000)
        || (splitsTopLevel && !shareTopLevel);
  }
}

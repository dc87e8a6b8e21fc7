package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.options.Written;
import java.util.Map;

/**
 * One module of a {@link MavenWorkspace}, as the cache has it.
 *
 * @param configuration the options that {@code check} would get
 * @param formatter the plugin that already formats its Java code, or else the empty text
 * @param checkstyle the same for its Checkstyle configuration
 */
public record MavenModule(
    ModuleLayout layout, Map<String, Written> configuration, String formatter, String checkstyle) {}

package dev.javaimports.source.facts;

import java.util.List;

/**
 * What a module declares.
 *
 * @param requiresTransitive the part of {@code requires} that its readers read too
 * @param exports packages exported to everyone, and {@code package/module} for a qualified export
 */
public record ModuleFacts(
    String name, List<String> requires, List<String> requiresTransitive, List<String> exports) {}

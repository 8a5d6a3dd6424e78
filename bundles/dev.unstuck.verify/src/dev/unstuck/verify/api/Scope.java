package dev.unstuck.verify.api;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * Which questions a request asks.
 *
 * @param files the paths whose components and claims are reported; empty for all
 * @param component a qualified name, or its last segments; empty for every component
 * @param properties asked of each component. Every component gets the first before any gets the second
 * @param claims whether the assertions and contracts follow
 */
public record Scope(Set<String> files, String component, List<Property> properties, boolean claims)
        implements Serializable {
    /** The assertions and contracts, and nothing else. */
    public static final Scope CLAIMS = new Scope(Set.of(), "", List.of(), true);

    public Scope {
        files = Set.copyOf(files);
        properties = List.copyOf(properties);
    }

    /** These properties of every component. */
    public static Scope of(Property... properties) {
        return new Scope(Set.of(), "", List.of(properties), false);
    }

    public Scope inFiles(Set<String> paths) {
        return new Scope(paths, component, properties, claims);
    }

    public Scope forComponent(String name) {
        return new Scope(files, name, properties, claims);
    }

    public Scope withClaims() {
        return new Scope(files, component, properties, true);
    }
}

package dev.unstuck.verify.api;

import dev.unstuck.language.project.SourceText;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What to verify, and within which limits.
 *
 * @param sources every file of the project
 * @param timeLimit for each result
 * @param settings values for constants, by name, in the model's own syntax
 * @param certificates the folder to write certificates to; empty for none
 * @param topic a newer request cancels an older one on the same topic, such as a project's name; empty for none
 */
public record Request(
        List<SourceText> sources,
        Scope scope,
        Duration timeLimit,
        Map<String, String> settings,
        String certificates,
        String topic)
        implements Serializable {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    public Request {
        sources = List.copyOf(sources);
        settings = Map.copyOf(settings);
    }

    public static Request of(List<SourceText> sources, Scope scope) {
        return new Request(sources, scope, DEFAULT_TIME_LIMIT, Map.of(), "", "");
    }

    public Request withTimeLimit(Duration limit) {
        return new Request(sources, scope, limit, settings, certificates, topic);
    }

    public Request withSettings(Map<String, String> values) {
        return new Request(sources, scope, timeLimit, values, certificates, topic);
    }

    public Request withCertificates(Path folder) {
        return new Request(sources, scope, timeLimit, settings, folder.toString(), topic);
    }

    public Request onTopic(String name) {
        return new Request(sources, scope, timeLimit, settings, certificates, name);
    }
}

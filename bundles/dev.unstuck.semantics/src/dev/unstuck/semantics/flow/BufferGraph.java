package dev.unstuck.semantics.flow;

import dev.unstuck.semantics.eval.Values;
import dev.unstuck.semantics.flow.Network.Buffer;
import dev.unstuck.semantics.flow.ThreadGraph.Spot;
import dev.unstuck.semantics.program.Channel;
import dev.unstuck.semantics.program.Site;
import dev.unstuck.semantics.system.Location;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.List;
import java.util.Optional;

/** A one-place buffer as a thread: a send overwrites it, and a receive empties it. */
final class BufferGraph {

    private BufferGraph() {}

    static ThreadGraph of(int index, Buffer buffer) {
        String name = buffer.end().instance();
        ThreadGraph graph = new ThreadGraph(index, name, Part.Kind.BUFFER, name);
        Spot spot = new Spot(Location.Kind.PASSIVE, buffer.origin(), List.of());
        int empty = graph.add(spot);
        int full = graph.add(spot);

        Optional<Symbol> content = buffer.content();
        Optional<Symbol> received = content.map(cell -> new Symbol(cell.name() + "′", cell.sort()));
        Substitution store =
                content.map(cell -> Substitution.of(cell, received.get())).orElse(Substitution.IDENTITY);
        // Forgetting the value makes all empty buffers alike, which keeps searches small.
        Substitution forget = content.map(cell -> Substitution.of(cell, Values.defaultOf(cell.sort())))
                .orElse(Substitution.IDENTITY);
        Edge.Port write = new Edge.Port(channel(buffer, Channel.Role.RECEIVE), List.of(), received);
        Edge.Port read = new Edge.Port(
                channel(buffer, Channel.Role.SEND), content.map(List::<Term>of).orElse(List.of()), Optional.empty());
        graph.edges().add(edge(buffer, empty, full, write, store));
        graph.edges().add(edge(buffer, full, full, write, store));
        graph.edges().add(edge(buffer, full, empty, read, forget));
        return graph;
    }

    private static Channel channel(Buffer buffer, Channel.Role role) {
        return new Channel(buffer.end().event(), role, "");
    }

    private static Edge edge(Buffer buffer, int from, int to, Edge.Port port, Substitution update) {
        Site site = new Site(buffer.origin(), List.of(), List.of());
        return new Edge(from, to, site, Optional.of(port), Terms.TRUE, update, List.of(), List.of(), List.of());
    }
}

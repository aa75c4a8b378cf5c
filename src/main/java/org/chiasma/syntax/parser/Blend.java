package org.chiasma.syntax.parser;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Vote;

/** Combines parses as Sagae and Lavie (2006) do: a labelled arc weighs the sum of its votes, and the heaviest tree wins. */
final class Blend {
    private record Proposal(int head, int dependent, String label) {}

    private Blend() {}

    /** The first vote's words with the winning arcs. */
    static DependencyTree of(List<Vote> votes) {
        Map<Proposal, Double> weights = new LinkedHashMap<>();
        for (Vote vote : votes) {
            for (int word = 0; word < vote.tree().size(); word++) {
                Proposal proposal = new Proposal(
                        vote.tree().head(word), word, vote.tree().word(word).label());
                weights.merge(proposal, vote.weights().get(word), Double::sum);
            }
        }
        List<Proposal> proposals = List.copyOf(weights.keySet());
        List<SpanningTree.Arc> arcs = weights.entrySet().stream()
                .map(entry -> new SpanningTree.Arc(
                        entry.getKey().head(), entry.getKey().dependent(), entry.getValue()))
                .toList();
        DependencyTree first = votes.get(0).tree();
        List<Proposal> chosen = Arrays.stream(SpanningTree.of(first.size(), arcs))
                .mapToObj(proposals::get)
                .toList();
        return first.withArcs(
                chosen.stream().mapToInt(Proposal::head).toArray(),
                chosen.stream().map(Proposal::label).toList());
    }
}

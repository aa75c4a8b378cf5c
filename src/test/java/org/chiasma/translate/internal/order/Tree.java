package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Step;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Symbol;

/** A derivation as the tests see it, from which everything is worked out for the whole sentence. Glue is a straight rule. */
record Tree(Rule rule, int start, int end, List<Tree> children) {
    static final Rule STRAIGHT = Rule.of("[X,1] [X,2]", "[X,1] [X,2]", 1);
    static final Rule INVERTED = Rule.of("[X,1] [X,2]", "[X,2] [X,1]", 1);

    /** Every tree of a sentence. Without {@code brackets}, trees within the limit are glued from left to right. */
    static List<Tree> all(List<String> sentence, List<Rule> rules, Search search, boolean brackets) {
        Enumeration enumeration = new Enumeration(sentence, rules, search, brackets);
        return brackets ? enumeration.trees(0, sentence.size()) : enumeration.glued(sentence.size());
    }

    static Tree of(Derivation derivation, RuleTable table) {
        List<Tree> trees = new ArrayList<>();
        for (Step step : derivation.steps()) {
            List<Tree> children = step.children().stream()
                    .map(trees::get)
                    .filter(child -> child.end > 0)
                    .toList();
            Rule rule = switch (step.kind()) {
                case RULE -> table.rule(step.rule());
                case UNKNOWN -> copy(step.target().get(0).text());
                case INVERTED -> INVERTED;
                default -> STRAIGHT;
            };
            boolean passesOn = step.kind().isGlue() && children.size() == 1;
            trees.add(
                    passesOn
                            ? children.get(0)
                            : new Tree(rule, step.span().start(), step.span().end(), children));
        }
        return trees.get(trees.size() - 1);
    }

    Stream<Tree> nodes() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Tree::nodes));
    }

    List<String> words() {
        return rule.target().stream()
                .flatMap(symbol -> symbol instanceof Symbol.Gap gap
                        ? children.get(gap.index()).words().stream()
                        : Stream.of(symbol.text()))
                .toList();
    }

    /** The source positions as the rules permute them: the paper's S'. */
    IntStream order(Unaligned unaligned) {
        Links.Builder links = new Links.Builder().addAll(rule.links());
        rule.source().stream()
                .filter(Symbol.Gap.class::isInstance)
                .forEach(gap ->
                        links.add(rule.source().indexOf(gap), rule.target().indexOf(gap)));
        return Arrays.stream(unaligned.inTargetOrder(rule.source().size(), links.build()))
                .flatMap(symbol -> rule.source().get(symbol) instanceof Symbol.Gap gap
                        ? children.get(gap.index()).order(unaligned)
                        : IntStream.of(sourcePosition(symbol)));
    }

    /** Adds the word links, and the place of every rule, given where this tree's words start in the translation. */
    void collect(int offset, Links.Builder links, List<Occurrence> places) {
        for (int link = 0; link < rule.links().size(); link++) {
            links.add(
                    sourcePosition(rule.links().source(link)),
                    offset + targetPosition(rule.links().target(link)));
        }
        List<Bispan> gaps = new ArrayList<>();
        for (Tree child : children) {
            int from = offset + targetPosition(rule.target().indexOf(new Symbol.Gap(gaps.size(), Label.X)));
            child.collect(from, links, places);
            gaps.add(child.bispan(from));
        }
        places.add(new Occurrence(0, bispan(offset), gaps));
    }

    private Bispan bispan(int offset) {
        return new Bispan(start, end, offset, offset + words().size());
    }

    private int sourcePosition(int symbol) {
        return start + width(rule.source().subList(0, symbol), child -> child.end - child.start);
    }

    private int targetPosition(int symbol) {
        return width(rule.target().subList(0, symbol), child -> child.words().size());
    }

    private int width(List<Symbol> symbols, ToIntFunction<Tree> ofChild) {
        return symbols.stream()
                .mapToInt(
                        symbol -> symbol instanceof Symbol.Gap gap ? ofChild.applyAsInt(children.get(gap.index())) : 1)
                .sum();
    }

    private static Rule copy(String word) {
        return TinyHiero.rule(word, word, 0, 0);
    }

    private record Enumeration(List<String> sentence, List<Rule> rules, Search search, boolean brackets) {
        List<Tree> glued(int end) {
            List<Tree> found = new ArrayList<>(trees(0, end));
            for (int middle = 1; middle < end; middle++) {
                for (Tree right : trees(middle, end)) {
                    glued(middle).forEach(left -> found.add(new Tree(STRAIGHT, 0, end, List.of(left, right))));
                }
            }
            return found;
        }

        List<Tree> trees(int start, int end) {
            List<Rule> usable = new ArrayList<>(search.allows(end - start) ? rules : List.of());
            Rule copy = copy(sentence.get(start));
            if (rules.stream().noneMatch(rule -> rule.source().equals(copy.source()))) {
                usable.add(copy);
            }
            usable.addAll(brackets ? List.of(STRAIGHT, INVERTED) : List.of());
            List<Tree> found = new ArrayList<>();
            usable.forEach(rule -> match(new Tree(rule, start, end, List.of()), 0, start, found));
            return found;
        }

        private void match(Tree soFar, int place, int position, List<Tree> found) {
            List<Symbol> source = soFar.rule.source();
            if (place == source.size() || position == soFar.end) {
                found.addAll(place == source.size() && position == soFar.end ? List.of(soFar) : List.of());
            } else if (source.get(place) instanceof Symbol.Gap) {
                for (int to = position + 1; to <= soFar.end - (source.size() - place - 1); to++) {
                    for (Tree child : trees(position, to)) {
                        List<Tree> more = Stream.concat(soFar.children.stream(), Stream.of(child))
                                .toList();
                        match(new Tree(soFar.rule, soFar.start, soFar.end, more), place + 1, to, found);
                    }
                }
            } else if (source.get(place).text().equals(sentence.get(position))) {
                match(soFar, place + 1, position + 1, found);
            }
        }
    }
}

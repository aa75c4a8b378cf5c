package org.chiasma.reorder.clauses;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Word;

/**
 * A sentence whose embedded clauses are cut out, each leaving a placeholder in its parent. The main clause is number 0,
 * and every clause comes after its parent.
 */
public final class Clauses {
    /** A longer sentence is not divided. */
    public static final int MAX_TOKENS = 250;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\[s[0-9]{1,4}]");
    private static final Set<String> CLAUSAL = Set.of("acl", "advcl", "ccomp", "csubj", "parataxis");

    private final List<String> words;

    /** By word, its clause; by clause, its parent. */
    private final int[] owners;

    private final int[] parents;
    private final boolean divided;

    private Clauses(List<String> words, int[] owners, int[] parents, boolean divided) {
        this.words = List.copyOf(words);
        this.owners = owners;
        this.parents = parents;
        this.divided = divided;
    }

    /** One piece, whose translation is taken as it is. */
    public static Clauses whole(List<String> words) {
        return new Clauses(words, new int[words.size()], new int[] {-1}, false);
    }

    /** A sentence that has a word spelled like a placeholder stays whole, so that the word stays a word. */
    public static Clauses of(List<String> words, Parser parser) {
        return words.size() > MAX_TOKENS || words.stream().anyMatch(Clauses::isPlaceholder)
                ? whole(words)
                : of(parser.parse(words));
    }

    /** A clause is a subtree of two words or more under a clausal relation, or a conjunct with a subject of its own. */
    public static Clauses of(DependencyTree parse) {
        DependencyTree tree = parse.projective();
        int[] owners = new int[tree.size()];
        IntList parents = IntArrayList.of(-1);
        List<Integer> heads = IntStream.range(0, tree.size())
                .filter(word -> opensClause(tree, word))
                .boxed()
                .sorted(Comparator.<Integer, Integer>comparing(word -> Collections.min(tree.subtree(word)))
                        .thenComparing(tree::depth))
                .toList();
        for (int head : heads) {
            parents.add(owners[head]);
            tree.subtree(head).forEach(word -> owners[word] = parents.size() - 1);
        }
        return new Clauses(tree.forms(), owners, parents.toIntArray(), true);
    }

    public static boolean isPlaceholder(String word) {
        return PLACEHOLDER.matcher(word).matches();
    }

    public int size() {
        return parents.length;
    }

    public List<String> words() {
        return words;
    }

    /** The clause that a word belongs to, and none of that clause's children. */
    public int owner(int word) {
        return owners[word];
    }

    /** -1 for the main clause. */
    public int parent(int clause) {
        return parents[clause];
    }

    /** What stands for a clause in its parent, which numbers its children from the left. */
    public String placeholder(int clause) {
        return "[s" + children(parents[clause]).indexOf(clause) + "]";
    }

    /** Each clause's words and placeholders. */
    public List<List<String>> pieces() {
        return divided ? cut(words, owners) : List.of(words);
    }

    /**
     * Nests the translations of the pieces. A clause whose placeholder was dropped follows its parent; a placeholder that
     * is repeated, or stands for nothing, is left out.
     */
    public List<String> assemble(List<List<String>> translations) {
        List<String> whole = new ArrayList<>();
        assemble(translations, (word, clause) -> whole.add(word));
        return whole;
    }

    /** The same, telling each word's clause. */
    public void assemble(List<List<String>> translations, ObjIntConsumer<String> out) {
        nest(0, translations, out);
    }

    /** Cuts any text by a clause for each of its words; each clause with those inside it must be one stretch. */
    List<List<String>> cut(List<String> text, int[] labels) {
        List<List<String>> pieces =
                Stream.<List<String>>generate(ArrayList::new).limit(size()).toList();
        boolean[] begun = new boolean[size()];
        for (int word = 0; word < labels.length; word++) {
            pieces.get(labels[word]).add(text.get(word));
            for (int clause = labels[word]; clause > 0 && !begun[clause]; clause = parents[clause]) {
                begun[clause] = true;
                pieces.get(parents[clause]).add(placeholder(clause));
            }
        }
        return pieces;
    }

    /** Whether {@code inner} is {@code outer} or lies within it. */
    boolean holds(int outer, int inner) {
        return inner == outer || (inner > outer && holds(outer, parents[inner]));
    }

    private void nest(int clause, List<List<String>> translations, ObjIntConsumer<String> out) {
        Map<String, Integer> open = new LinkedHashMap<>();
        children(clause).forEach(child -> open.put(placeholder(child), child));
        for (String word : translations.get(clause)) {
            Integer child = open.remove(word);
            if (child != null) {
                nest(child, translations, out);
            } else if (!divided || !isPlaceholder(word)) {
                out.accept(word, clause);
            }
        }
        open.values().forEach(child -> nest(child, translations, out));
    }

    private List<Integer> children(int clause) {
        return IntStream.range(1, size())
                .filter(other -> parents[other] == clause)
                .boxed()
                .toList();
    }

    private static boolean opensClause(DependencyTree tree, int word) {
        String relation = tree.word(word).relation();
        boolean ownSubject = tree.dependents(word).stream()
                .anyMatch(dependent -> tree.word(dependent).relation().endsWith("subj"));
        return tree.head(word) != Word.ROOT
                && !tree.dependents(word).isEmpty()
                && (CLAUSAL.contains(relation) || (relation.equals("conj") && ownSubject));
    }
}

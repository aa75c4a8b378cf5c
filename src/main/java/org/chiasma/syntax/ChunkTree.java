package org.chiasma.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Japanese sentence cut into bunsetsu, each of which leads to a root. A parent may stand on either side. The words'
 * own heads and labels play no part.
 */
public record ChunkTree(List<Word> words, List<Chunk> chunks) {
    /** The item of MISC that is B on the first word of a chunk and I on the others, as in the Japanese UD treebanks. */
    public static final String MARK = "BunsetuBILabel";

    /** @throws IllegalArgumentException if the chunks do not cover the words in order, or make no tree */
    public ChunkTree {
        words = List.copyOf(words);
        chunks = List.copyOf(chunks);
        int covered = 0;
        for (Chunk chunk : chunks) {
            covered = chunk.from() == covered ? chunk.to() : Integer.MIN_VALUE;
        }
        if (covered != words.size()) {
            throw new IllegalArgumentException("The chunks must cover the words in order");
        }
        int stray = DependencyTree.firstUnrooted(parentsOf(chunks));
        if (stray >= 0) {
            throw new IllegalArgumentException("Chunk " + stray + " does not lead to a root");
        }
    }

    /**
     * The chunks of a word tree: as marked by {@link #MARK} if every word is, else each content word with the compound
     * parts before it and the function words after it. A chunk depends on the chunk that holds its top word's head.
     */
    public static ChunkTree of(DependencyTree tree) {
        BitSet starts = isMarked(tree) ? markedStarts(tree) : derivedStarts(tree);
        int[] chunkOf = new int[tree.size()];
        for (int word = 1; word < chunkOf.length; word++) {
            chunkOf[word] = chunkOf[word - 1] + (starts.get(word) ? 1 : 0);
        }
        List<Chunk> chunks = new ArrayList<>();
        int from = 0;
        while (from < tree.size()) {
            int next = starts.nextSetBit(from + 1);
            int to = next < 0 ? tree.size() : next;
            int top = from;
            for (int word = from + 1; word < to; word++) {
                top = tree.depth(word) < tree.depth(top) ? word : top;
            }
            int head = tree.isParsed() ? top : ChunkWords.content(tree.words(), from, to);
            int parent = tree.head(top) == Word.ROOT ? Chunk.ROOT : chunkOf[tree.head(top)];
            chunks.add(new Chunk(from, to, head, ChunkWords.function(tree.words(), head, to), parent));
            from = to;
        }
        return new ChunkTree(tree.words(), chunks);
    }

    /** Chunks that begin at {@code starts} and have {@code parents}; their heads are found by the words' tags. */
    public static ChunkTree of(List<Word> words, int[] starts, int[] parents) {
        List<Chunk> chunks = new ArrayList<>();
        for (int chunk = 0; chunk < starts.length; chunk++) {
            int to = chunk + 1 < starts.length ? starts[chunk + 1] : words.size();
            int head = ChunkWords.content(words, starts[chunk], to);
            chunks.add(new Chunk(starts[chunk], to, head, ChunkWords.function(words, head, to), parents[chunk]));
        }
        return new ChunkTree(words, chunks);
    }

    /** Whether there are words and all say where their chunks begin. */
    public static boolean isMarked(DependencyTree tree) {
        return tree.size() > 0
                && tree.words().stream().noneMatch(word -> word.misc(MARK).isEmpty());
    }

    public int size() {
        return chunks.size();
    }

    public Chunk chunk(int index) {
        return chunks.get(index);
    }

    /** The chunk that holds a word. */
    public int chunkOf(int word) {
        int index = 0;
        while (chunk(index).to() <= word) {
            index++;
        }
        return index;
    }

    /** The chunks that depend on one, or the roots for {@link Chunk#ROOT}, from left to right. */
    public List<Integer> children(int parent) {
        return IntStream.range(0, size())
                .filter(index -> chunk(index).parent() == parent)
                .boxed()
                .toList();
    }

    public List<String> forms(int index) {
        return words.subList(chunk(index).from(), chunk(index).to()).stream()
                .map(Word::form)
                .toList();
    }

    public ChunkTree withParents(int[] parents) {
        return new ChunkTree(
                words,
                IntStream.range(0, size())
                        .mapToObj(index -> chunk(index).withParent(parents[index]))
                        .toList());
    }

    /** The tree with a chunk under another parent, by the rules of {@link DependencyTree#attach}. */
    public ChunkTree attach(int index, int parent) {
        return withParents(DependencyTree.of(parentsOf(chunks))
                .attach(index, parent, Word.NONE)
                .heads());
    }

    /**
     * Word dependencies in the style of UD, with labels by rule from tags and particles. The words carry {@link #MARK},
     * so {@link #of(DependencyTree)} gives these chunks back.
     */
    public DependencyTree toDependencies() {
        List<Word> attached = new ArrayList<>();
        for (Chunk chunk : chunks) {
            for (int word = chunk.from(); word < chunk.to(); word++) {
                attached.add(ChunkArcs.attached(this, chunk, word).withMisc(MARK, word == chunk.from() ? "B" : "I"));
            }
        }
        return DependencyTree.of(attached);
    }

    private static List<Word> parentsOf(List<Chunk> chunks) {
        return chunks.stream()
                .map(chunk -> Word.of(Word.NONE).withArc(chunk.parent(), Word.NONE))
                .toList();
    }

    private static BitSet markedStarts(DependencyTree tree) {
        BitSet starts = new BitSet();
        for (int word = 0; word < tree.size(); word++) {
            starts.set(word, tree.word(word).misc(MARK).equals("B"));
        }
        return starts;
    }

    private static BitSet derivedStarts(DependencyTree tree) {
        BitSet starts = new BitSet();
        starts.set(0, tree.size());
        for (int word = 0; word < tree.size(); word++) {
            int head = tree.head(word);
            if (head == Word.ROOT) {
                continue;
            }
            switch (tree.word(word).relation()) {
                case "case", "aux", "mark", "cop", "fixed", "punct", "compound", "nummod", "flat", "clf", "goeswith" ->
                    starts.clear(head < word ? word : word + 1);
                case "dep" -> starts.set(word, starts.get(word) && head > word);
                default -> {}
            }
        }
        return starts;
    }
}

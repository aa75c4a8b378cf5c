package org.chiasma.project.syntax.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.project.syntax.Parses;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.CabochaWriter;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.SentencesFile;

/** The text files that can be written of a side, its parses and its reordering. Each has an entry for every pair that has a tree. */
public enum SideExport {
    REORDERED("The reordered sentences", ".reordered.txt"),
    PERMUTATION("Their permutations", ".permutation.txt"),
    ORIGINS("Their origins, for restore-links", ".origins.txt"),
    CONLLU("The trees as CoNLL-U", ".conllu"),
    CABOCHA("The trees as CaboCha lattices", ".cabocha"),
    TEXT("The sentences as they are", ".txt");

    private final String title;
    private final String ending;

    SideExport(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    /** What a file's name ends in. */
    public String ending() {
        return ending;
    }

    /** Whether it depends on the method. */
    public boolean isReordered() {
        return this == REORDERED || this == PERMUTATION || this == ORIGINS;
    }

    /** Whether it depends on the trees. */
    public boolean needsTrees(Preordering method) {
        return isReordered() ? method.reorderer().needsParse() : this != TEXT;
    }

    /** The number of pairs, from the first, that are written. */
    public int pairs(Parses parses, Preordering method) {
        return needsTrees(method) ? parses.available() : parses.sentences().size();
    }

    public void write(Parses parses, Preordering method, Path file, Workers workers, Progress progress)
            throws IOException {
        if (this == TEXT) {
            SentencesFile.write(parses.sentences(), file);
            return;
        }
        AtomicFile.writeText(
                file,
                out -> parses.write(pairs(parses, method), trees -> write(trees, method, out), workers, progress));
    }

    private void write(List<DependencyTree> trees, Preordering method, Writer out) throws IOException {
        for (DependencyTree tree : trees) {
            switch (this) {
                case CONLLU -> out.write(ConlluWriter.text(tree));
                case CABOCHA -> CabochaWriter.write(List.of(ChunkTree.of(tree)), out);
                case PERMUTATION ->
                    out.write(method.reorder(Parse.of(tree)).origins().withoutAdded() + "\n");
                case ORIGINS -> out.write(method.reorder(Parse.of(tree)).origins() + "\n");
                case REORDERED, TEXT ->
                    out.write(String.join(" ", method.reorder(Parse.of(tree)).words()) + "\n");
            }
        }
    }
}

package org.chiasma.syntax.parser;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.Vote;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.AttachmentModel;
import org.chiasma.syntax.internal.RawSentence;
import org.chiasma.text.ModelContainer;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;

/** A tagger with one transition parser or the Blended ensemble, and for Japanese a model of chunk attachment too. */
public final class TrainedParser implements Parser {
    private static final ModelContainer FILE =
            new ModelContainer("CHIASMA PARSER", 1, "parser model", "Name a model that 'chiasma parser train' wrote.");

    private final String description;
    private final Tagger tagger;
    private final Labeller labeller;
    private final List<Member> members;
    private final @Nullable AttachmentModel chunks;

    TrainedParser(
            String description,
            Tagger tagger,
            Labeller labeller,
            List<Member> members,
            @Nullable AttachmentModel chunks) {
        this.description = description;
        this.tagger = tagger;
        this.labeller = labeller;
        this.members = List.copyOf(members);
        this.chunks = chunks;
    }

    public static TrainedParser read(Path file) throws IOException {
        return FILE.read(file, in -> {
            String description = in.readString();
            Tagger tagger = Tagger.read(in);
            Labeller labeller = Labeller.read(in);
            List<Member> members = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                members.add(Member.read(in));
            }
            return new TrainedParser(
                    description, tagger, labeller, members, in.readBoolean() ? AttachmentModel.read(in) : null);
        });
    }

    public void write(Path file) throws IOException {
        FILE.write(file, out -> {
            out.writeString(description);
            tagger.write(out);
            labeller.write(out);
            out.writeInt(members.size());
            for (Member member : members) {
                member.write(out);
            }
            out.writeBoolean(chunks != null);
            if (chunks != null) {
                chunks.write(out);
            }
        });
    }

    @Override
    public String description() {
        return description;
    }

    /** The ensemble's members, each as a parser of its own; this parser alone if it is no ensemble. */
    public List<TrainedParser> members() {
        if (members.size() == 1) {
            return List.of(this);
        }
        return members.stream()
                .map(member -> new TrainedParser(
                        member.parser().strategy().title(), tagger, labeller, List.of(member), chunks))
                .toList();
    }

    @Override
    public List<String> tokenize(String text) {
        return RawSentence.split(text, chunks == null ? Tokenization.CHINESE : Tokenization.JAPANESE);
    }

    @Override
    public DependencyTree parse(DependencyTree sentence, Given given) {
        if (sentence.size() == 0) {
            return sentence;
        }
        Tagged tagged = tagged(sentence, given);
        if (given == Given.CHUNKS && chunks != null && ChunkTree.isMarked(sentence)) {
            return sentence.withWords(
                    chunks.attach(ChunkTree.of(tagged.tree())).toDependencies().words());
        }
        return members.size() == 1
                ? members.get(0).parse(tagged.tree(), tagged.sentence(), labeller)
                : Blend.of(votes(tagged));
    }

    @Override
    public List<Vote> votes(List<String> tokens) {
        return members.size() == 1 || tokens.isEmpty()
                ? List.of()
                : votes(tagged(DependencyTree.unparsed(tokens), Given.WORDS));
    }

    /** A sentence without arcs as it will be written, and as the parsers see it. */
    private record Tagged(DependencyTree tree, Sentence sentence) {}

    private List<Vote> votes(Tagged tagged) {
        return members.stream()
                .map(member -> member.vote(tagged.tree(), tagged.sentence(), labeller))
                .toList();
    }

    private Tagged tagged(DependencyTree sentence, Given given) {
        List<Word> words = new ArrayList<>(sentence.withoutArcs().words());
        if (given == Given.WORDS) {
            words.replaceAll(word -> word.withTags(Word.NONE, Word.NONE));
        }
        int[] pairs = tagger.tag(words);
        for (int position = 0; position < pairs.length; position++) {
            Word word = words.get(position);
            if (word.upos().equals(Word.NONE)) {
                String xpos = word.xpos().equals(Word.NONE) ? tagger.tags().xpos(pairs[position]) : word.xpos();
                words.set(position, word.withTags(tagger.tags().upos(pairs[position]), xpos));
            }
        }
        return new Tagged(sentence.withWords(words), tagger.sentence(words, pairs));
    }
}

package org.chiasma.syntax.builtin;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.internal.TreebankSpelling;

/** OpenNLP's tagger. It learned from cased text with whole contractions, so it is shown the sentence in that form. */
final class EnglishTagger implements UniversalTagger {
    private static final String MODEL = "/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin";
    private static final Pattern CLITIC = Pattern.compile("(?i)n't|'(s|m|d|re|ve|ll)");

    private final ThreadLocal<POSTaggerME> taggers;

    EnglishTagger() {
        try (InputStream in = requireNonNull(POSModel.class.getResourceAsStream(MODEL), MODEL)) {
            POSModel model = new POSModel(in);
            taggers = ThreadLocal.withInitial(() -> new POSTaggerME(model, POSTagFormat.UD));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String description() {
        return "English: OpenNLP's tagger";
    }

    @Override
    public List<String> spellings(List<String> tokens) {
        return TreebankSpelling.normalized(tokens);
    }

    @Override
    public List<String> tags(List<String> spellings) {
        List<String> joined = new ArrayList<>();
        IntArrayList sizes = new IntArrayList();
        for (String word : spellings) {
            int last = joined.size() - 1;
            if (last >= 0 && sizes.getInt(last) == 1 && CLITIC.matcher(word).matches()) {
                joined.set(last, joined.get(last) + word);
                sizes.set(last, 2);
            } else {
                joined.add(word.equals("i") || (last < 0 && !word.isEmpty()) ? capitalized(word) : word);
                sizes.add(1);
            }
        }
        String[] found = taggers.get().tag(joined.toArray(String[]::new));
        List<String> tags = new ArrayList<>();
        for (int word = 0; word < found.length; word++) {
            String[] parts = found[word].split("\\+", -1);
            tags.add(parts[0].equals(Word.NONE) ? "X" : parts[0]);
            if (sizes.getInt(word) == 2) {
                tags.add(
                        parts.length > 1
                                ? parts[1]
                                : spellings.get(tags.size()).matches("(?i)n't|'s") ? "PART" : "AUX");
            }
        }
        return tags;
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}

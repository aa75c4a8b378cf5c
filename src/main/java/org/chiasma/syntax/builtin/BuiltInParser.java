package org.chiasma.syntax.builtin;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.internal.JapaneseTags;
import org.chiasma.task.Progress;

/** The languages that Chiasma parses with nothing downloaded. */
public enum BuiltInParser {
    JAPANESE("Japanese"),
    ENGLISH("English"),
    CHINESE("Chinese");

    /** A built-in parser never changes, and always comes out the same, so one of each serves the whole program. */
    private static final Map<BuiltInParser, Parser> LOADED = new ConcurrentHashMap<>();

    private final String title;

    BuiltInParser(String title) {
        this.title = title;
    }

    /** The parser that suits the script of these words: English for any but Japanese and Chinese. */
    public static BuiltInParser suggest(List<String> words) {
        long letters = count(words, Character::isLetter);
        long kana = count(words, JapaneseTags::isKana);
        long ideographs = count(words, Character::isIdeographic);
        if (4 * (kana + ideographs) <= letters) {
            return ENGLISH;
        }
        return 20 * kana > ideographs ? JAPANESE : CHINESE;
    }

    public String title() {
        return title;
    }

    public Parser load() {
        return load(Progress.silent());
    }

    /** The first call for English or Chinese trains on the sample treebank, which takes a few seconds. */
    public Parser load(Progress progress) {
        Parser parser = LOADED.get(this);
        if (parser == null) {
            parser = switch (this) {
                case JAPANESE -> new JapaneseParser();
                case ENGLISH ->
                    SampleParser.train(
                            SampleParser.read("ja-en/target.conllu", "en/trees.conllu"), new EnglishTagger(), progress);
                case CHINESE -> {
                    List<DependencyTree> trees = SampleParser.read("zh-ja/source.conllu", "zh/trees.conllu");
                    yield SampleParser.train(trees, new ChineseTagger(trees), progress);
                }
            };
            LOADED.put(this, parser);
        }
        return parser;
    }

    private static long count(List<String> words, IntPredicate test) {
        return words.stream().flatMapToInt(String::codePoints).filter(test).count();
    }
}

package org.chiasma.translate.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordered;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.reorder.pronouns.ZeroPronouns;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;

/** A system on disk: a moses.ini with its files and, if Chiasma trained it, a {@link SystemRecord} beside it. */
public final class TranslationSystem {
    /** The name of the configuration in a system's folder. */
    public static final String INI = "moses.ini";

    private static final int SHARD = 16;

    /** Files that training leaves beside every system. */
    private static final List<String> OWN_FILES = List.of("tuning.json", "train.source", "train.target");

    private final Path ini;
    private final @Nullable SystemRecord record;
    private final String encoding;
    private @Nullable Parser parser;

    private TranslationSystem(Path ini, @Nullable SystemRecord record, String encoding) {
        this.encoding = encoding;
        this.ini = ini;
        this.record = record;
    }

    /** Finds a system by its folder or its configuration file. No table is read yet. */
    public static TranslationSystem at(Path path) throws InputException {
        Path ini = Files.isDirectory(path) ? path.resolve(INI) : path;
        if (!Files.exists(ini)) {
            String cause = Files.isDirectory(path)
                    ? "There is no " + INI + " in this folder."
                    : "There is no such file or folder.";
            throw new InputException(
                    path.toString(), 0, cause, "Name a folder that chiasma train has finished, or a moses.ini.");
        }
        Path record = ini.resolveSibling(SystemRecord.NAME);
        // Without its record, a system of ours would pass for one from elsewhere, whose input is not prepared.
        boolean ours = Files.exists(record)
                || OWN_FILES.stream().map(ini::resolveSibling).allMatch(Files::exists);
        return new TranslationSystem(ini, ours ? SystemRecord.read(record) : null, "");
    }

    /** The same with its tables and language models read in the named encoding; each is detected if it is empty. */
    public TranslationSystem withEncoding(String name) {
        return new TranslationSystem(ini, record, name);
    }

    public Path ini() {
        return ini;
    }

    /** How it was trained; nothing for a system from elsewhere. */
    public Optional<SystemRecord> record() {
        return Optional.ofNullable(record);
    }

    public Preparation preparation() {
        return record == null ? Preparation.NONE : record.preparation();
    }

    /** Our tables escape their words. A system from elsewhere takes its input as its tables spell it, as Moses does. */
    public Spelling spelling() {
        return record == null ? Spelling.VERBATIM : Spelling.ESCAPED;
    }

    /** Tokenised sentences with pronouns restored and pre-ordered, as far as the system was trained so. */
    public List<List<String>> prepare(List<List<String>> sentences, Workers workers, Progress progress)
            throws IOException {
        List<List<String>> whole = preparation().rewriting().zeroPronouns()
                ? workers.map(
                        sentences.size(),
                        SHARD,
                        line -> ZeroPronouns.complete(sentences.get(line)),
                        progress.part("Restoring pronouns", 0, 0.2))
                : sentences;
        Preordering preorder = preparation().preorder();
        if (preorder == null) {
            return whole;
        }
        Parser chosen =
                preorder.reorderer().needsParse() ? parser(preorder.reorderer().language()) : null;
        return preorder
                .reorderAll(whole.size(), whole::get, chosen, workers, progress.part("Reordering", 0.2, 1))
                .stream()
                .map(Reordered::words)
                .toList();
    }

    /** Prepared sentences as the pieces that the decoder takes: their clauses if the system divides, or else one each. */
    public List<Clauses> divide(List<List<String>> prepared, Workers workers, Progress progress) throws IOException {
        if (preparation().rewriting().clauses() == null) {
            return prepared.stream().map(Clauses::whole).toList();
        }
        Parser chosen = parser(preparation().language());
        return workers.map(
                prepared.size(),
                SHARD,
                line -> Clauses.of(prepared.get(line), chosen),
                progress.part("Finding clauses", 0, 1));
    }

    /** Reads the whole system. */
    public Parsed<Decoder> decoder(Progress progress) throws IOException {
        return Decoder.load(ini, RuleOptions.of(spelling()).withEncoding(encoding), progress);
    }

    /** Keeps only the rules that these prepared sentences can use, which saves time and memory. */
    public Parsed<Decoder> decoderFor(List<List<String>> sentences, Progress progress) throws IOException {
        return Decoder.load(
                ini, RuleOptions.of(spelling()).withEncoding(encoding).onlyFor(sentences), progress);
    }

    private synchronized Parser parser(BuiltInParser language) throws IOException {
        if (parser == null) {
            parser = preparation().ownParser()
                    ? TrainedParser.read(ini.resolveSibling(Preparation.SOURCE_PARSER))
                    : language.load();
        }
        return parser;
    }
}

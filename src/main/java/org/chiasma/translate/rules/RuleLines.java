package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.align.Links;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Vocabulary;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Turns the lines of a table into rules. */
final class RuleLines {
    static final int MAX_GAPS = 32;
    static final int MAX_SYMBOLS = 1000;

    private static final Pattern LINK = Pattern.compile("(\\d{1,4})-(\\d{1,4})");

    private final LineReader reader;
    private final LineLayout layout;
    private final RuleFormat format;
    private final RuleOptions options;
    private final RuleTableBuilder builder;
    private final ScoreFields scores;
    private final TokenCache<Token> sourceTokens = new TokenCache<>(text -> token(text, true));
    private final TokenCache<Token> targetTokens = new TokenCache<>(text -> token(text, false));
    private final TokenCache<String> labelNames = new TokenCache<>(Token::bracketed);
    private final TokenCache<Optional<Links>> linkFields = new TokenCache<>(RuleLines::parseLinks);

    /** Of the current line: the left-hand side and the source gaps' labels, and what each source gap is tied by. */
    private final List<Label> labels = new ArrayList<>();

    private final IntArrayList ties = new IntArrayList();

    private int @Nullable [] lastSource;
    private boolean lastWanted;

    RuleLines(LineReader reader, LineLayout layout, RuleOptions options) {
        this.reader = reader;
        this.layout = layout;
        this.format = layout.format();
        this.options = options;
        this.builder = new RuleTableBuilder(List.of(), format.isGrammar() ? Scale.SCORE : Scale.PROBABILITY);
        this.scores = new ScoreFields(reader, format, builder);
    }

    RuleTable table() {
        return builder.build();
    }

    void add(Fields line) throws InputException {
        if (format == RuleFormat.LEXICON) {
            addWordPair(line);
            return;
        }
        if (line.count() <= (format.isGrammar() ? layout.target() : layout.scores())) {
            throw reader.error(
                    "This line has " + Wording.count(line.count(), "field") + ", too few for a " + format.title() + ".",
                    "Fields are separated by ||| with a space on each side; check that the file is complete.");
        }
        labels.clear();
        labels.add(leftHandSide(line));
        int[] source = source(line);
        // The first line is read in any case, since it names the scores.
        float[] values = lastSource == null ? values(line) : null;
        if (!isWanted(line, layout.source(), 0, source)) {
            return;
        }
        int[] target = new int[length(line, layout.target())];
        Links links = line.whole(layout.links(), linkFields)
                .orElseThrow(() -> reader.error(
                        "The links of this rule are not of the form 0-0 1-2.", "Check the order of the fields."));
        if (!links.fits(source.length, target.length)) {
            throw reader.error("A link of this rule lies beyond its words.", "Links are source-target and from 0.");
        }
        fillTarget(line, target, links);
        Links wordLinks = ties.isEmpty() ? links : between(links, source, target);
        builder.add(source, target, wordLinks, values == null ? values(line) : values)
                .labels(labels)
                .line(reader.lineNumber());
        addCounts(line);
    }

    private float[] values(Fields line) throws InputException {
        return format.isGrammar()
                ? scores.features(line, layout.scores())
                : scores.probabilities(line, layout.scores(), 0);
    }

    private void addWordPair(Fields line) throws InputException {
        if (line.count() != 1 || line.size(0) != 3) {
            throw reader.error("This line is not two words and a probability.", "Check that the file is complete.");
        }
        float[] values = scores.probabilities(line, 0, 2);
        int[] target = wordOrNone(line, 0, targetTokens);
        int[] source = wordOrNone(line, 1, sourceTokens);
        if (isWanted(line, 0, 1, source)) {
            builder.add(source, target, source.length + target.length == 2 ? Links.of(0, 0) : Links.NONE, values)
                    .line(reader.lineNumber());
        }
    }

    private static int[] wordOrNone(Fields line, int index, TokenCache<Token> tokens) {
        boolean empty = line.token(0, index).equals(RuleFormat.EMPTY_WORD);
        return empty ? new int[0] : new int[] {line.token(0, index, tokens).symbol()};
    }

    private Label leftHandSide(Fields line) throws InputException {
        if (format == RuleFormat.MOSES) {
            return Label.X;
        }
        String source = format.isGrammar() ? "X" : lastLabel(line, layout.source());
        String target = lastLabel(line, format.isGrammar() ? 0 : layout.target());
        if (source.isEmpty() || target.isEmpty()) {
            throw reader.error(
                    "This rule has no left-hand side such as [X], which a " + format.title() + " needs.",
                    "Check that all lines have one format.");
        }
        return new Label(source, target);
    }

    private String lastLabel(Fields line, int field) {
        return line.size(field) == 0 ? "" : line.token(field, line.size(field) - 1, labelNames);
    }

    private int length(Fields line, int field) throws InputException {
        int length = line.size(field) - (format == RuleFormat.MOSES_HIERARCHICAL ? 1 : 0);
        if (length > MAX_SYMBOLS) {
            throw reader.error(
                    "A side of this rule has more than the limit of " + MAX_SYMBOLS + " words.", "Remove the rule.");
        }
        return length;
    }

    private int[] source(Fields line) throws InputException {
        ties.clear();
        int[] source = new int[length(line, layout.source())];
        for (int position = 0; position < source.length; position++) {
            Token token = line.token(layout.source(), position, sourceTokens);
            source[position] = token.symbol();
            if (token.isGap()) {
                labels.add(token.label());
                ties.add(format.isGrammar() ? token.index() : position);
            }
        }
        if (ties.size() > MAX_GAPS) {
            throw reader.error("This rule has more than the limit of " + MAX_GAPS + " gaps.", "Remove the rule.");
        }
        return source;
    }

    private boolean isWanted(Fields line, int field, int from, int[] source) {
        if (!Arrays.equals(source, lastSource)) {
            lastSource = source;
            lastWanted = options.sentences().isEmpty() || canMatch(line, field, from, source);
        }
        return lastWanted;
    }

    private boolean canMatch(Fields line, int field, int from, int[] source) {
        int[] side = new int[source.length];
        for (int position = 0; position < side.length; position++) {
            side[position] = line.token(field, from + position, sourceTokens).known();
            if (side[position] < 0 && source[position] >= 0) {
                return false;
            }
        }
        return options.sentences().orElseThrow().contains(side);
    }

    private void fillTarget(Fields line, int[] target, Links links) throws InputException {
        long open = (1L << ties.size()) - 1;
        for (int position = 0; position < target.length; position++) {
            Token token = line.token(layout.target(), position, targetTokens);
            target[position] = token.symbol();
            if (token.isGap()) {
                int gap = format.isGrammar() ? ties.indexOf(token.index()) : linkedGap(links, position);
                if (gap < 0 || (open & 1L << gap) == 0) {
                    throw unmatchedGap();
                }
                open &= ~(1L << gap);
                target[position] = -1 - gap;
            }
        }
        if (open != 0) {
            throw unmatchedGap();
        }
    }

    private int linkedGap(Links links, int position) {
        for (int gap = 0; gap < ties.size(); gap++) {
            if (links.contains(ties.getInt(gap), position)) {
                return gap;
            }
        }
        return -1;
    }

    private InputException unmatchedGap() {
        return reader.error(
                "The gaps on the two sides of this rule do not match.",
                format.isGrammar()
                        ? "Each number must be on each side once."
                        : "Each gap needs a link to its partner.");
    }

    private static Links between(Links links, int[] source, int[] target) {
        Links.Builder words = new Links.Builder();
        for (int link = 0; link < links.size(); link++) {
            if (source[links.source(link)] >= 0 && target[links.target(link)] >= 0) {
                words.add(links.source(link), links.target(link));
            }
        }
        return words.build();
    }

    private void addCounts(Fields line) throws InputException {
        float[] counts = new float[Math.min(3, line.size(layout.counts()))];
        for (int k = 0; k < counts.length; k++) {
            counts[k] = ScoreFields.number(reader, line, layout.counts(), k, false);
        }
        builder.counts(counts);
    }

    private Token token(String text, boolean source) {
        return Token.gap(text, format).orElseGet(() -> {
            String word = options.spelling().word(text);
            int known = options.sentences()
                    .map(index -> index.vocabulary().id(word))
                    .orElse(Vocabulary.UNKNOWN);
            return new Token(source ? builder.sourceWord(word) : builder.targetWord(word), known, 0, Label.X);
        });
    }

    private static Optional<Links> parseLinks(String field) {
        Links.Builder links = new Links.Builder();
        for (String token : Fields.of(field).tokens(0)) {
            Matcher link = LINK.matcher(token);
            if (!link.matches()) {
                return Optional.empty();
            }
            links.add(Integer.parseInt(link.group(1)), Integer.parseInt(link.group(2)));
        }
        return Optional.of(links.build());
    }
}

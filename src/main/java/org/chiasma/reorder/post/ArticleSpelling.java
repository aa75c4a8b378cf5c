package org.chiasma.reorder.post;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * Chooses between a and an, and between the and The, as some training text does.
 *
 * @param exceptions the words whose first letter misleads, such as hour and university
 * @param capitalized whether an article that opens a sentence has a capital
 */
record ArticleSpelling(Set<String> exceptions, boolean capitalized) {
    static ArticleSpelling of(List<SwapTree> trees) {
        Map<String, Integer> surprises = new TreeMap<>();
        int capitals = 0;
        for (SwapTree tree : trees) {
            List<SwapTree.Placed> words = tree.placed();
            for (int place = 0; place + 1 < words.size(); place++) {
                String article = words.get(place).word();
                String next = words.get(place + 1).word();
                if (words.get(place).inserted() && place == 0) {
                    capitals += Character.isUpperCase(article.charAt(0)) ? 1 : -1;
                }
                if (words.get(place).inserted() && Insertion.of(article) == Insertion.INDEFINITE) {
                    surprises.merge(
                            next, article.equalsIgnoreCase("an") == startsWithVowel(next) ? -1 : 1, Integer::sum);
                }
            }
        }
        surprises.values().removeIf(count -> count <= 0);
        return new ArticleSpelling(Set.copyOf(surprises.keySet()), capitals > 0);
    }

    static ArticleSpelling read(ModelInput in) throws IOException {
        return new ArticleSpelling(Set.copyOf(in.readStrings()), in.readBoolean());
    }

    void write(ModelOutput out) throws IOException {
        out.writeStrings(exceptions.stream().sorted().toList());
        out.writeBoolean(capitalized);
    }

    String spell(Insertion article, String next, boolean opening) {
        if (!article.isArticle()) {
            return "";
        }
        String word =
                article == Insertion.THE ? "the" : startsWithVowel(next) == exceptions.contains(next) ? "a" : "an";
        return opening && capitalized ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word;
    }

    private static boolean startsWithVowel(String word) {
        return !word.isEmpty() && "aeiouAEIOU".indexOf(word.charAt(0)) >= 0;
    }
}

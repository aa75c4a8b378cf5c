package org.chiasma.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleShape;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the choices of the rules commands. */
abstract class RulesWords<E> implements ITypeConverter<E> {
    private final List<E> choices;
    private final Function<E, String> word;

    RulesWords(List<E> choices, Function<E, String> word) {
        this.choices = choices;
        this.word = word;
    }

    @Override
    public E convert(String typed) {
        return choices.stream()
                .filter(choice -> word.apply(choice).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + typed + "' is not one of "
                        + choices.stream().map(word).collect(Collectors.joining(", "))));
    }

    static final class Formats extends RulesWords<RuleFormat> {
        Formats() {
            super(List.of(RuleFormat.values()), RuleFormat::id);
        }
    }

    static final class Shapes extends RulesWords<RuleShape> {
        Shapes() {
            super(List.of(RuleShape.values()), OptionWords::of);
        }
    }

    static final class Smoothings extends RulesWords<Smoothing> {
        Smoothings() {
            super(List.of(Smoothing.values()), Smoothing::id);
        }
    }

    static final class EdgeKinds extends RulesWords<Edges> {
        EdgeKinds() {
            super(List.of(Edges.values()), Edges::id);
        }
    }

    static final class Kinds extends RulesWords<RulesKindOptions.Kind> {
        Kinds() {
            super(List.of(RulesKindOptions.Kind.values()), OptionWords::of);
        }
    }

    static final class Respellings extends RulesWords<RulesConvertCommand.Respelling> {
        Respellings() {
            super(List.of(RulesConvertCommand.Respelling.values()), OptionWords::of);
        }
    }
}

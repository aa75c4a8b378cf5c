package org.chiasma.translate.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.junit.jupiter.api.Test;

class RuleTableTest {
    private final RuleTable table = RuleTable.builder(List.of("p"))
            .add("das haus", "the house", 0.5)
            .add("das", "the", 1)
            .add("[X,1] de [X,2]", "[X,2] of [X,1]", 0)
            .add(Rule.of("das haus", "home", 0.25).withLinks(Links.of(1, 0)).withOrientations(.5, .25, .25, 1, 0, 0))
            .build();

    @Test
    void groupsRulesBySourceSideInTheOrderOfTheirFirstRule() {
        assertThat(IntStream.range(0, table.size())
                        .mapToObj(rule -> table.rule(rule).targetText()))
                .containsExactly("the house", "home", "the", "[X,2] of [X,1]");
        int das = table.child(RuleTable.ROOT, table.sourceWords().id("das"));
        int haus = table.child(das, table.sourceWords().id("haus"));

        assertThat(List.of(table.firstRule(haus), table.endRule(haus))).containsExactly(0, 2);
        assertThat(List.of(table.firstRule(das), table.endRule(das))).containsExactly(2, 3);
        assertThat(table.child(haus, RuleTable.GAP)).isEqualTo(-1);
        assertThat(table.firstRule(RuleTable.ROOT)).isEqualTo(table.endRule(RuleTable.ROOT));
    }

    @Test
    void numbersTargetGapsByTheirSourceGaps() {
        assertThat(table.source(3)).containsExactly(-1, table.sourceWords().id("de"), -1);
        assertThat(table.target(3)).containsExactly(-2, table.targetWords().id("of"), -1);
        assertThat(table.isHierarchical()).isTrue();
    }

    @Test
    void givesScoresAsLogsWithMosesFloor() {
        assertThat(table.score(0, 0)).isEqualTo(-0.6931472f);
        assertThat(table.score(3, 0)).isEqualTo(-100);
        assertThat(table.orientation(1, 1)).isEqualTo(-1.3862944f);
        assertThat(table.orientation(0, 1)).isZero();
    }

    @Test
    void keepsEverythingOfARuleInASubTable() {
        RuleTable part = table.filter(rule -> rule == 1);

        assertThat(part.size()).isEqualTo(1);
        assertThat(part.rule(0)).isEqualTo(table.rule(1));
        assertThat(part.child(RuleTable.ROOT, RuleTable.GAP)).isEqualTo(-1);
        assertThat(part.isHierarchical()).isFalse();
    }

    @Test
    void findsARuleByItsSidesAndNeverTakesAnUnknownWordForAGap() {
        assertThat(table.find(RuleKey.of("das haus", "home"))).containsExactly(1);
        assertThat(table.find(RuleKey.of("[X,1] de [X,2]", "[X,2] of [X,1]"))).containsExactly(3);
        assertThat(table.find(RuleKey.of("[X,1] de [X,2]", "[X,2] of new"))).isEmpty();
        assertThat(table.find(RuleKey.of("new de [X,1]", "[X,2] of [X,1]"))).isEmpty();
    }

    @Test
    void refusesGapsThatDoNotMatch() {
        assertThatThrownBy(() -> RuleTable.builder(List.of()).add("a [X,1]", "b"))
                .isInstanceOf(IllegalArgumentException.class);
    }
}

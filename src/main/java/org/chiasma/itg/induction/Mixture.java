package org.chiasma.itg.induction;

import java.util.List;

/**
 * How the grammars of an induction are interpolated.
 *
 * @param rounds how many of each method's last rounds are averaged
 * @param weight the share of the first method, if there are two
 */
record Mixture(int rounds, double weight) {
    PhrasalGrammar of(List<Course> courses) {
        List<PhrasalGrammar> grammars =
                courses.stream().map(course -> course.mixed(rounds)).toList();
        return grammars.size() == 1 ? grammars.get(0) : PhrasalGrammar.interpolate(grammars, weight, 1 - weight);
    }
}

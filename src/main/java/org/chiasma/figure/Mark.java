package org.chiasma.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** One thing drawn. Units are pixels at natural size, and y grows downwards. Shapes are never modified. */
public sealed interface Mark {
    Mark moved(double dx, double dy);

    /** The inside of a shape. */
    record Fill(Shape shape, Ink ink) implements Mark {
        @Override
        public Fill moved(double dx, double dy) {
            return new Fill(AffineTransform.getTranslateInstance(dx, dy).createTransformedShape(shape), ink);
        }
    }

    /** A line along a shape. */
    record Line(Shape shape, Pen pen) implements Mark {
        @Override
        public Line moved(double dx, double dy) {
            return new Line(AffineTransform.getTranslateInstance(dx, dy).createTransformedShape(shape), pen);
        }
    }

    /**
     * One line of text. The point {@code (x, y)} is at half its height, at the place that {@code anchor} names.
     *
     * @param angle degrees anticlockwise about that point
     */
    record Text(String text, double x, double y, Lettering lettering, Anchor anchor, double angle) implements Mark {
        /** How far the baseline lies below the anchor point. */
        public double baselineDrop() {
            return 0.36 * lettering.size();
        }

        @Override
        public Text moved(double dx, double dy) {
            return new Text(text, x + dx, y + dy, lettering, anchor, angle);
        }
    }

    /** The place on a text that its position gives, whatever its script's direction. */
    enum Anchor {
        LEFT,
        CENTRE,
        RIGHT;

        /** The share of the text's width that lies left of the anchor. */
        public double share() {
            return switch (this) {
                case LEFT -> 0;
                case CENTRE -> 0.5;
                case RIGHT -> 1;
            };
        }
    }
}

package org.chiasma.figure.syntax;

/** How the parse above a sentence is drawn. */
public enum TreeForm {
    /** Arrows from heads to dependents. */
    ARCS,
    /** Each dependent a level below its head. */
    TREE,
    /** The binary tree that head finalization turns; arcs for a method that has none. */
    PHRASES
}

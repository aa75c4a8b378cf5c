package org.chiasma.figure.layout;

import org.chiasma.align.Links;
import org.chiasma.figure.Role;

/** Links that are drawn alike, with their name in the legend. */
record LinkSet(String name, Links links, Symbol symbol, Role role) {}

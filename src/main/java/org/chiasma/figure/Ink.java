package org.chiasma.figure;

/** A role's colour at an opacity from 0 to 1. */
public record Ink(Role role, double opacity) {}

package org.chiasma.itg.linear;

/** A source token and a target token that are produced together. The empty string stands for ε. */
public record Biterminal(String source, String target) {}

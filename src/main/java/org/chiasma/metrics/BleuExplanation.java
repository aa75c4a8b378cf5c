package org.chiasma.metrics;

/** A sentence's BLEU, with what it is made of. */
public record BleuExplanation(BleuParts parts, double score) {}

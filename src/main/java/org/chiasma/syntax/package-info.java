/**
 * Parses of a sentence as word dependencies, bunsetsu chunks and head-marked binary trees, with the conversions between
 * them and their scores. Words and chunks are numbered from 0.
 */
@NullMarked
package org.chiasma.syntax;

import org.jspecify.annotations.NullMarked;

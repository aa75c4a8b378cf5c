/** What the window and the commands share about projects. Not API: it may change in any release. */
@NullMarked
package org.chiasma.project.internal;

import org.jspecify.annotations.NullMarked;

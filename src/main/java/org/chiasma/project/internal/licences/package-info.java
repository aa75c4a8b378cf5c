/** The libraries and models that ship with Chiasma, and their licences. */
@NullMarked
package org.chiasma.project.internal.licences;

import org.jspecify.annotations.NullMarked;

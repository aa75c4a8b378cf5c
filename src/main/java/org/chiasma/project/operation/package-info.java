/** The operations that add corpora and layers to a project. */
@NullMarked
package org.chiasma.project.operation;

import org.jspecify.annotations.NullMarked;

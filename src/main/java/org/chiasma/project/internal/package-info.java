/** What the kinds of run share in saving their files. */
@NullMarked
package org.chiasma.project.internal;

import org.jspecify.annotations.NullMarked;

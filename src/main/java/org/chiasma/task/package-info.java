/** Progress, cancellation and parallel work whose result does not depend on the number of threads. */
@NullMarked
package org.chiasma.task;

import org.jspecify.annotations.NullMarked;

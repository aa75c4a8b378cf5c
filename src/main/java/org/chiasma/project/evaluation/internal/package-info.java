/** What the Metrics view and the report command share to gather layers and outputs. Not API. */
@NullMarked
package org.chiasma.project.evaluation.internal;

import org.jspecify.annotations.NullMarked;

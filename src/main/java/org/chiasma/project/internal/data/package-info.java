/** Public data sets: their catalogue, their download, and the projects and parsers made of them. Not API. */
@NullMarked
package org.chiasma.project.internal.data;

import org.jspecify.annotations.NullMarked;
